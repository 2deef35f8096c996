import { existsSync, readFileSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { fixture } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";
import { EVERY_DATABASE, openTarget } from "./support/inProcess";
import { editMigration, runInBackground } from "./support/migrating";

const note = (fields) => ({
  "s.graphql": `type Note @Entity { id: Int! @PrimaryColumn ${fields} }`,
});
const LAST_OF_UP = /\n {2}\}\n\n {2}async down/;
const atEndOfUp = (code) => `\n${code}\n  }\n\n  async down`;

describe.each(EVERY_DATABASE)("on $name", ({ dialect, select }) => {
  beforeAll(select);

  /** A database with one row, and a pending migration that doubles its value. */
  async function pending() {
    const project = testProject(note("a: Int"));
    const address = await newDatabase(project, dialect);
    project.mustRun(
      "migrate",
      "new",
      "start",
      "s.graphql",
      "--dialect",
      dialect,
    );
    project.mustRun("migrate", "run", address);
    await runSql(address, "INSERT INTO note VALUES (1, 3)");
    project.write(note("b: Int c: Int"));
    project.mustRun(
      "migrate",
      "new",
      "next",
      "s.graphql",
      "--rename",
      "Note.a=b",
    );
    editMigration(
      project,
      "next",
      LAST_OF_UP,
      atEndOfUp('await queryRunner.query("UPDATE note SET b = b * 2");'),
    );
    return { project, address };
  }

  test("two runs at once apply each migration once", async () => {
    const { project, address } = await pending();
    editMigration(
      project,
      "next",
      LAST_OF_UP,
      atEndOfUp("await new Promise((done) => setTimeout(done, 1500));"),
    );
    const runs = await Promise.all(
      [1, 2].map(() => runInBackground(project, "migrate", "run", address)),
    );
    expect(
      runs
        .map(({ status, output }) => [status, output.includes(": applied")])
        .sort(),
    ).toEqual([
      [0, false],
      [0, true],
    ]);
    expect(await selectRows(address, "SELECT b FROM note")).toEqual([[6]]);
  });

  test("a process that is killed, and then one that fails, leave the rest to the next", async () => {
    const { project, address } = await pending();
    editMigration(
      project,
      "next",
      LAST_OF_UP,
      atEndOfUp(`await queryRunner.query("CREATE TABLE more (n int)");
        if (!(await import("node:fs")).existsSync("live")) process.kill(process.pid, "SIGKILL");
        await queryRunner.query("UPDATE note SET c = missing");`),
    );
    expect(project.run("migrate", "run", address).status).toBe(null);
    project.write({ live: "" });
    const { status, stderr } = project.run("migrate", "run", address);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(
        dialect === "mysql"
          ? /SET c = missing\n.*are applied.*\n.*RENAME COLUMN.*\n.*ADD `c`.*\n.*b \* 2\n.*TABLE more.*\n {2}Mend/
          : /SET c = missing\n {2}Nothing of it is applied/,
      ),
    ]);
    expect(stderr).not.toContain("kept-secret");
    editMigration(project, "next", /= missing/, "= 1");
    project.mustRun("migrate", "run", address);
    expect(await selectRows(address, "SELECT b, c FROM note")).toEqual([
      [6, 1],
    ]);
  });

  test.runIf(dialect === "mysql")(
    "a statement that was applied may not be edited",
    async () => {
      const { project, address } = await pending();
      editMigration(
        project,
        "next",
        LAST_OF_UP,
        atEndOfUp('await queryRunner.query("DROP TABLE missing");'),
      );
      project.run("migrate", "run", address);
      editMigration(project, "next", /b \* 2/, "b * 3");
      expect(project.run("migrate", "run", address).stderr).toMatch(
        /applied this as statement 3.*b \* 2/,
      );
    },
  );

  test.runIf(dialect === "mysql")(
    "version 1 of the table of progress is gone on from",
    async () => {
      const project = testProject();
      const folder = fixture("stored/migrations-v1/mysql");
      const address = await newDatabase(
        project,
        dialect,
        readFileSync(`${folder}/../progress.sql`, "utf8"),
      );
      project.mustRun("migrate", "run", address, "--dir", folder);
      expect(
        await selectRows(address, "SELECT name, stage, `rank` FROM bed"),
      ).toEqual([["North", "RIPE", 5]]);
    },
  );

  test.runIf(dialect !== "sqlite")(
    "a statement waits for a table only so long",
    async () => {
      const { project, address } = await pending();
      const { runner } = await openTarget(dialect, "1", address);
      await runner.startTransaction();
      await runner.query("SELECT * FROM note");
      expect(
        await runInBackground(
          project,
          "migrate",
          "run",
          address,
          "--lock-timeout",
          "1",
        ),
      ).toEqual({
        status: 1,
        output: expect.stringMatching(
          /Nothing of it is applied[^]*raise --lock-timeout/,
        ),
      });
      await runner.rollbackTransaction();
      project.mustRun("migrate", "run", address);
    },
  );

  test("--dry-run counts rows and changes nothing", async () => {
    const project = testProject(note("a: Int b: Int"));
    const address = await newDatabase(project, dialect);
    project.mustRun(
      "migrate",
      "new",
      "start",
      "s.graphql",
      "--dialect",
      dialect,
    );
    expect(
      project.mustRun("migrate", "run", address, "--dry-run").stdout,
    ).toMatch(/^Start\d+: would be applied\n$/);
    await expect(
      selectRows(address, "SELECT * FROM migrations"),
    ).rejects.toThrow(/migrations/);
    project.mustRun("migrate", "run", address);
    await runSql(address, "INSERT INTO note VALUES (1, NULL, 1), (2, 1, 1)");
    project.write(note("a: Int!"));
    project.mustRun("migrate", "new", "next", "s.graphql", "--drop", "Note.b");
    expect(project.run("migrate", "run", address, "--dry-run")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /note.a: 1 row would fail.*\n.*note.b: 2 rows would lose a value/,
      ),
    });
  });

  test("--from adopts a database, with the tables that are not the schema's left alone", async () => {
    const project = testProject({
      "s.graphql": `type Tag @Entity { id: Int! @PrimaryColumn name: String! @Column(length: 40, default: "x") }`,
    });
    const address = await newDatabase(
      project,
      dialect,
      `CREATE TABLE label (id int PRIMARY KEY, title varchar(20) NOT NULL DEFAULT 'x'); INSERT INTO label VALUES (1, 'a');
       CREATE TABLE other (id int); INSERT INTO other VALUES (1)`,
    );
    const from = ["migrate", "new", "adopt", "s.graphql", "--from", address];
    expect(project.mustRun(...from).stderr).toMatch(
      /tables label, other, whose rows are left behind/,
    );
    expect(project.run(...from).stderr).toMatch(
      /has not had the migration Adopt/,
    );
    rmSync(project.path("migrations"), { recursive: true });
    project.mustRun(
      ...from,
      "--rename",
      "Label=Tag",
      "--rename",
      "Label.title=name",
    );
    project.mustRun("migrate", "run", address);
    expect(
      await selectRows(address, "SELECT name, other.id FROM tag, other"),
    ).toEqual([["a", 1]]);
    expect(project.mustRun(...from).stderr).toMatch(/with 0 steps/);
    project.mustRun("migrate", "check", "s.graphql");
  });
});

test("migrations for another dialect are refused, and a dry run makes no file", () => {
  const project = testProject(note(""));
  project.mustRun("migrate", "new", "start", "s.graphql");
  expect(
    project.run("migrate", "run", "sqlite:a.db", "--dry-run").stderr,
  ).toMatch(/would create it/);
  expect(existsSync(project.path("a.db"))).toBe(false);
  expect(project.run("migrate", "run", "sqlite:a.db").stderr).toMatch(
    /are for PostgreSQL, and the database is SQLite/,
  );
});
