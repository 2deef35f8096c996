import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { compile, evaluate, mustCompile } from "../../../dev/support/compile";
import { fixture } from "../../../dev/support/project";
import { startServe } from "../../../dev/support/runningServer";
import { bundleStore, FIVE_MODELS } from "../../../dev/support/storeClient";
import { testProject } from "../../../dev/support/testProject";
import {
  CAMEL_CASE,
  SNAKE_CASE,
} from "../../../runtime/store/test/support/hasura";

const DOM = { lib: ["ESNext", "DOM"] };

function generated(schema, files) {
  const project = testProject({ "s.graphql": schema, ...files });
  return {
    project,
    ...project.mustRun("store", "s.graphql", "--out", "src/store"),
  };
}

test("the client is typed, converts its values, and links rows that were made offline", async () => {
  const { project } = generated(FIVE_MODELS, {
    "src/main.ts": `import { createStore, type Book } from "./store/index.js";
      export async function main(url: string) {
        let isOnline = false;
        const store = await createStore({ url, fetch: (...args) => (isOnline ? fetch(...args) : Promise.reject()) });
        const day = new Date("2020-02-29");
        const person = await store.person.insert({ name: "Anon" });
        await store.tag.insert({ code: "old" });
        await store.promise.insert({ id: 9007199254740993n, due: day });
        const { local } = await store.book.insert({
          title: "A", genre: "POETRY", big: 9007199254740993n, bytes: new Uint8Array([0, 255]), moments: [new Date(1)],
          place: { city: "Oslo", since: day }, personId: person.local.id, tagIds: ["old"],
        });
        isOnline = true;
        const row = await (await store.book.update({ id: local.id, title: "B" })).server;
        if (row === "offline") throw new Error(row);
        const book: Book = row;
        const promise = await (await store.promise.get({ id: 9007199254740993n })).server;
        const tags = await (await store.tag.list()).server;
        await (await store.tag.remove({ code: "old" })).server;
        const { tagIds } = (await store.book.peek())[0]!;
        const rejected = await store.outbox.rejected();
        store.close();
        return { local, book, promise, tags, tagIds, rejected };
      }`,
  });
  mustCompile(project, "src", "esm", DOM);
  const api = await startServe(project, "s.graphql");
  onTestFinished(api.stop);
  const { local, book, promise, tags, tagIds, rejected } = evaluate(
    project,
    `await import("fake-indexeddb/auto");
    const { inspect } = await import("node:util");
    const found = await (await import("./esm/main.js")).main("${api.url}/graphql");
    return Object.fromEntries(Object.entries(found).map(([name, value]) => [name, inspect(value, { breakLength: Infinity, compact: true })]));`,
  );
  for (const row of [local, book])
    for (const part of [
      "big: 9007199254740993n",
      "Uint8Array(2) [ 0, 255 ]",
      "moments: [ 1970-01-01T00:00:00.001Z ]",
      "since: 2020-02-29T00:00:00.000Z",
      "tagIds: [ 'old' ]",
    ])
      expect(row).toContain(part);
  expect([promise, tags, tagIds, rejected]).toEqual([
    "{ id: 9007199254740993n, due: 2020-02-29T00:00:00.000Z }",
    "[ { code: 'old' } ]",
    "[]",
    "[]",
  ]);
  expect(await api.data("{ people { books { title genre } } }")).toEqual({
    people: [{ books: [{ title: "B", genre: "POETRY" }] }],
  });
});

test("what the API does not take does not compile", () => {
  const wrong = [
    "book.insert({})",
    "tag.insert({})",
    'tag.update({ code: "", bookIds: [] })',
    'book.insert({ title: "", genre: "OTHER" })',
    'book.insert({ title: "", addedAt: new Date() })',
    "book.update({ id: 1, title: null })",
    'book.get({ id: "1" })',
    'person.insert({ name: "", secret: "" })',
    "store.insert({ id: 1 })",
    "book.peek().then(([row]) => row!.addedAt.getTime())",
  ];
  const { project } = generated(FIVE_MODELS, {
    "src/main.ts": `import { createStore } from "./store/index.js";
      const store = await createStore({ url: "", models: { book: { cache: 5 } } });
      ${wrong.map((call) => `// @ts-expect-error\nstore.${call};`).join("\n")}`,
  });
  expect(compile(project, "src", "esm", DOM)).toEqual([]);
});

test.each([
  ["Hasura's", SNAKE_CASE, "insert_notes(objects"],
  ["Hasura's, in camel case", CAMEL_CASE, "insertNotes(objects"],
  [
    "one of tables alone",
    "type Note @Entity { id: Int! @PrimaryGeneratedColumn text: String }",
    "createNote(input",
  ],
])("a schema that is %s gives a client", (_, schema, operation) => {
  const { project } = generated(schema);
  expect([
    compile(project, "src", "esm", DOM),
    project.read("src/store/index.ts"),
  ]).toEqual([[], expect.stringContaining(operation)]);
});

test("so does the address of a server, and a table that cannot be stored is named", async () => {
  const seat =
    "type Seat @crud { row: Int! @PrimaryColumn n: Int! @PrimaryColumn }";
  const { project, stderr } = generated(
    `type Note @crud { id: ID! text: String } ${seat}`,
  );
  expect(stderr).toContain("so Seat is left out");
  const api = await startServe(project, "s.graphql");
  onTestFinished(api.stop);
  project.mustRun("store", `${api.url}/graphql`, "--out", "other");
  expect(project.read("other/index.ts").replace(/.*/, "")).toBe(
    project.read("src/store/index.ts").replace(/.*/, ""),
  );
});

test.each([
  ["b: B", "a: A", ["bId"]],
  ["b: B", "a: A!", ["aId"]],
  ["bs: [B!]!", "a: A", ["aId"]],
])("of the relation %s and %s, rows hold only %j", (ofA, ofB, expected) => {
  const { project } = generated(
    `type A @crud { id: ID! ${ofA} } type B @crud { id: ID! ${ofB} }`,
  );
  expect([
    ...new Set(project.read("src/store/index.ts").match(/\b[ab]Ids?\b/g)),
  ]).toEqual(expected);
});

test("a lost answer and then an expired login pause the outbox, and a removed row leaves a queued list", async () => {
  const { project } = generated(
    `type Note @crud(scope: "mine") { id: ID! tags: [Tag!]! } type Tag @crud { id: ID! notes: [Note!]! @ManyToMany(onDelete: "CASCADE") }`,
    {
      "map.json": '{ "mine": "./mine.mjs" }',
      "mine.mjs":
        'export const mine = ({ ctx }) => { if (!ctx.headers["x-user"]) throw Object.assign(new Error("Log in."), { status: 401 }); };',
    },
  );
  mustCompile(project, "src", "esm", DOM);
  const api = await startServe(
    project,
    "s.graphql",
    "--imports-map",
    "map.json",
  );
  onTestFinished(api.stop);
  expect(
    evaluate(
      project,
      `await import("fake-indexeddb/auto");
      const { createStore } = await import("./esm/store/index.js");
      let [user, isLosing] = ["a", true];
      const { note, tag, outbox, close } = await createStore({
        url: "${api.url}/graphql",
        headers: () => ({ "x-user": user }),
        fetch: (...args) => fetch(...args).then((response) => (isLosing ? Promise.reject() : response)),
      });
      const { local, server } = await note.insert({});
      await server;
      [user, isLosing] = ["", false];
      for (const id of ["old", "new"]) await tag.insert({ id });
      await tag.remove({ id: "old" });
      await (await note.update({ id: local.id, tagIds: ["old", "new"] })).server;
      const { state } = outbox;
      user = "a";
      const notes = await (await note.list()).server;
      close();
      return [state, notes.map(({ tagIds }) => tagIds)];`,
    ),
  ).toEqual(["paused", [["new"]]]);
});

test("a client for five models is under 12 kB, and has nothing that it does not use", async () => {
  const code = await bundleStore(testProject({ "s.graphql": FIVE_MODELS }));
  expect(gzipSync(code, { level: 9 }).length).toBeLessThan(12_000);
  expect(code).toContain("createBook");
  expect(code).not.toMatch(
    /node:|require\(|__schema|sagaBypass|order_by|HASURA|wholeAt/,
  );
});

test("an update time is taken from the API or from the job, and one that is no field is refused", async () => {
  const { project } = generated(
    "type A @crud { id: ID! at: DateTime! @UpdateDateColumn } type B @crud { id: ID! at: DateTime! } type C @crud { id: ID! at: DateTime }",
  );
  const tracked = (...flags) => {
    project.mustRun("store", "s.graphql", "--out", "src/store", ...flags);
    return project.read("src/store/index.ts").match(/\w+(?=Count\()/g);
  };
  expect([
    tracked(),
    tracked("--update-times", "B.at"),
    tracked("--update-times", "at"),
  ]).toEqual([["as"], ["as", "bs"], ["as", "bs", "cs"]]);
  expect(compile(project, "src", "esm", DOM)).toEqual([]);
  const refusal = (field) =>
    project.run(
      "store",
      "s.graphql",
      "--out",
      "src/store",
      "--update-times",
      field,
    ).stderr;
  expect([refusal("B.when"), refusal("id")]).toEqual([
    expect.stringContaining("names B.when"),
    expect.stringContaining('no timestamp "id"'),
  ]);
});

test("a conflict has the types of its model", () => {
  const { project } = generated(FIVE_MODELS, {
    "src/main.ts": `import { createStore } from "./store/index.js";
      await createStore({
        url: "",
        onConflict(conflict) {
          if (conflict.model !== "book") return "reject";
          const [id, day]: [number, Date] = [conflict.id, conflict.theirs.addedAt];
          // @ts-expect-error
          conflict.theirs.name;
          return conflict.fields.includes("title") ? { title: id + day.toJSON() + conflict.mine.title } : "mine";
        },
      });
      // @ts-expect-error
      await createStore({ url: "", onConflict: () => "ours" });`,
  });
  expect(compile(project, "src", "esm", DOM)).toEqual([]);
});

test("a client that an earlier release has generated compiles and works, with onConflict too", async () => {
  const project = testProject({
    "s.graphql":
      "type Task @crud { id: Int! @PrimaryGeneratedColumn title: String! isDone: Boolean! @Column(default: false) addedAt: DateTime! @CreateDateColumn }",
    "src/index.ts": readFileSync(fixture("stored/store-client-v1.ts"), "utf8"),
  });
  mustCompile(project, "src", "esm", DOM);
  const api = await startServe(project, "s.graphql");
  onTestFinished(api.stop);
  expect(
    evaluate(
      project,
      `await import("fake-indexeddb/auto");
      const { createStore } = await import("./esm/index.js");
      const onConflict = ({ mine, theirs }) => ({ title: theirs.title + mine.title });
      const open = (name) => createStore({ url: "${api.url}/graphql", name, onConflict });
      const [a, b] = [await open("a"), await open("b")];
      const done = async (call) => (await call).server;
      for (const title of ["One", "Two"]) await done(a.task.insert({ title }));
      await done(b.task.list());
      await done(a.task.update({ id: 1, title: "A" }));
      await done(b.task.update({ id: 1, title: "B" }));
      await done(b.task.remove({ id: 2 }));
      const rows = await done(a.task.list());
      for (const store of [a, b]) store.close();
      return rows.map(({ title }) => title);`,
    ),
  ).toEqual(["AB"]);
});
