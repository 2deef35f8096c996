import { cpSync } from "node:fs";
import { schemaToJS } from "@schemawright/schema";
import { describe, expect, test } from "vitest";
import { exercise, generated } from "../../../dev/support/presetProject";
import { fixture } from "../../../dev/support/project";
import { DATABASES } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";
import { toEntitySchemas } from "../src/toEntitySchemas";

const FACING = `type Writer { id: ID!, essays: [Essay!]!, desk: Desk, mother: Writer, father: Writer }
  type Essay { id: ID!, writer: Writer!, topics: [Topic!]! }
  type Topic { id: ID!, essays: [Essay!]!, parent: Topic, children: [Topic!]! }
  type Desk { id: ID!, writer: Writer! }`;

const AMPLIFY = `
  type Forum @model { threads: [Thread] @hasMany(indexName: "byParent", fields: ["id"]), rules: Rules @hasOne, tags: [Tag] @manyToMany(relationName: "ForumTags") }
  type Thread @model { id: ID!, forumId: ID! @index(name: "byParent", sortKeyFields: ["votes"]), votes: Int @default(value: "3"), posts: [Post] @hasMany, notes: [Note] @hasMany(references: "threadId") }
  type Post @model { slug: String! @primaryKey(sortKeyFields: ["part"]), part: Int!, thread: Thread @belongsTo }
  type Note @model { id: ID!, threadId: String @index(name: "byParent"), thread: Thread @belongsTo(references: "threadId") }
  type Rules @model { id: ID!, forum: Forum @belongsTo }
  type Tag @model { id: ID!, forums: [Forum] @manyToMany(relationName: "ForumTags") }`;

const PRISMA = `
  type User { id: ID! @id, joined: DateTime! @createdAt, seen: DateTime! @updatedAt, role: Role! @default(value: GUEST)
    written: [Story!]! @relation(name: "Wrote", onDelete: CASCADE), liked: [Story!]! @relation(name: "Liked") }
  type Story { number: Int! @id, author: User! @relation(name: "Wrote", link: INLINE), fans: [User!]! @relation(name: "Liked", link: TABLE) }
  enum Role { GUEST ADMIN }`;

const SUBSQUID = `
  interface Stamped { at: DateTime! @CreateDateColumn, slug: String! @unique }
  type Badge implements Stamped @entity(name: "awards") { at: DateTime!, slug: String!
    firstWearer: Player @derivedFrom(field: "badge"), wearers: [Player!]! @derivedFrom(field: "badge") }
  type Player @entity { id: Bytes!, badge: Badge, rivals: [Player!]! }`;

describe.each(DATABASES)("on %s with TypeORM %s", (dialect, version) => {
  async function stored(sdl, options, script) {
    const { project, warnings } = await generated(sdl, {
      presets: ["typeorm"],
      dialect,
      version,
      collation: "utf8mb4_bin",
      ...options,
    });
    const { pending, result } = exercise(
      project,
      `const save = (name, values) => source.manager.save(source.manager.create(classes[name], values));
      const load = (name, relations) => source.manager.find(classes[name], { relations }).then((rows) => rows[0]);
      const tables = source.entityMetadatas.map(({ tableName }) => tableName).sort();
      ${script}`,
      dialect,
    );
    expect(pending).toEqual([]);
    return { project, warnings, result };
  }

  test("fields that face each other are one relation, when asked", async () => {
    const { warnings, result } = await stored(
      FACING,
      { pairRelations: true },
      `await save("Writer", { id: "w" });
      await save("Desk", { id: "d", writer: { id: "w" } });
      await save("Topic", { id: "t" });
      await save("Topic", { id: "u", parent: { id: "t" } });
      await save("Essay", { id: "e", writer: { id: "w" }, topics: [{ id: "t" }] });
      const topic = await source.manager.findOne(classes.Topic, { where: { id: "t" }, relations: { essays: true, children: true } });
      return { tables, writer: await load("Writer", { essays: true, desk: true }), topic };`,
    );
    expect(warnings).toEqual([]);
    expect(result).toEqual({
      tables: ["desk", "essay", "essay_topics_topic", "topic", "writer"],
      writer: { id: "w", essays: [{ id: "e" }], desk: { id: "d" } },
      topic: { id: "t", essays: [{ id: "e" }], children: [{ id: "u" }] },
    });
  });

  test("Amplify's directives are read", async () => {
    const { warnings, result } = await stored(
      AMPLIFY,
      {},
      `await save("Rules", { id: "r" });
      await save("Tag", { id: "g" });
      await save("Forum", { id: "f", rules: { id: "r" }, tags: [{ id: "g" }] });
      await save("Thread", { id: "t", forumId: "f" });
      await save("Note", { id: "n", threadId: "t" });
      for (const part of [1, 2]) await save("Post", { slug: "p", part, thread: { id: "t" } });
      const { threads: [thread] } = await load("Forum", { threads: { posts: true, notes: true } });
      const others = [(await load("Rules", { forum: true })).forum.id, (await load("Tag", { forums: true })).forums[0].id];
      return [tables, thread.votes, thread.posts.length, thread.notes[0].id, others];`,
    );
    expect(warnings).toEqual([]);
    expect(result).toEqual([
      ["forum", "forum_tags", "note", "post", "rules", "tag", "thread"],
      3,
      2,
      "n",
      ["f", "f"],
    ]);
  });

  test("Prisma 1's directives are read", async () => {
    const { warnings, result } = await stored(
      PRISMA,
      {},
      `const { id } = await save("User", {});
      await save("Story", { author: { id }, fans: [{ id }] });
      const user = await load("User", { written: true, liked: true });
      await source.manager.save(classes.Story, { number: 1, fans: [] });
      await source.manager.delete(classes.User, { id });
      return [user.role, user.joined instanceof Date, user.written, user.liked, await source.manager.count(classes.Story)];`,
    );
    expect([warnings, result]).toEqual([
      [],
      ["GUEST", true, [{ number: 1 }], [{ number: 1 }], 0],
    ]);
  });

  test("so are Subsquid's and an interface's, and what cannot be stored is said", async () => {
    const { project, warnings, result } = await stored(
      SUBSQUID,
      {},
      `const bytes = (byte) => ${version === "0.3" ? "Buffer" : "Uint8Array"}.from([byte]);
      await save("Badge", { id: "b", slug: "s" });
      await save("Player", { id: bytes(1), badge: { id: "b" } });
      await save("Player", { id: bytes(2), badge: { id: "b" }, rivals: [{ id: bytes(1) }] });
      const { at, wearers } = await load("Badge", { wearers: { rivals: true } });
      const isUnique = await save("Badge", { id: "c", slug: "s" }).then(() => false, () => true);
      return [tables[0], at instanceof Date, wearers.length, wearers.flatMap(({ rivals }) => rivals).length, isUnique];`,
    );
    expect(result).toEqual(["awards", true, 2, 1, true]);
    expect(warnings).toEqual([
      expect.stringContaining(
        "firstWearer is not stored and is left for a resolver",
      ),
      expect.stringContaining("The order of Player.rivals is not stored"),
    ]);
    expect(project.read("src/Player.ts").includes("id!: Ref<NodeBuffer>")).toBe(
      version === "0.3",
    );
  });
});

function tablesOf(sdl, options) {
  const warnings = [];
  const schemas = toEntitySchemas(schemaToJS(sdl), {
    ...options,
    onWarning: (each) => warnings.push(`${each.message} ${each.fix}`),
  });
  const joinTables = schemas.flatMap(({ relations }) =>
    Object.values(relations).flatMap(({ joinTable }) => joinTable?.name ?? []),
  );
  return { schemas, warnings, joinTables };
}

test("unasked, facing fields keep their tables, with a warning that names both ways out", () => {
  const { warnings, joinTables } = tablesOf(FACING);
  expect(joinTables).toEqual([
    "writer_essays_essay",
    "essay_topics_topic",
    "topic_essays_essay",
    "topic_children_topic",
  ]);
  expect(warnings).toHaveLength(4);
  expect(warnings[0]).toMatch(
    /Writer.essays and Essay.writer .*@derivedFrom\(field: "writer"\).*--pair-relations/,
  );
  expect(tablesOf(FACING, { pairRelations: false })).toMatchObject({
    warnings: [],
    joinTables,
  });
});

test("other tools' directives of the same names change nothing", () => {
  const sdl = `type A @model(class: "A") { id: ID!, name: String @id, bs: [B!] @hasMany, cs: [B!] @relation(name: "X", direction: OUT) } type B { id: ID! }`;
  expect(tablesOf(sdl).schemas).toEqual(
    tablesOf(sdl.replace(/@\w+(\(.*?\))?/g, "")).schemas,
  );
});

test("an upgrade that changes tables says so once, and legacyTables keeps them", () => {
  const upgrade = (...flags) => {
    const project = testProject();
    cpSync(fixture("stored/tables-v1"), project.root, { recursive: true });
    const run = () =>
      project.mustRun(
        "generate",
        "schema.graphql",
        "--out",
        "model",
        "--preset",
        "typeorm",
        ...flags,
      ).stderr;
    const columns = () => project.read("model/Page.ts").match(/@[^]*/)[0];
    const before = columns();
    return [
      run().match(/changed-table.*/)?.[0],
      run().includes("changed-table"),
      columns() === before,
    ];
  };
  expect(upgrade()).toEqual([
    expect.stringMatching(/tables of Page\.$/),
    false,
    false,
  ]);
  expect(upgrade("--legacy-tables")).toEqual([undefined, false, true]);
});
