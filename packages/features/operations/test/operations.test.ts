import { readFileSync } from "node:fs";
import { generateAll, generateQuery } from "@schemawright/operations";
import { schemaToJS } from "@schemawright/schema";
import { buildSchema, graphql, parse, print } from "graphql";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { checkOperations } from "../../../dev/support/operations";
import { cli, githubSchema } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const normal = (text) => print(parse(text));

describe("the examples of gql-generator-node", () => {
  const schema = buildSchema(`
    type Query { user(id: Int!): User! }
    type Mutation { signup(email: String!, username: String!, password: String!): UserToken! }
    type UserToken { token: String!, user: User! }
    type User { id: Int!, email: String!, context: Context!, details: Details! }
    type Context { user: User!, domain: String! }
    union Details = Guest | Member
    type Guest { region(language: String): String! }
    type Member { address: String! }`);
  const details = (variable) =>
    `details { ... on Guest { region(language: $${variable}) } ... on Member { address } }`;
  const user = (deep, near) =>
    `id email context { user { id email ${details(deep)} } domain } ${details(near)}`;
  const field = schema.getQueryType().getFields().user;

  test("one query, with variables named by their path", () => {
    const [deep, near] = [
      "user_context_user_details_region_language",
      "user_details_region_language",
    ];
    expect(normal(generateQuery({ field }))).toBe(
      normal(
        `query user($${deep}: String, $${near}: String, $id: Int!) { user(id: $id) { ${user(deep, near)} } }`,
      ),
    );
  });

  test("a skeleton", () => {
    expect(generateQuery({ field, skeleton: { email: true } })).toBe(
      "query user($id: Int!) {\n  user(id: $id) {\n    email\n  }\n}\n",
    );
    const skeleton = {
      id: false,
      context: { user: { context: { domain: true } } },
      details: { address: true },
    };
    expect(normal(generateQuery({ schema, field: "user", skeleton }))).toBe(
      normal(
        "query user($id: Int!) { user(id: $id) { context { user { context { domain } } } details { ... on Member { address } } } }",
      ),
    );
    expect(() =>
      generateQuery({ field, skeleton: { context: { domian: true } } }),
    ).toThrow(/skeleton.context.domian[^]*"domain"/);
  });

  test("a custom dedupe", () => {
    const { mutations } = generateAll(schema, 10, ({ args }) =>
      Object.fromEntries(args.map((arg) => [arg.name, arg])),
    );
    expect(normal(mutations.signup)).toBe(
      normal(`mutation signup($language: String, $email: String!, $username: String!, $password: String!) {
        signup(email: $email, username: $username, password: $password) { token user { ${user("language", "language")} } } }`),
    );
  });

  test("one loop runs every operation with its samples", async () => {
    const person = {
      id: 1,
      email: "e",
      details: { __typename: "Guest", region: "north" },
      context: () => ({ user: person, domain: "d" }),
    };
    const rootValue = {
      user: person,
      signup: ({ email }) => ({ token: email, user: person }),
    };
    const { queries, mutations, variables } = generateAll(schema);
    const run = (source, variableValues) =>
      graphql({ schema, source, rootValue, variableValues });
    expect(await run(queries.user, variables.queries.user)).toMatchObject({
      data: { user: { context: { user: { details: { region: "north" } } } } },
    });
    expect(
      (await run(mutations.signup, variables.mutations.signup)).data.signup
        .token,
    ).toBe("sample");
  });
});

describe("an awkward schema", () => {
  const sdl = `
    schema { query: Root, subscription: Events }
    interface Node { id: ID! }
    type A implements Node { id: ID!, v: Int, same: String, B_v: ID, n(x: Int): Int, old: Int @deprecated }
    type B implements Node { id: ID!, v: String, same: String, n(x: ID!): Int }
    type Hollow { next: Hollow }
    input Pick @oneOf { self: Pick, n: Int }
    input Filter { and: [Filter!]!, at: DateTime!, kind: Kind!, pick: Pick!, size: Int! = 1 }
    enum Kind { OLD @deprecated NEW }
    scalar DateTime
    type Root { node(first: Int, limit: Int! = 3): Node, hollow: Hollow, count(filter: Filter!, grid: [[ID!]!]!): Int, gone: Int @deprecated }
    type Events { changed: Node }`;
  const schema = buildSchema(sdl);

  test.each([[sdl], [schema], [schemaToJS(sdl)]])(
    "gives valid, formatted operations from each kind of input %#",
    async (input) => {
      const all = generateAll(input, {
        format: { printWidth: 30, useTabs: true },
      });
      expect(checkOperations(schema, all)).toEqual({ count: 5, problems: [] });
      expect(all.queries.node).toBe(
        await format(all.queries.node, {
          parser: "graphql",
          printWidth: 30,
          useTabs: true,
        }),
      );
    },
  );

  test("aliases only what would conflict, and leaves no selection empty", () => {
    const { queries, variables } = generateAll(sdl);
    expect(queries.node).toContain("... on B {\n      B_v_: v\n      same\n");
    expect(normal(queries.hollow)).toBe(
      normal("query hollow { hollow { __typename } }"),
    );
    expect(variables.queries.count).toEqual({
      filter: {
        and: [],
        at: "2000-01-01T00:00:00Z",
        kind: "NEW",
        pick: { n: 1 },
      },
      grid: [["1"]],
    });
  });

  test("can leave out what is deprecated, and take other roots", () => {
    const { queries, mutations } = generateAll(sdl, {
      includeDeprecated: false,
      rootNames: { mutation: "Hollow" },
    });
    expect([Object.keys(queries), Object.keys(mutations)]).toEqual([
      ["node", "hollow", "count"],
      ["next"],
    ]);
    expect(queries.node).not.toContain("old");
  });

  test("the command writes a file for each through the safe writer", () => {
    const project = testProject({ "s.graphql": sdl });
    project.mustRun("operations", "s.graphql", "--out", "ops", "--variables");
    expect(project.read("ops/queries/gone.graphql")).toMatch(
      /^# Generated by Schemawright \(operations, .*\n\nquery gone {/,
    );
    expect(project.read("ops/variables.ts")).toContain(
      'node: { node_n_x_2: "1", first: 1 }',
    );
    project.mustRun(
      "operations",
      "s.graphql",
      "--out",
      "ops",
      "--no-deprecated",
    );
    expect(project.list("ops")).toEqual([
      "queries/count.graphql",
      "queries/hollow.graphql",
      "queries/node.graphql",
      "subscriptions/changed.graphql",
    ]);
  });
});

test("an undeclared type is taken for a scalar, with a warning", () => {
  const warnings = [];
  generateAll("type Query { a: Bok, b: Bok } type Book { id: ID }", {
    onWarning: (warning) => warnings.push(warning),
  });
  expect(warnings).toMatchObject([
    {
      code: "unknown-type",
      fix: 'Did you mean "Book"?',
      location: { column: 17 },
    },
  ]);
});

test("a densely cyclic schema stays within the bounds", () => {
  const names = Array.from({ length: 40 }, (_, index) => `T${index}`);
  const fields = `{ id: ID ${names.map((name) => `to${name}: ${name}`).join(" ")} }`;
  const sdl = `type Query { start: T0 } ${names.map((name) => `type ${name} ${fields}`).join(" ")}`;
  const size = (options) =>
    generateAll(sdl, options).queries.start.match(/^ +\w/gm).length;
  expect([
    size({ depthLimit: 100 }),
    size({ maxFields: 21 }),
    size(1),
    size(2),
  ]).toEqual([300, 20, 2, 82]);
});

test.runIf(isFull)(
  "every operation for GitHub's schema validates, and its samples coerce, in a small heap",
  () => {
    const sdl = readFileSync(githubSchema, "utf8");
    const { count, problems } = checkOperations(
      buildSchema(sdl, { assumeValid: true }),
      generateAll(sdl),
    );
    expect([count > 250, problems]).toEqual([true, []]);
    expect(
      testProject().node([
        "--max-old-space-size=300",
        cli,
        "operations",
        githubSchema,
        "--out",
        "ops",
      ]).status,
    ).toBe(0);
  },
);
