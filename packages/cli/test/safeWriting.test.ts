import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mustRunIn, runIn } from "../../dev/support/inProcess";
import { cli } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const GENERATE = ["generate", "s.graphql", "--out", "out"];

function generated(sdl = "type A { id: ID } type B { id: ID }") {
  const project = testProject({ "s.graphql": sdl });
  project.mustRun(...GENERATE);
  return project;
}

test("unchanged files are not touched, and stale ones are removed", async () => {
  const project = generated();
  const { ino, mtimeMs } = statSync(project.path("out/A.ts"));
  project.write({ "s.graphql": "type A { id: ID } type C { id: ID }" });
  expect((await mustRunIn(project, ...GENERATE)).stderr).toBe(
    "out: 2 files written, 1 unchanged, 1 removed, 0 warnings.\n",
  );
  expect(statSync(project.path("out/A.ts"))).toMatchObject({ ino, mtimeMs });
  await mustRunIn(project, ...GENERATE, "--layout", "type-folder");
  await mustRunIn(project, ...GENERATE);
  expect([project.list("out"), existsSync(project.path("out/class"))]).toEqual([
    ["A.ts", "C.ts", "index.ts"],
    false,
  ]);
});

test("files that are not this job's own, or that were edited, are never removed", async () => {
  const project = generated();
  await mustRunIn(project, "generate", "s.graphql", "--out", "out/nested");
  cpSync(project.path("out/A.ts"), project.path("out/Copy.ts"));
  project.write({
    "out/mine.ts": "export {};",
    "out/B.ts": `${project.read("out/B.ts")}export const mine = 1;\n`,
    "s.graphql": "type C { id: ID }",
  });
  await mustRunIn(project, ...GENERATE, "--only", "C");
  expect(project.list("out")).toContain("A.ts");
  expect((await mustRunIn(project, ...GENERATE)).stderr).toContain(
    "out/B.ts: warning protected-file",
  );
  expect(project.list("out")).toEqual([
    "B.ts",
    "C.ts",
    "Copy.ts",
    "index.ts",
    "mine.ts",
    "nested/A.ts",
    "nested/B.ts",
    "nested/index.ts",
  ]);
});

test.each([
  ["a file without our header", () => "// mine\n", "did not write it"],
  [
    "an edited file",
    (text) => text.replace("}", "  mine = 1;\n}"),
    "Pass --merge to keep them",
  ],
  [
    "another job's file",
    (text) => text.replace("(classes,", "(other,"),
    'belongs to the job "other"',
  ],
])("%s stops the run, unless --force", async (_, edit, message) => {
  const project = generated();
  project.write({
    "out/B.ts": edit(project.read("out/B.ts")),
    "s.graphql": "type A { n: Int } type B { id: ID }",
  });
  const before = project.contents("out");
  expect(await runIn(project, ...GENERATE)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(project.contents("out")).toEqual(before);
  expect((await mustRunIn(project, ...GENERATE, "--force")).stderr).toContain(
    "2 files written",
  );
});

test("reformatting a file is no edit, but changing a string in it is", async () => {
  const project = generated('input B { a: String = "x, y" }');
  const text = project.read("out/B.ts");
  project.write({
    "out/B.ts": text
      .replaceAll('"', "'")
      .replaceAll(";", "")
      .replaceAll("  ", "\t"),
  });
  expect((await runIn(project, ...GENERATE)).status).toBe(0);
  project.write({ "out/B.ts": text.replace("x, y", "x y") });
  expect((await runIn(project, ...GENERATE)).status).toBe(1);
});

describe("when the second rename", () => {
  function interrupted(action) {
    const project = generated();
    project.write({
      "s.graphql": "type A { n: Int } type C { id: ID }",
      "fault.cjs": `const fs = require("node:fs"); const { renameSync } = fs; let count = 0;
        fs.renameSync = (...args) => { if (++count === 2) ${action}; renameSync(...args); };
        require("node:module").syncBuiltinESMExports();`,
    });
    return {
      project,
      before: project.contents("out"),
      result: project.node(["--require", "./fault.cjs", cli, ...GENERATE]),
    };
  }

  test("fails, everything is put back", () => {
    const { project, before, result } = interrupted(
      'throw Object.assign(new Error(), { code: "EIO" })',
    );
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("(EIO). Nothing was changed."),
    });
    expect(project.contents("out")).toEqual(before);
  });

  test("is where the run is killed, the next run repairs the folder", async () => {
    const { project } = interrupted('process.kill(process.pid, "SIGKILL")');
    expect(project.list("out").some((path) => path.endsWith(".tmp"))).toBe(
      true,
    );
    await mustRunIn(project, ...GENERATE);
    await mustRunIn(project, "generate", "s.graphql", "--out", "fresh");
    expect(project.contents("out")).toEqual(project.contents("fresh"));
  });
});

test.each([
  ["the output folder", undefined, "."],
  ["a folder in it", "flat", "out"],
])(
  "a run that is killed while it fills %s leaves nothing behind after the next",
  async (_, earlier, parent) => {
    const project = earlier
      ? generated()
      : testProject({ "s.graphql": "type A { id: ID }" });
    project.write({
      "fault.cjs": `require("node:fs").renameSync = () => process.kill(process.pid, "SIGKILL");
      require("node:module").syncBuiltinESMExports();`,
    });
    const remains = () =>
      readdirSync(project.path(parent)).filter((name) => name.endsWith(".tmp"));
    project.node([
      "--require",
      "./fault.cjs",
      cli,
      ...GENERATE,
      "--layout",
      "type-folder",
    ]);
    expect(remains()).toContainEqual(expect.stringMatching(/^\.(out|class)\./));
    await mustRunIn(project, ...GENERATE);
    await mustRunIn(project, "generate", "s.graphql", "--out", "fresh");
    expect(remains()).toEqual([]);
    expect(project.contents("out")).toEqual(project.contents("fresh"));
  },
);

test("the remains of a killed first run go even if the folder has been made since", async () => {
  const project = testProject({
    "s.graphql": "type A { id: ID }",
    [`.src.schemawright-${process.pid}-999.tmp/model/A.ts`]: "",
    "src/model/mine.ts": "",
  });
  await mustRunIn(project, "generate", "s.graphql", "--out", "src/model");
  expect(
    readdirSync(project.root).filter((name) => name.endsWith(".tmp")),
  ).toEqual([]);
});

test("no name puts a file outside the output folder", async () => {
  const project = testProject({
    "in/e.json": '[{ "name": "../../up", "columns": {} }]',
    "in/m.json": '{ "../up": { "type": "Scalar" } }',
  });
  await mustRunIn(project, "entities", "in/e.json", "--out", "deep/out");
  expect(project.list("deep")).toEqual(["out/Up.ts", "out/index.ts"]);
  expect(
    (await runIn(project, "generate", "in/m.json", "--out", "deep/out")).stderr,
  ).toContain("not a GraphQL name");
});

test("--check and --dry-run report drift and write nothing, and a CRLF checkout is no drift", async () => {
  const project = generated();
  project.write(
    Object.fromEntries(
      Object.entries(project.contents("out")).map(([path, text]) => [
        `out/${path}`,
        text.replaceAll("\n", "\r\n"),
      ]),
    ),
  );
  expect(await runIn(project, ...GENERATE, "--check")).toMatchObject({
    status: 0,
    stdout: "",
  });

  project.write({ "s.graphql": "type A { id: ID! }" });
  const before = project.contents("out");
  const { status, stdout } = await runIn(project, ...GENERATE, "--check");
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /-  id\?: string \| null;\n\+  id!: string;[^]*--- out\/B.ts\n\+\+\+ \/dev\/null/,
    ),
  ]);
  expect(stdout).not.toContain("\u001B");
  expect(await runIn(project, ...GENERATE, "--dry-run")).toMatchObject({
    status: 0,
    stdout: "update out/A.ts\nupdate out/index.ts\ndelete out/B.ts\n",
  });
  expect(project.contents("out")).toEqual(before);
});

test("--json prints results and diagnostics, and nothing else", async () => {
  const project = testProject({ "s.graphql": "type A @x { id: ID }" });
  const good = await mustRunIn(project, ...GENERATE, "--json");
  expect(JSON.parse(good.stdout)).toMatchObject({
    ok: true,
    jobs: [{ name: "classes", written: ["A.ts", "index.ts"] }],
    diagnostics: [{ code: "unknown-directive" }],
  });
  project.write({ "s.graphql": "type A {\n id: Id }" });
  const bad = await runIn(project, ...GENERATE, "--json");
  expect(JSON.parse(bad.stdout)).toMatchObject({
    ok: false,
    diagnostics: [
      {
        code: "unknown-type",
        location: { file: "s.graphql", line: 2, column: 6 },
      },
    ],
  });
  expect([good.stderr, bad.stderr, bad.status]).toEqual(["", "", 1]);
});

test("a terminal gets colour and progress", () => {
  const project = testProject({
    "s.graphql": "type A @x { id: ID }",
    "tty.cjs":
      "Object.assign(process.stderr, { isTTY: true, hasColors: () => true });",
  });
  const { stderr } = project.node(
    ["--require", "./tty.cjs", cli, ...GENERATE],
    { env: { ...process.env, TERM: "xterm" } },
  );
  expect(stderr).toContain("Generating…");
  expect(stderr).toContain("\u001B[33mwarning");
});
