import * as schema from "@schemawright/schema";
import {
  buildSchema,
  GraphQLEnumType,
  GraphQLList,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  introspectionFromSchema,
  parse,
} from "graphql";
import { describe, expect, test } from "vitest";

const { schemaToJS } = schema;

test("fields carry arguments, defaults, descriptions and list depth in extra keys", () => {
  const { Q } = schemaToJS(
    'type Q { "d" f(a: [[Int!]] = [[1]], e: E = RED): [Q]! }',
  );
  expect(Q.fields.f).toEqual({
    type: "Q",
    directives: {},
    isNullable: false,
    isList: true,
    description: "d",
    descriptionStyle: "quoted",
    args: {
      a: {
        type: "Int",
        directives: {},
        isNullable: true,
        isList: true,
        itemsNullable: [true, false],
        defaultValue: [[1]],
      },
      e: {
        type: "E",
        directives: {},
        isNullable: true,
        isList: false,
        defaultValue: { $enum: "RED" },
      },
    },
  });
});

test("what JSON cannot say is tagged, and accessors give the plain value", () => {
  const { A } = schemaToJS(
    'type A @c(x: RED, y: "RED", z: 1.0, big: 9007199254740993, n: null) @s @c(x: 2)',
  );
  expect(A.directives.c).toEqual({
    x: { $enum: "RED" },
    y: "RED",
    z: { $number: "1.0" },
    big: { $number: "9007199254740993" },
    n: null,
  });
  expect(schema.directivesOf(A)).toEqual([
    {
      name: "c",
      args: { x: "RED", y: "RED", z: 1, big: 9007199254740993n, n: null },
    },
    { name: "s", args: {} },
    { name: "c", args: { x: 2 } },
  ]);
});

test("names that objects inherit are ordinary names", () => {
  const model = JSON.parse(
    JSON.stringify(
      schemaToJS(
        "type constructor @toString { valueOf: Int, __proto__: Int } extend type constructor { toString: ID }",
      ),
    ),
  );
  expect(schema.fieldsOf(model.constructor).map(({ name }) => name)).toEqual([
    "valueOf",
    "__proto__",
    "toString",
  ]);
  expect(schema.refsFor(schemaToJS("type A { a: toString }"), "A")).toEqual([]);
});

test("extensions and repeated types in several files are merged", () => {
  const model = schemaToJS([
    "extend type Query implements N @b { b: Int } extend enum E { B } extend union U = B",
    "type Query @a { a: Int } enum E { A } union U = A",
    "type Query { c: Int }",
  ]);
  expect(Object.keys(model.Query.fields)).toEqual(["a", "b", "c"]);
  expect(model.Query).toMatchObject({
    implements: ["N"],
    directives: { a: {}, b: {} },
  });
  expect([model.E.fields, model.U.types]).toEqual([
    ["A", "B"],
    ["A", "B"],
  ]);
});

test("every syntax error and conflict of a run is reported, with its place", () => {
  const files = [
    { name: "a.graphql", body: "type Query {\n  a: Int\n}\nenum X { A }" },
    { name: "b.graphql", body: "type Query {\n\n  a: String\n}\nscalar X" },
    { name: "c.graphql", body: "type {" },
  ];
  expect(() => schemaToJS(files)).toThrow(
    expect.objectContaining({
      diagnostics: [
        expect.objectContaining({
          code: "syntax-error",
          location: expect.objectContaining({
            file: "c.graphql",
            line: 1,
            column: 6,
          }),
        }),
        expect.objectContaining({
          code: "conflicting-definition",
          location: expect.objectContaining({ file: "b.graphql", line: 3 }),
          related: expect.objectContaining({
            location: expect.objectContaining({ file: "a.graphql", line: 2 }),
          }),
        }),
        expect.objectContaining({
          message: "X is defined both as Enum and as Scalar.",
        }),
      ],
    }),
  );
});

describe("other kinds of input", () => {
  const sdl = `schema { query: Root }
directive @tag(name: String = "x") repeatable on OBJECT

scalar JSON @specifiedBy(url: "https://example.com")

"""Doc"""
type Root implements N { id: ID!, f(i: I = {e: A}, n: [[Int!]]): U @deprecated(reason: "no") }

interface N { id: ID! }

union U = Root

enum E { A B @deprecated }

input I { e: E }`.replace("}\ndirective", "}\n\ndirective");
  const expected = schemaToJS(sdl);

  test("a syntax tree, a built schema and an introspection result give the same model", () => {
    const built = buildSchema(sdl);
    const introspection = introspectionFromSchema(built);
    for (const input of [
      parse(sdl),
      parse(sdl, { noLocation: true }),
      built,
      introspection,
      { data: introspection },
      expected,
    ]) {
      expect(schemaToJS(input)).toEqual(expected);
    }
  });

  test("a built schema keeps applied directives and object defaults of custom scalars", () => {
    const { Query } = schemaToJS(
      buildSchema(
        "directive @a on OBJECT scalar J type Query @a { f(j: J = {x: [1]}): Int }",
      ),
    );
    expect([Query.directives, Query.fields.f.args.j.defaultValue]).toEqual([
      { a: {} },
      { x: [1] },
    ]);
  });

  test("defaults given in code become literals", () => {
    const colour = new GraphQLEnumType({
      name: "Colour",
      values: { RED: { value: 0 } },
    });
    const args = { c: { type: new GraphQLList(colour), defaultValue: [0] } };
    const built = new GraphQLSchema({
      query: new GraphQLObjectType({
        name: "Query",
        fields: { f: { type: GraphQLString, args } },
      }),
    });
    expect(schemaToJS(built).Query.fields.f.args.c.defaultValue).toEqual([
      { $enum: "RED" },
    ]);
  });

  test.each([[undefined], [42], [Buffer.from("type A")]])(
    "%o is refused",
    (input) => {
      expect(() => schemaToJS(input)).toThrow("Expected SDL text");
    },
  );
});

test("accessors follow references", () => {
  const model = schemaToJS(
    "type A implements N { b(e: E): B, s: S } type B { a: A, u: U } union U = C type C implements N interface N enum E { x } scalar S",
  );
  expect(schema.refsFor(model, "A")).toEqual(["N", "B", "E", "S"]);
  expect(schema.enumRefsFor(model, model.A)).toEqual(["E"]);
  expect(schema.classRefsFor(model, "A")).toEqual(["N", "B"]);
  expect(schema.implementersOf(model, "N")).toEqual(["A", "C"]);
  expect(schema.dependantsOf(model, "C")).toEqual(["U"]);
  expect(schema.dependencyOrder(model)).toEqual([
    "N",
    "C",
    "U",
    "B",
    "E",
    "S",
    "A",
  ]);
  expect(() => schema.refsFor(model, "a")).toThrow('Did you mean "A"');
});

test("root types come from the schema block, or else from their names", () => {
  expect(schema.rootTypesOf(schemaToJS("type Query type Mutation"))).toEqual({
    query: "Query",
    mutation: "Mutation",
  });
  expect(
    schema.rootTypesOf(schemaToJS("schema { query: R } type R type Mutation")),
  ).toEqual({ query: "R" });
});
