import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { succeeded } from "../../../dev/support/project";
import { isFull, SERVERS } from "../../../dev/support/suite";
import { copying, DIALECTS, SQLITE } from "./support/copying";

const [TABLES, ROWS] = [5, 6];
const range = (length) => Array.from({ length }, (_, at) => at);
const exactly = (item, length) =>
  fc.array(item, { minLength: length, maxLength: length });
const awkward = fc.string({
  unit: fc.constantFrom(..."\\\t\n\r'\"N.,?%é😀 0"),
  maxLength: 5,
});

const seldom = fc.nat(3).map((n) => n === 0);

const tables = exactly(
  fc.record({
    hasTextKey: fc.boolean(),
    parents: fc.array(fc.nat(TABLES - 1), { maxLength: 2 }),
    // The database has the key, or the config declares it. Either may only add its parent.
    marks: exactly(fc.record({ isDeclared: seldom, addsParent: seldom }), 2),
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

/** The rule, said plainly: the numbers of the rows that each table keeps, and the account of that. */
function expected(all, onlyRelated) {
  const kept = all.map(({ filter }) => new Set(filter ?? range(ROWS)));
  const needs = (table, row) =>
    all[table].parents
      .map((parent, at) => [parent, all[table].rows[row].refers[at], at])
      .filter(([, other]) => other !== null);
  const drops = (table, [parent, other, at]) =>
    !all[table].filter &&
    !all[table].marks[at].addsParent &&
    !kept[parent].has(other);
  const repeat = (step) => {
    for (const _ of range(TABLES * ROWS))
      for (const table of range(TABLES))
        for (const row of kept[table])
          for (const need of needs(table, row)) step(table, row, need);
  };
  repeat((table, row, need) => drops(table, need) && kept[table].delete(row));
  const causes = range(TABLES).map((table) =>
    range(ROWS).map((row) => needs(table, row).filter((n) => drops(table, n))),
  );
  const reached = all.map(({ filter }) => filter !== null);
  for (const _ of range(TABLES))
    all.forEach(({ parents, marks }, table) => {
      reached[table] ||= parents.some(
        (parent, at) => reached[parent] && !marks[at].addsParent,
      );
    });
  kept.forEach((rows, table) => onlyRelated && !reached[table] && rows.clear());
  const before = kept.map(({ size }) => size);
  repeat((_, __, [parent, other]) => kept[parent].add(other));
  return all.map(({ filter }, table) => ({
    rows: [...kept[table]].sort(),
    account: {
      name: `t${table}`,
      rows: kept[table].size,
      selection: filter
        ? "filtered"
        : reached[table] || onlyRelated
          ? "followed"
          : "whole",
      added: kept[table].size - before[table],
      dropped: causes[table].filter((_, row) => !kept[table].has(row)).flat()
        .length,
    },
  }));
}

const keyOf = ({ hasTextKey }, prefix) =>
  hasTextKey ? [`${prefix}a`, `${prefix}b`] : [`${prefix}b`];

const relationsOf = (all) =>
  Object.fromEntries(
    all.flatMap(({ parents, marks }, table) =>
      parents
        .map((parent, at) => [
          `${keyOf(all[parent], `t${table}.p${at}`)}`,
          {
            parent: `${keyOf(all[parent], `t${parent}.`)}`,
            addsParent: marks[at].addsParent,
          },
        ])
        .filter((_, at) => marks[at].isDeclared || marks[at].addsParent),
    ),
  );

/** The tables with these of their rows. A text key has two columns. */
function sqlOf(all, dialect, kept) {
  const text = (value) =>
    value === null
      ? "NULL"
      : `'${(dialect === "mysql" ? value.replaceAll("\\", "\\\\") : value).replaceAll("'", "''")}'`;
  const key = (table, prefix) => keyOf(all[table], prefix);
  const typed = (names) =>
    names.map((name) => `${name} ${name.endsWith("a") ? "varchar(9)" : "int"}`);
  const values = (table, row) =>
    key(table, "").map((name) =>
      row === null ? "NULL" : name === "a" ? text(`é',\\${row % 2}`) : row,
    );
  const references = (table) =>
    all[table].parents
      .map(
        (parent, at) =>
          `FOREIGN KEY (${key(parent, `p${at}`)}) REFERENCES t${parent} (${key(parent, "")})`,
      )
      .filter((_, at) => !all[table].marks[at].isDeclared);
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
      const onlyRelated = run % 2 === 1 && all.some(({ filter }) => filter);
      project.write({
        "schemawright.config.json": JSON.stringify({
          copy: { relations: relationsOf(all), onlyRelated, json: true },
        }),
      });
      const { stdout } = succeeded(
        copy(
          ...all.flatMap(({ filter }, table) =>
            filter ? ["--where", `t${table}:b IN (${[-1, ...filter]})`] : [],
          ),
        ),
      );
      const outcomes = expected(all, onlyRelated);
      expect(
        JSON.parse(stdout)
          .tables.map(({ dropped, ...table }) => ({
            ...table,
            dropped: dropped.reduce((sum, { rows }) => sum + rows, 0),
          }))
          .toSorted((a, b) => a.name[1] - b.name[1]),
      ).toMatchObject(outcomes.map(({ account }) => account));
      const right = await newDatabase(
        project,
        other,
        sqlOf(
          all,
          other,
          outcomes.map(({ rows }) => rows),
        ),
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

const SHOP = `CREATE TABLE addresses (id int PRIMARY KEY);
  CREATE TABLE users (id int PRIMARY KEY, address_id int, FOREIGN KEY (address_id) REFERENCES addresses (id));
  CREATE TABLE orders (id int PRIMARY KEY, user_id int NOT NULL, approved_by int,
    FOREIGN KEY (user_id) REFERENCES users (id), FOREIGN KEY (approved_by) REFERENCES users (id));
  CREATE TABLE comments (id int PRIMARY KEY, user_id varchar(9));
  INSERT INTO addresses VALUES (1), (2), (3); INSERT INTO users VALUES (1, 1), (2, 2), (3, 3);
  INSERT INTO orders VALUES (1, 1, 2), (2, 1, NULL), (3, 1, 2), (4, 3, 2);
  INSERT INTO comments VALUES (1, '1'), (2, '2'), (3, '99')`;
const ONE_USER = ["--create", "--where", "users:id = 1"];
const COMMENTS = ["--relation", "comments.user_id=users.id"];

test("a run ends with its account", async () => {
  const { copy } = await copying(["sqlite", SHOP]);
  const flags = ["--mask", "users.id=hash", "--exclude", "comments"];
  expect(succeeded(copy(...ONE_USER, ...flags)).stderr).toBe(
    `Copied 5 rows of 3 tables, and the counts agree.
  3  addresses  whole
  1  users      filtered
  1  orders     followed
Left out: comments.
Rows dropped through an optional key:
  2  orders.approved_by=users.id
Masked 3 columns:
  users.id            hash
  orders.user_id      hash
  orders.approved_by  hash
Masked through a foreign key: orders.user_id, orders.approved_by.
No config was read.
`,
  );
});

test.each(DIALECTS)(
  "a declared relation from text to an integer is followed by a subset and by a mask, on %s",
  async (dialect) => {
    const { to, copy } = await copying([dialect, SHOP], undefined, {
      "schemawright.config.json": `{ "copy": { "relations": { "orders.approved_by": { "parent": "users.id", "addsParent": true } } } }`,
    });
    const flags = [...COMMENTS, "--only-related", "--mask", "users.id=hash"];
    expect(succeeded(copy(...ONE_USER, ...flags)).stderr).not.toContain(
      "warning",
    );
    const ids = async (from) =>
      (await selectRows(to, `SELECT t.id FROM ${from} ORDER BY 1`)).flat();
    expect([
      await ids("orders t"),
      await ids("addresses t"),
      await ids("comments t"),
      await ids(
        "comments t JOIN users u ON u.id = CAST(t.user_id AS decimal) AND u.id <> 1",
      ),
    ]).toEqual([[1, 2, 3], [1, 2], [1], [1]]);
  },
);

test.each(DIALECTS)(
  "a whole copy keeps the orphans of a declared relation, and says so, on %s",
  async (dialect) => {
    const { to, copy } = await copying([dialect, SHOP]);
    expect(succeeded(copy("--create", ...COMMENTS)).stderr).toContain(
      "comments.user_id=users.id leads nowhere from 1 row.",
    );
    expect(await selectRows(to, "SELECT id FROM comments")).toHaveLength(3);
  },
);

test.each([
  [["--relation", "users.id=orders.user_id"], "leads to several rows"],
  [["--relation", "comments.user=users.id"], "comments.user_id"],
  [["--relation", "comments.user_id"], "no one column"],
  [["--relation", "users.id=users.id"], "to itself"],
  [["--relation", "orders.id,users.id=users.id"], "not of one table"],
  [["--relation", "orders.id,orders.user_id=users.id"], "more columns"],
  [["--only-related"], "there is no filter"],
])("%j is refused", async (flags, message) => {
  const { to, copy } = await copying(["sqlite", SHOP]);
  const { status, stdout } = copy("--create", "--json", ...flags);
  expect([status, await everyRow(to)]).toEqual([2, {}]);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, tables: [] });
  expect(stdout).toContain(message);
});

test.runIf(isFull)(
  "keys and relations pass to the heirs of their child, and a relation may not lead to a table that has any",
  async () => {
    const { to, copy } = await copying([
      "postgres",
      `${SHOP}; CREATE TABLE old () INHERITS (comments); INSERT INTO old VALUES (4, '1'), (5, '2');
       CREATE TABLE old_orders () INHERITS (orders); INSERT INTO old_orders VALUES (8, 1), (9, 2)`,
    ]);
    expect(
      copy(...ONE_USER, "--relation", "users.id=comments.id").stderr,
    ).toContain("some of its rows are in old");
    succeeded(copy(...ONE_USER, ...COMMENTS));
    expect(
      await selectRows(to, "SELECT o.id, p.id FROM old o, old_orders p"),
    ).toEqual([[4, 8]]);
  },
);

test("the rows that are dropped since a required relation leads nowhere are counted", async () => {
  const { copy } = await copying([
    "sqlite",
    `${SHOP}; CREATE TABLE posts (id int PRIMARY KEY, user_id int NOT NULL REFERENCES users, up int NOT NULL);
     INSERT INTO posts VALUES (1, 1, 0), (2, 1, 1), (3, 2, 0)`,
  ]);
  expect(
    succeeded(copy(...ONE_USER, "--relation", "posts.up=posts.id")).stderr,
  ).toContain("their key leads nowhere:\n  1  posts.up=posts.id\n");
});

test("a warning says when a second filter brings back what the first dropped", async () => {
  const { copy } = await copying(["sqlite", SHOP]);
  const warningsFor = (sql) =>
    succeeded(copy(...ONE_USER, "--dry-run", "--where", sql)).stderr.match(
      /brings those back by .*/g,
    );
  expect([warningsFor("orders:id = 4"), warningsFor("orders:id = 2")]).toEqual([
    [
      "brings those back by orders.approved_by=users.id.",
      "brings those back by orders.user_id=users.id.",
    ],
    null,
  ]);
});

test.runIf(isFull)("a NOT VALID key lets no orphan in", async () => {
  const { to, copy } = await copying([
    "postgres",
    `${SHOP}; CREATE TABLE notes (owner int NOT NULL); INSERT INTO notes VALUES (1), (2), (99);
     ALTER TABLE notes ADD FOREIGN KEY (owner) REFERENCES users NOT VALID`,
  ]);
  expect(succeeded(copy(...ONE_USER)).stderr).toContain(
    "leads nowhere:\n  1  notes",
  );
  expect(await selectRows(to, "SELECT owner FROM notes")).toEqual([[1]]);
});

test.runIf(isFull).each([
  [
    `CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE other (id int PRIMARY KEY);
     CREATE TABLE b (a int, kind int) PARTITION BY LIST (kind);
     CREATE TABLE b1 PARTITION OF b (FOREIGN KEY (a) REFERENCES a) FOR VALUES IN (1);
     CREATE TABLE b2 PARTITION OF b (FOREIGN KEY (a) REFERENCES other) FOR VALUES IN (2)`,
  ],
  [
    `CREATE TABLE a (id int, kind int) PARTITION BY LIST (kind);
     CREATE TABLE a1 PARTITION OF a (UNIQUE (id)) FOR VALUES IN (1); CREATE TABLE b (a int REFERENCES a1 (id), kind int)`,
  ],
])(
  "a key of single partitions is followed only if it is declared, and is not made (%#)",
  async (sql) => {
    const { to, copy } = await copying(["postgres", sql]);
    const flags = ["--create", "--where", "a:id = 1"];
    expect(copy(...flags).stderr).toContain("one of single partitions");
    expect(succeeded(copy(...flags, "--relation", "b.a=a.id")).stderr).toMatch(
      /b was created without.*foreign keys of single[^]* b +followed/,
    );
    await runSql(to, "INSERT INTO b VALUES (2, 2)");
  },
);

test.runIf(isFull).each(["postgres", "mysql"])(
  "a filter and a mask pass through a table of another schema, on %s",
  async (dialect) => {
    const { project, from, to } = await copying([dialect]);
    const [own, far] = [
      dialect === "mysql" ? from.split("/").at(-1) : "public",
      `far_${from.slice(-12)}`,
    ];
    await runSql(
      from,
      `CREATE SCHEMA ${far}; CREATE TABLE a (id int PRIMARY KEY);
       CREATE TABLE ${far}.b (id int PRIMARY KEY, FOREIGN KEY (id) REFERENCES ${own}.a (id));
       CREATE TABLE c (id int, FOREIGN KEY (id) REFERENCES ${far}.b (id));
       INSERT INTO a VALUES (777001), (777002); INSERT INTO ${far}.b SELECT * FROM a; INSERT INTO c SELECT * FROM a`,
    );
    expect(
      project.mustRun(
        ...["copy", dialect === "mysql" ? from : `${from}?schema=public`, to],
        ...["--create", "--where", "a:id = 777001", "--mask", "a.id=hash"],
      ).stderr,
    ).toContain(`Left out: ${far}.b.`);
    expect(await selectRows(to, "SELECT id FROM c")).toEqual(
      await selectRows(to, "SELECT id FROM a"),
    );
  },
);

describe.each([SQLITE, ...SERVERS])("on $name", ({ dialect, select }) => {
  beforeAll(select);

  test("a relation compares as its parent's column does", async () => {
    const [exact, caseless] = {
      postgres: ['varchar(9) COLLATE "C"', "citext"],
      mysql: ["bin", "general_ci"].map(
        (name) => `varchar(9) CHARSET utf8mb4 COLLATE utf8mb4_${name}`,
      ),
      sqlite: ["text", "text COLLATE NOCASE"],
    }[dialect];
    const { to, copy } = await copying([
      dialect,
      `${dialect === "postgres" ? "CREATE EXTENSION citext;" : ""}
         CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE codes (code ${exact} PRIMARY KEY, n int);
         CREATE TABLE b (id int PRIMARY KEY, a varchar(9), number int, code ${caseless});
         INSERT INTO a VALUES (1), (2); INSERT INTO codes VALUES ('1', 0), ('01', 0), ('bob', 1), ('BOB', 2);
         INSERT INTO b VALUES (1, '1', 1, 'bob'), (2, '1', NULL, 'BOB'), (3, '1f3a', NULL, NULL)`,
    ]);
    succeeded(
      copy(
        ...["--create", "--where", "a:id = 1", "--only-related"],
        ...["--relation", "b.a=a.id", "--relation", "b.number=codes.code"],
      ),
    );
    expect([
      await selectRows(to, "SELECT id FROM b ORDER BY id"),
      await selectRows(to, "SELECT code FROM codes"),
    ]).toEqual([[[1], [2]], [["1"]]]);
    succeeded(
      copy(
        ...["--replace", "--relation", "b.code=codes.code"],
        ...["--mask", "codes.code=hash"],
      ),
    );
    expect(
      await selectRows(
        to,
        "SELECT id, n FROM b JOIN codes c ON c.code = b.code ORDER BY id",
      ),
    ).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });
});

test.runIf(isFull)("PostgreSQL's parent decides the collation", async () => {
  const { to, copy } = await copying(
    [
      "postgres",
      `CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
       CREATE TABLE a (name text PRIMARY KEY); CREATE TABLE b (name text COLLATE loose);
       INSERT INTO a VALUES ('ann'), ('ANN'); INSERT INTO b TABLE a`,
    ],
    ["sqlite"],
  );
  succeeded(
    copy(
      "--create",
      "--where",
      "a:name = 'ann'",
      "--relation",
      "b.name=a.name",
    ),
  );
  expect(await selectRows(to, "SELECT name FROM b")).toEqual([["ann"]]);
});
