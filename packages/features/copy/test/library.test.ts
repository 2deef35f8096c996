import "reflect-metadata";
import * as current from "typeorm";
import * as former from "typeorm-0.3";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { newDatabase } from "../../../dev/support/newDatabase";
import { testProject } from "../../../dev/support/testProject";
import { DBSync, EntitySync } from "../src";
import { DIALECTS } from "./support/copying";

const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});

/** Its type is set for each database. */
const BYTES = { type: "blob", nullable: true };

function declare(orm) {
  const entity = (name, members) => {
    const type = { [name]: class {} }[name];
    const key = orm.PrimaryGeneratedColumn();
    for (const [property, decorators] of Object.entries({
      id: key,
      ...members,
    }))
      for (const decorate of [decorators].flat())
        decorate(type.prototype, property);
    orm.Entity()(type);
    return type;
  };
  const column = (type, options) =>
    orm.Column({ type, nullable: true, ...options });
  const Tag = entity("Tag", { label: column("text") });
  const Team = entity("Team", { name: column("varchar", { default: "dflt" }) });
  const Member = entity("Member", {
    name: column("text", {
      transformer: { from: (text) => text, to: (text) => text?.trim() },
    }),
    stamp: column("text", { select: false }),
    photo: orm.Column(BYTES),
    doc: column("simple-json"),
    seen: column(Date, { precision: 6 }),
    gone: orm.DeleteDateColumn(),
    team: orm.ManyToOne(() => Team),
    mentor: orm.ManyToOne(() => Member),
    tags: [orm.ManyToMany(() => Tag), orm.JoinTable()],
    mark: orm.BeforeInsert(),
  });
  Member.prototype.mark = function () {
    if (this.id === 9) this.stamp += " copied";
    else delete this.stamp;
  };
  const Node = entity("Node", {
    note: column("text"),
    team: orm.ManyToOne(() => Team, {
      eager: true,
      createForeignKeyConstraints: false,
    }),
    parent: orm.TreeParent(),
    children: orm.TreeChildren(),
    hide: orm.AfterLoad(),
  });
  orm.Tree("materialized-path")(Node);
  Node.prototype.hide = function () {
    if (this.team?.name === "B") this.note = "hidden";
  };
  return { Tag, Team, Member, Node };
}

async function open(orm, dialect, entities) {
  const url =
    dialect === "sqlite"
      ? undefined
      : await newDatabase(testProject(), dialect);
  const type = { postgres: "postgres", mysql: "mariadb", sqlite: "sqljs" }[
    dialect
  ];
  BYTES.type = dialect === "postgres" ? "bytea" : "blob";
  const source = await new orm.DataSource({
    type,
    url,
    entities,
    synchronize: true,
    poolSize: 1,
  }).initialize();
  onTestFinished(() => source.destroy());
  source.sql = (text) =>
    source.query(dialect === "mysql" ? text.replace(/"(\w+Id)"/g, "$1") : text);
  source.ids = async (table) =>
    (await source.sql(`SELECT id FROM ${table} ORDER BY id`)).map(
      ({ id }) => id,
    );
  return source;
}

describe.each(
  DIALECTS.flatMap((dialect) => [
    [dialect, "1.x", current],
    [dialect, "0.3", former],
  ]),
)("on %s with TypeORM %s", (dialect, _, orm) => {
  let Tag, Team, Member, Node;
  beforeAll(() => {
    // The two versions share this, and cannot read each other's.
    delete globalThis.typeormMetadataArgsStorage;
    ({ Tag, Team, Member, Node } = declare(orm));
  });
  const sync = (entity, options) =>
    new EntitySync(entity, { chunkSize: 2, ...options });

  async function both() {
    const source = await open(orm, dialect, [Tag, Team, Member]);
    const target = await open(orm, dialect, [Tag, Team, Member]);
    const bytes = dialect === "postgres" ? "'\\x00ff'" : "x'00ff'";
    for (const sql of [
      "INSERT INTO team (id, name) VALUES (5, NULL), (9, 'B')",
      "INSERT INTO tag (id, label) VALUES (4, 'x')",
      `INSERT INTO member (id, name, stamp, photo, doc, seen, "teamId") VALUES (9, ' spaced ', 'old', ${bytes}, '{"a":1}', '2020-01-01 00:00:00.123456', 9)`,
      `INSERT INTO member (id, gone, "teamId", "mentorId") VALUES (3, '2020-01-01 00:00:00', 5, NULL), (2, NULL, NULL, 9), (1, NULL, NULL, NULL)`,
      "INSERT INTO member_tags_tag VALUES (9, 4), (3, 4)",
    ])
      await source.sql(sql);
    await target.sql("INSERT INTO team (id, name) VALUES (70, 'old')");
    return { source, target };
  }

  test("copies ids, NULLs, bytes, microseconds, hidden rows and links, in any order", async () => {
    const { source, target } = await both();
    const said = [];
    const verbose = (line) => said.push(line);
    await new DBSync([sync(Member), sync(Tag), sync(Team)], {
      verbose,
    }).execute(source, target);
    const seen = `CAST(seen AS ${dialect === "mysql" ? "CHAR" : "text"}) AS exact`;
    for (const sql of [
      "SELECT * FROM team ORDER BY id",
      `SELECT id, photo, doc, gone, "teamId", "mentorId", ${seen} FROM member ORDER BY id`,
      'SELECT * FROM member_tags_tag ORDER BY "memberId"',
    ])
      expect(await target.sql(sql)).toEqual(await source.sql(sql));
    expect(
      await target.sql("SELECT name, stamp FROM member WHERE id = 9"),
    ).toEqual([{ name: "spaced", stamp: "old copied" }]);
    expect((await target.manager.save(new Tag())).id).toBe(5);
    expect(said.filter((line) => !/Tag|Member/.test(line))).toEqual([
      "Initializing data dump process...",
      "`Team` entity data from source DB saved into temp file.",
      "`Team` entity data pruned from target DB.",
      "Initializing data migration process...",
      "`Team` entity data inserted into target DB.",
      "`Team` entity data temp file deleted.",
    ]);
  });

  test.each([
    ["a filter on a parent", { where: { name: "B" } }, {}, [9], [1, 2, 9]],
    ["a filter that matches nothing", { where: { id: 0 } }, {}, [], [1]],
    [
      "a filter through relations",
      {},
      {
        where: [
          { tags: { label: "x" }, team: { id: 5 } },
          { id: orm.Raw((id) => `${id} < 2`) },
        ],
      },
      [5, 9],
      [1, 3],
    ],
    [
      "a row that needs its parents",
      { where: { id: 0 } },
      { where: { id: 2 } },
      [9],
      [2, 9],
    ],
    [
      "relationsToCheck",
      {},
      { relationsToCheck: { team: true, mentor: false, tags: true } },
      [5, 9],
      [3, 9],
    ],
  ])("%s", async (_title, ofTeam, ofMember, teams, members) => {
    const { source, target } = await both();
    await new DBSync([
      sync(Team, ofTeam),
      sync(Member, ofMember),
      sync(Tag),
    ]).execute(source, target);
    expect([await target.ids("team"), await target.ids("member")]).toEqual([
      teams,
      members,
    ]);
  });

  test("what a listener removes is not copied, unless listeners are off", async () => {
    const { source, target } = await both();
    await source.sql("UPDATE member SET stamp = 'old'");
    for (const [listeners, stamps] of [
      [true, [null, null, null, "old copied"]],
      [false, Array(4).fill("old")],
    ]) {
      await new DBSync([
        sync(Team),
        sync(Member, { listeners }),
        sync(Tag),
      ]).execute(source, target);
      expect(
        (await target.sql("SELECT stamp FROM member ORDER BY id")).map(
          ({ stamp }) => stamp,
        ),
      ).toEqual(stamps);
    }
    for (const said of [
      "A listener changes Member.stamp",
      "A transformer changes Member.name",
    ])
      expect(warn.mock.calls.join()).toContain(said);
  });

  test("a listener sees eager relations, and disturbs neither a tree nor a key that leads nowhere", async () => {
    const [source, target] = [
      await open(orm, dialect, [Team, Node]),
      await open(orm, dialect, [Team, Node]),
    ];
    await source.sql("INSERT INTO team (id, name) VALUES (9, 'B')");
    await source.sql(
      `INSERT INTO node (id, note, mpath, "teamId", "parentId") VALUES (1, 'a', '1.', 9, NULL), (2, 'b', '1.2.', 77, 1)`,
    );
    await new DBSync([sync(Node), sync(Team)]).execute(source, target);
    expect(
      (
        await target.sql('SELECT note, mpath, "teamId" FROM node ORDER BY id')
      ).map(Object.values),
    ).toEqual([
      ["hidden", "1.", 9],
      ["b", "1.2.", 77],
    ]);
    expect(() => sync(Node, { where: { team: { id: undefined } } })).toThrow(
      "where.team.id is empty",
    );
  });

  test("a parent that is added keeps its pairs", async () => {
    const { source, target } = await both();
    await new DBSync([
      sync(Team),
      sync(Member, { where: { id: 2 } }),
      sync(Tag),
    ]).execute(source, target);
    expect(await target.sql("SELECT * FROM member_tags_tag")).toEqual([
      { memberId: 9, tagId: 4 },
    ]);
  });

  test("rows that go to SQLite are found there by TypeORM", async () => {
    const { source } = await both();
    await source.sql(
      "UPDATE member SET gone = '2020-01-01 00:00:00.500' WHERE id = 3",
    );
    const target = await open(orm, "sqlite", [Tag, Team, Member]);
    await new DBSync([sync(Team), sync(Member), sync(Tag)]).execute(
      source,
      target,
    );
    const where = { gone: new Date("2020-01-01T00:00:00.5Z") };
    expect(
      await target.manager.findOne(Member, {
        where,
        withDeleted: true,
        relations: { tags: true },
      }),
    ).toMatchObject({ id: 3, tags: [{ id: 4 }] });
  });

  test("a failure leaves the target, and both connections, as they were", async () => {
    const { source, target } = await both();
    await expect(
      new DBSync([sync(Member)]).execute(source, target),
    ).rejects.toThrow(/team/);
    await expect(
      new DBSync([sync(Team)]).execute(target, target),
    ).rejects.toThrow(/same database/);
    expect([await target.ids("team"), await target.ids("member")]).toEqual([
      [70],
      [],
    ]);
    await expect(
      target.sql('INSERT INTO member ("teamId") VALUES (123)'),
    ).rejects.toThrow(/foreign key/i);
    await source.sql("DELETE FROM member WHERE id = 1");
  });

  test("the steps can be taken one by one, in the caller's transaction", async () => {
    const { source, target } = await both();
    const syncs = [sync(Team), sync(Member, { where: { id: orm.In([2, 9]) } })];
    for (const each of syncs) await each.createFile(source.manager);
    await target.transaction(async (manager) => {
      await syncs[0].clearDataFromDB(manager);
      for (const each of syncs) await each.insertIntoDB(manager);
    });
    expect([await target.ids("team"), await target.ids("member")]).toEqual([
      [5, 9],
      [2, 9],
    ]);
    await syncs[0].clearFile();
    await expect(syncs[0].insertIntoDB(target.manager)).rejects.toThrow(
      "createFile for `Team`",
    );
  });
});
