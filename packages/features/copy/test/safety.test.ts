import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import { runSql, selectRows } from "../../../dev/support/newDatabase";
import { repository, succeeded } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { copying, DIALECTS } from "./support/copying";

const TABLES = `CREATE TABLE a (id int PRIMARY KEY, words text);
  CREATE TABLE b (id int PRIMARY KEY, a int, words text, FOREIGN KEY (a) REFERENCES a (id) ON DELETE CASCADE)`;
const rows = (count, row) =>
  Array.from({ length: count }, (_, id) => `(${row(id)})`);
const FULL = `${TABLES}; INSERT INTO a VALUES ${rows(3000, (id) => `${id}, 'new'`)};
  INSERT INTO b VALUES ${rows(3000, (id) => `${id}, ${id}, '${"new".repeat(300)}'`)}`;
const OLD = `${TABLES}; INSERT INTO a VALUES (1, 'old'); INSERT INTO b VALUES (1, 1, 'old')`;

/** A mask is code of ours that runs in the middle of a copy. */
const halfway = (column, statement) => ({
  "schemawright.config.mjs": `import { execFileSync } from "node:child_process";
    const [from, to] = process.argv.slice(3);
    const run = (address, sql) => execFileSync(process.execPath, ["node_modules/jiti/lib/jiti-cli.mjs", "run.mjs", address, sql]);
    let seen = 0;
    export default { copy: { masks: { "${column}": (value) => { if (++seen === 1500) ${statement}; return value; } } } };`,
  "run.mjs": `import { runSql, selectRows } from ${JSON.stringify(`${repository}packages/dev/support/newDatabase.ts`)};
    const [address, sql] = process.argv.slice(2);
    if (sql !== "cut") await runSql(address, sql);
    else if (address.startsWith("postgres"))
      await runSql(address, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()");
    else for (const [id] of await selectRows(address, "SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND id <> CONNECTION_ID()"))
      await runSql(address, "KILL " + id).catch(() => {});`,
});

describe.each(DIALECTS)("on %s", (dialect) => {
  const isServer = dialect !== "sqlite";

  test.each([
    'process.kill(process.pid, "SIGINT")',
    'process.kill(process.pid, "SIGKILL")',
    'throw new Error("no")',
    ...(isServer ? ['run(to, "cut")'] : []),
  ])("the target's rows outlive %s", async (statement) => {
    const { to, copy } = await copying(
      [dialect, FULL],
      [dialect, OLD],
      halfway("b.words", statement),
    );
    const before = await everyRow(to);
    const { status, stderr } = copy("--replace");
    expect(status).not.toBe(0);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(await everyRow(to)).toEqual(before);
  });

  test.runIf(isServer)("and a lost source", async () => {
    const { to, copy } = await copying(
      [dialect, FULL],
      [dialect, OLD],
      halfway("a.words", 'run(from, "cut")'),
    );
    const before = await everyRow(to);
    expect(copy("--replace").stderr).toMatch(/^error connection-failed/);
    expect(await everyRow(to)).toEqual(before);
  });

  test.runIf(isServer)(
    "what is written to the source meanwhile does not show",
    async () => {
      const writes =
        "INSERT INTO a VALUES (-1, ''); INSERT INTO b VALUES (-1, -1, ''); DELETE FROM a WHERE id > 2000";
      const { from, to, copy } = await copying(
        [dialect, FULL],
        [dialect, TABLES],
        halfway("a.words", `run(from, "${writes}")`),
      );
      const before = await everyRow(from);
      succeeded(copy());
      expect(await everyRow(from)).not.toEqual(before);
      expect(await everyRow(to)).toEqual(before);
    },
  );

  test("a failure takes the new tables with it", async () => {
    const { to, copy } = await copying(
      [dialect, FULL],
      [dialect],
      halfway("b.words", "throw 1"),
    );
    expect([copy("--create").status, await everyRow(to)]).toEqual([1, {}]);
  });

  test("one database under two spellings is refused", async () => {
    const { project, from } = await copying([dialect, OLD]);
    if (!isServer)
      symlinkSync(from.slice("sqlite:".length), project.path("link.db"));
    const other = isServer
      ? from.replace("127.0.0.1", "127.1")
      : "sqlite:link.db";
    expect(project.run("copy", from, other, "--replace").stderr).toContain(
      "the same database",
    );
    expect(await selectRows(from, "SELECT words FROM b")).toEqual([["old"]]);
  });

  test("rows that are not copied are not lost with their parents", async () => {
    const { to, copy } = await copying([dialect, FULL], [dialect, OLD]);
    expect(copy("--replace", "--include", "a").stderr).toContain(
      "rows of b refer to a",
    );
    expect(await selectRows(to, "SELECT words FROM b")).toEqual([["old"]]);
  });

  test("a key that would dangle stops the copy", async () => {
    const { to, copy } = await copying([dialect, OLD], [dialect, TABLES]);
    expect(copy("--exclude", "a").stderr).toMatch(/unfit-value.* b\b/);
    expect(await selectRows(to, "SELECT id FROM b")).toEqual([]);
  });

  test("a trigger is named first, and can be skipped", async () => {
    const trigger = {
      postgres: `CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.words = ''changed''; RETURN NEW; END';
        CREATE TRIGGER meddle BEFORE INSERT ON b FOR EACH ROW EXECUTE FUNCTION f()`,
      mysql:
        "CREATE TRIGGER meddle BEFORE INSERT ON b FOR EACH ROW SET NEW.words = 'changed'",
      sqlite:
        "CREATE TRIGGER meddle AFTER INSERT ON b BEGIN UPDATE b SET words = 'changed' WHERE id = NEW.id; END",
    }[dialect];
    const { to, copy } = await copying(
      [dialect, OLD],
      [dialect, `${TABLES}; ${trigger}`],
    );
    expect(succeeded(copy("--dry-run")).stderr).toContain(
      "may change the rows: meddle on b",
    );
    const skipping = copy("--skip-triggers");
    if (dialect === "mysql") return expect(skipping.status).toBe(2);
    await runSql(to, "INSERT INTO b VALUES (2, 1, 'later')");
    expect(await selectRows(to, "SELECT words FROM b ORDER BY id")).toEqual([
      ["old"],
      ["changed"],
    ]);
  });
});

test("a trigger that swallows rows fails the count", async () => {
  const { copy } = await copying(
    ["sqlite", OLD],
    [
      "sqlite",
      `${TABLES}; CREATE TRIGGER t BEFORE INSERT ON b BEGIN SELECT RAISE(IGNORE); END`,
    ],
  );
  expect(copy().stderr).toContain("b has 1 row to copy, but would have 0");
});

test("a column that the target lacks is left out only when asked", async () => {
  const { to, copy } = await copying(
    ["sqlite", OLD],
    ["sqlite", "CREATE TABLE A (ID int)"],
  );
  expect(copy("--include", "a").stderr).toContain("a lacks words");
  expect(
    succeeded(copy("--include", "a", "--mask", "a.words=null")).stderr,
  ).toContain("a.words  null");
  expect(await selectRows(to, "SELECT * FROM A")).toEqual([[1]]);
});

test.runIf(isFull)("a table that cannot roll back is refused", async () => {
  const table = "CREATE TABLE a (id int) ENGINE = MyISAM";
  const { copy } = await copying(["mysql", table], ["mysql", table]);
  expect(copy().stderr).toContain("could not be undone in a (MyISAM)");
});

test.runIf(isFull)("a bad row far into a COPY is named", async () => {
  const table = "CREATE TABLE a (id int PRIMARY KEY, n int, words text)";
  const { copy } = await copying(
    [
      "postgres",
      `${table}; INSERT INTO a SELECT n, n % 200000, repeat('é', 100) FROM generate_series(1, 300000) n`,
    ],
    ["postgres", `${table}; CREATE UNIQUE INDEX ON a (n)`],
  );
  expect(copy().stderr).toContain("the row with id = 200001 does not fit");
});
