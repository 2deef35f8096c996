import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { runSql, selectRows } from "../../../dev/support/newDatabase";
import { fixture, succeeded } from "../../../dev/support/project";
import { SERVERS } from "../../../dev/support/suite";
import { copying } from "./support/copying";

const warningsOf = (run) =>
  [...succeeded(run).stderr.matchAll(/^warning left-out: (.*)/gm)].map(
    ([, text]) => text,
  );

const serversOf = (dialect) =>
  SERVERS.filter((each) => each.dialect === dialect);

test("a table of SQLite's that loses a foreign key keeps the rest, and a warning names what it does not", async () => {
  const { to, copy } = await copying([
    "sqlite",
    `CREATE TABLE gone (id integer PRIMARY KEY);
    CREATE TABLE a (id integer PRIMARY KEY AUTOINCREMENT, e text COLLATE NOCASE UNIQUE, n int DEFAULT (1 + 2) CHECK (n > 0 -- or else
      ), g int REFERENCES gone, UNIQUE (n DESC, e COLLATE RTRIM)) STRICT;
    CREATE UNIQUE INDEX by_length ON a (length(e) DESC) WHERE n > 1;
    CREATE TRIGGER touch AFTER INSERT ON a BEGIN SELECT 1; END`,
  ]);
  expect(warningsOf(copy("--create", "--exclude", "gone"))).toEqual([
    "a was created without the foreign key (g), its STRICT settings, its triggers (touch).",
  ]);
  await runSql(to, "INSERT INTO a (e) VALUES ('x')");
  await expect(
    runSql(to, "INSERT INTO a (e, n) VALUES ('X', 1)"),
  ).rejects.toThrow("UNIQUE");
  await expect(runSql(to, "INSERT INTO a (e) VALUES ('y')")).rejects.toThrow(
    "by_length",
  );
});

describe.each(serversOf("postgres"))("from $name", ({ select, url }) => {
  beforeAll(select);
  const parts = readFileSync(
    fixture("copy/postgres-clauses.sql"),
    "utf8",
  ).split("-- since 18");
  const source = async () => {
    const [[version]] = await selectRows(url, "SHOW server_version_num");
    return ["postgres", version >= 180000 ? parts.join("") : parts[0]];
  };

  test("every clause of a key or an index is kept", async () => {
    const { from, to, copy } = await copying(await source());
    expect(warningsOf(copy("--create"))).toEqual([]);
    // The server rewords the one check that is passed over.
    const texts = `SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint
        WHERE connamespace = 'public'::regnamespace AND conname <> 'users_email_check'
      UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
      UNION SELECT col_description('users'::regclass, 3) ORDER BY 1`;
    expect(await selectRows(to, texts)).toEqual(await selectRows(from, texts));
    await expect(
      runSql(to, "INSERT INTO users (tenant_id) VALUES (1)"),
    ).rejects.toThrow("one_email");
  });

  test("another dialect gets no key that erases more, and each lost clause is named", async () => {
    const { copy } = await copying(await source(), ["sqlite"]);
    const warnings = warningsOf(copy("--create")).join("\n");
    expect(warnings).toContain(
      "posts was created with NO ACTION in place of SET NULL as ON DELETE of the foreign key author.",
    );
    expect(warnings).toContain(
      "NULLS NOT DISTINCT of the unique key one_email",
    );
    expect(warnings).toContain("MATCH FULL of the foreign key editor");
  });

  test("a default means the same day, whatever the source's style of dates", async () => {
    const { from, to, copy } = await copying([
      "postgres",
      "CREATE TABLE a (id int, day date DEFAULT '2020-02-01')",
    ]);
    await runSql(
      from,
      `ALTER DATABASE ${from.split("/").at(-1)} SET DateStyle = 'SQL, DMY'`,
    );
    succeeded(copy("--create"));
    await runSql(to, "INSERT INTO a (id) VALUES (1)");
    expect(await selectRows(to, "SELECT day::text FROM a")).toEqual([
      ["2020-02-01"],
    ]);
  });

  test("what the target refuses, and what is never made, is named", async () => {
    const { copy } = await copying([
      "postgres",
      `CREATE FUNCTION one() RETURNS int IMMUTABLE RETURN 1;
      CREATE TABLE a (id int DEFAULT one() CONSTRAINT small CHECK (id <= one()));
      ALTER TABLE a ENABLE ROW LEVEL SECURITY; CREATE POLICY mine ON a USING (true)`,
    ]);
    expect(warningsOf(copy("--create"))).toEqual([
      "a was created without the default of id, the check small, its row-level security, its policies (mine).",
    ]);
  });
});

describe.each(serversOf("mysql"))("on $name", ({ name, select }) => {
  beforeAll(select);

  test.for(serversOf("mysql"))(
    "collations and expressions arrive on $name",
    async (target) => {
      const { to, copy } = await copying(
        [
          "mysql",
          `CREATE TABLE codes (
          code varchar(20) COLLATE utf8mb4_bin PRIMARY KEY, size varchar(9) CHARSET latin1, note text DEFAULT ('crème'), doc json,
          loud varchar(30) AS (concat(code, 'é''s')) STORED, KEY start (note(5), size DESC),
          CONSTRAINT known CHECK (size IN ('groß', 'klein'))) CHARSET utf8mb4;
        INSERT INTO codes (code) VALUES ('aB'), ('Ab')`,
        ],
        ["mysql", undefined, target],
      );
      // MariaDB may lack the collation that MySQL gives by default.
      expect(
        warningsOf(copy("--create")).filter(
          (each) => !each.includes("in place of utf8mb4_0900_ai_ci"),
        ),
      ).toEqual([]);
      await runSql(to, "INSERT INTO codes (code, size) VALUES ('ab', 'groß')");
      expect(
        await selectRows(to, "SELECT note, loud FROM codes WHERE code = 'ab'"),
      ).toEqual([["crème", "abé's"]]);
      await expect(
        runSql(to, "UPDATE codes SET size = 'other'"),
      ).rejects.toThrow("known");
      await expect(
        runSql(to, "UPDATE codes SET doc = 'no JSON'"),
      ).rejects.toThrow(/JSON|doc/);
    },
  );

  test("a constant default stays one, there and back", async () => {
    const { project, to, copy } = await copying(
      [
        "sqlite",
        "CREATE TABLE a (id integer PRIMARY KEY, status varchar(20) DEFAULT 'draft', note text DEFAULT 'it''s \\ crème')",
      ],
      ["mysql"],
    );
    expect(warningsOf(copy("--create"))).toEqual([]);
    const [[, statement]] = await selectRows(to, "SHOW CREATE TABLE a");
    expect(statement).toContain("DEFAULT 'draft'");
    const back = `sqlite:${project.path("back.db")}`;
    project.mustRun("copy", to, back, "--create");
    await runSql(back, "INSERT INTO a (id) VALUES (1)");
    expect(await selectRows(back, "SELECT status, note FROM a")).toEqual([
      ["draft", "it's \\ crème"],
    ]);
  });

  test("a default means the same moment, whatever the server's zone", async () => {
    const { project, from, to, copy } = await copying([
      "mysql",
      "SET time_zone = '+05:30'; CREATE TABLE a (id int, since timestamp NULL DEFAULT '2020-01-01 00:00:00')",
    ]);
    succeeded(copy("--create"));
    const file = `sqlite:${project.path("other.db")}`;
    project.mustRun("copy", from, file, "--create");
    expect(
      await selectRows(file, "SELECT dflt_value FROM pragma_table_info('a')"),
    ).toEqual([[null], ["'2019-12-31 18:30:00'"]]);
    const moments = [];
    for (const address of [from, to]) {
      await runSql(address, "INSERT INTO a (id) VALUES (1)");
      moments.push(
        await selectRows(address, "SELECT UNIX_TIMESTAMP(since) FROM a"),
      );
    }
    expect(moments[1]).toEqual(moments[0]);
  });

  test("a clause that the reader does not know is named", async () => {
    const [item, warning] = {
      MySQL: [
        "FULLTEXT KEY words (b) WITH PARSER ngram",
        "WITH PARSER clauses (words)",
      ],
      MariaDB: [
        "s date, e date, PERIOD FOR stay (s, e)",
        "PERIOD FOR clauses (stay)",
      ],
    }[name];
    const { copy } = await copying(
      ["mysql", `CREATE TABLE a (b text, ${item})`],
      ["sqlite"],
    );
    expect(warningsOf(copy("--create")).join()).toContain(warning);
  });
});

test.for(
  [
    [
      "MariaDB",
      "MariaDB",
      "CREATE TABLE a (id int) WITH SYSTEM VERSIONING",
      ["Only the current rows are copied, and not the history, of a."],
    ],
    [
      "MySQL",
      "MariaDB",
      "CREATE TABLE a (b binary(4) DEFAULT 0xff00) COLLATE utf8mb4_bin",
      [],
    ],
    [
      "MySQL",
      "PostgreSQL",
      "CREATE TABLE a (n int, KEY iv (n) INVISIBLE)",
      ["a was created without the invisibility of the index iv."],
    ],
    [
      "newest PostgreSQL",
      "PostgreSQL",
      "CREATE UNLOGGED TABLE a (k int CONSTRAINT nn NOT NULL, v int GENERATED ALWAYS AS (k + 1) VIRTUAL)",
      [
        "a was created with STORED in place of VIRTUAL for v.",
        "a was created without its UNLOGGED settings, its names of NOT NULL constraints (nn).",
      ],
    ],
  ].filter(([from]) => SERVERS.some(({ name }) => name === from)),
)(
  "from %s to %s, the warnings are exact for %s",
  async ([first, second, sql, warnings], { onTestFinished }) => {
    const [from, to] = [first, second].map((each) =>
      SERVERS.find(({ name }) => name === each),
    );
    onTestFinished(from.select());
    const { copy } = await copying(
      [from.dialect, sql],
      [to.dialect, undefined, to],
    );
    expect(warningsOf(copy("--create"))).toEqual(warnings);
  },
);
