import { existsSync, renameSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { newDatabase, runSql } from "../../../dev/support/newDatabase";
import { startServe } from "../../../dev/support/runningServer";
import { isFull } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const note = (fields) => ({
  "s.graphql": `type Note @crud { id: Int! ${fields} }`,
});

async function served(project, ...args) {
  const api = await startServe(project, ...args);
  onTestFinished(api.stop);
  return {
    ...api,
    edit(files) {
      // In one step, or the server may see the file while it is empty.
      project.write({ "next.tmp": files["s.graphql"] });
      renameSync(project.path("next.tmp"), project.path("s.graphql"));
      return api.printed(/(Reloaded|Still serving).*\n/);
    },
  };
}

test("reloads with its rows, and keeps serving while the schema is wrong", async () => {
  const api = await served(testProject(note("text: String")), "s.graphql");
  await api.data(
    'mutation { createNote(input: { id: 1, text: "Kept" }) { id } }',
  );
  expect(await api.edit(note("text: String size: Int"))).toMatch(/^Reloaded/);
  for (const [fields, problem] of [
    ["text: ", /s.graphql:1:\d+: error syntax-error/],
    ["text: String @auth", /unplaced-guard/],
    ["text: String size: Int rank: Int!", /cannot be changed to fit/],
  ]) {
    expect(await api.edit(note(fields))).toMatch(problem);
    expect(await api.data("{ notes { text size } }")).toEqual({
      notes: [{ text: "Kept", size: null }],
    });
  }
  expect(await api.edit(note("size: Int"))).toMatch(
    /note.text \(1 value\)[^]*Reloaded/,
  );
  expect(await api.data("{ notes { id } }")).toEqual({ notes: [{ id: 1 }] });
});

describe.each(isFull ? ["postgres", "mysql", "sqlite"] : ["sqlite"])(
  "%s",
  (dialect) => {
    test("changes tables only under --synchronize, and drops values only under --force", async () => {
      const project = testProject(note("text: String"));
      const args = [
        "s.graphql",
        "--database",
        await newDatabase(project, dialect, "CREATE TABLE other (id int)"),
      ];
      const failure = (...more) =>
        project.run("serve", "--port", "0", ...args, ...more).stderr;
      expect(failure()).toMatch(/table note cannot be read[^]*--synchronize/);

      const api = await served(project, ...args, "--synchronize");
      await api.data(
        'mutation { createNote(input: { id: 1, text: "Kept" }) { id } }',
      );
      expect(await api.edit(note("body: String"))).toMatch(
        /would drop note.text \(1 value\)/,
      );
      if (dialect !== "sqlite")
        expect(await api.edit(note("text: Int"))).toMatch(
          /would drop note.text/,
        );
      await api.stop();

      project.write(note("text: String size: Int"));
      expect(failure()).toMatch(/table note cannot be read/);
      project.write(note(""));
      expect(failure("--synchronize")).toMatch(/would drop note.text/);
      project.write(note("text: String"));
      const again = await served(project, ...args);
      expect(await again.data("{ notes { text } }")).toEqual({
        notes: [{ text: "Kept" }],
      });
      await again.stop();

      project.write(note(""));
      expect(
        (await served(project, ...args, "--synchronize", "--force")).greeting,
      ).toMatch(/warning changed-table/);
    });

    test("serves what `pull` wrote, beside another program that writes", async () => {
      const project = testProject();
      const address = await newDatabase(
        project,
        dialect,
        `CREATE TABLE city (id int PRIMARY KEY, city_name varchar(20) NOT NULL);
       CREATE TABLE person (id int PRIMARY KEY, city_id int, FOREIGN KEY (city_id) REFERENCES city (id));
       INSERT INTO city VALUES (1, 'Oslo')`,
      );
      project.mustRun("pull", address, "--to", "sdl", "--out", "db");
      const api = await served(
        project,
        "db/schema.graphql",
        "--database",
        address,
      );
      await api.data(
        "mutation { createPerson(input: { id: 1, cityId: 1 }) { id } }",
      );
      await runSql(
        address,
        "INSERT INTO person SELECT id + 1, city_id FROM person",
      );
      await api.data(
        'mutation { createPerson(input: { id: 3, city: { id: 2, cityName: "Bergen" } }) { id } }',
      );
      expect(await api.code("mutation { deleteCity(id: 1) }")).toBe("CONFLICT");
      expect(await api.data("{ cities { cityName people { id } } }")).toEqual({
        cities: [
          { cityName: "Oslo", people: [{ id: 1 }, { id: 2 }] },
          { cityName: "Bergen", people: [{ id: 3 }] },
        ],
      });
      await api.stop();
      expect(
        project.run("pull", address, "--to", "sdl", "--out", "db", "--check")
          .status,
      ).toBe(0);
    });
  },
);

test("makes no SQLite file unasked, and prints no password", () => {
  const project = testProject(note(""));
  const stderr = (address) =>
    project.run("serve", "s.graphql", "--port", "0", "--database", address)
      .stderr;
  expect(stderr("sqlite:none.db")).toMatch(/no such database file/);
  expect(existsSync(project.path("none.db"))).toBe(false);
  expect(stderr("postgres://me:hu/sh@127.0.0.1/db")).toMatch(
    /^(?![^]*sh@)error invalid-option/,
  );
});

test.runIf(isFull)(
  "says why PostgreSQL will not give the rows of a table",
  async () => {
    const project = testProject();
    const owner = await newDatabase(
      project,
      "postgres",
      "CREATE TABLE note (id int PRIMARY KEY); CREATE MATERIALIZED VIEW total AS SELECT count(*) AS notes FROM note WITH NO DATA",
    );
    const reader = owner.replace(/.*\//, "");
    await runSql(
      owner,
      `CREATE ROLE ${reader} LOGIN; GRANT SELECT ON note, total TO ${reader}`,
    );
    project.mustRun("pull", owner, "--to", "sdl", "--out", "db");
    const api = await served(
      project,
      "db",
      "--database",
      owner.replace("test@", `${reader}@`),
    );
    expect(await api.code("{ totalsCount }")).toBe("UNAVAILABLE");
    expect(
      await api.code("mutation { createNote(input: { id: 1 }) { id } }"),
    ).toBe("FORBIDDEN");
  },
);
