// Each folder is a project as a release left it, with hand edits. None may ever be regenerated.
import { cpSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../../dev/support/compile";
import { mustRunIn, runIn } from "../../dev/support/inProcess";
import { fixture } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

function stored(version) {
  const project = testProject();
  cpSync(fixture(`stored/project-v${version}`), project.root, {
    recursive: true,
  });
  return project;
}

const edit = (project, path, from, to) =>
  project.write({ [path]: project.read(path).replace(from, to) });

function expectHandEdits(project) {
  expect(project.read("model/Note.ts")).toMatch(
    /tags!: string \| null\[\];[^]*@IsEnum\(Kind\) \/\/ checked twice\n[^]*isEmpty\(\)/,
  );
  expect(project.read("model/Query.ts")).toContain("return Object.assign");
  expect(project.read("plain/Kind.ts")).toMatch(/^\/\* eslint-disable \*\/\n/);
}

describe.each([1, 2])("a project of version %i", (version) => {
  test("is up to date, keeps its edits, and ends in today's format", async () => {
    const project = stored(version);
    edit(project, "plain/Note.ts", /;$/gm, "");
    expect(await runIn(project, "generate", "--check")).toMatchObject({
      status: 0,
      stdout: "",
    });
    await mustRunIn(project, "generate");
    expectHandEdits(project);
    for (const folder of ["model", "plain", "operations"])
      for (const text of Object.values(project.contents(folder)))
        expect(text).toMatch(/Schemawright \(\w+, v2-|"version": 2/);
    expect((await mustRunIn(project, "generate")).stderr).not.toMatch(
      /[1-9]\d* (files? written|warning)/,
    );
  });

  test("takes a change of schema in its first run", async () => {
    const project = stored(version);
    edit(project, "schema.graphql", "old: Int", "added: Boolean!");
    edit(project, "schema.graphql", "a-z", "0-9");
    edit(
      project,
      "schema.graphql",
      "note(id: ID!): Note",
      "note(id: ID!): Note!",
    );
    edit(project, "schema.graphql", "LONG", "LONG HUGE");
    await mustRunIn(project, "generate");
    expectHandEdits(project);
    for (const folder of ["model", "plain"]) {
      const text = project.read(`${folder}/Note.ts`);
      expect(text.match(/old\?|added!|a-z|0-9/g)).toEqual(["0-9", "added!"]);
      expect(project.read(`${folder}/Kind.ts`)).toContain("HUGE");
    }
    expect(project.read("model/Query.ts")).toContain("Promise<Note> {");
    expect(compile(project, "model")).toEqual([]);
  });

  test("has a conflict where both changed one repeatable decorator", async () => {
    const project = stored(version);
    edit(project, "model/Note.ts", '$"))', '$"), { message: "Letters" })');
    edit(project, "schema.graphql", "a-z", "0-9");
    expect((await runIn(project, "generate")).stderr).toMatch(
      /error merge-conflict: .*Note > text > @Matches/,
    );
  });
});

describe("a difference that version 1 cannot attribute", () => {
  test("is shown, and kept by a merge unless that is forced", async () => {
    const [kept, forced] = [stored(1), stored(1)];
    rmSync(kept.path("model/.schemawright.classes.json"));
    expect((await mustRunIn(kept, "generate")).stderr).toMatch(
      /Note > tags > signature. It is kept as yours.\n  yours:\n    tags!: string \| null\[\];/,
    );
    await mustRunIn(forced, "generate", "--force");
    expect(forced.read("model/Note.ts")).toMatch(
      /tags!: \(string \| null\)\[\];[^]*isEmpty/,
    );
  });

  test("stops a run that does not merge, even if the schema changed elsewhere", async () => {
    const project = stored(1);
    edit(project, "plain/Note.ts", "(string | null)[]", "string | null[]");
    edit(project, "schema.graphql", "old: Int", "");
    expect((await runIn(project, "generate", "--job", "plain")).stderr).toMatch(
      /plain\/Note.ts:\d+: error protected-file: .*version 1/,
    );
    await mustRunIn(project, "generate", "--job", "plain", "--force");
    expect(project.read("plain/Note.ts")).toContain("(string | null)[]");
  });
});
