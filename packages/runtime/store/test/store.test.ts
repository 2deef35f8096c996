import { Method } from "@schemawright/store";
import { forceCloseDatabase } from "fake-indexeddb";
import { deleteDB, openDB } from "idb";
import { expect, test, vi } from "vitest";
import { done, eventually, withServer } from "./support/browser";

const world = withServer();
const titles = async () =>
  (await world.all("books", "title")).map(({ title }) => title);
const failing = (code, status = 200) =>
  Response.json(
    { errors: [{ message: "No.", extensions: { code } }] },
    { status },
  );

test("each method answers at once, and then as the server does", async () => {
  const { book } = await world.open();
  const inserted = await book.insert({ title: "A", pages: 1 });
  expect(inserted.local).toEqual({
    id: expect.any(Number),
    title: "A",
    pages: 1,
  });
  const row = await inserted.server;
  expect(row).toEqual({
    id: row.id,
    title: "A",
    pages: 1,
    version: 1,
    authorId: null,
  });

  // By the temporary id, and with all that a form would send back.
  const updated = await book.update({
    ...row,
    id: inserted.local.id,
    version: 9,
    pages: 2,
  });
  expect([updated.local, await updated.server]).toEqual([
    { ...row, pages: 2 },
    { ...row, pages: 2, version: 2 },
  ]);
  expect(world.net.sent.at(-1).variables).toEqual({
    id: row.id,
    input: { pages: 2 },
  });

  expect(await done(book.get(row))).toMatchObject({ pages: 2 });
  await done(book.remove(row));
  expect([(await book.list()).local, await titles()]).toEqual([[], []]);
  await expect(done(book.remove(row))).rejects.toMatchObject({
    code: "rejected",
    cause: { code: "NOT_FOUND" },
  });
  await expect(book.insert({ title: "B", pages: NaN })).rejects.toThrow(
    "pages is NaN",
  );
  await expect(book.insert({ id: 5, title: "B" })).rejects.toThrow(
    "The server gives",
  );
});

test("a list pages through the server's limit, and drops what is gone", async () => {
  const { book } = await world.open();
  const create = (n) => `b${n}: createBook(input: { title: "${n}" }) { id }`;
  const { b3 } = await world.api.data(
    `mutation { ${Array.from({ length: 21 }, (_, n) => create(n))} }`,
  );
  expect((await done(book.list())).map(({ title }) => title)).toEqual(
    await titles(),
  );
  await world.api.data(`mutation { deleteBook(id: ${b3.id}) }`);
  const { local, server } = await book.list();
  expect([local.length, (await server).length]).toEqual([21, 20]);
});

test("writes outlive a reload that is offline, follow new ids, and drain though nobody waits", async () => {
  const first = await world.open();
  world.net.mode = "down";
  const author = await first.author.insert({ name: "Anon" });
  const { local } = await first.book.insert({
    title: "A",
    authorId: author.local.id,
  });
  await first.book.update({ id: local.id, title: "B" });
  expect([await author.server, first.outbox.state]).toEqual([
    "offline",
    "offline",
  ]);
  first.close();

  const second = await world.open();
  expect((await second.book.list()).local).toEqual([{ ...local, title: "B" }]);
  world.net.mode = "up";
  await eventually(() => second.outbox.pending()).toEqual([]);
  const [{ id, books }] = await world.all("authors", "id books { title }");
  expect([books, await second.book.peek()]).toMatchObject([
    [{ title: "B" }],
    [{ authorId: id }],
  ]);
});

test("a write whose answer is lost is applied once", async () => {
  const store = await world.open();
  world.net.mode = "losing";
  expect(await done(store.book.insert({ title: "A" }))).toBe("offline");
  await store.outbox.resume();
  world.net.mode = "up";
  expect([await done(store.book.list()), await titles()]).toMatchObject([
    [{ title: "A" }],
    ["A"],
  ]);
});

test("a rejected write takes its dependants with it, and they can be retried or discarded", async () => {
  const { author, book, outbox } = await world.open();
  world.net.mode = "down";
  const { local } = await author.insert({ name: "" });
  const child = await book.insert({ title: "Child", authorId: local.id });
  await book.update({ id: child.local.id, pages: 3 });
  await book.insert({ title: "" });
  await book.insert({ title: "Later" });
  world.net.mode = "up";
  await outbox.resume();
  const rejected = await outbox.rejected();
  expect(rejected.map(({ error }) => error.code)).toEqual([
    "BAD_USER_INPUT",
    "DEPENDS",
    "DEPENDS",
    "BAD_USER_INPUT",
  ]);
  expect([
    await author.peek(),
    await book.peek(),
    await titles(),
  ]).toMatchObject([[], [{ title: "Later" }], ["Later"]]);

  await outbox.discard(rejected[3].seq);
  await outbox.retry(rejected[0].seq, { name: "Anon" });
  await outbox.resume();
  expect([
    await outbox.rejected(),
    await world.all("authors", "books { title pages }"),
  ]).toEqual([[], [{ books: [{ title: "Child", pages: 3 }] }]]);
});

test("an update that changes nothing here gets the server's word, and can be forced", async () => {
  const { book } = await world.open();
  const { id } = await done(book.insert({ title: "A" }));
  const rename = () =>
    world.api.data(
      `mutation { updateBook(id: ${id}, input: { title: "Theirs" }) { id } }`,
    );
  await rename();
  expect(
    await done(book.update({ id, title: "A" }, { force: true })),
  ).toMatchObject({ title: "A" });
  await rename();
  expect(await done(book.update({ id, title: "A" }))).toMatchObject({
    title: "Theirs",
  });
});

test("a retry brings along what came to depend on the write after its rejection", async () => {
  const { author, book, outbox } = await world.open();
  const { local, server } = await author.insert({ name: "" });
  await expect(server).rejects.toMatchObject({
    cause: { validationErrors: { author: [{ property: "name" }] } },
  });
  await expect(
    done(book.insert({ title: "A", authorId: local.id })),
  ).rejects.toThrow("depends");
  const answers = [];
  for (const { seq } of await outbox.rejected())
    answers.push(await outbox.retry(seq, { name: "Anon" }));
  await outbox.resume();
  expect([answers, await titles()]).toEqual([[true, false], ["A"]]);
});

test("retries in any order keep the order of a row's writes", async () => {
  const { author, outbox } = await world.open();
  world.net.mode = "down";
  await author.insert({ id: "x", name: "" });
  await author.remove({ id: "x" });
  await author.insert({ id: "x", name: "" });
  for (const email of ["one", "two"]) await author.update({ id: "x", email });
  world.net.mode = "up";
  await outbox.resume();
  const seqs = (await outbox.rejected()).map(({ seq }) => seq);
  expect([
    await outbox.retry(seqs[3]),
    await outbox.retry(seqs[2], { name: "good" }),
  ]).toEqual([false, true]);
  await outbox.resume();
  expect([
    await world.all("authors", "name email"),
    (await outbox.rejected()).length,
  ]).toEqual([[{ name: "good", email: "two" }], 2]);
});

test("an insert that clashes does not let its later writes reach the other row", async () => {
  await world.api.data(
    'mutation { createAuthor(input: { id: "x", name: "Theirs" }) { id } }',
  );
  const { author, book, outbox } = await world.open();
  world.net.mode = "down";
  await author.insert({ id: "x", name: "Mine" });
  await book.insert({ title: "A", authorId: "x" });
  await author.remove({ id: "x" });
  world.net.mode = "up";
  await outbox.resume();
  expect(await world.all("authors", "name books { id }")).toEqual([
    { name: "Theirs", books: [] },
  ]);
});

test.each([
  ["paused", failing("UNAUTHENTICATED")],
  ["paused", new Response("", { status: 401 })],
  ["offline", failing("UNAVAILABLE")],
  ["offline", new Response("<h1>Welcome to the hotel</h1>")],
  ["offline", failing("ANY", 503)],
])("the outbox is %s, and rejects nothing (%#)", async (state, answer) => {
  const { book, outbox } = await world.open();
  world.net.mode = answer;
  await book.insert({ title: "A" });
  for (let attempt = 0; attempt < 7; attempt++) await outbox.resume();
  expect([outbox.state, await outbox.rejected()]).toEqual([state, []]);
  world.net.mode = "up";
  await outbox.resume();
  expect([outbox.state, await titles()]).toEqual(["idle", ["A"]]);
});

test("a write that the server keeps failing at does not hold up the rest", async () => {
  const { book, outbox } = await world.open();
  world.net.mode = ({ variables }) =>
    variables.input.title === "A" ? failing("INTERNAL_SERVER_ERROR") : "up";
  await book.insert({ title: "A" });
  await book.insert({ title: "B" });
  for (let attempt = 0; attempt < 5; attempt++) await outbox.resume();
  expect([await titles(), await outbox.rejected()]).toMatchObject([
    ["B"],
    [{ data: { title: "A" } }],
  ]);
});

test("a refresh does not overwrite a change that is made while it is under way", async () => {
  const { book } = await world.open();
  const { id } = await done(book.insert({ title: "A" }));
  await world.api.data(
    `mutation { updateBook(id: ${id}, input: { pages: 7 }) { id } }`,
  );
  world.net.mode = async ({ query }) => {
    if (query.startsWith("mutation")) return "down";
    await book.update({ id, title: "Mine" });
    return "up";
  };
  expect(await done(book.list())).toMatchObject([{ title: "Mine", pages: 7 }]);
});

test("tabs see each other's changes, and each write is sent once", async () => {
  const [a, b] = [await world.open(), await world.open()];
  const [changed, inserted] = [
    vi.fn<(told) => void>(),
    vi.fn<(told) => void>(),
  ];
  b.onChange(changed);
  await Promise.all(
    [a, b, a, b].map(({ book }, n) => done(book.insert({ title: `${n}` }))),
  );
  expect(
    world.net.sent.filter(({ query }) => query.includes("createBook")),
  ).toHaveLength(4);
  const stop = b.book.subscribe(Method.insert, inserted);
  await eventually(() =>
    inserted.mock.calls.map(([{ title }]) => title).sort(),
  ).toEqual(["0", "1", "2", "3"]);
  expect(changed).toHaveBeenCalledWith("book", [expect.any(Number)]);
  stop();
  await done(b.book.insert({ title: "4" }));
  expect(inserted).toHaveBeenCalledTimes(4);
  expect(() => b.author.subscribe(Method.list, inserted)).toThrow(
    "canSubscribe",
  );
});

test.each([
  [undefined, 1, 1],
  [5, 0, 0],
  ["close", 0, 1],
  ["forever", 0, 0],
])(
  "with the cache %s, get asks %i times, and %i after a reload",
  async (cache, ...expected) => {
    const first = await world.open([{ name: "book", cache }]);
    const row = await done(first.book.insert({ title: "A" }));
    await new Promise((resolve) => setTimeout(resolve, 5));
    for (const [at, { book }] of [
      first,
      await world.open([{ name: "book", cache }]),
    ].entries()) {
      world.net.sent.length = 0;
      expect([await done(book.get(row)), world.net.sent.length]).toEqual([
        row,
        expected[at],
      ]);
    }
  },
);

test("requiresNetwork fails, and queues nothing", async () => {
  const { book, outbox } = await world.open([
    { name: "book", requiresNetwork: true },
  ]);
  world.net.mode = "down";
  for (const call of [() => book.insert({ title: "A" }), () => book.list()])
    await expect(done(call())).rejects.toMatchObject({ code: "offline" });
  expect([await book.peek(), await outbox.pending()]).toEqual([[], []]);
});

test("an older tab leaves alone the writes of a model that it does not know", async () => {
  const newer = await world.open();
  world.net.mode = "down";
  await done(newer.author.insert({ name: "Anon" }));
  newer.close();
  world.net.mode = "up";
  const older = await world.open([{ name: "book" }]);
  await done(older.book.insert({ title: "A" }));
  expect(await older.outbox.pending()).toHaveLength(2);
  await (await world.open()).outbox.resume();
  expect([await world.all("authors", "name"), await titles()]).toEqual([
    [{ name: "Anon" }],
    ["A"],
  ]);
});

test("a full, a deleted and a newer database are clear errors", async () => {
  const { book, outbox } = await world.open();
  const add = vi
    .spyOn(IDBObjectStore.prototype, "add")
    .mockImplementationOnce(() => {
      throw new DOMException("", "QuotaExceededError");
    });
  await expect(book.insert({ title: "A" })).rejects.toMatchObject({
    code: "storage-full",
  });
  add.mockRestore();
  expect([await book.peek(), await outbox.pending()]).toEqual([[], []]);
  await deleteDB(world.name);
  await expect(book.peek()).rejects.toMatchObject({ code: "storage-blocked" });
  (await openDB(world.name, 3)).close();
  await expect(world.open()).rejects.toThrow("A newer version");
});

test("a connection that the browser has closed is opened again", async () => {
  const opening = vi.spyOn(indexedDB, "open");
  const { book } = await world.open();
  for (const title of ["A", "B"]) {
    forceCloseDatabase(opening.mock.results.at(-1).value.result);
    await Promise.all([done(book.insert({ title })), book.peek()]);
  }
  expect([await titles(), opening.mock.calls.length]).toEqual([["A", "B"], 3]);
  opening.mockRestore();
});

test("a write that is begun before the store is closed is kept", async () => {
  const first = await world.open();
  const call = first.book.insert({ title: "A" });
  first.close();
  await call;
  await (await world.open()).outbox.resume();
  expect(await titles()).toEqual(["A"]);
});
