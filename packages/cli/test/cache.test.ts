import { rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { cli, succeeded } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const CACHE = "node_modules/.cache/schemawright";
const FILES = {
  "schema/a.graphql": "type A { a: Money @odd }",
  "schema/b.graphql": "scalar Money",
  "base.json": '{ "compilerOptions": {} }',
  "tsconfig.json": '{ "extends": "./base.json" }',
  "money.ts": 'export const money = "string";',
  "schemawright.config.ts": `import { money } from "./money";
    console.error("ran");
    export default { input: "schema", out: "out", scalars: { Money: money }, banner: process.env.BANNER };`,
};

/** The config says when it runs, which it does not if the cache answers. */
function run(project, flags = [], env = {}) {
  const { status, stdout, stderr } = project.node(
    [cli, "generate", "--json", ...flags],
    { env: { ...process.env, ...env } },
  );
  return { status, isCached: !stderr.includes("ran"), ...JSON.parse(stdout) };
}

test("an unchanged run says what a full one does, warnings included, and runs no module", () => {
  const project = testProject(FILES);
  run(project, ["--merge"]);
  const [cached, full] = [
    run(project, ["--merge"]),
    run(project, ["--merge", "--no-cache"]),
  ];
  expect(full).toMatchObject({
    isCached: false,
    diagnostics: [{ severity: "warning" }],
  });
  expect(cached).toEqual({ ...full, isCached: true });
  for (const flag of ["--check", "--force", "--force"])
    expect(run(project, ["--merge", flag]).isCached).toBe(false);
});

test("each change that bears on the output is noticed", () => {
  const project = testProject(FILES);
  const edit = (path, from, to) =>
    project.write({ [path]: project.read(path).replace(from, to) });
  const env = {};
  const CHANGES = [
    [() => edit("schema/a.graphql", "a: Money", "b: Money"), "b?:"],
    [
      () => project.write({ "schema/in/c.graphql": "type C { c: A }" }),
      "class C",
    ],
    [() => edit("money.ts", "string", "number"), "number"],
    [() => edit("base.json", "{}", '{ "module": "nodenext" }'), "./A.js"],
    [
      () => project.write({ ".prettierrc.json": '{ "singleQuote": true }' }),
      "'./A.js'",
    ],
    [() => (env.BANNER = "s3cret"), "// s3cret"],
    [() => rmSync(project.path("out/C.ts")), "class C"],
  ];
  run(project);
  for (const [change, expected] of CHANGES) {
    expect(run(project, [], env).isCached, expected).toBe(true);
    change();
    run(project, [], env);
    expect(Object.values(project.contents("out")).join()).toContain(expected);
  }
  expect(JSON.stringify(project.contents(CACHE))).not.toContain("s3cret");
  edit("out/C.ts", "c?:", "d?:");
  expect(run(project, [], env)).toMatchObject({
    status: 1,
    diagnostics: expect.arrayContaining([
      expect.objectContaining({ code: "protected-file" }),
    ]),
  });
});

test.each([
  ["a function", "money.ts", FILES["money.ts"], "transform() {},"],
  [
    "a module that reads a file",
    "money.ts",
    'import { existsSync } from "node:fs"; export const money = existsSync("x") ? "number" : "string";',
  ],
  [
    "a module that reads the clock",
    "money.ts",
    'export const money = Date.now() ? "number" : "string";',
  ],
  ["a Prettier config that names another", ".prettierrc.json", '"./base.json"'],
])("a run with %s is never cached", (_, path, text, option = "") => {
  const config = FILES["schemawright.config.ts"].replace(
    "input:",
    `${option} input:`,
  );
  const project = testProject({
    ...FILES,
    "schemawright.config.ts": config,
    [path]: text,
  });
  expect([run(project), run(project)]).toMatchObject([
    { status: 0 },
    { status: 0, isCached: false },
  ]);
});

test("an import that comes to lead elsewhere is noticed", () => {
  const { "money.ts": _, ...files } = FILES;
  const project = testProject({
    ...files,
    ...Object.fromEntries(
      ["string", "number"].flatMap((type) => [
        [`${type}/index.ts`, 'export * from "./inner";'],
        [`${type}/inner.ts`, `export const money = "${type}";`],
      ]),
    ),
  });
  const link = (target) => {
    rmSync(project.path("money"), { force: true });
    symlinkSync(target, project.path("money"));
  };
  const CHANGES = {
    string: () => link("string"),
    number: () => link("number"),
    bigint: () =>
      project.write({ "money.ts": 'export const money = "bigint";' }),
  };
  for (const [type, change] of Object.entries(CHANGES)) {
    change();
    run(project);
    expect([project.read("out/A.ts"), run(project).isCached]).toEqual([
      expect.stringContaining(type),
      true,
    ]);
  }
});

test("standard input is never cached", () => {
  const project = testProject();
  for (const name of ["A", "B"]) {
    succeeded(
      project.node([cli, "generate", "-", "--out", "out"], {
        input: `type ${name} { a: Int }`,
      }),
    );
    expect(project.list("out")).toEqual([`${name}.ts`, "index.ts"]);
  }
});

test("a damaged or unwritable cache is no error", () => {
  const project = testProject(FILES);
  run(project);
  const entry = `${CACHE}/${project.list(CACHE)[0]}`;
  project.write({ [entry]: project.read(entry).replace("@odd", "@old") });
  expect(run(project)).toMatchObject({ status: 0, isCached: false });
  rmSync(project.path(CACHE), { recursive: true });
  symlinkSync("nowhere/at/all", project.path(CACHE));
  expect([run(project), run(project)]).toMatchObject([
    { status: 0 },
    { status: 0, isCached: false },
  ]);
});
