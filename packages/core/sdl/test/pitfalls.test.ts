import { readFileSync } from "node:fs";
import { schemaToJS } from "@schemawright/schema";
import { findDifference, writeToTypeDef } from "@schemawright/sdl";
import { format } from "prettier";
import { expect, test } from "vitest";
import { githubSchema } from "../../../dev/support/project";
import { proveRoundTrip } from "../../../dev/support/roundTrip";
import { isFull } from "../../../dev/support/suite";

const reformat = (text, options = {}) =>
  writeToTypeDef(
    JSON.parse(JSON.stringify(schemaToJS(text, options))),
    options,
  );

test.each([
  [
    "comments",
    '# licence\n\n# above\ntype A { # open\n  # first\n  a: Int # beside\n  "d"\n  # under\n  b(\n# arg\nx: Int): Int\n\n  # last\n}\n\n# Dgraph.Authorization {"a":1}\n',
  ],
  [
    "comments among directives and their values",
    "type A\n # off\n @a(rules: [\n# one\n{allow: owner}, # two\n{allow: all}\n# three\n]) # why\n @b {\n a: Int }",
  ],
  [
    "directives at every location",
    "schema @t { query: Q } scalar S @t union U @t = Q interface N @t { a: Int @t } input I @t { a: Int = 1 @t } enum E @t { A @t } type Q @t { f(x: E @t): Int } directive @t(a: Int @u) repeatable on OBJECT",
  ],
  [
    "values",
    'type A @c(x: RED, y: "RED", z: 1.0, n: null, b: true, e: 1E3, m: -0, big: 9007199254740993, o: {l: [], e: {}}, s: """b""")',
  ],
  ["repeated directives", 'type A @key(fields: "a") @s @key(fields: "b")'],
  ["an extension with no definition", "extend type U { id: ID! }"],
  [
    "extensions apart from their definitions",
    "extend type A @x { b: Int }\n\ntype B\ndirective @x on OBJECT\n\ntype A { a: Int }\n\nextend schema @x directive @y on OBJECT",
  ],
  [
    "blank lines between groups",
    "type A {\n a: Int\n b: Int\n\n\n c: Int\n}\nscalar X\nscalar Y\n\nenum E {\n A\n\n B }",
  ],
  [
    "awkward strings",
    '"say \\"hi\\"" type A { " " a: Int """has \\""" inside""" b: Int "" c: Int }',
  ],
])("%s come back as Prettier writes them", async (_, text) => {
  expect(await proveRoundTrip(text, reformat)).toBe(
    await format(text, { parser: "graphql" }),
  );
});

test("a block description keeps both its quotes and its white space", async () => {
  expect(
    await proveRoundTrip(
      '""" """ scalar A """ a """ scalar B type C { """\nb  \nc\n""" c: Int }',
      reformat,
    ),
  ).toBe(
    '"""\n"""\nscalar A\n""" a \n"""\nscalar B\ntype C {\n  """\n  b  \n  c\n  """\n  c: Int\n}\n',
  );
});

test("a file of nothing but comments keeps them", () => {
  expect(reformat("\n# one\n\n\n# two")).toBe("# one\n\n# two\n");
});

test("a comment between the tokens of a member moves above it", async () => {
  expect(await proveRoundTrip("type A {\n a: # why\n Int\n}", reformat)).toBe(
    "type A {\n  # why\n  a: Int\n}\n",
  );
});

test("a repeated enum value or argument keeps what only its repeat says", () => {
  const { E, A } = schemaToJS(
    [
      'enum E { X "Mine" Y @a } type A { f(n: Int): Int }',
      'enum E { "Doc" X @deprecated "Other" Y @a @b } type A { f("Doc" n: Int @deprecated): Int }',
    ],
    { onWarning() {} },
  );
  const said = { description: "Doc", directives: { deprecated: {} } };
  expect([E.fields, A.fields.f.args.n]).toMatchObject([["X", "Y"], said]);
  expect(E.values).toMatchObject({
    X: said,
    Y: { description: "Mine", directives: { a: {}, b: {} } },
  });
  expect(E.values.Y).not.toHaveProperty("repeatedDirectives");
});

test.each([
  [
    'enum E { A "d" A @deprecated(reason: "r") }',
    'enum E { "d" A @deprecated(reason: "r") }',
    1,
  ],
  [
    'type T { a: ID @deprecated a: ID @deprecated(reason: "r") }',
    'type T { a: ID @deprecated(reason: "r") }',
    1,
  ],
  [
    'type T { a: ID @deprecated(reason: "r") a: ID @deprecated(reason: "s") }',
    'type T { a: ID @deprecated(reason: "r") }',
    2,
  ],
  [
    'directive @d(n: ID) on OBJECT "D" directive @d("N" n: ID @deprecated) on OBJECT',
    '"D" directive @d("N" n: ID @deprecated) on OBJECT',
    1,
  ],
])("%j is read as %j", (text, once, count) => {
  const warnings = [];
  const read = (sdl) =>
    JSON.parse(
      JSON.stringify(
        schemaToJS(sdl, { onWarning: (each) => warnings.push(each) }),
        (key, value) => (key === "descriptionStyle" ? undefined : value),
      ),
    );
  expect(read(text)).toEqual(read(once));
  expect(warnings).toHaveLength(count);
});

test("a comment inside a repeated enum value stays", () => {
  const text = "enum E {\n A\n A @x(\n # inner\n a: 1)\n}";
  expect(writeToTypeDef(schemaToJS(text, { onWarning() {} }))).toContain(
    "# inner",
  );
});

test("a type declared in many files keeps its blocks, and a repeated field is kept once", () => {
  const warnings = [];
  const model = schemaToJS(
    [
      "type Query { a: Int }\n# end of a",
      "# top of b\n\ntype Query { a: Int @x, b: Int }",
    ],
    { onWarning: ({ code }) => warnings.push(code) },
  );
  expect(writeToTypeDef(model)).toBe(
    "type Query {\n  a: Int @x\n}\n\n# end of a\n\n# top of b\n\ntype Query {\n  b: Int\n}\n",
  );
  expect(warnings).toEqual(["repeated-member"]);
});

test("two different types for one field are an error that shows both places", () => {
  expect(() =>
    schemaToJS(["type Query { a: Int }", "type Query { a: ID }"]),
  ).toThrow(
    /schema\[1\]:1:14: .*"ID" and as "Int"[^]*schema\[0\]:1:14: The other/,
  );
});

test.each([
  [
    "type T implements A, B { a: Int }",
    "type T implements A & B {\n  a: Int\n}\n",
  ],
  [
    "type T implements A B\nC type U {}",
    "type T implements A & B & C\ntype U\n",
  ],
  [
    "type A {} extend type A {} extend type A @d {}",
    "type A\nextend type A @d\n",
  ],
  [
    "type T @d(a: {}) implements A, B { type: Int }",
    "type T implements A & B @d(a: {}) {\n  type: Int\n}\n",
  ],
])("the old syntax in %j is read with a warning", (text, expected) => {
  const codes = new Set();
  expect(reformat(text, { onWarning: ({ code }) => codes.add(code) })).toBe(
    expected,
  );
  expect([...codes]).toEqual(["old-syntax"]);
});

test.runIf(isFull)(
  "GitHub's schema goes through the model unharmed",
  async () => {
    expect(
      (await proveRoundTrip(readFileSync(githubSchema, "utf8"), reformat))
        .length,
    ).toBeGreaterThan(1_000_000);
  },
);

test("--sort keeps comments with their members, and the file's own at its ends", () => {
  const text =
    "# licence\n\n# about B\ntype B {\n  z: Int # last\n  # first\n  a(y: Int, x: Int): Int\n  # closing\n}\nenum a { Z A }\n\n# end\n";
  expect(reformat(text, { sort: true })).toBe(
    "# licence\n\nenum a {\n  Z\n  A\n}\n\n# about B\ntype B {\n  # first\n  a(y: Int, x: Int): Int\n  z: Int # last\n  # closing\n}\n\n# end\n",
  );
});

test("the check after sorting notices each kind of loss", () => {
  expect([
    findDifference("type A{a:Int b:Int}#c", "type A{b:Int a:Int} #c\n"),
    findDifference(
      "type A{a:Int} type B{b:Int}",
      "type A{b:Int} type B{a:Int}",
    ),
    findDifference("type A #c", "type A"),
    findDifference("type A", "type"),
  ]).toEqual([
    undefined,
    "parses to a different tree",
    "has different comments",
    "does not parse",
  ]);
});

test("sorting leaves a pragma and imports at the top", () => {
  expect(
    reformat(
      '# @format\n#import "./x.graphql"\n# about Z\nscalar Z\nscalar A',
      { sort: true },
    ),
  ).toBe(
    '# @format\n#import "./x.graphql"\n\nscalar A\n\n# about Z\nscalar Z\n',
  );
});
