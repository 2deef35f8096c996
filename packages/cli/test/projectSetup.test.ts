import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { repository, succeeded } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const schema = "type A { b: B } type B { id: ID @isDefined }";
const GENERATE = ["generate", "s.graphql", "--out", "src/m"];
const json = JSON.stringify;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

test("output follows the referenced project that holds it", () => {
  const project = testProject({
    "s.graphql": schema,
    "package.json": json({ type: "module" }),
    "tsconfig.json": json({
      files: [],
      references: [{ path: "./tools" }, { path: "./tsconfig.app.json" }],
    }),
    "tools/tsconfig.json": json({ references: [{ path: ".." }] }),
    "tsconfig.app.json": utf16(
      json({
        compilerOptions: { composite: true, module: "nodenext", types: [] },
        include: ["src"],
      }),
    ),
  });
  project.mustRun(...GENERATE, "--verify");
  expect(project.read("src/m/A.ts")).toContain('"./B.js"');
  succeeded(
    project.node([
      "node_modules/typescript/bin/tsc",
      "-p",
      "tsconfig.app.json",
    ]),
  );
  expect(
    project.run(...GENERATE, "--verify", "--import-extension", "none").stderr,
  ).toContain("TS2835");
});

test("a tsconfig that extends an unbuilt file counts as none", () => {
  const project = testProject({
    "s.graphql": "type A { id: ID }",
    "tsconfig.json": json({ extends: "./.later/tsconfig.json" }),
    "schemawright.config.ts":
      'export default { input: "s.graphql", out: "gen", importExtension: "none" };',
  });
  expect(project.mustRun("generate").stderr).toMatch(/^gen: .*0 warnings/);
  expect(project.mustRun(...GENERATE).stderr).toContain(
    "tsconfig.json: warning bad-tsconfig: The tsconfig needs ./.later/tsconfig.json",
  );
});

const paths = { compilerOptions: { paths: { "@/*": ["./lib/*"] } } };

test.each([
  ["beside it", { "pkg/tsconfig.json": json(paths), "tsconfig.json": "{}" }],
  [
    "that a solution refers to",
    {
      "pkg/tsconfig.json": json({
        files: [],
        references: [{ path: "tsconfig.node.json" }],
      }),
      "pkg/tsconfig.node.json": json(paths),
    },
  ],
])("a module's aliases come from the tsconfig %s", (_, files) => {
  const project = testProject({
    ...files,
    "pkg/s.graphql": schema,
    "pkg/lib/where.ts": 'export const out = "gen";',
    "pkg/c.ts":
      'import { out } from "@/where"; export default { input: "s.graphql", out };',
  });
  project.mustRun("generate", "-c", "pkg/c.ts");
  expect(project.list("pkg/gen")).toContain("A.ts");
});

test.each([
  ["c.ts", "export default"],
  ["c.cjs", "module.exports ="],
  ["C.MJS", "export default"],
  ["C.JSON", ""],
])("the config %s loads from UTF-16", (name, start) => {
  const project = testProject({
    "s.graphql": schema,
    [name]: utf16(`${start} { "input": "s.graphql", "out": "目录" }`),
  });
  project.mustRun("generate", "-c", name);
  expect(project.list("目录")).toContain("A.ts");
});

test("decorated output under a tsconfig without experimentalDecorators gets one warning", () => {
  const job = { input: "s.graphql", importsMap: "classValidator" };
  const project = testProject({
    "s.graphql": schema,
    "tsconfig.json": "{}",
    "schemawright.config.json": json(
      ["a", "b"].map((out) => ({ ...job, out })),
    ),
  });
  const warnings = (...args) =>
    project.mustRun(...args).stderr.match(/warning bad-tsconfig/g)?.length ?? 0;
  expect([warnings("generate"), warnings(...GENERATE)]).toEqual([1, 0]);
  project.write({
    "tsconfig.json": json({
      compilerOptions: { experimentalDecorators: true },
    }),
  });
  expect(warnings("generate")).toBe(0);
});

test("a missing graphql peer is named, with its install command", () => {
  const project = testProject(
    { "s.graphql": schema },
    ({ graphql: _, ...others }) => others,
  );
  cpSync(`${repository}/dist`, project.path("copy"), { recursive: true });
  for (const args of [GENERATE, ["sdl", "s.graphql"]])
    expect(project.node(["copy/cli.mjs", ...args])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^error missing-package: .*graphql.*\n.*npm install/,
      ),
    });
});

test("output that no referenced project lists follows the one that lists its neighbours", () => {
  const project = testProject({
    "s.graphql": schema,
    "tsconfig.json": json({
      files: [],
      references: [{ path: "./tools.json" }, { path: "./server.json" }],
    }),
    "tools.json": json({ files: ["vite.config.ts"] }),
    "server.json": json({
      compilerOptions: { module: "nodenext" },
      files: ["src/main.ts"],
    }),
  });
  project.mustRun(...GENERATE);
  expect(project.read("src/m/A.ts")).toContain('"./B.js"');
});
