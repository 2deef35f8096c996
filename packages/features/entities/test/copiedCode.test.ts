// Code that moves into a class has to do there what it did before, or be reported.
import { expect, test } from "vitest";
import { testProject } from "../../../dev/support/testProject";
import { HEAD, ID, onSqlite, rendered, tsconfig } from "./application";

test("a constant that is changed after its declaration is never copied", () => {
  const CHANGES = {
    a: 'const a = new Map<string, number>(); ["x"].forEach((key) => a.set(key, 1));',
    b: "const b = { size: 1 }; b.size = 100;",
    c: "const c = { size: 1 }; export function grow() { c.size++; }",
    d: "const d = { size: 1 }; Object.assign(d, { size: 2 });",
    e: "const e = { size: 1 }; const same = e; same.size = 2;",
    steady: "const steady = new Set([1]); console.assert(steady.has(1));",
  };
  const columns = Object.keys(CHANGES).map(
    (name) =>
      `${name}: { type: "int", transformer: { to: (n: number) => n * ${name}.size, from: (n: number) => n } }`,
  );
  const { status, stderr } = testProject({
    "tsconfig.json": tsconfig(),
    "schemas.ts": `${HEAD} ${Object.values(CHANGES).join("\n")}
      export const box = new EntitySchema<any>({ name: "Box", columns: { ${ID}, ${columns} } });`,
  }).run("entities", "schemas.ts", "--out", "gen");
  expect(status).toBe(1);
  expect(
    stderr.match(/(?<=uncopyable-function: This function uses ")\w+/g),
  ).toEqual(["a", "b", "c", "d", "e"]);
  expect(stderr).toContain("Export the transformer from its module");
});

test("a target is built as before, and the hooks that TypeORM ignored stay idle", () => {
  const { project, warnings } = rendered(
    {
      "src/base.ts":
        'import { AfterLoad } from "typeorm"; export class Base { @AfterLoad() loaded() {} }',
      "src/schemas.ts": `${HEAD} import { BeforeInsert, Index } from "typeorm"; import { Base } from "./base.js";
        export class Page extends Base {
          id!: number; title = "Hello"; @Index() slug = this.makeSlug();
          makeSlug() { return this.title.toLowerCase(); }
          @BeforeInsert() shout() { this.title += "!"; }
        }
        export abstract class Pay { id!: number; abstract fee(): number; constructor(public readonly payer: string, public note = "none") { this.note += "."; } }
        export class Card extends Pay { fee() { return 1; } }
        export namespace Card { export const LIMIT = 5; }
        export const page = new EntitySchema<Page>({ name: "Page", target: Page, columns: { ${ID}, slug: { type: "text" }, title: { type: "text" } } });
        export const pay = new EntitySchema<Pay>({ name: "Pay", target: Pay, inheritance: { pattern: "STI", column: { name: "kind", type: "text" } },
          columns: { ${ID}, payer: { type: "text" }, note: { type: "text" } } });
        export const card = new EntitySchema<Card>({ name: "Card", target: Card, type: "entity-child", columns: {} });`,
    },
    "--dialect",
    "sqlite",
  );
  expect(warnings).toEqual([
    expect.stringMatching(
      /Not all of Card is copied: what other statements add/,
    ),
    expect.stringMatching(
      /Not all of Page is copied: @Index, which .* @BeforeInsert, which/,
    ),
    expect.stringMatching(/will now act on them: @AfterLoad on loaded/),
  ]);
  expect(
    onSqlite(
      project,
      `await manager.save([new classes.Page(), new classes.Card("me")]);
      return [await manager.query("SELECT * FROM page"), await manager.query("SELECT * FROM pay"), manager.connection.getMetadata(classes.Page).indices.length];`,
    ),
  ).toEqual([
    [{ id: 1, slug: "hello", title: "Hello" }],
    [{ id: 1, payer: "me", note: "none.", kind: "Card" }],
    0,
  ]);
});

test("of a target in JavaScript, only literals are copied, and all else is named", () => {
  const { project, warnings } = rendered({
    "src/schemas.cjs": `const { EntitySchema } = require("typeorm"); const path = require("path");
      class Visit { static LIMIT = 3; role = "guest"; constructor(name) { this.name = name; this.tries = -1; this.day = new Date().toISOString().slice(0, 10); } }
      module.exports = new EntitySchema({ name: "Visit", target: Visit, columns: { ${ID},
        name: { type: String }, role: { type: String }, tries: { type: Number }, day: { type: String } } });`,
  });
  expect(warnings).toEqual([
    "inexpressible: The initial values of Visit are not copied: day.",
    "inexpressible: The methods of Visit are not copied: constructor, static LIMIT.",
  ]);
  expect(project.read("src/gen/Visit.ts").match(/\w+: \w+ = .*/g)).toEqual([
    'role: string = "guest";',
    "tries: number = -1;",
  ]);
});

test("a transformer is the one in effect, and not the one that is written in the schema", () => {
  const schemaWith = (transformer) =>
    `export const item = new EntitySchema<any>({ name: "Item", columns: { ${ID}, a: { type: "int", transformer: ${transformer} } } });`;
  const { project } = rendered(
    {
      "src/schemas.ts": `${HEAD} ${schemaWith("{ to: (n: number) => n * 10, from: (n: number) => n }")}
        item.options.columns.a!.transformer = { to: (n: number) => n * 100, from: (n: number) => n };`,
    },
    "--dialect",
    "sqlite",
  );
  expect(
    onSqlite(
      project,
      'await manager.insert(classes.Item, { a: 2 }); return manager.query("SELECT a FROM item");',
    ),
  ).toEqual([{ a: 200 }]);

  project.write({
    "src/schemas.ts": `${HEAD} export let size = 10;
      export const scaled = (by: number) => ({ to: (n: number) => n * by, from: (n: number) => n / by });
      ${schemaWith("scaled(size)")} size = 100;`,
  });
  expect(
    project.run("entities", "src/schemas.ts", "--out", "src/gen").stderr,
  ).toContain("error uncopyable-function");
});

test("a relation keeps a type of its own, and a prefix or an inherited accessor is reported", () => {
  const { project, warnings } = rendered({
    "src/types.ts":
      "export interface User { id: number } export interface Post { id: number; author: User }",
    "src/schemas.ts": `${HEAD} import type { Post, User } from "./types.js";
      const user = new EntitySchema<User & { posts: Post[] }>({ name: "user", columns: { ${ID} }, relations: { posts: { type: "one-to-many", target: "Post", inverseSide: "author" } } });
      const post = new EntitySchema<Post>({ name: "Post", columns: { ${ID} }, relations: { author: { type: "many-to-one", target: "user" } } });
      export default new DataSource({ type: "sqljs", entityPrefix: "app_", entities: [user, post] });`,
    "src/use.ts":
      'import { Post } from "./gen/index.js"; new Post().author = { id: 1 };',
  });
  expect(warnings).toEqual([expect.stringContaining("user is User")]);
  expect(
    onSqlite(
      project,
      `const author = await manager.save(new classes.User()); await manager.save(classes.Post, { author });
      return manager.find(classes.User, { relations: { posts: true } });`,
    ),
  ).toEqual([{ id: 1, posts: [{ id: 1 }] }]);

  const inherited = rendered({
    "src/schemas.ts": `${HEAD} export class Root { get a() { return 1; } set a(_: number) {} }
      export class Item extends Root { id!: number; static made = 0; constructor() { super(); Item.made++; } }
      export const item = new EntitySchema<Item>({ name: "Item", target: Item, columns: { ${ID}, a: { type: "int" } } });`,
  });
  expect(inherited.warnings).toEqual([
    expect.stringMatching(
      /copied: the accessor a of the base class[^,]*,[^,]*$/,
    ),
    expect.stringContaining("The classes import Root from a module that has"),
  ]);
});

test("targets may be default exports that import each other, or come through a namespace", () => {
  const { project, warnings } = rendered(
    {
      "src/schemas.ts": `${HEAD} import Tag from "./tag.js"; import * as more from "./more.js"; export { tag } from "./tag.js";
        export default class Post { id!: number; tags!: Tag[] }
        export const post = new EntitySchema<Post>({ name: "Post", target: Post, columns: { ${ID} }, relations: { tags: { type: "one-to-many", target: () => Tag, inverseSide: "post" } } });
        export const note = new EntitySchema<more.Note>({ name: "Note", target: more.Note, columns: { ${ID} } });`,
      "src/more.ts":
        "export class Note { id!: number; twice() { return this.id * 2; } }",
      "src/tag.ts": `${HEAD} import Post from "./schemas.js";
        export default class Tag { id!: number; post!: Post }
        export const tag = new EntitySchema<Tag>({ name: "Tag", target: Tag, columns: { ${ID} }, relations: { post: { type: "many-to-one", target: () => Post } } });`,
    },
    "--dialect",
    "sqlite",
  );
  expect(warnings).toEqual([]);
  expect(
    onSqlite(
      project,
      `await manager.save(classes.Tag, { post: await manager.save(new classes.Post()) });
      return [await manager.find(classes.Post, { relations: { tags: true } }), (await manager.save(new classes.Note())).twice()];`,
    ),
  ).toEqual([[{ id: 1, tags: [{ id: 1 }] }], 2]);
});
