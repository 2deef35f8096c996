import { existsSync, rmSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { commit, committedProject, git } from "../../../dev/support/git";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { cli, succeeded } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";

const typesIn = async (project, ...inputs) =>
  Object.keys(JSON.parse((await mustRunIn(project, "json", ...inputs)).stdout));

async function errorOf(project, ...inputs) {
  const { status, stdout, stderr } = await runIn(project, "sdl", ...inputs);
  expect([status, stdout]).toEqual([1, ""]);
  return stderr;
}

test("a path at a ref gives the files that it gave on disk", async () => {
  const project = committedProject({
    "s/b.graphql": "scalar B",
    "s/a.GQL": Buffer.from("\uFEFFscalar A", "utf16le"),
    "s/(shop)/é 1.graphql": "scalar Shop",
    "s/old/c.graphql": "scalar C",
    "s/.hidden/d.graphql": "scalar D",
    "t/notes.txt": "scalar Notes",
  });
  const cases = [
    ["s/b.graphql"],
    ["s"],
    ["."],
    ["s/(shop)"],
    ["s/*.graphql"],
    ["s/ol?"],
    ["s/*"],
    ["**/*.{graphql,gql}"],
    ["s/.hidden/*"],
    ["s/.h*/*.graphql"],
    ["s", "!s/old"],
    ["s", "!**/b.*"],
    [project.path("t/notes.txt")],
  ];
  const onDisk = [];
  for (const inputs of cases) onDisk.push(await typesIn(project, ...inputs));
  expect(onDisk[1]).toEqual(["Shop", "A", "B", "C"]);
  rmSync(project.path("s"), { recursive: true });
  project.write({ "s/new.graphql": "scalar New", "t/notes.txt": "" });
  for (const [index, [path, ...rest]] of cases.entries())
    expect(await typesIn(project, `git:HEAD:${path}`, ...rest), path).toEqual(
      onDisk[index],
    );
});

test("#import lines and the imports of templates are read at the ref", async () => {
  const files = (name) => ({
    "a.graphql": '#import "./parts/b.graphql"\nscalar A',
    "parts/b.graphql": `# import Deep${name} from "../c.graphql"\nscalar B${name}`,
    "c.graphql": `scalar Deep${name}`,
    "root.ts":
      'import { more } from "./more"; import c from "./c.graphql"; export default gql`scalar Root ${more} ${c}`;',
    "more.ts": `export const more = gql\`scalar More${name}\`;`,
  });
  const project = committedProject(files("Old"));
  commit(project, files("New"));
  project.write(files("Unsaved"));
  const sorted = async (...inputs) =>
    (await typesIn(project, ...inputs)).sort().join(" ");
  expect([
    await sorted("git:HEAD~1:a.graphql"),
    await sorted("git:HEAD~1:root.ts"),
    await sorted("git:HEAD~1:more.ts", "git:HEAD:more.ts", "more.ts"),
  ]).toEqual([
    "A BOld DeepOld",
    "DeepOld MoreOld Root",
    "MoreNew MoreOld MoreUnsaved",
  ]);
});

test("what a commit cannot give is refused, and every error names its place", async () => {
  const project = committedProject({
    "bad.graphql": "type A {\n  a: \n}",
    "ok.graphql": "scalar Ok",
    "package.graphql": '#import "shared/a.graphql"\nscalar A',
    "module.mjs": 'export default "scalar A";',
    ".graphqlrc.yml": "schema: ok.graphql",
    "links/a.graphql": "scalar A",
    "vendor/a.graphql": "scalar A",
  });
  symlinkSync("../ok.graphql", project.path("links/b.graphql"));
  git(project, "add", ".");
  const submodule = `160000,${"1".repeat(40)},vendor/shared`;
  git(project, "update-index", "--add", "--cacheinfo", submodule);
  git(project, "commit", "--quiet", "--message", "Link");
  project.write({ "unsaved.graphql": "scalar A" });

  for (const [input, expected] of Object.entries({
    "HEAD:bad.graphql": /^git:HEAD:bad.graphql:3:1: error syntax-error/,
    "HEAD:package.graphql": /^git:HEAD:package.graphql:1:1: .*a package is not/,
    "HEAD:module.mjs": /^git:HEAD:module.mjs: .*is not run at a git ref/,
    "HEAD:.graphqlrc.yml": /^git:HEAD:.graphqlrc.yml: .*config is not read/,
    "HEAD:links": /^git:HEAD:links\/b.graphql: .*symbolic link/,
    "HEAD:vendor": /^git:HEAD:vendor\/shared: .*submodule/,
    "HEAD:v*/*/*.graphql": /^git:HEAD:vendor\/shared: .*submodule/,
    "HEAD:vendor/shared/a.graphql": /^git:HEAD:vendor\/shared: .*submodule/,
    "HEAD:unsaved.graphql": /no file or folder git:HEAD:unsaved.graphql/,
    "HEAD:*.gql": /glob git:HEAD:\*.gql matches no file/,
    "HEAD:../a.graphql": /leads out of the git repository/,
    "nowhere:ok.graphql": /no ref "nowhere"[^]*shallow clone/,
    "--git-dir:ok.graphql": /no ref "--git-dir"/,
    "ok.graphql": /needs a ref and a path/,
    "//me:secret@localhost/a": /^(?![^]*secret).*looks like a URL/,
  }))
    expect(await errorOf(project, `git:${input}`)).toMatch(expected);
  expect([
    await typesIn(project, "git:HEAD:vendor", "!vendor/shared"),
    await typesIn(project, "git:HEAD:vendor/*.graphql"),
  ]).toEqual([["A"], ["A"]]);
});

test("a missing repository and a missing git are told apart", async () => {
  const project = testProject({ "a.graphql": "scalar A" });
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("GIT_CEILING_DIRECTORIES", project.path(".."));
  expect(await errorOf(project, "git:HEAD:a.graphql")).toContain(
    "needs a git repository",
  );
  vi.stubEnv("PATH", project.root);
  expect(await errorOf(project, "git:HEAD:a.graphql")).toContain(
    "needs the program git",
  );
});

test("a job's path starts at its config or at the command, and the cache does not hide a ref that has moved", () => {
  const project = committedProject({
    "app/schemawright.config.json": JSON.stringify({
      jobs: [{ input: "git:HEAD:s.graphql", out: "out" }],
    }),
    "app/s.graphql": "type A { a: Int }",
    "app/deep/s.graphql": "type Deep { a: Int }",
  });
  const generate = (...args) =>
    succeeded(
      project.node([cli, "generate", ...args], {
        cwd: project.path("app/deep"),
      }),
    );
  project.write({ "app/s.graphql": "type B { a: Int }" });
  generate();
  expect(existsSync(project.path("app/out/A.ts"))).toBe(true);
  commit(project);
  generate();
  expect(project.list("app/out")).toEqual(["B.ts", "index.ts"]);
  generate("git:HEAD:s.graphql", "-c", "../schemawright.config.json");
  expect(project.list("app/out")).toEqual(["Deep.ts", "index.ts"]);
});
