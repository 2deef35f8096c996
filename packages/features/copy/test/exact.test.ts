import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { fixture, succeeded } from "../../../dev/support/project";
import { isFull, SERVERS } from "../../../dev/support/suite";
import { copying, DIALECTS, SQLITE } from "./support/copying";

describe.each([SQLITE, ...SERVERS])("within $name", ({ dialect, select }) => {
  beforeAll(select);
  const whole = readFileSync(fixture(`copy/${dialect}.sql`), "utf8");
  const [tables] = whole.split("-- rows");

  test("every value and both cycles arrive, and the counters go on", async () => {
    const { from, to, copy } = await copying(
      [dialect, whole],
      [dialect, tables],
    );
    expect(succeeded(copy()).stderr).toMatch(
      /^Copied \d+ rows of 4 tables, and the counts agree/,
    );
    const rows = await everyRow(from);
    expect(await everyRow(to)).toEqual(rows);
    await runSql(
      to,
      "INSERT INTO shop (boss) VALUES (1); INSERT INTO odd (words) VALUES ('new')",
    );
    expect(await selectRows(to, "SELECT max(id) FROM shop")).toEqual([[8]]);
    expect(
      await selectRows(to, "SELECT words FROM odd WHERE id = 9007199254740994"),
    ).toEqual([["new"]]);
    if (dialect === "postgres")
      expect(await selectRows(to, "SELECT max(ticket) FROM odd")).toEqual([
        [42],
      ]);

    expect(copy().stderr).toContain("Add --replace");
    succeeded(copy("--replace"));
    expect(await everyRow(to)).toEqual(rows);
  });

  test("--create makes tables that hold the same, with their keys", async () => {
    const { from, to, copy } = await copying([dialect, whole]);
    succeeded(copy("--create"));
    expect(await everyRow(to)).toEqual(await everyRow(from));
    await runSql(to, "INSERT INTO odd (ratio) VALUES (123)");
    expect(
      await selectRows(to, "SELECT words FROM odd WHERE ratio = 123"),
    ).toEqual([["dflt"]]);
    await expect(
      runSql(
        to,
        `${dialect === "sqlite" ? "PRAGMA foreign_keys = ON;" : ""} INSERT INTO shop VALUES (50, 50)`,
      ),
    ).rejects.toThrow(/foreign key/i);
  });

  test("a subset follows a cycle, and equal rows of a table with no key", async () => {
    const { to, copy } = await copying([dialect, whole], [dialect, tables]);
    const flags = ["--where", "shop:id = 3", "--exclude", "odd"];
    expect(succeeded(copy(...flags, "--dry-run")).stdout).toMatch(
      /^2 .*\n2 .*\n2 log\n$/,
    );
    expect(await selectRows(to, "SELECT id FROM shop")).toEqual([]);
    succeeded(copy(...flags));
    expect(await selectRows(to, "SELECT shop, n FROM log")).toEqual([
      [3, 1],
      [3, 1],
    ]);
  });
});

test.runIf(isFull)(
  "a user of PostgreSQL's who owns nothing copies a cycle of required keys",
  async () => {
    const whole = readFileSync(fixture("copy/postgres.sql"), "utf8");
    const { project, from, to } = await copying(
      ["postgres", whole],
      ["postgres", whole],
    );
    const user = to.slice(-20).replace(/^./, "u");
    await runSql(
      to,
      `CREATE ROLE ${user} LOGIN; GRANT USAGE ON SCHEMA "other side" TO ${user};
    GRANT SELECT, INSERT, DELETE ON ALL TABLES IN SCHEMA public, "other side" TO ${user};
    GRANT ALL ON ALL SEQUENCES IN SCHEMA public TO ${user}; DELETE FROM log`,
    );
    project.mustRun("copy", from, to.replace("test@", `${user}@`), "--replace");
    expect(await everyRow(to)).toEqual(await everyRow(from));
  },
);

const TYPES = {
  postgres: ["bytea", "timestamp", "'\\x00ff'", "E'a\\\\b\\t\\n''é😀 '"],
  mysql: ["blob", "datetime(6)", "x'00ff'", "'a\\\\b\\t\\n''é😀 '"],
  sqlite: ["blob", "datetime", "x'00ff'", "'a\\b\t\n''é😀 '"],
};

function portable(dialect) {
  const [bytesType, timeType, bytes, words] = TYPES[dialect];
  return `CREATE TABLE kind (code varchar(9) PRIMARY KEY, label text);
    CREATE TABLE thing (id bigint PRIMARY KEY, kind varchar(9), words text${dialect === "mysql" ? " CHARSET utf8mb4" : ""}, bytes ${bytesType}, moment ${timeType}, day date,
      price decimal(10,2), ratio double precision, is_set boolean, FOREIGN KEY (kind) REFERENCES kind (code));
    -- rows
    INSERT INTO kind VALUES ('007', '1e3');
    INSERT INTO thing VALUES (9007199254740993, '007', ${words}, ${bytes}, '2020-03-29 02:30:00.123456', '0001-01-01', -12345678.90, 0.30000000000000004, true),
      (-1, NULL, '', NULL, NULL, NULL, 0, 1e-300, false)`;
}

// MySQL and the newest PostgreSQL are outside UTC, so they also go to each other.
const STRICT = SERVERS.filter(({ isStrict }) => isStrict);

test.each([
  ...DIALECTS.flatMap((from) => DIALECTS.map((to) => [from, to, []])),
  ...(STRICT.length > 0
    ? [
        ["postgres", "mysql", STRICT],
        ["mysql", "postgres", STRICT],
      ]
    : []),
])(
  "rows go from %s to %s, and back, unchanged (%#)",
  async (first, second, servers) => {
    for (const { select } of servers) onTestFinished(select());
    const { project, from, to, copy } = await copying(
      [first, portable(first)],
      [second],
    );
    succeeded(copy("--create"));
    const back = await newDatabase(
      project,
      first,
      portable(first).split("-- rows")[0],
    );
    project.mustRun("copy", to, back);
    expect(await everyRow(back)).toEqual(await everyRow(from));
    // What the other dialect would itself have stored.
    const own = await newDatabase(project, second, portable(second));
    const expected = await everyRow(own);
    project.mustRun("copy", from, own, "--replace");
    expect(await everyRow(own)).toEqual(expected);
  },
);

test.runIf(isFull).each(["mysql", "sqlite"])(
  "what only PostgreSQL has comes back from %s",
  async (dialect) => {
    const tables = `CREATE TABLE a (id uuid PRIMARY KEY, words text[], grid numeric[], moment timestamptz, cash money, exact numeric(40,10), small real, span interval, doc jsonb, flags bit(3))`;
    const { project, from, to, copy } = await copying(
      [
        "postgres",
        `${tables}; INSERT INTO a VALUES (gen_random_uuid(), ARRAY['a,"b\\', NULL, 'NULL', ''], '{{1.10},{12345678901234567890.5}}',
        '2020-01-01 00:00:00.000001-07', -1234.5, 123456789012345678901234567890.0000000001, 0.1, '1 day', '{"n": 1}', B'011')`,
      ],
      [dialect],
    );
    succeeded(copy("--create"));
    const back = await newDatabase(project, "postgres", tables);
    project.mustRun("copy", to, back);
    expect(await everyRow(back)).toEqual(await everyRow(from));
  },
);

test.each(
  [
    ["sqlite", "text", "'007'", "sqlite", "numeric"],
    ["sqlite", "text", "NULL", "sqlite", "text NOT NULL"],
    ["postgres", "float8", "'NaN'", "sqlite", "real"],
    ["postgres", "float8", "'Infinity'", "mysql", "double"],
    ["postgres", "numeric", "0.12345678901234567890", "sqlite", "numeric"],
    ["postgres", "numeric", "1.005", "postgres", "numeric(5,2)"],
    ["postgres", "timestamp", "'2020-01-01 00:00:00.5'", "mysql", "datetime"],
    ["postgres", "timestamp", "'2020-01-01 00:00:01'", "postgres", "date"],
    ["postgres", "text", "'ab '", "mysql", "varchar(2)"],
    ["postgres", "text", "'😀'", "mysql", "text CHARSET latin1"],
    ["postgres", "text", "NULL", "postgres", "text NOT NULL"],
    ["postgres", "text", "'no address'", "postgres", "inet"],
    ["postgres", "timestamp", "NULL", "mysql", "timestamp NOT NULL"],
    ["postgres", "numeric[]", "'{1,1.239}'", "postgres", "numeric(5,2)[]"],
    ["postgres", "interval", "'1.5 s'", "postgres", "interval(0)"],
    ["postgres", "text", "'007'", "postgres", "int"],
    ["postgres", "text", "'b,a'", "mysql", "set('a', 'b')"],
    ["sqlite", "text", "CAST(x'ff' AS text)", "postgres", "text"],
    ["mysql", "bigint unsigned", "18446744073709551615", "sqlite", "integer"],
    ["mysql", "date", "'0000-00-00'", "postgres", "date"],
    ["mysql", "text", "'a\\0'", "postgres", "text"],
    ["sqlite", "int", "1.5", "mysql", "int"],
    ["sqlite", "real", "0.123456789", "postgres", "real"],
    ["sqlite", "date", "'2021-02-30'", "mysql", "date"],
  ].filter(
    ([from, , , to]) => DIALECTS.includes(from) && DIALECTS.includes(to),
  ),
)(
  "%s's %s %s does not fit %s's %s",
  async (first, type, value, second, narrow) => {
    const table = (own) =>
      `CREATE TABLE parcel (id int PRIMARY KEY, weight ${own})`;
    const { to, copy } = await copying(
      [first, `${table(type)}; INSERT INTO parcel VALUES (41, ${value})`],
      [second, table(narrow)],
    );
    const { status, stderr } = copy();
    expect(stderr).toMatch(
      /unfit-value: In parcel, the row with id = 41 does not fit.*weight/,
    );
    expect([status, await selectRows(to, "SELECT id FROM parcel")]).toEqual([
      1,
      [],
    ]);
  },
);

describe.each(SERVERS.filter(({ dialect }) => dialect === "mysql"))(
  "what no text stands for on $name",
  ({ name, select }) => {
    beforeAll(select);

    test.each([
      ["varchar(5) CHARSET cp1250", "'ž'", "_cp1250 x'81'"],
      ["text", "_cp932 x'FA5C'", "_cp932 x'ED40'"],
      ["text CHARSET ucs2", "'\uFFFD'", "_ucs2 x'D800'"],
      ["enum('', 'b')", "''", "'no member'"],
      ...(name === "MySQL"
        ? [
            ["json", "'[0.1, 1e300]'", "json_array(0.12345678901234567891)"],
            [
              "json",
              "'[0.30000000000000004]'",
              "json_array(0.9999999999999999e0)",
            ],
          ]
        : []),
    ])("%s takes %s, and stops at %s", async (type, good, bad) => {
      const { from, to, copy } = await copying([
        "mysql",
        `SET sql_mode = ''; ALTER DATABASE DEFAULT CHARACTER SET cp932; CREATE TABLE a (id int PRIMARY KEY, v ${type});
        INSERT INTO a VALUES (1, ${good}), (2, NULL); INSERT INTO a VALUES (3, ${bad})`,
      ]);
      expect(copy("--create").stderr).toMatch(
        /unfit-value: In a, the row with id = 3 does not fit in v/,
      );
      succeeded(copy("--create", "--where", "a:id < 3"));
      const stored = "SELECT HEX(CONCAT(v)) FROM a WHERE id < 3 ORDER BY id";
      expect(await selectRows(to, stored)).toEqual(
        await selectRows(from, stored),
      );
      succeeded(copy("--replace", "--mask", "a.v=null"));
    });
  },
);
