import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { buildSchema, graphql } from "graphql";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { typeErrors } from "../../../dev/support/compile";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { testProject } from "../../../dev/support/testProject";

const SDL = `scalar Day scalar Blob enum Role { READ_ONLY ADMIN }
  type Team { id: ID! } type Tag { id: ID! }
  type User { id: ID! name: String role: Role! born: Day photo: Blob team: Team tag: Tag }
  type Query { me: User }`;
const ONE = {
  schema: "schema.graphql",
  generates: { "types.ts": ["typescript"] },
};
const json = JSON.stringify;
const built = (project, command) => project.mustRun(command);

afterEach(() => void vi.unstubAllEnvs());

/** Runs `init`, and gives what it said and the jobs as they are in this environment. */
async function initialised(files, run = mustRunIn) {
  const project = testProject({ "schema.graphql": SDL, ...files });
  const { stdout, stderr } = await run(project, "init");
  const config = project.read("schemawright.config.mjs");
  const { jobs } = new Function(
    `return ${/defineConfig(\([^]*\));/.exec(config)[1]}`,
  )();
  return { project, said: stdout + stderr, config, jobs };
}

const withOutput = (output, root = {}) =>
  initialised({
    "codegen.json": json({
      schema: "schema.graphql",
      ...root,
      generates: { "src/api.ts": output },
    }),
  });

test("code that was written for the old output compiles against the new", () => {
  const project = testProject({
    "schema.graphql": SDL,
    "tsconfig.json": json({ compilerOptions: { module: "NodeNext" } }),
    "package.json": json({ type: "module" }),
    "codegen.ts": `import { type CodegenConfig } from "@graphql-codegen/cli";
      export default {
        schema: "schema.graphql",
        documents: "src/**/*.ts",
        config: { scalars: { Day: { input: "string", output: "number" } } },
        generates: {
          "src/gql/": { preset: "client", config: { enumsAsTypes: true } },
          "server/types/index.ts": {
            plugins: [{ add: { content: "/* eslint-disable */" } }, "typescript", "typescript-resolvers"],
            config: {
              contextType: "../db.js#Context",
              rootValueType: "../db.js#Root",
              enumValues: "../db.js",
              mappers: { User: "../db.js#User as Row", Team: "../db.js#Rows#Team", Tag: "../db.js#default" },
            },
          },
        },
      } satisfies CodegenConfig;`,
    "src/gql/graphql.ts": "export {};",
    "src/me.ts":
      `import { graphql, useFragment, type FragmentType } from "./gql/index.js";
      import type { MeQuery } from "./gql/graphql.js";
      const Face = graphql("fragment Face on User { name }");
      graphql("query Me { me { role born photo ...Face } }");
      export const name = (user: FragmentType<typeof Face>) => useFragment(Face, user).name;
      declare const me: NonNullable<MeQuery["me"]>;
      export const all: ["ADMIN" | "READ_ONLY", number | null | undefined, symbol] = [me.role, me.born, me.photo];
      // @ts-expect-error
      me.name;`.replace(/graphql\("(.*)"\)/g, "graphql(`$1`)"),
    "server/db.ts": `export interface Context { key: 1 } export interface Root { key: 2 } export interface User { key: 3 }
      export declare namespace Rows { interface Team { key: 4 } } export default interface Tag { key: 5 }
      export enum Role { ADMIN = "a", READ_ONLY = "r" }`,
    "server/main.ts": `import type { Resolvers } from "./types/index.js";
      export const resolvers: Resolvers = {
        Query: { me: (root, _, context) => ([root.key, context.key] satisfies [2, 1], { key: 3 }) },
        User: { team: () => ({ key: 4 }), tag: () => ({ key: 5 }) },
        Tag: { id: (tag) => String(tag.key satisfies 5) },
      };`,
  });
  const { stdout, stderr } = project.mustRun("init");
  expect(stdout + stderr).not.toContain("warning");
  expect(stdout + stderr).toMatch(
    /no classes job[^]*optionalResolvers[^]*Delete .*: src\/gql\/graphql.ts\./,
  );
  rmSync(project.path("src/gql/graphql.ts"));
  project.mustRun("generate");
  expect(project.read("server/types/schema.ts")).toMatch(
    /^\/\* eslint-disable \*\/\n/,
  );
  expect(
    typeErrors(
      ["schemawright.config.ts", "src/me.ts", "server/main.ts"].map((path) =>
        project.path(path),
      ),
    ),
  ).toEqual([]);
});

test("the levels of a YAML config are merged, and old files are no documents", async () => {
  const query = "export const me = gql`query Me { me { role } }`;";
  const { project, jobs, said } = await initialised(
    {
      "more.graphql": "extend type Query { day: Day }",
      "src/me.ts": query,
      "src/api.d.ts": query,
      "src/hooks.tsx": query,
      "codegen.yml": `
      schema: schema.graphql
      documents: ./src/**/*.{ts,tsx}
      config: { typesPrefix: Root, immutableTypes: true, scalars: { Blob: string } }
      generates:
        src/hooks.tsx: [typescript-react-apollo]
        ./src/api.d.ts:
          schema: more.graphql
          config: { typesPrefix: Output, scalars: { Day: ./day#Day } }
          plugins: [typescript: { typesPrefix: I }, typescript-operations]`,
    },
    built,
  );
  expect(jobs).toEqual([
    {
      kind: "types",
      input: ["schema.graphql", "more.graphql"],
      documents: ["./src/**/*.{ts,tsx}", "!src/api.d.ts", "!src/hooks.tsx"],
      out: "src/api",
      scalars: { Day: "../day#Day" },
      defaultScalar: "any",
      readonly: true,
      naming: { prefix: "I" },
    },
  ]);
  expect(said).toContain(
    'The plugin "typescript-react-apollo" of src/hooks.tsx',
  );
  await mustRunIn(project, "generate");
  expect(project.read("src/api/graphql.ts")).toContain("IMeQuery");
});

test("a document that looks like a schema gets no classes job", async () => {
  const { jobs } = await initialised({
    "schema.graphql": "",
    "test/api.graphql": SDL,
    "src/me.graphql": "query Me {\n  type\n  id\n}",
    "codegen.json": json({
      schema: "test/api.graphql",
      documents: "src",
      generates: { "gql/": { preset: "client" } },
    }),
  });
  expect(jobs.map(({ kind }) => kind)).toEqual(["types"]);
});

test.each([
  [".codegenrc.yml", json(ONE)],
  ["codegen.config.cjs", `module.exports = ${json(ONE)};`],
  ["package.json", json({ codegen: ONE })],
  [
    ".graphqlrc.json",
    json({
      projects: {
        a: {
          schema: ONE.schema,
          extensions: { codegen: { generates: ONE.generates } },
        },
      },
    }),
  ],
])("a config is found in %s", async (name, content) => {
  const { jobs } = await initialised({ [name]: content });
  expect(jobs).toEqual([
    {
      kind: "types",
      input: "schema.graphql",
      out: "types",
      defaultScalar: "any",
    },
  ]);
});

test("the configs of scripts get jobs that do not clash, and other schemas keep theirs", async () => {
  const config = (path) =>
    json({ schema: "test/api.graphql", generates: { [path]: ["typescript"] } });
  const { project, jobs } = await initialised(
    {
      "test/api.graphql": SDL,
      "package.json": json({
        scripts: {
          a: "tsc -c x && graphql-codegen --config=ci/a.json",
          b: "graphql-codegen -w -c 'b.json'",
        },
      }),
      "ci/a.json": config("api.ts"),
      "b.json": config("api/index.ts"),
    },
    built,
  );
  expect(jobs.map(({ name, out }) => [name, out])).toEqual([
    ["api", "api"],
    ["api-2", "api-2"],
    [undefined, "generated/model"],
  ]);
  await mustRunIn(project, "generate");
});

test.each([
  [
    { namingConvention: "keep" },
    { naming: { types: "keep", enumValues: "keep" } },
  ],
  [
    {
      namingConvention: {
        typeNames: "change-case-all#pascalCase",
        enumValues: "upper-case#upperCase",
      },
    },
    { naming: { types: "joined", enumValues: "upper" } },
  ],
  [
    { dedupeOperationSuffix: true, typesSuffix: "T" },
    { naming: { operationSuffix: "once", suffix: "T" } },
  ],
  [
    { skipTypename: true, enumsAsConst: true },
    { typename: "selected", enums: "const" },
  ],
  [{ nonOptionalTypename: true, useTypeImports: true }, { typename: "always" }],
  [
    { avoidOptionals: { field: true, object: false } },
    { optionalFields: false },
  ],
  [
    { strictScalars: true, emitLegacyCommonJSImports: false },
    { defaultScalar: undefined, importExtension: "js" },
  ],
  [
    { enumValues: { Role: { ADMIN: 1 } } },
    { enumValues: { Role: { ADMIN: 1 } } },
  ],
  [
    {
      mappers: { User: "\\#db#Row<'user'>", Team: "./api#Team" },
      defaultMapper: "Partial<{T}>",
    },
    {
      mappers: { User: "#db#Row<'user'>", Team: "../api#Team" },
      defaultMapper: "Partial<{T}>",
    },
  ],
])("%j is carried", async (config, expected) => {
  const { jobs, said } = await withOutput({
    plugins: ["typescript", "typescript-resolvers"],
    config,
  });
  expect(said).not.toContain("warning");
  expect(jobs).toEqual([
    {
      kind: "types",
      input: "schema.graphql",
      out: "src/api",
      resolvers: true,
      context: "any",
      optionalResolvers: true,
      defaultScalar: "any",
      ...expected,
    },
  ]);
});

test("whatever is not carried is named, with its output", async () => {
  const { project, said } = await withOutput(
    {
      schema: [
        "type Inline { a: Int }",
        { "x.graphql": { loader: "./load.js" } },
      ],
      documents: ["query { me { id } }", "schema.graphql"],
      preset: "import-types",
      hooks: { afterOneFileWrite: "prettier" },
      plugins: [
        "typescript",
        "typescript-operations",
        "typescript-urql",
        { add: { content: "import 'x';" } },
      ],
      config: {
        neverHeardOf: 1,
        skipTypename: "yes",
        documentMode: "external",
        avoidOptionals: true,
        namingConvention: { typeNames: "lodash#camelCase" },
        enumValues: { Role: { ADMIN: "a" } },
        scalars: { Day: "Maybe<string>" },
      },
    },
    { require: ["ts-node/register"] },
  );
  for (const what of [
    'GraphQL in "schema"',
    'GraphQL in "documents"',
    'loader in "schema"',
    ...`import-types hooks.afterOneFileWrite typescript-urql add neverHeardOf skipTypename documentMode
      avoidOptionals.inputValue namingConvention.typeNames enumValues.Role`
      .split(/\s+/)
      .map((name) => `"${name}"`),
  ])
    expect(said).toContain(`${what} of src/api.ts is not carried`);
  expect(said).toMatch(/"require" is not carried[^]*uses the type Maybe/);
  await mustRunIn(project, "generate");
});

test("YAML's variables are read when the job runs, and no secret is copied", async () => {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push([
      request.url,
      request.headers.authorization,
      request.headers["x-key"],
    ]);
    const { query } = JSON.parse(await text(request));
    response.end(
      json(await graphql({ schema: buildSchema(SDL), source: query })),
    );
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => void server.close());
  vi.stubEnv("API", `http://127.0.0.1:${server.address().port}/s3cret-path`);
  vi.stubEnv("TOKEN", "s3cret-token");
  const { project, config, said } = await initialised({
    "codegen.yml": `
      schema:
        - \${API}?key=s3cret-query:
            headers:
              Authorization: Bearer \${TOKEN:s3cret-default}
              X-Key: s3cret-literal
      generates: { types.ts: [typescript] }`,
  });
  expect(config + said).not.toContain("s3cret");
  expect(said).toContain("GRAPHQL_X_KEY");
  vi.stubEnv("GRAPHQL_X_KEY", "one");
  vi.stubEnv("GRAPHQL_KEY", "two");
  await mustRunIn(project, "generate");
  expect(requests).toEqual([
    ["/s3cret-path?key=two", "Bearer s3cret-token", "one"],
  ]);
});

test("no value that code got from the environment is copied", async () => {
  vi.stubEnv("API", "https://s3cret.test/graphql");
  vi.stubEnv("TENANT", "s3cret-tenant");
  vi.stubEnv("TOKEN", "s3cret-token");
  const { config, said, jobs } = await initialised({
    "host.ts": "export const { TENANT: tenant } = process.env;",
    "codegen.ts": `import { tenant } from "./host";
      const output = (schema) => ({ schema, plugins: ["typescript"] });
      const headers = { Authorization: "Bearer " + process.env.TOKEN };
      export default { generates: {
        "a.ts": output({ [process.env.API]: { headers } }),
        "b.ts": output({ [\`https://me:s3cret@\${tenant}.test/?key=s3cret\`]: { headers } }),
        "c.ts": output([{ "https://one.test": { headers } }, "https://two.test"]),
        "d.ts": output(process.env.NOT_SET),
      } };`,
  });
  expect(config + said).not.toContain("s3cret");
  expect(jobs.map(({ input, headers }) => [input, headers])).toEqual([
    ["https://s3cret.test/graphql", { Authorization: "" }],
    ["https://@s3cret-tenant.test/?key=", { Authorization: "" }],
    [["https://one.test", "https://two.test"], undefined],
    ["$GRAPHQL_URL", undefined],
  ]);
  expect(config).toMatch(/GRAPHQL_AUTHORIZATION\b[^]*GRAPHQL_AUTHORIZATION_2/);
  expect(said).toContain("reads TOKEN, NOT_SET from the environment");
});

test("a URL or a banner is copied only as far as the config itself spells it out", async () => {
  vi.stubEnv("KEY", "s3cret==");
  const { config, said, jobs } = await initialised({
    "key.txt": "s3cret",
    "hidden.ts": 'export const url = "https://two.test/s3cret";',
    "codegen.ts": `import { readFileSync } from "node:fs";
      import { url } from "./hidden";
      const output = (key) => ({ schema: \`https://one.test/\${key}/graphql\`, plugins: ["typescript"] });
      export default { generates: {
        "a.ts": output(encodeURIComponent(process.env.KEY)),
        "b.ts": output(readFileSync(new URL("key.txt", import.meta.url), "utf8")),
        "c.ts": { schema: url, plugins: ["typescript", { add: { content: "// " + process.env.KEY } }] },
        "d.ts": { schema: "https://me:s3cret/a#b@three.test", plugins: ["typescript"] },
        "e.ts": { schema: { "https://four.test": { headers: { "Key:s3cret": null } } }, plugins: ["typescript"] },
      } };`,
  });
  expect(config + said).not.toContain("s3cret");
  expect(jobs.map(({ input }) => input)).toEqual([
    "$GRAPHQL_URL",
    "$GRAPHQL_URL_2",
    "$GRAPHQL_URL_3",
    "$GRAPHQL_URL_4",
    "https://four.test",
  ]);
});

test("paths inside types are rebased, and a file that the preset never wrote is not called old", async () => {
  const { said, jobs } = await initialised({
    "schema.graphql": "type Query { a: Int }",
    "src/gql/fragment-masking.ts": "export const mine = 1;",
    "codegen.json": JSON.stringify({
      schema: "schema.graphql",
      generates: {
        "src/server.ts": {
          plugins: ["typescript", "typescript-resolvers"],
          config: { mappers: { A: "Partial<import('./m').A>", B: "..#B" } },
        },
        "src/gql/": {
          preset: "client",
          presetConfig: { fragmentMasking: false },
        },
      },
    }),
  });
  expect(jobs[0].mappers).toEqual({
    A: "Partial<import('../m').A>",
    B: "../..#B",
  });
  expect(said).not.toContain("fragment-masking");
});

test("a config that fails to load stops the command, without what it read", async () => {
  vi.stubEnv("TOKEN", "s3cret");
  const project = testProject({
    "codegen.ts":
      "export default {}; throw new Error(`Bad ${process.env.TOKEN}`);",
  });
  const { status, stderr } = await runIn(project, "init");
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining("failed to load"),
  ]);
  expect(stderr).not.toContain("s3cret");
});
