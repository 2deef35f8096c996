import fc from "fast-check";
import { expect, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import { runSql, selectRows } from "../../../dev/support/newDatabase";
import { succeeded } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { copying, DIALECTS } from "./support/copying";

const [TABLES, ROWS] = [4, 5];
const range = (length) => Array.from({ length }, (_, at) => at);
const listedIn = (stderr) =>
  Object.keys(JSON.parse(`{${stderr.match(/^ +".*": "keep"/gm)}}`));

/** Each type with the masks that fit it, and a marker for a number, which no other value has and no mask makes. */
const TYPES = [
  {
    sql: "varchar(40)",
    masks: ["hash", "email", "name", "phone", "null"],
    marker: (n) => `MARK${n}X`,
  },
  {
    sql: "varchar(45)",
    masks: ["ip"],
    marker: (n) => `77.7.${n % 200}.1${n % 7}1`,
  },
  { sql: "int", masks: ["hash", "null"], marker: (n) => `${7_770_000 + n}` },
  { sql: "date", masks: ["date"], marker: (n) => `${1200 + n}-03-04` },
];

const tables = fc.array(
  fc.record({
    hasTextKey: fc.boolean(),
    // A table refers to itself or to an earlier one, so that all can be filled in order.
    parent: fc.nat(),
    isDeclared: fc.boolean(),
    addsParent: fc.boolean(),
    refers: fc.array(fc.nat(ROWS - 1), { minLength: ROWS, maxLength: ROWS }),
    columns: fc.array(
      fc.record({
        type: fc.constantFrom(...TYPES),
        mask: fc.nat(),
        how: fc.constantFrom("exact", "pattern", "keep", "forgotten"),
      }),
      { minLength: 8, maxLength: 10 },
    ),
  }),
  { minLength: TABLES, maxLength: TABLES },
);

function build(all) {
  let markers = 0;
  const [statements, hidden, kept, open, joins] = [[], [], [], [], []];
  const copy = { strict: true, masks: {}, relations: {} };
  const typeOf = (table) => (all[table].hasTextKey ? "varchar(40)" : "int");
  const keyOf = (table, row) =>
    all[table].hasTextKey ? `KEY${table}R${row}X` : row;
  all.forEach(({ columns, refers, isDeclared, addsParent, ...rest }, table) => {
    const [name, parent] = [`t${table}`, rest.parent % (table + 1)];
    const rows = range(ROWS).map((row) => [
      keyOf(table, row),
      keyOf(parent, parent === table ? refers[row] % (row + 1) : refers[row]),
      row,
    ]);
    copy.masks[`${name}.n`] = "keep";
    if (rest.hasTextKey) {
      copy.masks[`${name}.id`] = "hash";
      hidden.push(...rows.map(([id]) => id));
    }
    const defined = columns.map(({ type, mask, how }, at) => {
      const kind = type.masks[mask % type.masks.length];
      const column = `c${at}_${how === "pattern" ? kind : "x"}`;
      if (how === "forgotten") open.push(`${name}.${column}`);
      else if (how === "pattern") copy.masks[`*.*_${kind}`] = kind;
      else copy.masks[`${name}.${column}`] = how === "keep" ? how : kind;
      for (const row of rows) {
        row.push(type.marker(markers++));
        if (how === "exact" || how === "pattern") hidden.push(row.at(-1));
        else if (table === 0 && row === rows[0]) kept.push(row.at(-1));
      }
      return `${column} ${type.sql}`;
    });
    copy.relations[`${name}.up`] = { parent: `t${parent}.id`, addsParent };
    joins.push(`${name} t LEFT JOIN t${parent} p ON p.id = t.up`);
    statements.push(
      `CREATE TABLE ${name} (id ${typeOf(table)} PRIMARY KEY, up ${typeOf(parent)}, n int, ${defined}
        ${isDeclared ? "" : `, FOREIGN KEY (up) REFERENCES t${parent} (id)`})`,
      `INSERT INTO ${name} VALUES ${rows.map((row) => `('${row.join("', '")}')`)}`,
    );
  });
  return { sql: statements.join(";\n"), copy, hidden, kept, open, joins };
}

/** SQLite's and MySQL's values come in hexadecimal. */
const isIn = (text, marker) =>
  [marker, Buffer.from(marker).toString("hex").toUpperCase()].some((each) =>
    text.includes(each),
  );

test.each(DIALECTS)(
  "no marker from a masked column of random tables gets out of %s, and no relation dangles",
  async (dialect) => {
    for (const [run, all] of fc
      .sample(tables, { seed: 30, numRuns: isFull ? 9 : 3 })
      .entries()) {
      const { sql, copy: config, hidden, kept, open, joins } = build(all);
      const { project, from, to, copy } = await copying(
        [dialect, sql],
        [DIALECTS[run % DIALECTS.length]],
      );
      const runs = [];
      const attempt = (...flags) => {
        project.write({
          "schemawright.config.json": JSON.stringify({ copy: config }),
        });
        const related = run % 2 ? ["--only-related"] : [];
        runs.push(
          copy("--create", "--where", "t0:n < 3", ...related, ...flags),
        );
        return runs.at(-1);
      };
      await runSql(from, "ALTER TABLE t1 ADD added_later int");

      const listed = listedIn(attempt().stderr);
      expect(listed.toSorted()).toEqual([...open, "t1.added_later"].toSorted());
      expect(await everyRow(to)).toEqual({});
      for (const name of listed) config.masks[name] = "keep";
      succeeded(attempt("--dry-run"));
      succeeded(attempt("--json"));

      const arrived = JSON.stringify(await everyRow(to));
      for (const join of joins)
        expect(
          await selectRows(to, `SELECT t.up FROM ${join} WHERE p.id IS NULL`),
        ).toEqual([]);
      // A row that the target refuses is named by its key.
      await runSql(
        to,
        `DROP TABLE t3; CREATE TABLE t3 (${/TABLE t3 \((.*)/.exec(sql)[1]}, CHECK (n < 0))`,
      );
      attempt("--replace", "--where", "t3:n = 0");
      expect(runs.at(-1).stderr).toContain("unfit-value");

      const seen = arrived + JSON.stringify(runs);
      expect(hidden.filter((marker) => isIn(seen, marker))).toEqual([]);
      expect(kept.filter((marker) => !isIn(arrived, marker))).toEqual([]);
    }
  },
);

test.each(DIALECTS)(
  "integer and UUID keys, booleans and enums need no mask, on %s",
  async (dialect) => {
    const [before, mood] = {
      postgres: ["CREATE TYPE mood AS ENUM ('a');", "mood"],
      mysql: ["", "enum('a')"],
      sqlite: ["", "boolean"],
    }[dialect];
    const { copy } = await copying([
      dialect,
      `${before} CREATE TABLE a (id uuid PRIMARY KEY, token uuid, ssn int UNIQUE, is_on boolean, mood ${mood});
       CREATE TABLE b (id int PRIMARY KEY, a uuid, boss int, code varchar(9), FOREIGN KEY (a) REFERENCES a (id))`,
    ]);
    const { status, stderr } = copy(
      ...["--create", "--strict", "--relation", "b.boss=b.id"],
    );
    expect([status, listedIn(stderr)]).toEqual([
      1,
      ["a.token", "a.ssn", "b.code"],
    ]);
  },
);

test("SQLite's types are not taken on trust", async () => {
  const { copy } = await copying([
    "sqlite",
    `CREATE TABLE a (id int PRIMARY KEY, is_on boolean, is_off boolean); CREATE TABLE b (id uuid PRIMARY KEY);
     INSERT INTO a VALUES ('private', 'private', 'f'); INSERT INTO b VALUES ('private')`,
  ]);
  expect(listedIn(copy("--create", "--strict").stderr)).toEqual([
    "a.id",
    "a.is_on",
    "b.id",
  ]);
});

test.runIf(isFull)(
  "the list names a column that only the source computes, and a table by a name that is its alone",
  async () => {
    const { copy } = await copying(
      [
        "postgres",
        `CREATE TABLE a (id int PRIMARY KEY, n int GENERATED ALWAYS AS (id + 1) STORED);
         CREATE SCHEMA other; CREATE TABLE other.a (id int)`,
      ],
      ["mysql"],
    );
    const flags = ["--create", "--strict", "--dry-run", "--exclude", "other.a"];
    expect(listedIn(copy(...flags).stderr)).toEqual(["public.a.n"]);
    succeeded(copy(...flags, "--mask", "public.a.n=keep"));
  },
);

test.runIf(isFull)(
  "MySQL's booleans are not taken on trust, and a set is no enum",
  async () => {
    const { copy } = await copying([
      "mysql",
      "CREATE TABLE a (age boolean, is_on boolean, tags set('a')); INSERT INTO a VALUES (77, 1, 'a')",
    ]);
    expect(listedIn(copy("--create", "--strict").stderr)).toEqual([
      "a.age",
      "a.tags",
    ]);
  },
);
