import {
  chmodSync,
  lstatSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { expect, test } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { cli, repository, succeeded } from "../../../dev/support/project";
import { interceptFs } from "../../../dev/support/interceptFs";
import { testProject } from "../../../dev/support/testProject";

const messy = "type B{z:Int #c\na:Int} type A";
const tidy = "type B {\n  z: Int #c\n  a: Int\n}\ntype A\n";

test("it prints files and standard input, under the Prettier config", async () => {
  const project = testProject({
    "a.graphql": messy,
    "wide/.prettierrc": '{ "tabWidth": 4 }',
  });
  expect(await mustRunIn(project, "format", "a.graphql")).toMatchObject({
    stdout: tidy,
    stderr: "",
  });
  expect(project.read("a.graphql")).toBe(messy);
  expect(project.node([cli, "format", "--sort"], { input: messy }).stdout).toBe(
    "type A\n\ntype B {\n  a: Int\n  z: Int #c\n}\n",
  );
  expect(
    project.node([cli, "format", "--stdin-filepath", "wide/x.graphql"], {
      input: messy,
    }).stdout,
  ).toContain("\n    a: Int");
});

test("--check shows a diff and exits with 1, until --write has run", async () => {
  const project = testProject({
    "s/a.graphql": messy,
    "s/b.graphql": tidy,
    "s/old.graphql": messy,
    ".prettierignore": "old.*",
  });
  const check = await runIn(project, "format", "s", "--check");
  expect(check).toMatchObject({
    status: 1,
    stderr: "1 file to format, 1 already formatted, 1 ignored.\n",
  });
  expect(check.stdout).toContain(
    "+++ s/a.graphql\n@@ -1,2 +1,5 @@\n-type B{z:Int #c\n",
  );

  const untouched = statSync(project.path("s/b.graphql")).mtimeMs;
  await mustRunIn(project, "format", "s", "--write");
  expect(project.contents("s")).toEqual({
    "a.graphql": tidy,
    "b.graphql": tidy,
    "old.graphql": messy,
  });
  expect(statSync(project.path("s/b.graphql")).mtimeMs).toBe(untouched);
  expect((await runIn(project, "format", "s", "--check")).status).toBe(0);
});

test("it picks the files that Prettier picks, and gives them the same bytes", () => {
  const files = {
    "p/.gitignore": "dist",
    "p/dist/built.graphql": messy,
    "p/.config/dot.graphql": messy,
    "p/.hg/kept.graphql": messy,
    "p/empty.graphql": "",
    "p/marked.graphql": `\uFEFF${messy}`,
    "p/blank.gql": " \n\n",
    "p/fragment.graphql": "fragment Pic($size:Int) on A {id}",
    "p/only/.prettierrc": '{ "requirePragma": true }\n',
    "p/only/without.graphql": messy,
    "p/only/with.graphql": `# @prettier\n${messy}`,
    "p/add/.prettierrc":
      '{ "insertPragma": true, "checkIgnorePragma": true }\n',
    "p/add/plain.graphql": `# first\n${messy}`,
    "p/add/exempt.graphql": `# @noformat\n${messy}`,
    "outside/linked.graphql": messy,
  };
  const [ours, theirs] = [
    [cli, "format"],
    [`${repository}/node_modules/prettier/bin/prettier.cjs`],
  ].map((command) => {
    const project = testProject(files);
    symlinkSync("../outside", project.path("p/vendor"));
    symlinkSync("../outside/linked.graphql", project.path("p/link.graphql"));
    succeeded(
      project.node([...command, "--write", "."], { cwd: project.path("p") }),
    );
    return Object.keys(files)
      .filter((path) => !path.endsWith("rc"))
      .map((path) => [path, project.read(path)]);
  });
  expect(ours).toEqual(theirs);
  expect(ours).toContainEqual(["p/.config/dot.graphql", tidy]);
});

test("--write keeps a file's mode, follows a link, and leaves a bad file alone", () => {
  const project = testProject({
    "real.txt": messy,
    "bad.graphql": "type {",
    "model.json": '{"A":{"type":"Scalar"}}',
  });
  chmodSync(project.path("real.txt"), 0o600);
  symlinkSync("real.txt", project.path("link.graphql"));
  const { status, stderr } = project.run(
    "format",
    "bad.graphql",
    "model.json",
    "link.graphql",
    "--write",
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(
      /bad.graphql:1:6: error syntax-error[^]*model.json: .*JSON, not SDL/,
    ),
  ]);
  expect([project.read("real.txt"), project.read("bad.graphql")]).toEqual([
    tidy,
    "type {",
  ]);
  expect(statSync(project.path("real.txt")).mode & 0o777).toBe(0o600);
  expect(lstatSync(project.path("link.graphql")).isSymbolicLink()).toBe(true);
});

test("--write leaves a file alone when its encoding is a guess", async () => {
  const files = {
    "cyrillic.graphql": Buffer.from('"\xd6\xe5\xed\xe0" type   A', "latin1"),
    "wide.graphql": Buffer.from("type   A", "utf16le"),
  };
  const project = testProject({ ...files, "good.graphql": messy });
  const { status, stderr } = await runIn(project, "format", "--write", ".");
  expect([status, project.read("good.graphql")]).toEqual([1, tidy]);
  for (const [name, bytes] of Object.entries(files)) {
    expect(stderr).toContain(`${name}: error bad-encoding`);
    expect(readFileSync(project.path(name))).toEqual(bytes);
  }
});

test("--write leaves a read-only file alone", () => {
  const project = testProject({ "a.graphql": messy });
  chmodSync(project.path("a.graphql"), 0o444);
  expect(project.run("format", "--write", "a.graphql").stderr).toContain(
    "read-only",
  );
  expect(project.read("a.graphql")).toBe(messy);
});

test("so it does a file that only others may write", async () => {
  const project = testProject({ "a.graphql": messy });
  interceptFs("accessSync", (path) => {
    if (path === project.path("a.graphql")) throw new Error("EACCES");
  });
  const { stderr } = await runIn(project, "format", "--write", "a.graphql");
  expect([stderr, project.read("a.graphql")]).toEqual([
    expect.stringContaining("read-only"),
    messy,
  ]);
});

test("--write refuses text that would lose something", async () => {
  const project = testProject({
    "a.graphql": messy,
    ".prettierrc": '{ "plugins": ["./lossy.mjs"] }',
    "lossy.mjs": `import { parsers as own } from "prettier/plugins/graphql";
      export const parsers = { graphql: { ...own.graphql, preprocess: (text) => text.replace("#c", "") } };`,
  });
  expect(await runIn(project, "format", "a.graphql", "--write")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has different comments"),
  });
  expect(project.read("a.graphql")).toBe(messy);
});

test.each([
  ["query{a #c\n}", "query {\n  a #c\n}\n"],
  [
    '""" x """ type A implements B, C{a:Int a:ID}',
    '"""\nx\n"""\ntype A implements B & C {\n  a: Int\n  a: ID\n}\n',
  ],
  ["# prettier-ignore\ntype A{a:Int}", "# prettier-ignore\ntype A{a:Int}\n"],
])("%j, which the model cannot hold, is formatted too", (input, expected) => {
  expect(testProject().node([cli, "format"], { input })).toMatchObject({
    status: 0,
    stdout: expected,
  });
});

test("code is left to Prettier, and the other files are still formatted", async () => {
  const code = "export const typeDefs = gql`type A{a:Int}`;\n";
  const project = testProject({ "a.ts": code, "b.graphql": messy });
  expect(
    await runIn(project, "format", "-w", "a.ts", "b.graphql"),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /a\.ts: error.*formats GraphQL files[^]*Prettier formats the gql templates/,
    ),
  });
  expect([project.read("a.ts"), project.read("b.graphql")]).toEqual([
    code,
    tidy,
  ]);
});

test("a URL is refused without being repeated", async () => {
  const { stderr } = await runIn(
    testProject(),
    "format",
    "https://ann:s3cret@example.com",
  );
  expect(stderr).toContain("schemawright sdl");
  expect(stderr).not.toContain("s3cret");
});
