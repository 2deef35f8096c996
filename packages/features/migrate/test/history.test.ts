import { cpSync, rmSync } from "node:fs";
import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { NO_DECISIONS } from "../../../core/changes/src";
import { fixture } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";
import { ask } from "../src/new/ask";
import { migrationPath } from "./support/migrating";

const note = (fields) => ({
  "s.graphql": `type Note @Entity { id: Int! @PrimaryColumn ${fields} }`,
});

test("`check` fails while the schema is ahead, and `new` writes nothing until its questions are answered", () => {
  const project = testProject(note("a: Int"));
  project.mustRun("migrate", "new", "start", "s.graphql");
  const files = project.contents("migrations");
  project.mustRun("migrate", "check", "s.graphql");
  project.mustRun("migrate", "new", "nothing", "s.graphql");
  project.write(note("b: Int"));
  expect([
    project.run("migrate", "check", "s.graphql"),
    project.run("migrate", "new", "next", "s.graphql"),
  ]).toMatchObject([
    {
      status: 1,
      stdout: expect.stringContaining("[loses data] Drop the column note.a"),
    },
    { status: 1, stderr: expect.stringContaining("--rename Note.a=b") },
  ]);
  expect(project.contents("migrations")).toEqual(files);
});

test("two branches, a missing migration and a snapshot of a later release are each named", () => {
  const project = testProject(note(""));
  const run = (...args) => project.run("migrate", ...args, "s.graphql");
  run("new", "start");
  cpSync(project.path("migrations"), project.path("branch"), {
    recursive: true,
  });
  project.write(note("a: Int"));
  run("new", "ours");
  project.write(note("b: Int"));
  run("new", "theirs", "--dir", "branch");
  cpSync(project.path("branch"), project.path("migrations"), {
    recursive: true,
  });
  expect(run("check")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /Two branches each added a migration after \d+-start: \d+-ours and \d+-theirs/,
    ),
  });

  const path = migrationPath(project, "theirs", "branch");
  const snapshot = path.replace("/", "/snapshots/").replace(/ts$/, "json");
  project.write({
    [snapshot]: project.read(snapshot).replace('"version": 1', '"version": 2'),
  });
  expect(run("check", "--dir", "branch").stderr).toMatch(
    /theirs.json: error invalid-history: .* later release/,
  );
  rmSync(project.path(path));
  expect(run("check", "--dir", "branch").stderr).toMatch(
    /theirs is gone, but its snapshot is there/,
  );
});

test.each(["postgres", "mysql", "sqlite"])(
  "version 1 of a snapshot for %s still has the tables of its schema",
  (dialect) => {
    const folder = fixture("stored/migrations-v1");
    expect(
      testProject().run(
        "migrate",
        "check",
        `${folder}/schema.graphql`,
        "--dir",
        `${folder}/${dialect}`,
      ),
    ).toMatchObject({
      status: 0,
      stdout: "",
    });
  },
);

test.each([
  [["1"], { renames: new Map([["Note.a", "b"]]) }],
  [["2", ""], { fills: new Map([["Note.a", "a = 1"]]) }],
  [["2", "7"], { fills: new Map([["Note.a", "7"]]) }],
  [["3"], { drops: new Set(["Note.a"]) }],
  [[""], undefined],
  [[], undefined],
])("at a terminal, %j decides %o", async (typed, decided) => {
  const [input, output] = [new PassThrough(), new PassThrough()];
  output.on("data", (text) => {
    if (String(text).endsWith(": "))
      setImmediate(() =>
        typed.length > 0 ? input.write(`${typed.shift()}\n`) : input.end(),
      );
  });
  const answers = [
    { flag: "rename", value: "Note.a=b" },
    { flag: "fill", value: "Note.a=a = 1" },
    { flag: "drop", value: "Note.a" },
  ];
  expect(
    await ask({ problem: "Gone.", answers }, NO_DECISIONS, input, output),
  ).toEqual(decided && { ...NO_DECISIONS, ...decided });
});
