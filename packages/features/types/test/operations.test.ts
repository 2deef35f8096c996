import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { proveOutput } from "../../../dev/support/compile";
import { githubSchema } from "../../../dev/support/project";
import { errorsIn, typed } from "./typed";

test("results and variables are exact", () => {
  const project = typed(
    {
      "src/a.graphql": `
        query nested($x: Boolean!) { me { id ...Outer } }
        fragment Outer on User { ...Inner @include(if: $x) }
        fragment Inner on User { login }
        query either($x: Boolean!) { me @include(if: $x) { id } me @skip(if: $x) { name } }
        query inside($x: Boolean!) { me @include(if: $x) { id @include(if: $x) name @skip(if: $x) } }
        query later { me { id ... @defer { login name } } }
        query constant { me { id @skip(if: true) handle: login @include(if: true) joined friends { id } } }
        query narrowed { owned { __typename title } }
        query many { node { __typename ... on User { name } ... on Actor { login } } }
        query partly { node { ... on User { name } } }
        query meta { __type(name: "User") { kind } }
        query given($key: Key!, $id: ID, $first: Int = 3, $limit: Int = 3, $filter: Filter, $tags: [String!]) {
          user(key: $key) { posts(first: $first, tags: $tags) { id } }
          node(id: $id) { id }
          search(filter: $filter, limit: $limit) { __typename }
        }
        mutation rename($name: String!) { rename(name: $name) { ...Inner } }
        subscription onPost { posted { id } }`,
    },
    ...["--typename", "selected"],
  );
  const code = `
    same<G.NestedQuery, { me: { id: string; login?: string } }>(true);
    same<G.EitherQuery["me"], { id: string; name?: never } | { id?: never; name: string | null }>(true);
    same<G.InsideQuery, { me?: { id: string } }>(true);
    same<G.ConstantQuery["me"], { handle: string; joined: string | null; friends: ({ id: string } | null)[][] | null }>(true);
    same<G.NarrowedQuery["owned"][0], { __typename: "Post"; title: string } | { __typename: "Page"; title: string | null }>(true);
    same<G.ManyQuery["node"],
      | { __typename: "User"; name: string | null; login: string }
      | { __typename: "Team"; login: string }
      | { __typename: "Post" | "Page" | "Tag" | "Flag" | "Note" }
      | null>(true);
    void ({ __type: { kind: "OBJECT" } } satisfies G.MetaQuery);
    same<G.RenameMutation, { rename: G.InnerFragment }>(true);
    same<G.OnPostSubscriptionVariables, Record<string, never>>(true);
    same<G.GivenQueryVariables,
      { key: G.Key; id?: string; first?: number; limit?: number | null; filter?: G.Filter | null; tags?: string[] | string | null }>(true);
    same<G.Filter, { limit?: number; role?: G.Role | null; text: string }>(true);
    same<G.Key, { id: string; login?: never } | { id?: never; login: string }>(true);
    export const name = ({ me }: G.LaterQuery): string | null => (me.login === undefined ? me.id : me.name);
    // @ts-expect-error A deferred fragment arrives whole.
    void ({ me: { id: "1", login: "a" } } satisfies G.LaterQuery);
    // @ts-expect-error Only a user has it.
    export const unsure = ({ node }: G.PartlyQuery) => node?.name;
    export const sure = ({ node }: G.PartlyQuery) => node && "name" in node && node.name;
    export const login = ({ node }: G.ManyQuery) => (node?.__typename === "Team" ? node.login : "");`;
  expect(errorsIn(project, code)).toEqual([]);
});

test("with typename always, the document asks for what the type promises", () => {
  const project = typed(
    {
      "src/a.graphql":
        "query A { me { id } } query B($x: Boolean!) { me { ... @include(if: $x) { __typename name } } }",
    },
    "--typename",
    "always",
  );
  const code = `same<G.AQuery, { __typename?: "Query"; me: { __typename: "User"; id: string } }>(true);
    same<G.BQuery["me"], { __typename: "User"; name?: string | null }>(true);`;
  expect(errorsIn(project, code)).toEqual([]);
  expect(
    project.read("gql/graphql.ts").match(/"value":"__typename"/g),
  ).toHaveLength(3);
});

test("a deprecated field is marked where it is selected", () => {
  const project = typed({ "src/a.graphql": "query A { me { years: age } }" });
  expect(project.read("gql/graphql.ts")).toMatch(
    /@deprecated Ask for joined\. \*\/\s+years:/,
  );
});

test("the types' size follows the documents, and not the schema or the paths through fragments", () => {
  const levels = Array.from(
    { length: 30 },
    (_, at) =>
      `fragment L${at} on Repository { name a: parent @include(if: $x${at}) { id ...L${at + 1} } b: parent { url ...L${at + 1} } }`,
  );
  const project = typed({
    "schema.graphql": readFileSync(githubSchema, "utf8"),
    "src/interfaces.graphql": `
      fragment Who on Actor { login ... on Node { id } }
      fragment Said on Comment { body author { ...Who } editor { ...Who } }
      fragment Liked on Reactable { reactions { nodes { reactable { id ...Said } } } }
      query Any { nodes(ids: []) { __typename id ...Said ...Liked ...Who } }`,
    "src/deep.graphql": `${levels.join("\n")} fragment L30 on Repository { id }`,
  });
  const types = project.read("gql/graphql.ts").replace(/^ *'\{"kind".*$/gm, "");
  expect(types.length).toBeLessThan(40_000);
  const code = `
    type Item = NonNullable<G.AnyQuery["nodes"][0]>;
    same<Item["__typename"], G.PossibleTypenames["Node"]>(true);
    export const text = (item: Item) => (item.__typename === "Issue" ? item.body : item.__typename === "Bot" ? item.login : item.id);
    void ({ __typename: "Label", id: "1" } satisfies Item);
    // @ts-expect-error An issue has a body.
    void ({ __typename: "Issue", id: "1" } satisfies Item);`;
  expect(errorsIn(project, code)).toEqual([]);
});

test.each([
  [{}],
  [{ semi: false, singleQuote: true, printWidth: 100, useTabs: true }],
])(
  "the output compiles, loads and is formatted, whatever its names (%j)",
  async (style) => {
    const project = typed(
      {
        ".prettierrc": JSON.stringify(style),
        "schema.graphql": `
          """ A */ in the text """
          type Array { class: string, constructor(delete: Int = 1): [Record!], to: Promise }
          type string { a: Partial }
          type Record { a: Int } type Promise { a: Maybe } type Partial { a: Resolver } type Resolver { a: DocumentType }
          type Maybe { a: URL } type URL { a: Url } type Url { a: ContextType } type ContextType { a: JSON } type JSON { a: Error }
          type Error { a: Int } type GetQuery { a: Scalars } type Scalars { a: DocumentNode } type DocumentNode { a: Int }
          enum DocumentType { desc DESC _1 _2FA }
          type Query { all: Array, kind: DocumentType }`,
        "src/a.ts":
          'graphql(`query Get($x: Boolean!) { all { __proto__: class { __typename } ...F @skip(if: $x) } kind }`);\ngraphql(`fragment F on Array { constructor { a } }`); graphql("{ kind }");',
      },
      ...[
        "--import-extension",
        "js",
        "--resolvers",
        "--fragment-masking",
        "--mapper",
        "Record={ a: number }",
      ],
    );
    await proveOutput(project, "gql", {
      compilerOptions: {
        noUnusedParameters: true,
        exactOptionalPropertyTypes: true,
        declaration: true,
        isolatedDeclarations: true,
      },
    });
    expect(project.stderr).toContain(
      "The name GetQuery is taken, so this is exported as GetQuery_.",
    );
    const code = `
      void [G.DocumentType.desc, G.DocumentType.DESC, G.DocumentType._1, G.DocumentType["2Fa"]];
      same<keyof G.Array, "__typename" | "class" | "constructor" | "to">(true);
      same<G.Url_["a"], G.Url | null | undefined>(true);
      same<G.DocumentType_<typeof G.GetDocument>, G.GetQuery_>(true);
      same<keyof G.Unnamed_1_Query, "__typename" | "kind">(true);`;
    expect(errorsIn(project, code)).toEqual([]);
  },
);
