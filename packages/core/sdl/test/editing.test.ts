import { schemaToJS } from "@schemawright/schema";
import { writeToTypeDef } from "@schemawright/sdl";
import { describe, expect, test } from "vitest";

const sdl = `# licence

type A {
  # about a
  a: Int # beside

  b: Int
}

directive @d on OBJECT

"About B"
type B {
  x: Int
}

extend type A @d {
  c: Int
  d: Int
}

# end
`.replace("# beside\n\n", "# beside\n");

const renamed = (record, from, to) =>
  Object.fromEntries(
    Object.entries(record).map(([key, value]) => [
      key === from ? to : key,
      value,
    ]),
  );
const field = { type: "ID", isNullable: false, isList: true, directives: {} };

test.each([
  [
    "adding a field",
    (model) => void (model.A.fields.n = field),
    "  b: Int\n",
    "  b: Int\n  n: [ID]!\n",
  ],
  [
    "renaming a field",
    (model) => void (model.A.fields = renamed(model.A.fields, "a", "z")),
    "  a: Int",
    "  z: Int",
  ],
  [
    "renaming a field of an extension",
    (model) => void (model.A.fields = renamed(model.A.fields, "c", "z")),
    "  c: Int",
    "  z: Int",
  ],
  [
    "deleting a field",
    (model) => void delete model.A.fields.a,
    "  # about a\n  a: Int # beside\n",
    "",
  ],
  [
    "adding a type",
    (model) => void (model.N = { type: "Scalar" }),
    "\n# end",
    "\nscalar N\n\n# end",
  ],
  ["renaming a type", (model) => renamed(model, "A", "Z"), /type A/g, "type Z"],
  [
    "deleting a type",
    (model) => void delete model.B,
    '"About B"\ntype B {\n  x: Int\n}\n\n',
    "",
  ],
  [
    "deleting the first type",
    (model) => void delete model.A,
    /(extend )?type A[^}]*}\n\n/g,
    "",
  ],
  [
    "deleting a directive",
    (model) => void delete model.A.directives.d,
    "A @d",
    "A",
  ],
  [
    "changing a value",
    (model) => void (model.A.directives.d.n = [1, "x"]),
    "A @d",
    'A @d(n: [1, "x"])',
  ],
])("%s shows, and disturbs nothing else", (_, edit, before, after) => {
  const model = JSON.parse(JSON.stringify(schemaToJS(sdl)));
  expect(writeToTypeDef(edit(model) ?? model)).toBe(sdl.replace(before, after));
});

test("a hand-written model needs only the basic keys", () => {
  const model = {
    P: {
      type: "Object",
      fields: {
        age: { ...field, isList: false, directives: { range: { min: 0 } } },
      },
    },
    G: { type: "Enum", fields: ["a"] },
  };
  expect(writeToTypeDef(model, { useTabs: true, endOfLine: "crlf" })).toBe(
    "type P {\r\n\tage: ID! @range(min: 0)\r\n}\r\n\r\nenum G {\r\n\ta\r\n}\r\n",
  );
});

test("details of an enum value that is gone are left out with a warning", () => {
  const model = schemaToJS('enum E { "doc" A, B }');
  model.E.fields.shift();
  const warnings = [];
  expect(
    writeToTypeDef(model, {
      onWarning: ({ location }) => warnings.push(location.path),
    }),
  ).toBe("enum E {\n  B\n}\n");
  expect(warnings).toEqual(["E.values.A"]);
});

describe("a malformed model", () => {
  const withField = (changes) => ({
    A: { type: "Object", fields: { a: { ...field, ...changes } } },
  });
  test.each([
    ["type A", "Expected a JSON model"],
    [{ A: { type: "Objet" } }, /A\.type: .*\n.*Did you mean "Object"/],
    [
      { A: { type: "Object" } },
      'A: error invalid-model: The key "fields" is missing',
    ],
    [{ "A { x: Int } type B": { type: "Scalar" } }, "is not a GraphQL name"],
    [
      withField({ type: "[Int]" }),
      "A.fields.a.type: error invalid-model: Expected a GraphQL name",
    ],
    [withField({ isNulable: true }), 'Did you mean "isNullable"'],
    [
      withField({ comments: { inline: "# a\nb: Int" } }),
      "A.fields.a.comments.inline",
    ],
    [
      withField({ directives: { d: { x: { $enum: "a b" } } } }),
      "A.fields.a.directives.d.x.$enum",
    ],
    [withField({ directives: { d: { x: NaN } } }), "a finite number"],
    [
      { A: { type: "Scalar", isExtension: true, description: "x" } },
      "An extension cannot have a description",
    ],
    [{ __version: 2 }, "format version 2"],
  ])("%j gets a located error", (model, message) => {
    expect(() => writeToTypeDef(model)).toThrow(message);
  });
});
