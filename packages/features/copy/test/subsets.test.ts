import fc from "fast-check";
import { expect, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import { newDatabase, selectRows } from "../../../dev/support/newDatabase";
import { succeeded } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { copying, DIALECTS } from "./support/copying";

const [TABLES, ROWS] = [5, 6];
const range = (length) => Array.from({ length }, (_, at) => at);
const exactly = (item, length) =>
  fc.array(item, { minLength: length, maxLength: length });
const awkward = fc.string({
  unit: fc.constantFrom(..."\\\t\n\r'\"N.,?%é😀 0"),
  maxLength: 5,
});

const tables = exactly(
  fc.record({
    hasTextKey: fc.boolean(),
    parents: fc.array(fc.nat(TABLES - 1), { maxLength: 2 }),
    filter: fc.option(fc.subarray(range(ROWS), { maxLength: 4 }), { freq: 2 }),
    rows: exactly(
      fc.record({
        words: fc.option(awkward),
        refers: exactly(fc.option(fc.nat(ROWS - 1)), 2),
      }),
      ROWS,
    ),
  }),
  TABLES,
);

/** The rule, said plainly: the numbers of the rows that each table keeps. */
function expected(all) {
  const kept = all.map(({ filter }) => new Set(filter ?? range(ROWS)));
  const needs = (table, row) =>
    all[table].parents
      .map((parent, at) => [parent, all[table].rows[row].refers[at]])
      .filter(([, other]) => other !== null);
  const repeat = (step) => {
    for (const _ of range(TABLES * ROWS))
      for (const table of range(TABLES))
        for (const row of kept[table])
          for (const need of needs(table, row)) step(table, row, need);
  };
  repeat((table, row, [parent, other]) => {
    if (!all[table].filter && !kept[parent].has(other)) kept[table].delete(row);
  });
  repeat((_, __, [parent, other]) => kept[parent].add(other));
  return kept.map((rows) => [...rows].sort());
}

/** The tables with these of their rows. A text key has two columns. */
function sqlOf(all, dialect, kept) {
  const text = (value) =>
    value === null
      ? "NULL"
      : `'${(dialect === "mysql" ? value.replaceAll("\\", "\\\\") : value).replaceAll("'", "''")}'`;
  const key = (table, prefix) =>
    all[table].hasTextKey ? [`${prefix}a`, `${prefix}b`] : [`${prefix}b`];
  const typed = (names) =>
    names.map((name) => `${name} ${name.endsWith("a") ? "varchar(9)" : "int"}`);
  const values = (table, row) =>
    key(table, "").map((name) =>
      row === null ? "NULL" : name === "a" ? text(`é',\\${row % 2}`) : row,
    );
  const references = (table) =>
    all[table].parents.map(
      (parent, at) =>
        `FOREIGN KEY (${key(parent, `p${at}`)}) REFERENCES t${parent} (${key(parent, "")})`,
    );
  return [
    ...all.flatMap(({ parents, rows, hasTextKey }, table) => [
      `CREATE TABLE t${table} (${[
        ...typed([
          ...key(table, ""),
          ...parents.flatMap((parent, at) => key(parent, `p${at}`)),
        ]),
        `words text${dialect === "mysql" ? " CHARSET utf8mb4" : ""}`,
        `PRIMARY KEY (${key(table, "")})`,
        ...(dialect === "sqlite" ? references(table) : []),
      ]})${dialect === "sqlite" && hasTextKey ? " WITHOUT ROWID" : ""}`,
      ...kept[table].map(
        (row) =>
          `INSERT INTO t${table} VALUES (${[
            values(table, row),
            ...parents.map((parent, at) =>
              values(parent, rows[row].refers[at]),
            ),
            text(rows[row].words),
          ]})`,
      ),
    ]),
    ...(dialect === "sqlite" ? [] : range(TABLES)).flatMap((table) =>
      references(table).map((sql) => `ALTER TABLE t${table} ADD ${sql}`),
    ),
  ].join(";\n");
}

test.each(DIALECTS)(
  "random tables with cycles give the rows that the rule does, from %s",
  async (dialect) => {
    for (const [run, all] of fc
      .sample(tables, { seed: 19, numRuns: isFull ? 18 : 5 })
      .entries()) {
      const other = DIALECTS[run % DIALECTS.length];
      const { project, to, copy } = await copying(
        [
          dialect,
          sqlOf(
            all,
            dialect,
            all.map(() => range(ROWS)),
          ),
        ],
        [
          other,
          sqlOf(
            all,
            other,
            all.map(() => []),
          ),
        ],
      );
      succeeded(
        copy(
          ...all.flatMap(({ filter }, table) =>
            filter ? ["--where", `t${table}:b IN (${[-1, ...filter]})`] : [],
          ),
        ),
      );
      const right = await newDatabase(
        project,
        other,
        sqlOf(all, other, expected(all)),
      );
      expect(await everyRow(to)).toEqual(await everyRow(right));
    }
  },
);

test.each(DIALECTS)(
  "a subset larger than one query, on %s",
  async (dialect) => {
    const rows = range(12_000).map((id) => `(${id}, ${id % 7})`);
    const { to, copy } = await copying([
      dialect,
      `CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE b (id int PRIMARY KEY, a int, FOREIGN KEY (a) REFERENCES a (id));
     INSERT INTO a VALUES ${range(7).map((id) => `(${id})`)}; INSERT INTO b VALUES ${rows}`,
    ]);
    succeeded(copy("--create", "--where", "a:a.id > 0 -- not the first"));
    expect(
      (await selectRows(to, "SELECT id FROM b ORDER BY id")).flat(),
    ).toEqual(range(12_000).filter((id) => id % 7));
  },
);

test("a filter passes through a table that is left out", async () => {
  const { to, copy } = await copying([
    "sqlite",
    `CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE b (id int PRIMARY KEY, a REFERENCES a); CREATE TABLE c (b REFERENCES b);
     INSERT INTO a VALUES (1), (2); INSERT INTO b VALUES (10, 1), (20, 2); INSERT INTO c VALUES (10), (20)`,
  ]);
  succeeded(copy("--create", "--where", "a:id = 1", "--exclude", "b"));
  expect(await selectRows(to, "SELECT b FROM c")).toEqual([[10]]);
});
