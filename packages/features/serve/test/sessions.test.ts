// Serves and pulls databases on servers whose settings would change values.
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { startServe } from "../../../dev/support/runningServer";
import { startOwnServer } from "../../../dev/support/servers";
import { SERVERS } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const NOON = "2020-06-01T12:00:00.000Z";

const SQL = {
  postgres: {
    tables: `CREATE TABLE visits (id serial PRIMARY KEY, at timestamptz DEFAULT '2020-06-01 12:00+00',
        made timestamp NOT NULL DEFAULT now(), note varchar(5));
      INSERT INTO visits DEFAULT VALUES;
      DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET DateStyle = German', current_database()); END $$`,
    seconds: "extract(epoch FROM at)",
    others:
      "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
    kill: (id) => `SELECT pg_terminate_backend(${id}, 10000)`,
  },
  mysql: {
    tables: `SET time_zone = '+00:00';
      CREATE TABLE visits (id int AUTO_INCREMENT PRIMARY KEY, at timestamp NULL DEFAULT '2020-06-01 12:00:00',
        made datetime NOT NULL DEFAULT CURRENT_TIMESTAMP, note varchar(5));
      INSERT INTO visits () VALUES ()`,
    seconds: "UNIX_TIMESTAMP(at)",
    others:
      "SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND id <> CONNECTION_ID()",
    kill: (id) => `KILL ${id}`,
  },
};

async function assertSameValues(dialect, address) {
  const sql = SQL[dialect];
  const project = testProject();
  project.mustRun("pull", address, "--to", "sdl", "--out", "schema");
  expect(project.read("schema/schema.graphql")).toMatch(
    /2020-06-01[ T]12:00:00/,
  );
  const api = await startServe(
    project,
    "schema",
    "--database",
    `${address}?unheard=1`,
  );
  onTestFinished(api.stop);
  expect(api.greeting).toContain("unheard of the address has no effect");
  expect(await api.data("{ visits { at } }")).toEqual({
    visits: [{ at: NOON }],
  });

  // The pool must replace its connections, and the requests at once make it open several.
  for (const [id] of await selectRows(address, sql.others))
    await runSql(address, sql.kill(id));
  await expect.poll(() => api.code("{ visitsCount }")).toBeUndefined();
  const note = "a\\'b";
  const create =
    "mutation ($at: DateTime, $note: String) { createVisit(input: { at: $at, note: $note }) { at made } }";
  const created = await Promise.all(
    [1, 2, 3, 4].map(() => api.data(create, { at: NOON, note })),
  );
  for (const { createVisit } of created) {
    expect(createVisit.at).toBe(NOON);
    expect(Math.abs(Date.parse(createVisit.made) - Date.now())).toBeLessThan(
      30 * 60_000,
    );
  }
  const stored = await selectRows(
    address,
    `SELECT DISTINCT ${sql.seconds}, note FROM visits WHERE id > 1`,
  );
  expect(stored.map(([seconds, text]) => [seconds * 1000, text])).toEqual([
    [Date.parse(NOON), note],
  ]);
  return { api, create };
}

describe.each(SERVERS.filter(({ isStrict }) => isStrict))(
  "on $name outside UTC",
  ({ dialect, select }) => {
    beforeAll(select);
    test("each connection reads and stores the same moment", async () =>
      void (await assertSameValues(
        dialect,
        await newDatabase(undefined, dialect, SQL[dialect].tables),
      )));
  },
);

test("on a lax MariaDB outside UTC, values are neither shifted nor cut", async () => {
  const { url, stop } = await startOwnServer("mysql");
  onTestFinished(stop);
  await runSql(
    url,
    `${SQL.mysql.tables}; SET GLOBAL time_zone = '+02:00', GLOBAL sql_mode = 'NO_BACKSLASH_ESCAPES'`,
  );
  const { api, create } = await assertSameValues("mysql", url);
  // The schema does not know of this change, so only the server can refuse the value.
  await runSql(url, "ALTER TABLE visits MODIFY note varchar(4)");
  expect(await api.code(create, { note: "12345" })).toBe("BAD_USER_INPUT");
});
