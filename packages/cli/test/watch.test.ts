import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, statSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { evaluate } from "../../dev/support/compile";
import { cli } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const eventually = (check) =>
  vi.waitFor(check, { timeout: 60_000, interval: 25 });

function watching(project, ...args) {
  const child = spawn(process.execPath, [cli, ...args, "--watch"], {
    cwd: project.root,
  });
  onTestFinished(() => void child.kill());
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  /** Writes files or does something else, waits until a run says what is expected, and gives all that was said. */
  async function change(action, expected) {
    log = "";
    await (typeof action === "function" ? action() : project.write(action));
    await eventually(() =>
      expect(log).toMatch(new RegExp(`${expected}[^]*Watching`)),
    );
    return log;
  }
  return { child, change };
}

test("--watch follows edits, new files, imported modules and the config, and survives errors", async () => {
  const config = (layout) =>
    `export default [{ input: "schema/*.graphql", out: "out", layout: "${layout}" }, { kind: "entities", input: "e.mjs", out: "db" }];`;
  const project = testProject({
    "schema/a.graphql": "type A { id: ID } type Kept { id: ID }",
    "e.mjs":
      'import { type } from "./lib/type.mjs"; export default { name: "E", columns: { a: { type } } };',
    "lib/type.mjs": 'export const type = "int";',
    "schemawright.config.mjs": config("flat"),
  });
  const { child, change } = watching(project, "generate");
  await change({}, "out: 3 files written");
  const kept = statSync(project.path("out/Kept.ts")).mtimeMs;
  await change(
    { "schema/a.graphql": "type A { n: Int } type Kept { id: ID }" },
    "out: 1 file written",
  );
  await change({ "schema/b.graphql": "type B {" }, "syntax-error");
  await change(
    { "schema/b.graphql": "type B { a: A }" },
    "out: 2 files written",
  );
  expect(statSync(project.path("out/Kept.ts")).mtimeMs).toBe(kept);
  // What the watcher remembers of a file must not outlast an edit to it.
  const generated = project.read("out/Kept.ts");
  await change(
    {
      "out/Kept.ts": `${generated}export const mine = 1;`,
      "schema/b.graphql": "type B { n: Int }",
    },
    "hand-written changes",
  );
  await change({ "out/Kept.ts": generated }, "out: 1 file written");
  rmSync(project.path("schema/b.graphql"));
  await change({}, "1 removed");
  await change(
    { "lib/type.mjs": 'export const type = "text";' },
    "db: 1 file written",
  );
  await change(
    { "schemawright.config.mjs": config("flatt") },
    "invalid-option",
  );
  await change(
    { "schemawright.config.mjs": config("single-file") },
    "2 removed",
  );
  expect(project.read("out/index.ts")).toContain("n?: number");

  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("--watch survives a replaced folder and a branch switch, follows every config, and ignores the rest", async () => {
  const project = testProject({
    "schema/m/a.graphql": "type A { x: X }",
    "ext/x.sdl": "type X { id: ID }",
    "prettier.config.mjs": "export default { tabWidth: 3 };",
  });
  const { change } = watching(
    project,
    "generate",
    "schema",
    "ext/*.sdl",
    "--out",
    "out",
  );
  const pause = () => new Promise((resolve) => setTimeout(resolve, 300));
  await change({}, "3 files written");
  await change({ "ext/x.sdl": "type X { n: Int }" }, "1 file written");

  await change(
    () => rmSync(project.path("schema"), { recursive: true }),
    "missing-input",
  );
  await change({ "schema/m/a.graphql": "type A { y: X }" }, "1 file written");
  await change({ "schema/m/n/b.GQL": "type B { id: ID }" }, "2 files written");

  await change(
    { "prettier.config.mjs": "export default { tabWidth: 5 };" },
    "3 files written",
  );
  await change(
    { ".editorconfig": "[*]\nend_of_line = crlf\nmax_line_length = 20" },
    "written",
  );
  await change(
    { "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }' },
    "2 files written",
  );
  expect(project.read("out/A.ts")).toMatch(/X.js";\r\n[^]*\n {5}y\?/);

  // Neither the unrelated files nor the half-switched tree start a run.
  const log = await change(async () => {
    project.write({ "schema/notes.json": "{}", "ext/y.graphql": "{" });
    await pause();
    project.write({
      ".git/index.lock": "",
      "schema/m/a.graphql": "type A { z: Z }",
    });
    await pause();
    project.write({ "ext/z.sdl": "type Z { id: ID }" });
    rmSync(project.path(".git/index.lock"));
  }, "3 files written");
  expect(log.match(/Watching/g)).toHaveLength(1);
});

test("--watch does not wait after bad usage", () => {
  expect(testProject().run("generate", "s.graphql", "--watch").status).toBe(2);
});

test("the Vite plugin generates before a build, and again in the dev server", () => {
  const project = testProject({
    "s.graphql": "enum Colour { RED }",
    "main.ts": 'import { Colour } from "./model"; console.log(Colour);',
    "schemawright.config.json": '{ "input": "s.graphql", "out": "model" }',
  });
  const [bundle, failure, updated] = evaluate(
    project,
    `const { readFileSync, writeFileSync } = await import("node:fs");
    const { build, createServer } = await import("vite");
    const { default: schemawright } = await import("schemawright/vite");
    const settings = (config) => ({ configFile: false, logLevel: "silent", cacheDir: "cache", plugins: [schemawright(config)], build: { write: false, rollupOptions: { input: "main.ts" } } });
    const { output } = await build(settings());
    const failure = await build(settings({ input: "missing.graphql", out: "model" })).catch((error) => error.message);

    const server = await createServer({ ...settings(), server: { middlewareMode: true, ws: false } });
    const isUpdated = () => readFileSync("model/Colour.ts", "utf8").includes("BLUE");
    for (let attempt = 0; attempt < 200 && !isUpdated(); attempt++) {
      writeFileSync("s.graphql", "enum Colour { BLUE }");
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    await server.close();
    return [output[0].code, failure, isUpdated()];`,
  );
  expect([bundle, failure, updated]).toEqual([
    expect.stringContaining("RED"),
    expect.stringContaining("no file or folder missing.graphql"),
    true,
  ]);
});

test("the Vite plugin writes types before a build, and watches the documents' folder", () => {
  const project = testProject({
    "s.graphql": "type Query { today: String }",
    "src/main.ts":
      'import { graphql } from "./gql"; console.log(graphql(`query Day { today }`));',
  });
  const [bundle, watched] = evaluate(
    project,
    `const { build } = await import("vite");
    const { default: schemawright } = await import("schemawright/vite");
    const plugin = schemawright({ kind: "types", input: "s.graphql", documents: "src/**/*.ts", out: "src/gql" });
    const { output } = await build({ configFile: false, logLevel: "silent", plugins: [plugin], build: { write: false, rollupOptions: { input: "src/main.ts" } } });
    const watched = [];
    await plugin.buildStart.call({ addWatchFile: (path) => watched.push(path) });
    return [output[0].code, watched];`,
  );
  expect(bundle).toContain("OperationDefinition");
  expect(watched).toContain(project.path("src"));
});

test("--watch checks a document again when a fragment or the schema that it rests on changes", async () => {
  const project = testProject({
    "schema.graphql": "type Query { a: Int, b(n: Int): Int }",
    "src/query.ts": "gql`query Q { ...Outer }`",
    "src/outer.graphql": "fragment Outer on Query { ...Inner }",
    "src/inner.graphql": "fragment Inner on Query { a }",
  });
  const { change } = watching(
    project,
    "types",
    "schema.graphql",
    "--documents",
    "src",
    "--out",
    "src/gql",
  );
  await change({}, "7 files written");
  await change(
    { "src/inner.graphql": "fragment Inner on Query { b(n: $n) }" },
    'not defined by operation "Q"',
  );
  await change(
    { "src/other.ts": "gql`query Other { a }`" },
    'not defined by operation "Q"',
  );
  await change(
    { "src/inner.graphql": "fragment Inner on Query { b }" },
    "1 file written",
  );
  expect(project.read("src/gql/graphql.ts")).toMatch(
    /b: number[^]*OtherDocument/,
  );
  await change(
    { "schema.graphql": "type Query { a: Int }" },
    'Cannot query field "b"',
  );
  await change(
    { "schema.graphql": "type Query { a: Int, b: String }" },
    "2 files written",
  );
  await change(
    () => rmSync(project.path("src/inner.graphql")),
    'Unknown fragment "Inner"',
  );
});
