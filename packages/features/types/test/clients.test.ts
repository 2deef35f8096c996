import { buildSync } from "esbuild";
import { build } from "vite";
import { expect, test } from "vitest";
import {
  evaluate,
  mustCompile,
  proveOutput,
} from "../../../dev/support/compile";
import { errorsIn, typed } from "./typed";

const QUERY = "query Me($first: Int!) { me { id ...Posts ...Named } }";
const DOCUMENTS = {
  "src/a.ts": `graphql(\`${QUERY}\`);`,
  "src/b.graphql": `
    fragment Posts on User { posts(first: $first) { id } ...Named }
    fragment Named on User { name }
    query Unused { owned { title } }`,
};

test("Apollo Client, urql and graphql-request take the documents, and know their types", () => {
  const project = typed(DOCUMENTS, "--import-extension", "js");
  project.write({
    "gql/run.ts": `
      import { ApolloClient, HttpLink, InMemoryCache } from "@apollo/client";
      import { Client, fetchExchange } from "@urql/core";
      import { GraphQLClient } from "graphql-request";
      import { graphql, MeDocument, type MeQuery } from "./index.js";

      export async function run(fetch: typeof globalThis.fetch) {
        const url = "http://localhost/graphql";
        const apollo = new ApolloClient({ link: new HttpLink({ uri: url, fetch }), cache: new InMemoryCache() });
        const urql = new Client({ url, fetch, exchanges: [fetchExchange] });
        const plain = new GraphQLClient(url, { fetch });
        const variables = { first: 1 };
        const results = [
          (await apollo.query({ query: MeDocument, variables })).data!,
          (await urql.query(MeDocument, variables)).data!,
          await plain.request(graphql(\`${QUERY}\`), variables),
        ];
        void (() => [
          // @ts-expect-error
          apollo.query({ query: MeDocument, variables: { first: "1" } }),
          // @ts-expect-error
          urql.query(MeDocument, {}),
          // @ts-expect-error
          plain.request(MeDocument),
          // @ts-expect-error
          results[0]!.me.login,
        ]);
        return results.map(({ me }: MeQuery) => [me.name, me.posts.length]);
      }`,
  });
  mustCompile(project, "gql", "esm", { lib: ["ES2023", "DOM"] });
  const script = `
    const { createSchema, createYoga } = await import("graphql-yoga");
    const typeDefs = (await import("node:fs")).readFileSync("schema.graphql", "utf8");
    const me = () => ({ id: 1, name: "Ada", posts: [{ id: 2 }] });
    const yoga = createYoga({ schema: createSchema({ typeDefs, resolvers: { Query: { me } } }) });
    return (await import("./esm/run.js")).run(yoga.fetch);`;
  expect(evaluate(project, script)).toEqual([
    ["Ada", 1],
    ["Ada", 1],
    ["Ada", 1],
  ]);
});

test("a document may be text, with each of its fragments once", async () => {
  const project = typed(DOCUMENTS);
  const job = {
    kind: "types",
    input: "schema.graphql",
    out: "gql",
    documents: "src",
    importExtension: "js",
  };
  const config = {
    ...job,
    documentMode: "string",
    fragmentMasking: true,
    naming: { operationSuffix: "never" },
  };
  project.write({ "schemawright.config.json": JSON.stringify(config) });
  expect(project.mustRun("generate").stderr).toContain("0 warnings");
  await proveOutput(project, "gql");
  const code = `
    declare function send<Result, Variables>(text: G.TypedDocumentString<Result, Variables>, variables: Variables): Result;
    const { name } = G.useFragment(G.Named, send(G.MeDocument, { first: 1 }).me);
    same<typeof name, G.Named["name"]>(true);`;
  expect(errorsIn(project, code)).toEqual([]);
  const sent = evaluate(
    project,
    'return (await import("./esm/index.js")).MeDocument;',
  );
  expect(sent.match(/^(query|fragment) \w+/gm)).toEqual([
    "query Me",
    "fragment Posts",
    "fragment Named",
  ]);
});

test("a bundle has only the documents that are used, and nothing of graphql", async () => {
  const project = typed(DOCUMENTS, "--fragment-masking", "--resolvers");
  project.write({
    "main.ts": 'import { MeDocument } from "./gql"; console.log(MeDocument);',
  });
  const entry = project.path("main.ts");
  const { output } = await build({
    root: project.root,
    logLevel: "silent",
    build: { write: false, rolldownOptions: { input: entry } },
  });
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    minify: true,
  });
  for (const text of [output[0].code, outputFiles[0].text]) {
    expect(text).toContain("Named");
    expect(text).not.toContain("Unused");
    expect(text.length).toBeLessThan(2500);
  }
});

test("masking hides a fragment's fields until they are asked for", () => {
  const project = typed(
    {
      "src/a.graphql": `
        fragment Named on User { name posts { title } }
        fragment Who on Actor { login }
        query Me { me { id ...Named ...Who friends { ...Named } } owned { owner { ...Who } } }
        query Later { me { id posts { id } ...Named @defer } }
        fragment Nested on Result { ... on Node { id } ... on User { friends { ...Named } } }
        query Some($x: Boolean!) { search { ...Nested @include(if: $x) } }
        query Open { me { ...Named @unmask } }`,
    },
    ...["--fragment-masking", "--import-extension", "js"],
  );
  const code = `
    declare const { me, owned }: G.MeQuery, later: G.LaterQuery, open: G.OpenQuery;
    const card = (user: G.FragmentType<typeof G.NamedFragmentDoc>) => G.useFragment(G.NamedFragmentDoc, user).name;
    card(me);
    card(G.makeFragmentData({ name: null, posts: [] }, G.NamedFragmentDoc));
    void open.me.name;
    // @ts-expect-error
    void me.name;
    // @ts-expect-error
    card(owned[0]!.owner!);
    // @ts-expect-error
    card(later.me);
    if (G.isFragmentReady(G.LaterDocument, G.NamedFragmentDoc, later.me)) card(later.me);
    const [one, list] = [
      G.useFragment(G.WhoFragmentDoc, owned[0]!.owner),
      G.getFragmentData(G.NamedFragmentDoc, me.friends?.[0]),
    ];
    same<typeof one, G.WhoFragment | null>(true);
    same<typeof list, (G.NamedFragment | null)[] | undefined>(true);
    // @ts-expect-error
    G.useFragment(G.NamedFragmentDoc, later.me);`;
  expect(errorsIn(project, code)).toEqual([]);
  mustCompile(project, "gql");
  const script = `
    const G = await import("./esm/index.js");
    const ready = [null, { posts: [] }, { name: null, posts: [{ id: 1 }] }, { name: null, posts: [{ title: "a" }] }]
      .map((data) => G.isFragmentReady(G.LaterDocument, G.NamedFragmentDoc, data));
    const user = { __typename: "User", id: 1 };
    for (const data of [{}, { __typename: "Post" }, user, { ...user, friends: [[{ id: 2 }]] }, { id: 1 }, { ...user, friends: [[null]] }])
      ready.push(G.isFragmentReady(G.SomeDocument, G.NestedFragmentDoc, data));
    try { G.graphql("{ new }"); } catch (error) { return [ready, error.message]; }`;
  expect(evaluate(project, script)).toEqual([
    [false, false, false, true, false, false, false, false, true, true],
    "No document has been generated for this text: { new }",
  ]);
});
