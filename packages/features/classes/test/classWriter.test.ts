import { createClass } from "@schemawright/classes";
import { schemaToJS } from "@schemawright/schema";
import { expect, test } from "vitest";

function write(sdl, options = {}) {
  const warnings = [];
  const text = createClass(schemaToJS(sdl)).writeClass("T", undefined, {
    ...options,
    onWarning: (warning) => warnings.push(warning),
  });
  return {
    text,
    warnings: warnings.map(({ code, message }) => `${code}: ${message}`),
  };
}

test("descriptions and deprecations become JSDoc, and arguments a class", () => {
  const sdl =
    '"A thing." type T { "One.\\n\\nTwo." f(n: Int! = 1): Int @deprecated(reason: "Use g."), g: ID! @deprecated }';
  expect(write(sdl).text).toBe(`/** A thing. */
export class T {
  /**
   * One.
   *
   * Two.
   * @deprecated Use g.
   */
  f?: number | null;

  /** @deprecated No longer supported */
  g!: string;
}

export class TFArgs {
  n: number = 1;
}
`);
});

test("scalars map to keywords, globals, text and imports", () => {
  const scalars = {
    ID: "number",
    Money: { name: "Decimal", importPath: "decimal.js" },
    Tags: "string[]",
    Bag: "Record<string, unknown>",
  };
  const { text, warnings } = write(
    "scalar Odd type T { a: ID!, b: Money!, c: Tags!, d: Bag!, e: AWSTimestamp!, f: Odd }",
    { scalars },
  );
  expect(text).toContain('import type { Decimal } from "decimal.js";');
  expect(text).toContain(
    "a!: number;\n  b!: Decimal;\n  c!: string[];\n  d!: Record<string, unknown>;\n  e!: number;\n  f?: unknown;",
  );
  expect(warnings).toEqual([
    "unmapped-scalar: The scalar Odd is typed as unknown.",
  ]);
});

test("enumRefs and classRefs switch the imports of references off", () => {
  const sdl = "type T { e: E, u: U } enum E { a } type U { id: ID }";
  expect(write(sdl, { enumRefs: false }).text.match(/import .*/g)).toEqual([
    'import type { U } from "./U";',
  ]);
  expect(write(sdl, { classRefs: false }).text.match(/import .*/g)).toEqual([
    'import type { E } from "./E";',
  ]);
});

test("decorators on the model replace directives, and those in the options are added", () => {
  const model = schemaToJS("type T @old { f: Int }");
  model.T.decorators = { Fresh: { a: 1 } };
  const importsMap = { old: "x", Fresh: "x", All: "x", Own: "x" };
  const text = createClass(model, {
    importsMap,
    decorators: { "*": { All: {} }, "T.f": { Own: {} } },
  }).writeClass("T");
  expect(text).toContain(
    "@Fresh({ a: 1 })\n@All()\nexport class T {\n  @Own()\n  f?",
  );
  expect(text).not.toContain("old");
  expect(() =>
    createClass(model, { decorators: { "T.g": {} } }).writeClass("T"),
  ).toThrow('Did you mean "T.f"');
});

test("a base class that cannot be resolved is a warning, or an error under validate", () => {
  expect(write("type T { f: Int }", { extendsClass: "Base" }).warnings).toEqual(
    [expect.stringContaining("base class Base")],
  );
  expect(() =>
    write("type T { f: Int }", { extendsClass: "Base", validate: true }),
  ).toThrow("base class Base");
});

test("an input extends the class that writeClass is given", () => {
  expect(
    write("input T { f: Int }", {
      extendsClass: "Base",
      importsMap: { Base: "base" },
    }).text,
  ).toContain("class T extends Base");
});

test("an interface field that a type leaves out is inherited, with a warning", () => {
  const { text, warnings } = write(
    "interface N { id: ID! } type T implements N { a: Int }",
  );
  expect(text).toContain("id!: string;");
  expect(warnings).toEqual([
    "inherited-field: T does not declare id, and takes it from N.",
  ]);
});

test.each([
  ['input T { n: Int = "x" }', '"x" is not a value of Int'],
  ["input T { n: Int! = null }", "null is given for a non-null type"],
  [
    "input T { p: P = {} } input P { n: Int! }",
    "the required field P.n is missing",
  ],
  ["input T { t: T = {} }", "it refers to itself"],
])("the default in %s is left out with a warning", (sdl, reason) => {
  const { text, warnings } = write(sdl);
  expect(text).not.toContain("=");
  expect(warnings).toEqual([expect.stringContaining(reason)]);
});

test.each([
  [
    "interface N { id: ID! } type T implements N { id: ID }",
    "T.id is ID, which does not fit ID! in N",
  ],
  [
    "type N { id: ID } type T implements N { id: ID }",
    "T needs an Interface here",
  ],
  ["union T = String", "T needs an Object here"],
  [
    "interface T implements U { a: Int } interface U implements T { a: Int }",
    "T implements itself",
  ],
  ["enum T { __proto__ }", "cannot have a member called __proto__"],
])("%s is refused", (sdl, message) => {
  expect(() => write(sdl)).toThrow(message);
});
