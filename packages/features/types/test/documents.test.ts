import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { testProject } from "../../../dev/support/testProject";
import { SHOP, typed } from "./typed";

const exported = (project) =>
  [...project.read("gql/graphql.ts").matchAll(/^export const (\w+)/gm)]
    .map(([, name]) => name)
    .sort();

function refused(files, ...globs) {
  const project = testProject({ "schema.graphql": SHOP, ...files });
  const documents = (globs.length > 0 ? globs : ["src"]).flatMap((glob) => [
    "--documents",
    glob,
  ]);
  const { stdout, status } = project.run(
    "types",
    "schema.graphql",
    "-o",
    "gql",
    "--json",
    ...documents,
  );
  const places = JSON.parse(stdout).diagnostics.map(
    ({ location: { file, line, column } = {}, message }) =>
      `${file}:${line}:${column} ${message}`,
  );
  return { status, places, isWritten: existsSync(project.path("gql")) };
}

test("documents are found in each way that code marks them, and nowhere else", () => {
  const project = typed({
    "src/view.tsx": [
      'import tag from "graphql-tag";',
      'import { gql as other } from "urql";',
      "const first = <T,>(items: T[]) => <p>it's src/*.ts, ` and // all</p>;",
      "tag`query Tagged { me { ...Far } } ${FAR}`;",
      "other<Result>`query Renamed { me { id } }`;",
      "client.graphql(/* a note */ 'query Passed { me { id } }');",
      "const text = /* GraphQL */ `query Commented { me { id } }`;",
      "const marked = `#graphql\n query Marked { me { id } }`;",
      "graphql!(`query Cast { me { id } }` as const);",
      "const wrapped = /* GraphQL */ (`query Wrapped { me { id } }`);",
      "// gql`query InComment { nothing }`",
      "const quoted = 'gql`query InString { nothing }`', pattern = /gql`/;",
      'app.use(graphql("/path"));',
      "gql`type Extra { ${FIELD}: Int }`;",
    ].join("\n"),
    "src/deep/far.gql": "fragment Far on User { id }",
    "src/again.js": "gql`fragment Far on User {\n id\n}`",
    "src/Page.vue":
      '<template><script-editor hint="<!-- <script>" /></template>\n<script src="a.js" />\n<script setup lang="ts" generic="T extends A<B>">gql`query InVue { me { id } }`</script>',
    "src/page.astro": "---\ngql`query InAstro { me { id } }`\n---\n<p/>",
    "src/schema.graphql": SHOP,
    "src/empty.graphql": "# nothing yet\n",
  });
  expect(exported(project)).toEqual([
    "CastDocument",
    "CommentedDocument",
    "FarFragmentDoc",
    "InAstroDocument",
    "InVueDocument",
    "MarkedDocument",
    "PassedDocument",
    "RenamedDocument",
    "TaggedDocument",
    "WrappedDocument",
  ]);
  expect(project.stderr).toContain("0 warnings");
});

test("a marked text that cannot be read gets a warning, and so does a file that hides the output", () => {
  const { stderr } = typed({
    "gql.ts": "export type Old = 1;",
    "src/a.ts":
      'gql("query A { me " + "{ id } }");\ngql(String.raw`query { me { id } }`);\nconst text = "fragment F on User { id }"; gql(text, "{ a }", "query (a) {");',
    "src/b.svelte":
      "<script>let a;</script>\n{#await run(graphql(`{ me { id } }`))}{/await}",
  });
  expect(stderr.match(/^\S+ warning [\w-]+/gm).sort()).toEqual([
    "gql.ts: warning output-clash",
    "src/a.ts:1:5: warning left-out",
    "src/a.ts:2:15: warning left-out",
    "src/a.ts:3:14: warning left-out",
    "src/b.svelte:2:13: warning left-out",
  ]);
});

test("all errors are shown at once, at their places in the real files, and nothing is written", () => {
  const result = refused({
    "src/a.ts":
      'const a = 1;\r\ngql`\r\n  ${X}\r\n  query A { search(filter: {text: "\\u{1F600}\\\\n"}) { oops } }`;',
    "src/b.graphql":
      "query B($unused: Int) {\n  me { ...Broken }\n}\nquery C { me { ...Missing } }\nfragment Same on User { id }",
    "src/c.ts":
      "gql`fragment Broken on User { id ( }`;\ngql`query D { me { ${FIELDS} } }`;\ngql`fragment Same on User { name }`",
    "src/d.ts": "gql`query E { me { id } }`; let = (;",
    "src/e.graphql": "qeury F { me { id } }",
    "src/f.graphql": "query G { me { id @live } }",
  });
  expect(result).toEqual({
    status: 1,
    isWritten: false,
    places: [
      'src/c.ts:1:36 Expected Name, found "}".',
      "src/c.ts:2:20 Only running the file would tell what this puts into the document.",
      "src/d.ts:1:36 The file does not parse, so its GraphQL cannot be found: Unexpected token",
      'src/e.graphql:1:1 Unexpected Name "qeury".',
      "src/c.ts:3:14 Two different fragments are named Same.",
      'src/a.ts:4:54 Cannot query field "oops" on type "Result".',
      'src/b.graphql:4:19 Unknown fragment "Missing".',
      'src/f.graphql:1:19 Unknown directive "@live".',
    ],
  });
});

test("fragments that spread each other, and an operation that the schema has no root for, are errors", () => {
  const { places } = refused({
    "schema.graphql": "type Query { a: ID }",
    "src/a.graphql":
      "fragment A on Query { ...B } fragment B on Query { ...A }\nmutation M { a }",
  });
  expect(places).toEqual([
    expect.stringContaining("within itself"),
    "src/a.graphql:2:1 The schema has no mutation type.",
  ]);
});

test("a glob may exclude files, may match none yet, and never matches the output", () => {
  const project = testProject({
    "schema.graphql": SHOP,
    "gql/mine.ts": "gql`query Mine { me { id } }`",
    "old/a.ts": "gql`query Old { gone }`",
  });
  const globs = ["**/*.ts", "!old/**", "later/*.graphql"].flatMap((glob) => [
    "--documents",
    glob,
  ]);
  const run = () =>
    project.mustRun("types", "schema.graphql", "-o", "gql", ...globs).stderr;
  expect(run()).toContain("The glob later/*.graphql matches no file.");
  expect(exported(project)).toEqual(["MineDocument"]);
  expect(run()).toContain("0 files written");
  project.write({ "later/b.graphql": "query Later { me { id } }" });
  expect(
    project.run("types", "schema.graphql", "-o", "gql", "--check", ...globs)
      .status,
  ).toBe(1);
  run();
  expect(exported(project)).toEqual(["LaterDocument", "MineDocument"]);
});

test("a file gives the same output however it was saved", () => {
  const code =
    'graphql(`\n  query A {\n    search(filter: { text: "é" }) { __typename }\n  }\n`);\n';
  const [clean, ...others] = [
    code,
    `\uFEFF${code.replaceAll("\n", "\r\n")}`,
    Buffer.from(`\uFEFF${code}`, "utf16le"),
  ].map((content) => typed({ "src/a.ts": content }).contents("gql"));
  expect(others).toEqual([clean, clean]);
});
