import fc from "fast-check";
import { getDirectiveValues, parse, validate, buildSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { exercise, generated } from "../../../dev/support/presetProject";
import { testProject } from "../../../dev/support/testProject";
import {
  createClass,
  definePreset,
  expandCrud,
  writeToTypeDef,
  schemaToJS,
  toEntitySchemas,
} from "../../../public/src/entries/index";

/** The code of a schema, with each diagnostic as `line:column severity message`. */
function written(sdl, options = {}) {
  const said = [];
  const note = ({ severity, message, location }) =>
    said.push(`${location.line}:${location.column} ${severity} ${message}`);
  try {
    const model = schemaToJS(sdl);
    const code = createClass(model, { ...options, onWarning: note }).writeClass(
      "A",
    );
    return { code, said };
  } catch (error) {
    if (!error.diagnostics) throw error;
    said.length = 0;
    error.diagnostics.forEach(note);
    return { said };
  }
}

describe("the arguments that a decorator receives", () => {
  const TYPES = `
    scalar JSON
    enum Role { ADMIN USER }
    input Page { size: Int = 20, after: ID, roles: [Role!] = ADMIN }
    input Rule { allow: Role!, page: Page = {}, more: [Rule!] }`;
  const LITERALS = {
    Int: ["0", "-7", "2147483647"],
    Float: ["1", "2.50", "1e3", "9007199254740993"],
    String: ['"a"', '""', '"""b"""'],
    Boolean: ["true", "false"],
    ID: ['"x"', "12"],
    Role: ["ADMIN", "USER"],
    JSON: ["{a: [1, B]}", "3", '"c"'],
    Page: ["{}", "{after: 3}", "{size: null, roles: USER}"],
    Rule: ["{allow: USER}", "{more: {allow: ADMIN, page: null}, allow: USER}"],
  };
  const WRONG = ["null", "1.0", "2147483648", '"ADMIN"', "NONE", "{z: 1}"];
  const literalOf = (name, depth) =>
    depth === 0
      ? fc.constantFrom(...LITERALS[name])
      : fc.oneof(
          literalOf(name, 0),
          fc
            .array(literalOf(name, depth - 1), { maxLength: 2 })
            .map((items) => `[${items.join(", ")}]`),
        );
  const parameter = fc
    .tuple(
      fc.constantFrom(...Object.keys(LITERALS)),
      fc.constantFrom("T", "T!", "[T]", "[T!]!", "[[T!]]"),
    )
    .chain(([name, form]) => {
      const literal = literalOf(name, form.split("[").length - 1);
      return fc.record({
        type: fc.constant(form.replace("T", name)),
        fallback: fc.option(literal),
        given: fc.oneof(
          { arbitrary: literal, weight: 6 },
          { arbitrary: fc.constant(null), weight: 3 },
          fc.constantFrom(...WRONG),
        ),
      });
    });

  test("are those of getDirectiveValues, and what graphql refuses is reported", () => {
    const seen = { valid: 0, invalid: 0 };
    fc.assert(
      fc.property(
        fc.array(parameter, { minLength: 1, maxLength: 3 }),
        (all) => {
          const parameters = all.map(
            ({ type, fallback }, index) =>
              `p${index}: ${type}${fallback ? ` = ${fallback}` : ""}`,
          );
          const args = all.flatMap(({ given }, index) =>
            given ? `p${index}: ${given}` : [],
          );
          const use = `@mark${args.length > 0 ? `(${args.join(", ")})` : ""}`;
          const head = `${TYPES} directive @mark(${parameters.join(", ")}) on FIELD_DEFINITION | FIELD`;
          const sdl = `${head} type A { a: Int ${use} }`;

          let received;
          const mark = (values) => ((received = values), []);
          const { said } = written(sdl, { importsMap: { mark } });

          // The values in SDL are checked by no rule of graphql, so the same use is tried in a query.
          const schema = buildSchema(`${head} type Query { a: Int }`);
          const query = parse(`{ a ${use} }`);
          const isValid = validate(schema, query).length === 0;
          seen[isValid ? "valid" : "invalid"]++;
          expect(said.length === 0).toBe(isValid);
          if (!isValid) return;
          const [field] = query.definitions[0].selectionSet.selections;
          expect(received).toEqual(
            getDirectiveValues(schema.getDirective("mark"), field),
          );
        },
      ),
      { seed: 26, numRuns: 400 },
    );
    expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(50);
  });

  test("have their defaults in every form of entry, and in the decorators option", () => {
    const { code, said } = written(
      `directive @size(min: Int = 1, max: Int = 9, tags: [String] = "t") repeatable on FIELD_DEFINITION
       type A { a: Int @size(max: 3) @size, b: Int }`,
      {
        importsMap: { size: { importPath: "m", positional: ["min", "max"] } },
        decorators: { "A.b": { size: { min: 2 } } },
      },
    );
    expect(said).toEqual([]);
    expect(code.match(/@size.*/g)).toEqual([
      '@size(1, 3, { tags: ["t"] })',
      '@size(1, 9, { tags: ["t"] })',
      '@size(2, 9, { tags: ["t"] })',
    ]);
  });

  test("are what a preset sees, while the model and its SDL stay as written", () => {
    const sdl = `directive @tag(of: [ID!] = 1) on FIELD_DEFINITION | OBJECT\n\ntype A @crud @tag {\n  id: ID! @tag(of: 2)\n}\n`;
    const model = schemaToJS(sdl);
    const seen = [];
    const preset = definePreset({
      name: "tags",
      setup: () => ({
        type: ({ name, definition, class: draft }) =>
          name === "A" &&
          seen.push(
            definition.directives.tag,
            draft.properties[0].field.directives.tag,
          ),
      }),
    });
    createClass(model, { presets: [preset], onWarning() {} }).writeClass("A");
    expect(seen).toEqual([{ of: ["1"] }, { of: ["2"] }]);
    expect(writeToTypeDef(model)).toBe(sdl);
    expect(writeToTypeDef(expandCrud(model))).toContain(
      "type A @tag {\n  id: ID! @tag(of: 2)",
    );
  });

  test("cannot grow without bound", () => {
    const inputs = Array.from(
      { length: 40 },
      (_, n) => `input I${n} { a: I${n + 1} = {}, b: I${n + 1} = {} }`,
    );
    const { said } = written(
      `directive @d(i: I0 = {}) on OBJECT type A @d { a: Int } ${inputs.join(" ")} input I40 { a: Int }`,
    );
    expect(said).toEqual([expect.stringMatching(/pass the member limit/)]);
  });
});

describe("a use that goes against its definition", () => {
  const sdl = (name) => `enum Role { ADMIN }
directive @${name}(of: [Role!]!) on FIELD_DEFINITION
type A @${name}(of: ADMIN) {
  a: Int @${name}(off: ADMIN, of: [])
  b: Int @${name}
  c: Int @${name}(of: ADMIN) @${name}(of: [ADMN])
}`;
  const problems = (severity, name) =>
    [
      `3:9 ${severity} @${name} is not defined on OBJECT.`,
      `4:11 ${severity} @${name} has no argument "off".`,
      `5:11 ${severity} @${name} needs the argument "of".`,
      `6:29 ${severity} @${name} is there twice, and is not repeatable.`,
      `6:29 ${severity} @${name} has a bad value for "of": ADMN is not a value of Role.`,
    ].sort();

  test("is written as it stands, with a warning", () => {
    const { code, said } = written(sdl("shown"), {
      importsMap: { Shown: "m" },
    });
    expect(said.sort()).toEqual(problems("warning", "shown"));
    expect(code).toContain('@Shown({ off: "ADMIN", of: [] })');
  });

  test.each([
    ["roles", { importsMap: { Roles: "m" } }],
    ["shown", { importsMap: { shown: { importPath: "m", isGuard: true } } }],
    ["shown", { importsMap: { Shown: "m" }, validate: true }],
  ])("is an error for @%s with %j", (name, options) => {
    expect(written(sdl(name), options).said.sort()).toEqual(
      problems("error", name),
    );
  });
});

test("@Authorized keeps the roles of its definition", async () => {
  const { project } = await generated(
    `directive @Authorized(roles: [String!] = ["ADMIN"]) on FIELD_DEFINITION
     type Query { pay: Int @Authorized }`,
    { presets: ["type-graphql"] },
  );
  expect(
    exercise(
      project,
      `const { buildSchema } = await import("type-graphql");
       const { graphql } = await import("graphql");
       let asked;
       const schema = await buildSchema({ resolvers: classes.resolvers, authChecker: (_, roles) => ((asked = roles), false) });
       await graphql({ schema, source: "{ pay }" });
       return asked;`,
    ),
  ).toEqual(["ADMIN"]);
});

describe("a name that a preset knows, and that the schema defines in its own way", () => {
  test("is left out as far as the preset has no meaning for it", () => {
    const { code, said } = written(
      `directive @range(from: Int, to: Int) on INPUT_FIELD_DEFINITION
       directive @length(max: Int = 255, unit: String) on INPUT_FIELD_DEFINITION
       input A { stars: Int! @range(from: 1), text: String! @length(unit: "x") }`,
      { presets: ["class-validator"] },
    );
    expect(code.match(/@\w+\(.*/g)).toEqual([
      "@IsInt()",
      "@MaxLength(255)",
      "@IsString()",
    ]);
    expect(said).toEqual([
      "3:31 warning @range is defined by the schema in another way than the preset knows it, and is left out.",
      '3:62 warning "unit" of @length means nothing to the preset, and is left out.',
    ]);
  });

  test("loses no more than the argument that does not fit", () => {
    const { code, said } = written(
      `directive @Column(name: String, length: ID, unique: String) on FIELD_DEFINITION
       directive @length(min: Int = 0, max: Int = -1, message: Int = 400) on FIELD_DEFINITION
       directive @constraint(maxLength: Int, format: String = "") on FIELD_DEFINITION
       type A @Entity { id: ID!, b: String! @Column(name: "c", length: 20, unique: "yes") @length(min: 2) @constraint(maxLength: 4) }`,
      { presets: ["typeorm", "class-validator"] },
    );
    expect(code).toMatch(
      /@MinLength\(2\)\s+@MaxLength\(4\)\s+@Column\(.*name: "c".*length: 20/,
    );
    expect(said.map((line) => line.replace(/.* warning /, ""))).toEqual([
      '"unique" of @Column has a value that the preset cannot take, and is left out.',
      '"message" of @length has a default that the preset cannot take, and is left out.',
      '"max" of @length has a default that no value could keep, and is left out.',
      '"format" of @constraint has a default that the preset cannot take, and is left out.',
    ]);
  });

  test("is an error on a guard, which would let more pass", () => {
    const { said } = written(
      `directive @Authorized(requires: String = "ADMIN") on FIELD_DEFINITION
       type A { payment: Int @Authorized }`,
      { presets: ["type-graphql"] },
    );
    expect(said).toContain(
      '2:31 error @Authorized has no argument "requires".',
    );
  });

  test("still makes its table", () => {
    const said = [];
    const tables = toEntitySchemas(
      schemaToJS(`directive @entity(embedded: Boolean) on OBJECT
        directive @unique(scope: String) on OBJECT
        type A @entity(embedded: false) @unique(scope: "a") { id: ID! }`),
      { onWarning: ({ message }) => said.push(message) },
    );
    expect(tables).toMatchObject([{ name: "A", uniques: [] }]);
    expect(said).toEqual([
      '"embedded" of @entity means nothing to the preset, and is left out.',
      "@unique is defined by the schema in another way than the preset knows it, and is left out.",
    ]);
  });
});

test("a default that changes a table in a folder is warned of once", () => {
  const type = "type A @Entity { id: ID! name: String! @Column }";
  const project = testProject({ "s.graphql": type });
  const run = (...flags) =>
    project.mustRun(
      ..."generate s.graphql --out m --preset typeorm".split(" "),
      ...flags,
    ).stderr;
  run();
  project.write({
    "s.graphql": `directive @Column(unique: Boolean = true) on FIELD_DEFINITION ${type}`,
  });
  expect(run("--legacy-tables")).toContain(" 0 warnings");
  expect(project.read("m/A.ts")).not.toContain("unique");
  expect(run()).toMatch(/changed-table.*tables of A take defaults or types/);
  expect(project.read("m/A.ts")).toContain("unique: true");
  expect(run()).toContain(" 0 warnings");
});

test("how a preset prints a property does not change what is validated", () => {
  const sdl = "input A { email: String! @isEmail, age: Int! }";
  const restyle = definePreset({
    name: "restyle",
    setup: () => ({
      type({ class: draft }) {
        for (const { property } of draft.properties)
          Object.assign(property, { isReadonly: true, isOptional: true });
      },
    }),
  });
  const checks = (...presets) => written(sdl, { presets }).code.match(/@.*/g);
  expect(checks(restyle, "class-validator")).toEqual(checks("class-validator"));
  expect(checks("class-validator")).toEqual([
    "@IsEmail()",
    "@IsString()",
    "@IsInt()",
  ]);
});

test("a preset gets `directives` from a model that has none", () => {
  const seen = [];
  const preset = definePreset({
    name: "look",
    setup: () => ({
      type: ({ definition, class: draft }) =>
        seen.push(definition.directives, draft.properties[0].field.directives),
    }),
  });
  const fields = { a: { type: "Int", isNullable: true, isList: false } };
  createClass(
    { A: { type: "Object", fields } },
    { presets: [preset] },
  ).writeClass("A");
  expect(seen).toEqual([{}, {}]);
});

test("a hook that is not synchronous is warned of", () => {
  const warnings = [];
  const late = definePreset({
    name: "late",
    setup: () => ({ async type() {} }),
  });
  createClass(schemaToJS("type A { a: Int }"), {
    presets: [late],
    onWarning: ({ message }) => warnings.push(message),
  }).writeClass("A");
  expect(warnings).toEqual([expect.stringMatching(/type gave a promise/)]);
});
