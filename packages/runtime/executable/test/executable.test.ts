import {
  createSchema,
  executableSchema,
  Graylay,
  GraysQL,
  LoadFromDir,
} from "@schemawright/executable";
import { schemaToJS } from "@schemawright/schema";
import * as gql from "graphql";
import { describe, expect, test } from "vitest";
import { testProject } from "../../../dev/support/testProject";

async function run(schema, source, variableValues) {
  const { data, errors } = await gql.graphql({
    schema,
    source,
    variableValues,
  });
  expect(errors).toBeUndefined();
  return data;
}

describe("createSchema", () => {
  const Built = new gql.GraphQLScalarType({
    name: "Built",
    serialize: (value) => `<${value}>`,
  });
  const definition = {
    query: {
      type: gql.GraphQLObjectType,
      fields: {
        find: {
          list: { type: "Found", required: true },
          required: true,
          args: {
            filter: { type: "Filter", required: true },
            sizes: {
              list: { type: gql.GraphQLInt },
              deprecationReason: "Unused",
            },
          },
          resolve: (_, { filter }) => [
            { id: 1, size: filter.size, code: filter.code, tag: "t" },
          ],
        },
      },
    },
    subscription: {
      fields: {
        tick: {
          type: "int",
          subscribe: async function* () {
            yield { tick: 7 };
          },
        },
      },
    },
    Found: { type: "union", types: ["Box"], resolveType: () => "Box" },
    Box: {
      description: "A box",
      type: "object",
      interfaces: ["Thing"],
      isTypeOf: () => true,
      fields: {
        id: { type: "id" },
        size: { type: "Size" },
        code: { type: "Code" },
        tag: { type: "outside" },
      },
    },
    Thing: { type: gql.GraphQLInterfaceType, fields: { id: { type: "id" } } },
    Size: {
      type: "enum",
      values: { SMALL: { value: 1 }, LARGE: { value: 2 } },
    },
    Filter: {
      type: gql.GraphQLInputObjectType,
      fields: {
        size: { type: "Size", defaultValue: 2 },
        code: { type: "Code" },
        ok: { type: "boolean" },
      },
    },
    Code: {
      type: "scalar",
      specifiedByURL: "https://example.com",
      serialize: (value) => value.toUpperCase(),
      parseValue: (value) => `${value}!`,
    },
  };

  test("takes every form of type, in any order, and its options", async () => {
    const unused = new gql.GraphQLScalarType({ name: "Unused" });
    const schema = createSchema(definition, {
      context: { outside: Built },
      description: "Boxes",
      types: [unused, "Thing"],
      extensions: { a: 1 },
      directives: [gql.GraphQLDeprecatedDirective],
    });
    expect(
      await run(
        schema,
        '{ find(filter: { code: "a" }) { ... on Box { id size code tag } } }',
      ),
    ).toEqual({ find: [{ id: "1", size: "LARGE", code: "A!", tag: "<t>" }] });
    expect(gql.printType(schema.getQueryType())).toContain(
      'find(filter: Filter!, sizes: [Int] @deprecated(reason: "Unused")): [Found!]!',
    );
    expect([
      schema.description,
      schema.extensions.a,
      schema.getType("Unused"),
      schema.getDirectives().length,
    ]).toEqual(["Boxes", 1, unused, 1]);
    const events = await gql.subscribe({
      schema,
      document: gql.parse("subscription { tick }"),
    });
    expect((await events.next()).value.data).toEqual({ tick: 7 });
  });

  test.each([
    [
      { list: { type: "Bxo" } },
      /query.fields.a.list.type: error unknown-type[^]*"Box"/,
    ],
    [
      { type: "Filter" },
      "query.fields.a.type: error invalid-reference: Filter is not an output type",
    ],
    [
      { type: "int", args: { b: { type: "Box" } } },
      "query.fields.a.args.b.type: error invalid-reference: Box is not an input type",
    ],
    [
      {},
      'query.fields.a: error invalid-input: Expected either "type" or "list"',
    ],
  ])("names the path of the bad field %j", (a, message) => {
    expect(() =>
      createSchema(
        { ...definition, query: { fields: { a } } },
        { context: { outside: Built } },
      ),
    ).toThrow(message);
  });

  test("refuses a duplicate", () => {
    expect(() =>
      createSchema(definition, { context: { Code: Built } }),
    ).toThrow("Code: error conflicting-definition");
  });
});

describe("GraysQL", () => {
  class User {}
  const groups = [1, 2, 3].map((id) => ({ id, name: `group ${id}` }));
  const DB = {
    User,
    getUser: (id) =>
      Object.assign(new User(), {
        id,
        nick: `user ${id}`,
        group: groups[0],
        groups,
        later: Promise.resolve(groups),
      }),
  };
  const group = () => ({
    name: "Group",
    fields: {
      id: { type: "Int" },
      name: { type: "String!" },
      members: { type: "[User]", resolve: () => [DB.getUser(9)] },
    },
  });
  const userQuery = (GQL) => ({
    type: "User",
    args: { id: { type: "Id" } },
    resolve: (_, args) => GQL.options.DB.getUser(Number(args.id)),
  });
  const user = (GQL) => ({
    name: "User",
    nodeId: (id) => GQL.options.DB.getUser(Number(id)),
    isTypeOf: (value) => value instanceof GQL.options.DB.User,
    interfaces: ["Node"],
    fields: {
      id: { type: "Int" },
      nick: { type: "String" },
      group: { type: "Group" },
      groups: { type: "@Group" },
      later: { type: "@>Group" },
      own: { type: "@Group", resolve: () => ({ edges: [] }) },
    },
    queries: {
      user: userQuery,
      me: { type: "User", resolve: () => DB.getUser(0) },
    },
  });

  test("with Graylay it serves nodes and connections", async () => {
    const GQL = new GraysQL({ DB });
    GQL.use(Graylay);
    expect(GQL.registerType(user).name).toBe("User");
    GQL.registerType(group);
    const schema = GQL.generateSchema();
    const { user: first } = await run(
      schema,
      "{ user(id: 5) { id group { members { nick } } groups(first: 2) { pageInfo { hasNextPage endCursor } } own { edges { cursor } } } }",
    );
    expect(first).toMatchObject({
      group: { members: [{ nick: "user 9" }] },
      groups: { pageInfo: { hasNextPage: true } },
      own: { edges: [] },
    });
    const rest =
      "query ($id: ID!, $after: String) { node(id: $id) { ... on User { nick later(after: $after) { edges { node { name } } } } } }";
    expect(
      await run(schema, rest, {
        id: first.id,
        after: first.groups.pageInfo.endCursor,
      }),
    ).toEqual({
      node: {
        nick: "user 5",
        later: { edges: [{ node: { name: "group 3" } }] },
      },
    });
  });

  test("it takes interfaces, queries and mutations, and overwrites only when told to", async () => {
    const GQL = new GraysQL({ DB });
    GQL.registerInterface(() => ({
      name: "Named",
      fields: { nick: { type: "String" } },
    }));
    GQL.registerType(() => ({
      name: "User",
      interfaces: ["Named"],
      fields: { nick: { type: "String" } },
    }));
    GQL.addQuery("user", userQuery);
    GQL.addMutation("rename", () => ({ type: "String", resolve: () => "old" }));
    expect(() => GQL.addMutation("rename", { type: "Int" })).toThrow(
      "mutations.rename: error conflicting-definition",
    );
    expect(() => GQL.registerType({ name: "User", fields: {} })).toThrow(
      "User: error conflicting-definition",
    );
    expect(() => GQL.addQuery("all", { type: "[Usr]" })).toThrow(
      /queries.all.type: error unknown-type[^]*"User"/,
    );
    GQL.addMutation(
      "rename",
      () => ({ type: "String", resolve: () => "new" }),
      true,
    );
    const schema = GQL.generateSchema();
    expect([
      await run(schema, "{ user(id: 1) { nick } }"),
      await run(schema, "mutation { rename }"),
    ]).toEqual([{ user: { nick: "user 1" } }, { rename: "new" }]);
    GQL.registerType(group);
    GQL.registerType({ name: "User", fields: { a: { type: "Gruop" } } }, true);
    expect(() => GQL.generateSchema()).toThrow(
      "User.fields.a.type: error unknown-type",
    );
  });

  test("LoadFromDir registers a folder", async () => {
    const project = testProject({
      "schema/interfaces/named.js":
        'module.exports = () => ({ name: "Named", fields: { nick: { type: "String" } } });',
      "schema/types/user/index.js": `module.exports = () => ({ name: "User", interfaces: ["Named"], fields: { nick: { type: "String" }, group: { type: "Group" } }, queries: { user: ${userQuery} } });`,
      "schema/types/group.mjs":
        'export default () => ({ name: "Group", fields: { name: { type: "String" } } });',
    });
    const GQL = new GraysQL({ DB });
    GQL.use(LoadFromDir);
    GQL.load(project.path("schema"));
    expect(
      await run(
        GQL.generateSchema(),
        "{ user(id: 2) { nick group { name } } }",
      ),
    ).toEqual({ user: { nick: "user 2", group: { name: "group 1" } } });
    expect(() => GQL.load(project.path("schema"))).toThrow("defined twice");
    expect(() => GQL.load(project.path("nowhere"))).toThrow("neither");
  });
});

describe("executableSchema", () => {
  const sdl = `directive @tag(name: String = "x") repeatable on OBJECT
    "Root" type Query { pick(size: Size = LARGE, page: Page = {}): Found @deprecated, at: Stamp }
    input Page { first: Int = 10 }
    input One @oneOf { a: Int }
    union Found = Box
    type Box implements Thing { size: Size, first: Int }
    interface Thing { size: Size }
    enum Size { SMALL LARGE }`;
  const Stamp = new gql.GraphQLScalarType({
    name: "Stamp",
    serialize: (value) => `#${value}`,
  });

  test("joins a model and resolvers into the schema that the SDL means", async () => {
    const schema = executableSchema(schemaToJS(sdl), {
      Query: {
        pick: (_, { size, page }) => ({ size: size - 1, first: page.first }),
        at: { resolve: () => 3 },
      },
      Found: { __resolveType: () => "Box" },
      Size: { SMALL: 0, LARGE: 1 },
      Stamp,
    });
    expect(
      await run(schema, "{ pick { ... on Box { size first } } at }"),
    ).toEqual({ pick: { size: "SMALL", first: 10 }, at: "#3" });
    expect(gql.printSchema(schema)).toBe(
      gql.printSchema(gql.buildSchema(`${sdl} scalar Stamp`)),
    );
  });

  test("points at a stray resolver, and at an unknown type in the source", () => {
    expect(() =>
      executableSchema(schemaToJS(sdl), { Stamp, Query: { pikc() {} } }),
    ).toThrow(/resolvers.Query.pikc[^]*"pick"/);
    expect(() => executableSchema(schemaToJS(sdl))).toThrow(
      /schema:2:\d+: error unknown-type: Unknown type "Stamp"/,
    );
  });
});
