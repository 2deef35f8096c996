import { beforeAll, describe, expect, test } from "vitest";
import { compare, NO_DECISIONS } from "../../../core/changes/src";
import { findDifferences, postgres } from "../../../core/sql/src";
import { countRows, describeCount } from "../src";
import {
  apply,
  catalogueOf,
  EVERY_DATABASE,
  migrationOf,
  openTarget,
  revert,
  snapshotOf,
} from "./support/inProcess";

const SCALARS = "scalar BigInt scalar Decimal scalar DateTime";
const note = (fields, more = "") =>
  `${SCALARS} type Note @Entity { id: Int! @PrimaryColumn ${fields} } ${more}`;
const TAG = "type Tag @Entity { id: Int! @PrimaryColumn }";

describe.each(EVERY_DATABASE)("on $name", ({ dialect: family, select }) => {
  beforeAll(select);

  /** A database with the tables of a schema and some rows. Names in the SQL have PostgreSQL's quotes. */
  async function databaseOf(sdl, ...statements) {
    const target = await openTarget(family);
    const { dialect } = target;
    const own = (sql) =>
      family === "mysql"
        ? sql.replace(/'[^']*'|"/g, (text) => (text === '"' ? "`" : text))
        : sql;
    const before = await snapshotOf(sdl, dialect);
    await apply(migrationOf(undefined, before), target);
    for (const sql of statements) await target.query(own(sql));
    const original = await catalogueOf(target);
    const plan = async (next, flags = {}) =>
      migrationOf(before, await snapshotOf(next, dialect), {
        ...flags,
        fills: Object.fromEntries(
          Object.entries(flags.fills ?? {}).map(([name, sql]) => [
            name,
            own(sql),
          ]),
        ),
      });
    const counts = async (migration) =>
      (
        await countRows(
          migration.instance.checks ?? [],
          (sql) => target.runner.query(sql),
          dialect,
        )
      ).map(describeCount);
    return {
      target,
      plan,
      counts,
      rows: async (sql) =>
        (await target.query(own(sql))).map((row) =>
          Object.values(row).map((value) => value?.toString() ?? null),
        ),
      changesSinceStart: async () =>
        findDifferences(original, await catalogueOf(target)),
      /** Also holds the result to a database that is made from the new schema alone. */
      async migrate(next, flags) {
        const migration = await plan(next, flags);
        await apply(migration, target);
        const fresh = await openTarget(family);
        await apply(
          migrationOf(undefined, await snapshotOf(next, dialect)),
          fresh,
        );
        expect(
          findDifferences(await catalogueOf(fresh), await catalogueOf(target)),
          migration.text,
        ).toEqual([]);
        return migration;
      },
    };
  }

  test("names and defaults with quotes, backticks and ${ stay text", async () => {
    const text = "a'b\"c`d${process.exit(3)}\\e */ f";
    const schema = (table, column, more) =>
      `type Note @Entity(name: ${JSON.stringify(table + text)}) {
        id: Int! @PrimaryGeneratedColumn
        text: String! @Column(name: ${JSON.stringify(column + text)}, default: ${JSON.stringify(`${text} \n${column}`)}, comment: ${JSON.stringify(text)}) ${more}
      }`;
    const database = await databaseOf(schema("t", "c", ""));
    const { target } = database;
    const q = target.dialect.quoteName;
    const insert = (table) =>
      target.query(
        `INSERT INTO ${q(table + text)} ${target.dialect.queries.emptyRow}`,
      );
    await insert("t");
    const migration = await database.migrate(schema("u", "d", "@unique"));
    await insert("u");
    expect(
      await target.query(
        `SELECT ${q(`d${text}`)} AS text FROM ${q(`u${text}`)} ORDER BY id`,
      ),
    ).toEqual([{ text: `${text} \nc` }, { text: `${text} \nd` }]);
    await revert(migration, target);
    expect(await database.changesSinceStart()).toEqual([]);
  });

  test("a fill sees the row after the renames and before the drops, in any table", async () => {
    const database = await databaseOf(
      note(
        "fullName: String! tag: Tag",
        "type Tag @Entity { id: Int! @PrimaryColumn colour: String }",
      ),
      "INSERT INTO tag VALUES (1, 'red')",
      `INSERT INTO note VALUES (1, 'Ab Cd', 1), (2, 'Ef Gh', NULL)`,
    );
    await database.migrate(
      note("name: String! first: String! colour: String tag: Tag", TAG),
      {
        renames: { "Note.fullName": "name" },
        drops: ["Tag.colour"],
        fills: {
          "Note.first": "SUBSTR(name, 1, 2) -- two letters",
          "Note.colour":
            'SELECT tag.colour FROM tag WHERE tag.id = note."tagId"',
        },
      },
    );
    expect(
      await database.rows('SELECT name, "first", colour FROM note ORDER BY id'),
    ).toEqual([
      ["Ab Cd", "Ab", "red"],
      ["Ef Gh", "Ef", null],
    ]);
  });

  test("a name that a fill gets wrong is an error, and not a text", async () => {
    const database = await databaseOf(
      note("a: String"),
      "INSERT INTO note VALUES (1, 'x')",
    );
    const migration = await database.plan(note("b: String"), {
      drops: ["Note.a"],
      fills: { "Note.b": '"aa"' },
    });
    await expect(apply(migration, database.target)).rejects.toThrow(
      /aa[^]*[Nn]othing of it is applied|nothing of it is applied[^]*aa/,
    );
    expect(await database.changesSinceStart()).toEqual([]);
  });

  test("a field takes the name of one that is dropped, and a type too", async () => {
    const counted = (name) =>
      `type ${name} @Entity { id: Int! @PrimaryGeneratedColumn of: String @unique }`;
    const database = await databaseOf(
      note("a: String b: String", counted("Draft") + counted("Post")),
      "INSERT INTO note VALUES (1, 'new', 'old')",
      `INSERT INTO draft ("of") VALUES ('draft')`,
      `INSERT INTO post ("of") VALUES ('post')`,
    );
    const migration = await database.migrate(
      note("b: String", counted("Post")),
      {
        renames: { "Note.a": "b", Draft: "Post" },
        drops: ["Note.b", "Post"],
      },
    );
    expect(await database.rows('SELECT b, "of" FROM note, post')).toEqual([
      ["new", "draft"],
    ]);
    await revert(migration, database.target);
    expect(await database.changesSinceStart()).toEqual([]);
  });

  test("rows that would fail are counted, and stop the migration before it changes anything", async () => {
    const fields = (a, b, c, d, e) =>
      `a: ${a} b: ${b} c: String @Column(length: ${c}) d: ${d} tagId: Int ${e} gone: Int`;
    const more = `${TAG} enum Stage { RIPE }`;
    const database = await databaseOf(
      note(fields("Int", "Int", 9, "String", ""), more),
      "INSERT INTO note VALUES (1, NULL, 5, 'abc  ', 'RIPE', 9, 1), (2, 1, 5, 'ab', 'ripe', NULL, NULL), (3, 1, 6, 'ab', NULL, NULL, 1)",
    );
    const migration = await database.plan(
      note(
        fields("Int!", "Int @unique", 3, "Stage", "tag: Tag").replace(
          "gone: Int",
          "",
        ),
        more,
      ),
      {
        drops: ["Note.gone"],
      },
    );
    expect(await database.counts(migration)).toEqual(
      [
        "note.a: 1 row would fail (it has no value)",
        // SQLite holds no text to a length.
        family !== "sqlite" &&
          "note.c: 1 row would fail (its value does not fit varchar(3))",
        expect.stringMatching(
          /^note.d: 1 row would fail \(its value does not fit/,
        ),
        "note.gone: 2 rows would lose a value (the column is dropped)",
        "note (b): 2 rows would fail (another row has the same value)",
        "note (tagId): 1 row would fail (it refers to no row of tag)",
      ].filter(Boolean),
    );
    await expect(apply(migration, database.target)).rejects.toThrow(
      /othing of it is applied[^]*note \(b\): 2 rows/,
    );
    expect(await database.changesSinceStart()).toEqual([]);
  });

  test.each([
    ["a new required field", note("n: Int"), note("n: Int m: Int!")],
    [
      "a new link to no row",
      note("tagId: Int", TAG),
      note("tagId: Int tag: Tag", TAG),
    ],
    [
      "a number that a float cannot hold",
      note('n: Int @Column(type: "bigint")'),
      note("n: Float"),
    ],
  ])(
    "without the checks, as under TypeORM's own command, %s still stops it",
    async (_, old, next) => {
      const database = await databaseOf(
        old,
        `INSERT INTO note VALUES (1, ${old.includes("bigint") ? "9007199254740993" : 9})`,
      );
      if (family === "mysql")
        await database.target.runner.query("SET sql_mode = ''");
      const { instance, ...migration } = await database.plan(next);
      instance.checks = [];
      await expect(
        apply({ ...migration, instance }, database.target),
      ).rejects.toThrow(/failed/);
    },
  );

  test("a dropped value of an enum gives way to the fill, or to NULL", async () => {
    const schema = (values) =>
      note("a: Stage! b: Stage c: Stage", `enum Stage { ${values} }`);
    const database = await databaseOf(
      schema("SEED GROWN red"),
      "INSERT INTO note VALUES (1, 'GROWN', 'GROWN', 'GROWN'), (2, 'red', 'SEED', NULL)",
    );
    const flags = { drops: ["Stage.GROWN"], renames: { "Stage.red": "RED" } };
    expect(
      await database.counts(
        await database.plan(schema("RIPE SEED RED"), flags),
      ),
    ).toContain("note.a: 1 row would fail (it has no value)");
    await database.migrate(schema("RIPE SEED RED"), {
      ...flags,
      fills: { "Note.a": "'RIPE'", "Note.c": "'SEED'" },
    });
    expect(await database.rows("SELECT a, b, c FROM note ORDER BY id")).toEqual(
      [
        ["RIPE", null, "SEED"],
        ["RED", "SEED", null],
      ],
    );
  });

  test("the links of a list stay when the other side comes to own them", async () => {
    const schema = (own, far) =>
      note(
        `tags: [Tag!]! @ManyToMany(inverseSide: "notes") ${own}`,
        `type Tag @Entity { id: Int! @PrimaryColumn notes: [Note!]! @ManyToMany(inverseSide: "tags") ${far} }`,
      );
    const database = await databaseOf(
      schema("@JoinTable", ""),
      "INSERT INTO note VALUES (1)",
      "INSERT INTO tag VALUES (2)",
      "INSERT INTO note_tags_tag VALUES (1, 2)",
    );
    await database.migrate(schema("", "@JoinTable"));
    expect(
      await database.rows('SELECT "noteId", "tagId" FROM tag_notes_note'),
    ).toEqual([["1", "2"]]);
  });

  test("a key is converted with its links, and a table gets a new counted key", async () => {
    const schema = (type, key) =>
      `type Tag @Entity { id: ${type}! @PrimaryColumn } type Note @Entity { ${key} tag: Tag }`;
    const database = await databaseOf(
      schema("String", "code: Int! @PrimaryColumn"),
      "INSERT INTO tag VALUES ('aaa')",
      "INSERT INTO note VALUES (0, 'aaa')",
    );
    await database.migrate(
      schema("Int", "id: Int! @PrimaryGeneratedColumn code: Int!"),
      {
        fills: { "Tag.id": "LENGTH(id)" },
      },
    );
    expect(
      await database.rows(
        'SELECT note.id, code, tag.id AS tag FROM note JOIN tag ON tag.id = "tagId"',
      ),
    ).toEqual([["1", "0", "3"]]);
  });

  test("every link follows a key that gets new values, even random ones", async () => {
    const schema = (key) => `
      type Tag @Entity { id: ${key} @PrimaryGeneratedColumn name: String parent: Tag }
      type Detail @Entity { tagId: ${key === "ID!" ? "UUID!" : key} @PrimaryColumn tag: Tag @OneToOne @JoinColumn(name: "tagId") }
      type Note @Entity { id: Int! @PrimaryColumn detail: Detail tags: [Tag!]! } scalar UUID`;
    const database = await databaseOf(
      schema("Int!"),
      "INSERT INTO tag VALUES (1, 'a', NULL), (2, 'b', 1), (3, 'c', 2)",
      "INSERT INTO detail VALUES (2)",
      "INSERT INTO note VALUES (1, 2), (2, NULL)",
      "INSERT INTO note_tags_tag VALUES (1, 3), (2, 1)",
    );
    await database.migrate(schema("ID!"), {
      fills: { "Tag.id": database.target.dialect.alterations.randomUuid },
    });
    expect([
      await database.rows(
        'SELECT tag.name, parent.name AS up FROM tag JOIN tag parent ON parent.id = tag."parentId" ORDER BY 1',
      ),
      await database.rows(
        'SELECT note.id, name FROM note JOIN tag ON tag.id = "detailTagId"',
      ),
      await database.rows(
        'SELECT "noteId", name, LENGTH(CONCAT(id, id)) AS size FROM note_tags_tag JOIN tag ON id = "tagId" ORDER BY 1',
      ),
    ]).toEqual([
      [
        ["b", "a"],
        ["c", "b"],
      ],
      [["1", "b"]],
      [
        ["1", "c", "72"],
        ["2", "a", "72"],
      ],
    ]);
  });

  test.each([
    ["Int", "'12'", "'1,200'"],
    ["BigInt", "'-9007199254740993'", "'n/a'"],
    ["Float", "'1.5e3'", "'1.5 kg'"],
    ["UUID", "'00000000-0000-4000-8000-00000000000a'", "'x'"],
    ["DateTime", "'2020-01-02 03:04:05'", "'soon'"],
    ["JSON", "'[1]'", "'abc'"],
  ])(
    "a text that is no %s stops the change, whatever the column would take",
    async (type, good, bad) => {
      const more = "scalar UUID scalar JSON";
      const database = await databaseOf(
        note("a: String", more),
        `INSERT INTO note VALUES (1, ${good}), (2, ${bad}), (3, NULL)`,
      );
      const { dialect } = database.target;
      const [{ columns }] = (
        await snapshotOf(note(`a: ${type}`, more), dialect)
      ).tables;
      const flags = {
        fills: { "Note.a": dialect.alterations.typed("a", columns[1]) },
      };
      const migration = await database.plan(note(`a: ${type}`, more), flags);
      // PostgreSQL refuses the cast itself.
      expect(await database.counts(migration)).toContainEqual(
        expect.stringMatching(/1 row would fail|invalid input/),
      );
      await expect(apply(migration, database.target)).rejects.toThrow(
        /othing of it is applied/,
      );
      await database.target.query("DELETE FROM note WHERE id = 2");
      await database.migrate(note(`a: ${type}`, more), flags);
    },
  );

  test("a decimal that becomes a BigInt is rounded only if that is allowed, though both may have one column type", async () => {
    const database = await databaseOf(
      note("a: Decimal"),
      "INSERT INTO note VALUES (1, '1.75')",
    );
    await expect(database.plan(note("a: BigInt"))).rejects.toThrow(
      /Note.a changes from/,
    );
    await database.migrate(note("a: BigInt"), { drops: ["Note.a"] });
    // SQLite keeps both as text, which it cannot round exactly.
    expect(await database.rows("SELECT a FROM note")).toEqual([
      [family === "sqlite" ? null : "2"],
    ]);
  });

  test("a plain column that becomes a link keeps its values, unless a flag says otherwise", async () => {
    const linked = async (flags) => {
      const database = await databaseOf(
        note("tagId: Int", TAG),
        "INSERT INTO tag VALUES (1), (2)",
        "INSERT INTO note VALUES (1, 1)",
      );
      await database.migrate(note("tag: Tag", TAG), flags);
      return (await database.rows('SELECT "tagId" FROM note'))[0][0];
    };
    expect([
      await linked(),
      await linked({ fills: { "Note.tag": '"tagId" + 1' } }),
      await linked({ drops: ["Note.tagId"] }),
    ]).toEqual(["1", "2", null]);
  });

  test("a table that another application refers to is not dropped", async () => {
    const database = await databaseOf(
      note("", TAG),
      "CREATE TABLE other (n int, FOREIGN KEY (n) REFERENCES tag (id))",
    );
    await expect(
      apply(await database.plan(note(""), { drops: ["Tag"] }), database.target),
    ).rejects.toThrow(/Nothing of it is applied/);
  });

  test("an index of your own stays on a column that a fill converts", async () => {
    const database = await databaseOf(
      note("a: String @Column(length: 9)"),
      "CREATE INDEX own ON note (a, id)",
    );
    await apply(
      await database.plan(note("a: Int"), { fills: { "Note.a": "LENGTH(a)" } }),
      database.target,
    );
    expect(
      (await catalogueOf(database.target)).tables[0].indexes,
    ).toMatchObject([{ name: "own", columns: ["a", "id"] }]);
  });

  test.each([
    [
      "gains a column",
      "id: Int! @PrimaryColumn org: Int! @PrimaryColumn code: String!",
      {},
    ],
    [
      "is another column",
      "id: Int! org: Int! code: String! @PrimaryColumn",
      {},
    ],
    [
      "gains a column and new values",
      "id: BigInt! @PrimaryColumn org: Int! @PrimaryColumn code: String!",
      { "Tag.id": "id + 1" },
    ],
  ])(
    "each link names the same row after a key %s, and after `down`",
    async (_, key, fills) => {
      const schema = (fields) =>
        note(
          "tag: Tag tags: [Tag!]!",
          `type Tag @Entity { ${fields} parent: Tag }`,
        );
      const database = await databaseOf(
        schema(
          "id: Int! @PrimaryColumn org: Int! code: String! @Column(length: 9)",
        ),
        "INSERT INTO tag VALUES (1, 7, 'a', NULL), (2, 7, 'b', 1), (3, 8, 'c', 2)",
        "INSERT INTO note VALUES (1, 2), (2, NULL)",
        "INSERT INTO note_tags_tag VALUES (1, 3), (2, 1)",
      );
      async function links() {
        const found = [];
        for (const { name, foreignKeys } of (await catalogueOf(database.target))
          .tables)
          for (const { columns, targetColumns } of foreignKeys.filter(
            ({ target }) => target.name === "tag",
          )) {
            const on = columns
              .map((each, at) => `child."${each}" = tag."${targetColumns[at]}"`)
              .join(" AND ");
            found.push(
              `${await database.rows(`SELECT tag.code FROM ${name} child JOIN tag ON ${on} ORDER BY 1`)}`,
            );
          }
        return found;
      }
      const migration = await database.migrate(schema(key), { fills });
      expect(await links()).toEqual(["b", "a,c", "a,b"]);
      await revert(migration, database.target);
      expect([await links(), await database.changesSinceStart()]).toEqual([
        ["b", "a,c", "a,b"],
        [],
      ]);
    },
  );

  test("the values of an enum in a key take each other's names, with their links", async () => {
    const schema = (values) =>
      note(
        "tags: [Tag!]!",
        `enum S { ${values} } type Tag @Entity { k: S! @PrimaryColumn n: Int }`,
      );
    const database = await databaseOf(
      schema("A B"),
      "INSERT INTO tag VALUES ('A', 1), ('B', 2)",
      "INSERT INTO note VALUES (1)",
      "INSERT INTO note_tags_tag VALUES (1, 'A')",
    );
    await database.migrate(schema("Z B"), {
      renames: { "S.A": "B", "S.B": "Z" },
    });
    expect(
      await database.rows(
        'SELECT k, n FROM note_tags_tag JOIN tag ON k = "tagK"',
      ),
    ).toEqual([["B", "1"]]);
  });

  test.runIf(family !== "sqlite")(
    "a collation that was added by hand stops a change that would take it away",
    async () => {
      const schema = (length) => note(`a: String @Column(length: ${length})`);
      const database = await databaseOf(
        schema(9),
        family === "mysql"
          ? "ALTER TABLE note MODIFY a varchar(9) COLLATE utf8mb4_bin"
          : 'ALTER TABLE note ALTER a TYPE varchar(9) COLLATE "C"',
      );
      await expect(
        apply(await database.plan(schema(20)), database.target),
      ).rejects.toThrow(/note.a has a collation[^]*Nothing of it is applied/);
    },
  );

  test.runIf(family !== "mysql")(
    "a trigger on a view stops a change that would drop it",
    async () => {
      const schema = (type) =>
        note(
          `a: ${type}`,
          'type Own @ViewEntity(expression: "SELECT a FROM note") { a: Int }',
        );
      const database = await databaseOf(
        schema("Int"),
        ...(family === "postgres"
          ? [
              "CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END'",
              "CREATE TRIGGER t INSTEAD OF UPDATE ON own FOR EACH ROW EXECUTE FUNCTION pass()",
            ]
          : ["CREATE TRIGGER t INSTEAD OF UPDATE ON own BEGIN SELECT 1; END"]),
      );
      await expect(
        apply(await database.plan(schema("Float")), database.target),
      ).rejects.toThrow(/would drop its triggers/);
    },
  );

  test("a column that serves more than one link is never rewritten unasked", async () => {
    const link = (name) =>
      `${name}: ${name.toUpperCase()} @ManyToOne @JoinColumn(name: "t", referencedColumnName: "t") @JoinColumn(name: "${name}id", referencedColumnName: "id")`;
    const schema = (t, links) =>
      note(
        `t: Int ${t} ${links.map(link).join(" ")}`,
        ["P", "Q"]
          .map(
            (name) =>
              `type ${name} @Entity { t: Int! @PrimaryColumn${t.replace("@Column", "")} id: Int! @PrimaryColumn }`,
          )
          .join(" "),
      );
    const SMALL = '@Column(type: "smallint")';
    for (const links of [["p"], ["p", "q"]]) {
      const database = await databaseOf(
        schema("", links),
        "INSERT INTO p VALUES (1, 1)",
        "INSERT INTO note (id, t, pid) VALUES (1, 1, 1), (2, 2, NULL)",
      );
      const fills = { "P.t": "t + 10" };
      await expect(
        database.plan(schema(SMALL, links), { fills }),
      ).rejects.toThrow(/Note.t is part of a link/);
      await database.migrate(schema(SMALL, links), {
        fills: { ...fills, "Note.t": "t + 10" },
      });
      expect(
        await database.rows("SELECT t, pid FROM note ORDER BY id"),
      ).toEqual([
        ["11", "1"],
        ["12", null],
      ]);
    }
  });

  test.runIf(family !== "sqlite")(
    "a trigger stops the rename of a column that it names",
    async () => {
      const database = await databaseOf(
        note("a: Int ab: Int"),
        ...(family === "postgres"
          ? [
              "CREATE FUNCTION one() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.ab = 1; RETURN NEW; END'",
              "CREATE TRIGGER t BEFORE INSERT ON note FOR EACH ROW EXECUTE FUNCTION one()",
            ]
          : [
              "CREATE TRIGGER t BEFORE INSERT ON note FOR EACH ROW SET NEW.ab = 1",
            ]),
      );
      await expect(
        apply(
          await database.plan(note("a: Int z: Int"), {
            renames: { "Note.ab": "z" },
          }),
          database.target,
        ),
      ).rejects.toThrow(/A trigger names note.ab/);
      await apply(
        await database.plan(note("z: Int ab: Int"), {
          renames: { "Note.a": "z" },
        }),
        database.target,
      );
    },
  );

  test("a computed field that becomes a stored one keeps its values", async () => {
    const database = await databaseOf(
      note(
        'n: Int twice: Int @Column(asExpression: "n * 2", generatedType: STORED)',
      ),
      "INSERT INTO note (id, n) VALUES (1, 4)",
    );
    const migration = await database.migrate(note("n: Int twice: Int"));
    expect(await database.rows("SELECT twice FROM note")).toEqual([["8"]]);
    await revert(migration, database.target);
    expect(await database.changesSinceStart()).toEqual([]);
  });

  test("a counter goes on from where it was, and no other table, view, index or trigger is touched", async () => {
    const schema = (name, n) =>
      `type ${name} @Entity { id: Int! @PrimaryGeneratedColumn n: ${n} k: Int } type Part @Entity { id: Int! @PrimaryColumn of: ${name} @ManyToOne(onDelete: CASCADE) }`;
    const database = await databaseOf(
      schema("Note", "Int"),
      "CREATE TABLE other (n int)",
      "CREATE VIEW own AS SELECT k FROM note",
      "CREATE INDEX by_k ON note (k)",
      ...(family === "postgres"
        ? [
            "CREATE FUNCTION log() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO other VALUES (NEW.n); RETURN NEW; END'",
            "CREATE TRIGGER logs AFTER INSERT ON note FOR EACH ROW EXECUTE FUNCTION log()",
          ]
        : [
            "CREATE TRIGGER logs AFTER INSERT ON note FOR EACH ROW BEGIN INSERT INTO other VALUES (NEW.n); END",
          ]),
      "INSERT INTO note (n, k) VALUES (1, 1), (2, 2)",
      "DELETE FROM note WHERE id = 2",
      "INSERT INTO part VALUES (1, 1)",
    );
    const migration = await database.plan(schema("Note", "Int!"));
    await apply(migration, database.target);
    await revert(migration, database.target);
    await database.target.query("INSERT INTO note (n, k) VALUES (3, 3)");
    expect([
      await database.rows("SELECT id FROM note ORDER BY id"),
      await database.rows("SELECT n FROM other ORDER BY n"),
      await database.rows("SELECT k FROM own ORDER BY k"),
      await database.rows("SELECT * FROM part"),
      await database.changesSinceStart(),
    ]).toEqual([
      [["1"], ["3"]],
      [["1"], ["2"], ["3"]],
      [["1"], ["3"]],
      [["1", "1"]],
      [],
    ]);
  });

  test.runIf(family === "sqlite").each([
    [
      "a column that it does not know",
      "ALTER TABLE note ADD own int",
      /other columns than this migration knows/,
    ],
    [
      "a collation that it does not know",
      "ALTER TABLE note DROP a; ALTER TABLE note ADD a int COLLATE NOCASE",
      /default or a collation/,
    ],
    [
      "a default that it does not know",
      "ALTER TABLE note DROP a; ALTER TABLE note ADD a int DEFAULT 1",
      /default or a collation/,
    ],
    [
      "a trigger on a dropped column",
      "CREATE TRIGGER t AFTER INSERT ON note BEGIN SELECT NEW.b; END",
      /trigger t.*NEW.b/,
    ],
  ])("a rebuild stops at %s", async (_, sql, message) => {
    const database = await databaseOf(
      note("a: Int b: Int"),
      ...sql.split(/; (?=ALTER)/),
    );
    const migration = await database.plan(note("a: Int!"), {
      drops: ["Note.b"],
    });
    await expect(apply(migration, database.target)).rejects.toThrow(message);
    expect(await database.changesSinceStart()).toEqual([]);
  });
});

describe("a question", () => {
  const questions = async (old, next, decisions) =>
    compare(await snapshotOf(old, postgres), await snapshotOf(next, postgres), {
      ...NO_DECISIONS,
      ...decisions,
    }).questions.map(({ answers }) =>
      answers.map(({ flag, value }) => `--${flag} ${value}`).join(" | "),
    );
  const slot = (fields) => note("slot: Slot", `type Slot { ${fields} }`);
  const tree = (form, key) =>
    `type Note @Entity @Tree(type: "${form}") { id: ${key}! @PrimaryColumn parent: Note @TreeParent }`;
  const OTHER = "type Other @Entity { id: Int! @PrimaryColumn }";

  test.each([
    [
      "a removed and an added field",
      note("secret: String"),
      note("bio: String"),
      "--rename Note.secret=bio | --drop Note.secret",
    ],
    [
      "a renamed type",
      note("", TAG),
      note("", OTHER),
      "--rename Tag=Other | --drop Tag",
    ],
    [
      "a renamed list",
      note("tags: [Tag!]!", TAG),
      note("labels: [Tag!]!", TAG),
      "--rename Note.tags=labels | --drop Note.tags",
    ],
    [
      "a list that becomes one link",
      note("tags: [Tag!]!", TAG),
      note("tags: Tag", TAG),
      "--drop Note.tags",
    ],
    [
      "a link to another type",
      note("to: Tag", TAG + OTHER),
      note("to: Other", TAG + OTHER),
      "--fill Note.to=… | --drop Note.to",
    ],
    [
      "a list of another type",
      note("to: [Tag!]!", TAG + OTHER),
      note("to: [Other!]!", TAG + OTHER),
      "--fill Note.to.otherId=… | --drop Note.to",
    ],
    [
      "a text that becomes a number",
      note("n: String"),
      note("n: Int"),
      '--fill Note.n="n"::int | --drop Note.n',
    ],
    [
      "a float that becomes a whole number",
      note("n: Float"),
      note("n: Int"),
      "--fill Note.n=… | --drop Note.n",
    ],
    [
      "a time that gets a zone",
      note('at: DateTime @Column(type: "timestamp")'),
      note("at: DateTime"),
      `--fill Note.at="at" AT TIME ZONE 'UTC' | --drop Note.at`,
    ],
    [
      "a field inside JSON",
      slot("from: Int"),
      slot("start: Int"),
      "--fill Note.slot=… | --drop Note.slot",
    ],
    [
      "a value of an enum",
      note("s: S", "enum S { A B }"),
      note("s: S", "enum S { A C }"),
      "--rename S.B=C | --drop S.B",
    ],
    [
      "a field that JSON comes to require",
      slot("x: Int"),
      slot("x: Int!"),
      "--fill Note.slot=… | --drop Note.slot",
    ],
    [
      "items that become required",
      note("a: [Int]"),
      note("a: [Int!]"),
      "--fill Note.a=… | --drop Note.a",
    ],
    [
      "a link to a key that gains a new column",
      note("tag: Tag", TAG),
      note("tag: Tag", TAG.replace("}", "org: Int! @PrimaryColumn }")),
      "--fill Note.tagOrg=… | --drop Note.tagOrg",
    ],
    [
      "a tree that changes its form",
      tree("closure-table", "Int"),
      tree("materialized-path", "Int"),
      "--drop note_closure",
    ],
  ])("is asked of %s", async (_, old, next, flags) => {
    expect(await questions(old, next)).toEqual([flags]);
  });

  test("is asked of the paths of a tree whose keys get new values", async () => {
    const [old, next] = ["Int", "String"].map((key) =>
      tree("materialized-path", key),
    );
    expect(
      await questions(old, next, {
        fills: new Map([["Note.id", "'n' || id"]]),
      }),
    ).toEqual(["--fill Note.mpath=… | --drop Note.mpath"]);
  });

  test("is still asked of a field that takes the name of a dropped one", async () => {
    const decisions = {
      renames: new Map([["Note.a", "b"]]),
      drops: new Set(["Note.b"]),
    };
    expect(
      await questions(note("a: Float b: Int"), note("b: Int"), decisions),
    ).toEqual(["--fill Note.b=… | --drop Note.a"]);
  });

  test("is not asked of JSON that only admits more", async () => {
    expect(
      await questions(
        slot("x: [Int!]!"),
        slot("x: [Float] inner: Inner } type Inner { y: Int!"),
      ),
    ).toEqual([]);
  });

  test.each([
    [{ drops: new Set(["Note.a"]) }, /--drop Note.a names nothing/],
    [{ fills: new Map([["Note.a", "1"]]) }, /--fill Note.a names nothing/],
    [{ renames: new Map([["Note.c", "b"]]) }, /--rename Note.c names nothing/],
    [{ renames: new Map([["Note.a", "c"]]) }, /the new schema has no c/],
  ])("that nobody asked is refused: %o", async (decisions, message) => {
    await expect(
      questions(note("a: Int"), note("a: Int b: Int"), decisions),
    ).rejects.toThrow(message);
  });
});
