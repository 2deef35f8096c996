import { expect, test } from "vitest";
import { evaluate, mustCompile } from "../../../dev/support/compile";
import { errorsIn, typed } from "./typed";

const LIBRARY = {
  "schema.graphql": `
    scalar DateTime
    enum Shelf { NEW OLD }
    enum Cover { HARD SOFT }
    type Author { id: ID!, name: String!, initials: String!, nickname: String, born: DateTime, cover: Cover!, books(first: Int = 2): [Book!]! }
    type Book { title: String!, author: Author!, shelf: Shelf! }
    union Found = Author | Book
    input Page { size: Int! = 5, since: DateTime }
    type Query { search(page: Page! = {}, shelf: Shelf): [Found!]! }
    type Subscription { added: Book!, count: Int! }`,
  "gql/models.ts": `
    export interface Context { user: string }
    export interface AuthorRow { id: number; name: string; nickname?: string; born: Date | null; cover: "HARD"; initials(): string }
    export type ShelfNumber = 1 | 2;`,
};
const FLAGS = [
  ...[
    "--resolvers",
    "--context",
    "./models.js#Context",
    "--import-extension",
    "js",
  ],
  ...[
    "Author=./models.js#AuthorRow",
    "Shelf=./models.js#ShelfNumber",
    "DateTime=Date",
  ].flatMap((each) => ["--mapper", each]),
];

test("resolvers that compile run in makeExecutableSchema, Apollo Server and Yoga", () => {
  const project = typed(LIBRARY, ...FLAGS);
  project.write({
    "gql/run.ts": `
      import { ApolloServer } from "@apollo/server";
      import { makeExecutableSchema } from "@graphql-tools/schema";
      import { DateTimeResolver } from "graphql-scalars";
      import { createSchema } from "graphql-yoga";
      import type { Resolvers } from "./index.js";
      import type { AuthorRow, Context } from "./models.js";

      const author: AuthorRow = { id: 1, name: "Ada", born: new Date(0), cover: "HARD", initials: () => "A" };
      const resolvers: Resolvers = {
        DateTime: DateTimeResolver,
        Shelf: { NEW: 1, OLD: 2 },
        Found: { __resolveType: (found) => ("title" in found ? "Book" : "Author") },
        Author: { books: (row, { first }, { user }) => [Promise.resolve({ title: user + first, author: row, shelf: 2 as const })] },
        Query: { search: (_, { page, shelf }) => [author, { title: \`\${page.size + 1} \${page.since?.getTime()}\`, author, shelf: shelf ?? 2 }] },
        Subscription: {
          added: { async *subscribe() { yield { added: { title: "new", author, shelf: 1 as const } }; } },
          count: { async *subscribe() { yield "abc"; }, resolve: (event: string) => event.length },
        },
      };
      export const servers = (typeDefs: string) => ({
        apollo: new ApolloServer<Context>({ typeDefs, resolvers }),
        schemas: [makeExecutableSchema({ typeDefs, resolvers }), createSchema<Context>({ typeDefs, resolvers })],
      });`,
  });
  mustCompile(project, "gql", "esm", { lib: ["ESNext", "DOM"] });
  const script = `
    const { graphql, parse, subscribe } = await import("graphql");
    const { apollo, schemas } = (await import("./esm/run.js")).servers((await import("node:fs")).readFileSync("schema.graphql", "utf8"));
    const source = '{ search(page: { since: "1970-01-01T00:00:01Z" }, shelf: NEW) { ... on Author { id initials nickname born cover books { title } } ... on Book { title shelf } } }';
    const contextValue = { user: "by" };
    const first = async (text) => (await (await subscribe({ schema: schemas[0], document: parse(text) })).next()).value;
    return [
      (await apollo.executeOperation({ query: source }, { contextValue })).body.singleResult,
      ...(await Promise.all(schemas.map((schema) => graphql({ schema, source, contextValue })))),
      await first("subscription { added { shelf } }"),
      await first("subscription { count }"),
    ];`;
  const author = {
    id: "1",
    initials: "A",
    nickname: null,
    born: "1970-01-01T00:00:00.000Z",
    cover: "HARD",
    books: [{ title: "by2" }],
  };
  const found = {
    data: { search: [author, { title: "6 1000", shelf: "NEW" }] },
  };
  expect(evaluate(project, script)).toEqual([
    found,
    found,
    found,
    { data: { added: { shelf: "NEW" } } },
    { data: { count: 3 } },
  ]);
});

const NEEDED = `type Needed<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T];`;

test("a field that its mapper cannot supply must have a resolver", () => {
  const project = typed(
    {
      ...LIBRARY,
      "src/a.graphql":
        "query A { search { ... on Author { born } ... on Book { shelf } } }",
    },
    ...FLAGS,
  );
  const code = `${NEEDED}
    same<Needed<G.Resolvers>, "Author" | "Shelf" | "DateTime">(true);
    same<Needed<G.AuthorResolvers<unknown, string>>, "id" | "name" | "initials" | "nickname" | "born" | "cover" | "books">(true);
    type Row = G.ResolversParentTypes["Author"];
    same<Needed<G.AuthorResolvers<unknown, Row & { books(first: number): [] }>>, "books">(true);
    same<Needed<G.AuthorResolvers<unknown, Row & { books(args: { first: number | null }): [] }>>, never>(true);
    same<Needed<G.AuthorResolvers>, "books">(true);
    same<Needed<G.ShelfResolvers>, "NEW" | "OLD">(true);
    same<Needed<G.AuthorResolvers<unknown, { id: string; name: string | null; initials: number } | { id: string }>>,
      "name" | "initials" | "nickname" | "born" | "cover" | "books">(true);
    type Unfit = Omit<G.ResolversParentTypes["Author"], "name" | "born"> & { name: string | null; born: string };
    same<Needed<G.AuthorResolvers<unknown, Unfit>>, "name" | "born" | "books">(true);
    same<Needed<G.AuthorResolvers<unknown, any>>, never>(true);
    same<G.AQuery["search"][0], { __typename?: "Author"; born: string | null } | { __typename?: "Book"; shelf: G.Shelf }>(true);
    // @ts-expect-error A client may send null in spite of the default.
    void ({ books: (_, { first }) => (first.toFixed(), []) } satisfies G.AuthorResolvers);
    declare function events<Event>(topic: string): AsyncIterable<Event>;
    void ({ count: { subscribe: () => events("count") } } satisfies G.SubscriptionResolvers);
    // @ts-expect-error The event lacks the field's name.
    void ({ count: { async *subscribe() { yield 1; } } } satisfies G.SubscriptionResolvers);
    // @ts-expect-error
    void ({ __resolveType: () => "Query" } satisfies G.FoundResolvers);`;
  expect(errorsIn(project, code)).toEqual([]);
});

test("an option makes every resolver optional", () => {
  const project = typed(LIBRARY, ...FLAGS, "--optional-resolvers");
  expect(
    errorsIn(
      project,
      `${NEEDED} same<Needed<G.Resolvers> | Needed<G.AuthorResolvers>, never>(true);`,
    ),
  ).toEqual([]);
});

test("a default mapper stands for each object type that has none", () => {
  const project = typed({
    ...LIBRARY,
    "loose.ts": "export type Loose<T> = Partial<T>;",
  });
  const job = {
    kind: "types",
    input: "schema.graphql",
    out: "gql",
    resolvers: true,
    defaultMapper: "../loose#Loose<{T}>",
    mappers: { Author: "{ row: 1 }" },
    enumValues: { Shelf: { NEW: 1 } },
  };
  project.write({
    "schemawright.config.mjs": `export default ${JSON.stringify(job)};`,
  });
  project.mustRun("generate");
  const code = `${NEEDED}
    same<G.ResolversParentTypes["Book"]["author"], { row: 1 } | undefined>(true);
    same<Needed<G.BookResolvers>, "title" | "author" | "shelf">(true);
    same<Needed<G.ShelfResolvers>, "NEW">(true);`;
  expect(errorsIn(project, code)).toEqual([]);
});

test("a default mapper is applied once, and a union's mapper has to fit a member", () => {
  const project = typed({
    "schema.graphql":
      "type A { b: B! } type B { a: A!, n: Int! } union U = A | B type Query { u: U! }",
  });
  const job = {
    kind: "types",
    input: "schema.graphql",
    out: "gql",
    resolvers: true,
  };
  const config = {
    ...job,
    defaultMapper: "{ of: {T} }",
    mappers: { U: "{ kind: 1 }" },
  };
  project.write({ "schemawright.config.json": JSON.stringify(config) });
  project.mustRun("generate");
  const code = `
    same<G.ResolversParentTypes["A"]["of"]["b"]["a"]["b"]["n"], number>(true);
    declare const b: G.ResolversParentTypes["B"];
    void ({ u: () => ({ ...b, kind: 1 as const }) } satisfies G.QueryResolvers);
    // @ts-expect-error
    void ({ u: () => ({ kind: 1 as const }) } satisfies G.QueryResolvers);`;
  expect(errorsIn(project, code)).toEqual([]);
});

test("a mapper may go on after the name that it imports", () => {
  const project = typed(
    {
      ...LIBRARY,
      "db.ts":
        "export declare namespace Db { type Row<T> = { of: T }; type Gone = 0 }",
    },
    ...[
      "--resolvers",
      "--mapper",
      'Book=../db#Db.Row<{ Db: "Db"; at: Date }> | Db.Gone',
    ],
  );
  expect(
    errorsIn(
      project,
      `same<G.ResolversParentTypes["Book"], { of: { Db: "Db"; at: Date } } | 0>(true);`,
    ),
  ).toEqual([]);
});

test("a subgraph's references have the fields of a key, and those that are required", () => {
  const project = typed(
    {
      "schema.graphql": `
        extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [{ name: "@key", as: "@by" }, "@external", "@requires"])
        type Maker { id: ID! }
        type Product @by(fields: "id") @by(fields: "sku maker { id }") { id: ID!, sku: String!, maker: Maker! }
        type Parcel @by(fields: "id") { id: ID!, weight: Int! @external, postage: Int @requires(fields: "weight") }
        type Query { parcel: Parcel }`,
      "gql/models.ts":
        "export type Row = { id: string; sku: string; maker: { id: string } };",
    },
    ...[
      "--resolvers",
      "--mapper",
      "Product=./models.js#Row",
      "--import-extension",
      "js",
    ],
  );
  expect(
    errorsIn(
      project,
      `${NEEDED} same<Needed<G.ProductResolvers>, "__resolveReference">(true);`,
    ),
  ).toEqual([]);
  project.write({
    "gql/run.ts": `
      import { buildSubgraphSchema } from "@apollo/subgraph";
      import type { DocumentNode } from "graphql";
      import type { Resolvers } from "./index.js";
      const resolvers: Resolvers = {
        Product: { __resolveReference: (key) => ({ id: "id" in key ? key.id : key.maker.id, sku: "s", maker: { id: "m" } }) },
        Parcel: { postage: ({ weight }) => weight && weight * 2 },
        Query: { parcel: () => ({ id: "1" }) },
      };
      export const schemaOf = (typeDefs: DocumentNode) => buildSubgraphSchema([{ typeDefs, resolvers }]);`,
  });
  mustCompile(project, "gql");
  const script = `
    const { graphql, parse } = await import("graphql");
    const schema = (await import("./esm/run.js")).schemaOf(parse((await import("node:fs")).readFileSync("schema.graphql", "utf8")));
    const all = [{ __typename: "Product", sku: "s", maker: { id: "7" } }, { __typename: "Parcel", id: "1", weight: 4 }];
    const source = "query ($all: [_Any!]!) { _entities(representations: $all) { ... on Product { id } ... on Parcel { postage } } }";
    return graphql({ schema, source, variableValues: { all } });`;
  expect(evaluate(project, script)).toEqual({
    data: { _entities: [{ id: "7" }, { postage: 8 }] },
  });
  project.write({
    "schema.graphql":
      'type Query { a: A }\ntype A @key(fields: "idd") { id: ID }',
  });
  expect(
    project.run("types", "schema.graphql", "-o", "gql", "--resolvers").stderr,
  ).toMatch(/schema.graphql:2:6: error.*"idd" does not select/);
});
