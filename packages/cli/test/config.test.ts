import { existsSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../dev/support/compile";
import { mustRunIn, runIn } from "../../dev/support/inProcess";
import { testProject } from "../../dev/support/testProject";

const inputs = {
  "s.graphql": "type A { b: B } type B { id: ID }",
  "e.mjs":
    'export default { name: "E", columns: { id: { type: "int", primary: true } } };',
};
const jobs = [
  { input: "s.graphql", out: "model" },
  { kind: "entities", input: ["e.mjs"], out: "db" },
];
const withConfig = (config, files = {}) =>
  testProject({
    ...inputs,
    "schemawright.config.json": JSON.stringify(config),
    ...files,
  });

test.each([
  [
    "ts",
    `import { defineConfig, type Config } from "schemawright"; const config: Config = ${JSON.stringify({ jobs })}; export default defineConfig(config);`,
  ],
  ["mjs", `export default ${JSON.stringify(jobs)};`],
  ["js", `module.exports = ${JSON.stringify({ jobs })};`],
  ["json", JSON.stringify({ jobs })],
])("generate runs every job of schemawright.config.%s", (extension, text) => {
  const project = testProject({
    ...inputs,
    [`schemawright.config.${extension}`]: text,
  });
  expect(project.mustRun("generate").stderr).toMatch(
    /^model: 3 files written.*; db: 2 files written/,
  );
});

test("flags override the config, and its paths start at its folder", async () => {
  const project = withConfig({ jobs }, { "sub/x": "" });
  project.node(
    [
      project.path("node_modules/schemawright/dist/cli.mjs"),
      "generate",
      "--job",
      "classes",
      "--out",
      "here",
      "--layout",
      "single-file",
    ],
    { cwd: project.path("sub") },
  );
  expect(project.list("sub/here")).toEqual(["index.ts"]);
  expect((await mustRunIn(project, "entities")).stderr).toMatch(/^db: [^;]*$/);
  expect(await runIn(project, "generate", "--out", "x")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--job: classes, entities"),
  });
});

test.each([
  [
    { jobs: [{ ...jobs[0], layuot: "flat", format: { semmi: true } }] },
    /format.semmi: [^]*"semi"[^]*jobs\[0\].layuot: error invalid-option: Unknown key "layuot".\n  Did you mean "layout"/,
  ],
  [{ job: jobs }, 'Did you mean "jobs"'],
  [
    { input: "s.graphql", srcFileDir: "x" },
    /"out" is required[^]*Did you mean "out"/,
  ],
  [[{ ...jobs[0], merge: "yes" }], "[0].merge"],
  [{ ...jobs[0], kind: "entity" }, "Expected classes, types"],
])("the config %j is refused with exit 2", async (config, message) => {
  const { status, stderr } = await runIn(withConfig(config), "generate");
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test("two jobs clash through a link too", async () => {
  const project = withConfig(
    jobs.map((job, index) => ({
      ...job,
      out: ["real/new", "link/new"][index],
    })),
  );
  project.write({ "real/.keep": "" });
  symlinkSync(project.path("real"), project.path("link"), "junction");
  expect((await runIn(project, "generate")).stderr).toContain(
    "link/new/index.ts: error output-clash",
  );
});

test("jobs can share a folder, but not a file; and one that fails stops them all", async () => {
  const shared = jobs.map((job) => ({ ...job, out: "all" }));
  const clash = withConfig(shared);
  expect((await runIn(clash, "generate")).stderr).toContain(
    "all/index.ts: error output-clash",
  );
  clash.write({
    "schemawright.config.json": JSON.stringify([
      shared[0],
      { ...shared[1], index: false },
    ]),
  });
  await mustRunIn(clash, "generate");
  await mustRunIn(clash, "generate", "--job", "classes");
  expect(clash.list("all")).toEqual(["A.ts", "B.ts", "E.ts", "index.ts"]);

  const broken = withConfig(jobs, { "e.mjs": "export default 1;" });
  expect([
    (await runIn(broken, "generate")).status,
    existsSync(broken.path("model")),
  ]).toEqual([1, false]);
});

test.each([
  [{ module: "nodenext" }, "./B.js"],
  [{ module: "nodenext", rewriteRelativeImportExtensions: true }, "./B.ts"],
  [{ module: "preserve" }, "./B"],
])("under %j, imports end as in %s", async (compilerOptions, specifier) => {
  const project = withConfig(jobs[0], {
    "base.json": JSON.stringify({ compilerOptions }),
    "tsconfig.json": '{ /* shared */ "extends": "./base.json" }',
  });
  await mustRunIn(project, "generate");
  expect(project.read("model/A.ts")).toContain(`from "${specifier}";`);
});

test("generate(config) removes stale files only with clean", () => {
  const removed = evaluate(
    testProject({ ...inputs, "t.graphql": "type T" }),
    `const { generate } = await import("schemawright");
    const run = async (input, options) => (await generate({ input, out: "model" }, options)).jobs[0].removed;
    return [await run("s.graphql"), await run("t.graphql"), await run("t.graphql", { clean: true, dryRun: true }), await run("t.graphql", { clean: true })];`,
  );
  expect(removed).toEqual([[], [], ["A.ts", "B.ts"], ["A.ts", "B.ts"]]);
});

test("init writes a config that works, from what it finds, and never a second one", async () => {
  const project = testProject({
    "package.json":
      '{ "dependencies": { "type-graphql": "2", "typeorm": "1", "mysql2": "3" } }',
    "tsconfig.json": "{}",
    "src/api/a.graphql": "type Query { a: Int }",
    "src/api/b.graphql": "enum B { X }",
    "src/ops/q.graphql": "query {\n type\n}",
    "src/db.ts":
      'import { EntitySchema } from "typeorm"; export const e = new EntitySchema({ name: "E", columns: {} });',
  });
  await mustRunIn(project, "init");
  expect(project.read("schemawright.config.ts")).toMatch(
    /input: "src\/api",[^]*presets: \["type-graphql"\][^]*kind: "entities",[^]*dialect: "mysql"/,
  );
  await mustRunIn(project, "generate");
  expect(project.list("src/generated")).toEqual(
    expect.arrayContaining(["entities/E.ts", "model/QueryResolver.ts"]),
  );
  expect(await runIn(project, "init")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("There is a config already"),
  });
});

describe("with the compiler", () => {
  test("--verify type-checks under the project's tsconfig, and points back to the schema", () => {
    const project = testProject({
      "s.graphql": "type T {\n  a: Money\n  b: Ambient\n}",
      "tsconfig.json":
        '{ "compilerOptions": { "strict": true, "types": [], "module": "preserve" } }',
      "money.ts": "export class Money {}",
      "ambient.d.ts": "interface Ambient {}",
    });
    const run = (type) =>
      project.run(
        "generate",
        "s.graphql",
        "--out",
        "out",
        "--verify",
        "--scalar",
        `Money=../money#${type}`,
        "--scalar",
        "Ambient=Ambient",
      );
    expect(run("Cash")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^s.graphql:2:3: error type-error: TS2305[^]*out\/T.ts:3:15: The planned output/,
      ),
    });
    expect(existsSync(project.path("out"))).toBe(false);
    expect(run("Money").status).toBe(0);
  });

  test("a transform hook changes files, which are formatted and stay ours", () => {
    const transform =
      "(file) => file.getClasses().forEach((each) => each.addProperty({ name: 'tag', initializer: `'${each.getName()}'` }))";
    const project = testProject({
      ...inputs,
      "schemawright.config.mjs": `export default { input: "s.graphql", out: "model", transform: ${transform} };`,
    });
    project.mustRun("generate");
    expect(project.read("model/B.ts")).toContain(
      '  id?: string | null;\n  tag = "B";\n',
    );
    expect(project.run("generate", "--check").status).toBe(0);
  });
});

test("the help of every command has an example", async () => {
  const project = testProject();
  const commands = [
    ...(await mustRunIn(project, "--help")).stdout.matchAll(
      /^  (?!help)(\w+) /gm,
    ),
  ].map((match) => match[1]);
  expect(commands.length).toBeGreaterThan(6);
  for (const command of commands)
    expect((await mustRunIn(project, command, "--help")).stdout).toContain(
      `Example:\n  schemawright ${command}`,
    );
});
