import { createClass } from "@schemawright/classes";
import { importsMap } from "@schemawright/presets";
import { schemaToJS } from "@schemawright/schema";
import { expect, test } from "vitest";
import { evaluate, mustCompile } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";

const write = (sdl, options) =>
  createClass(schemaToJS(sdl)).writeClass("T", undefined, options);

const SPECIAL_VALUES = {
  type: "text",
  sdl: "@a",
  date: "2020-01-01",
  flags: "i",
  locale: "en-US",
  region: "US",
  options: {},
  orderBy: { a: "ASC" },
  cascade: true,
  nullable: true,
};

function sampleOf(name, type) {
  if (Array.isArray(type)) return type[0];
  if (type.fields)
    return type.isList
      ? [sampleArguments(type.fields)]
      : sampleArguments(type.fields);
  return (
    SPECIAL_VALUES[name] ??
    { String: "a", Int: 1, Float: 1, Boolean: true, JSON: { a: 1 } }[
      type.replace(/\W/g, "")
    ]
  );
}

function sampleArguments(parameters) {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, type]) => [
      name,
      sampleOf(name, type),
    ]),
  );
}

/** Arguments that exclude others, or that the real decorator takes only in some overloads. */
const ADJUSTMENTS = {
  EntityRoute: { operations: ["LIST"], options: undefined },
  Groups: { byRoot: { t: ["basic", "export"] } },
  Subresource: { operations: ["list"] },
  PrimaryGeneratedColumn: { type: "int" },
  JoinTable: { joinColumns: undefined, inverseJoinColumns: undefined },
};

test.each(["typeorm", "classValidator", "typeGraphql", "nestjs", "crud"])(
  "every entry of the %s map fits the real package",
  (mapName) => {
    const files = {};
    for (const [name, entry] of Object.entries(importsMap[mapName])) {
      const model = schemaToJS("type T { f: T }");
      if (typeof entry === "string") model.T.extends = name;
      else {
        const args = JSON.parse(
          JSON.stringify({
            ...sampleArguments(entry.signature.parameters),
            ...ADJUSTMENTS[name],
          }),
        );
        (entry.signature.on === "field"
          ? model.T.fields.f
          : model.T
        ).decorators = { [name]: args };
      }
      files[`src/${name}.ts`] = createClass(model).writeClass("T", model.T, {
        importsMap: { ...importsMap[mapName], a: "./a.js" },
        validate: true,
      });
    }
    const project = testProject({
      ...files,
      "src/a.ts": "export const a = async () => {};",
    });
    mustCompile(project, "src");
    const imports = Object.keys(importsMap[mapName]).map(
      (name) => `import("./esm/${name}.js")`,
    );
    expect(
      evaluate(project, `return (await Promise.all([${imports}])).length;`),
    ).toBe(Object.keys(files).length);
  },
);

test("an entry can name positional arguments, or give several decorators", () => {
  const map = {
    between: {
      name: "Between",
      importPath: "checks",
      positional: ["low", "high"],
    },
    both: ({ n }, { fieldName }) => [
      { name: "One", importPath: "checks", args: [n] },
      { name: "Two", importPath: "checks", args: [fieldName] },
    ],
  };
  const text = write(
    'type T { f: Int @between(high: 9, low: 1, note: "x") @both(n: 2) }',
    { importsMap: map },
  );
  expect(text).toContain(
    'import { Between as between, One, Two } from "checks";',
  );
  expect(text).toContain(
    '@between(1, 9, { note: "x" })\n  @One(2)\n  @Two("f")',
  );
});

test("a directive that does not fit a built-in signature is a located error", () => {
  expect(() =>
    write("type T {\n  f: String @length(mni: 1)\n}", {
      importsMap: importsMap.all,
    }),
  ).toThrow(
    /schema:2:14: error invalid-directive: @length has no argument "mni"[^]*Did you mean "min"/,
  );
  expect(() =>
    write("type T { f: String @Entity }", { importsMap: importsMap.all }),
  ).toThrow("@Entity belongs on a type");
});

test("an unknown directive gets one warning for each name, or an error under validate", () => {
  const warnings = [];
  const sdl = "type T @auth { a: Int @auth @cost, b: Int @cost @deprecated }";
  expect(
    write(sdl, { onWarning: ({ message }) => warnings.push(message) }),
  ).not.toMatch(/@auth|@cost/);
  expect(warnings).toEqual([
    "@auth is in no imports map, and is left out.",
    "@cost is in no imports map, and is left out.",
  ]);
  expect(() => write(sdl, { validate: true })).toThrow(
    "@auth is in no imports map",
  );
});

test("the map can replace a generated type, but a decorator's entry never does", () => {
  const sdl =
    "type T { g: Gender, r: Range @range } enum Gender { x } type Range { a: Int }";
  const text = write(sdl, {
    importsMap: { Gender: "@/enums", Range: "checks" },
  });
  expect(text).toContain('import type { Gender } from "@/enums";');
  expect(text).toContain('import { Range as Range_ } from "checks";');
  expect(text).toContain('import type { Range } from "./Range";');
});
