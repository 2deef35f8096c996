// What a write holds, and what retrying and discarding it do.
import { expect, test } from "vitest";
import { done, refused, withServer } from "./support/browser";

const world = withServer();
const { withBook } = world;
const stored = async () => (await world.all("books", "title pages"))[0];

test.each([true, false])(
  "a discarded value reaches the server in no later write (with from: %s)",
  async (hasFrom) => {
    const first = await withBook();
    world.net.mode = "down";
    await done(
      first.book.update({ ...first.row, title: "B" }, { from: first.row }),
    );
    first.close();
    const { book, outbox } = await world.open();
    const [from] = await book.peek();
    await done(book.update({ ...from, pages: 2 }, hasFrom ? { from } : {}));
    const [rename, other] = await outbox.pending();
    expect([rename.data, other.data]).toEqual([{ title: "B" }, { pages: 2 }]);
    expect(await outbox.discard(rename.seq)).toBe(true);
    world.net.mode = "up";
    await done(book.update({ ...from, pages: 3 }, { from }));
    await outbox.resume();
    expect(await stored()).toEqual({ title: "A", pages: 3 });
  },
);

test("a rejected write stays whole, whatever is saved after it", async () => {
  const { book, outbox, row } = await withBook();
  const from = { ...row, title: "", pages: 2 };
  await refused(book.update(from, { from: row }));
  await done(book.update({ ...from, title: "B" }, { from }));
  expect([await stored(), await outbox.rejected()]).toMatchObject([
    { title: "B", pages: 1 },
    [{ data: { title: "", pages: 2 } }],
  ]);
});

test.each([
  ["accepted", "up", 2],
  ["accepted", "up", 1],
  ["pending", "down", 2],
  ["pending", "down", 1],
])(
  "a retry of a whole form leaves a later edit that is %s (network %s, the form has %i pages)",
  async (_, mode, pages) => {
    const { book, outbox, row, id, settle } = await withBook();
    const form = { ...row, title: "", pages };
    await refused(book.update(form, { from: row }));
    world.net.mode = mode;
    await done(book.update({ id, pages: 3 }));
    const [{ seq, from, superseded }] = await outbox.rejected();
    expect([from, superseded]).toEqual([row, pages === 2 ? ["pages"] : []]);
    expect(await outbox.retry(seq, { ...form, title: "B" })).toBe(true);
    await settle();
    expect(await stored()).toEqual({ title: "B", pages: 3 });
  },
);

test("a retry corrects its own field, though a later write has set that", async () => {
  const { book, outbox, id, settle } = await withBook();
  await refused(book.update({ id, title: "" }));
  await done(book.update({ id, title: "B" }));
  await outbox.retry((await outbox.rejected())[0].seq, {
    title: "C",
    pages: 3,
  });
  await settle();
  expect(await stored()).toEqual({ title: "C", pages: 3 });
});

test("a retry with nothing left sends nothing", async () => {
  const { book, outbox, id, settle } = await withBook();
  await refused(book.update({ id, title: "" }));
  await done(book.update({ id, title: "B" }));
  await outbox.retry((await outbox.rejected())[0].seq);
  await settle();
  expect([await done(book.get({ id })), await outbox.rejected()]).toMatchObject(
    [{ title: "B", version: 2 }, []],
  );
});

test.each([
  [0, 1],
  [1, 0],
])(
  "of two rejected writes the later one wins, retried as %i and %i",
  async (...order) => {
    const { book, outbox, id, settle } = await withBook();
    for (const pages of [2, 3])
      await refused(book.update({ id, title: "", pages }));
    const rejected = await outbox.rejected();
    world.net.mode = "down";
    for (const at of order)
      await outbox.retry(rejected[at].seq, { title: "B" });
    await settle();
    expect(await stored()).toEqual({ title: "B", pages: 3 });
  },
);

test("a write that comes along with a retry leaves later edits too", async () => {
  const { author, book, outbox, id, settle } = await withBook();
  const { local, server } = await author.insert({ name: "" });
  await server.catch(() => {});
  await refused(book.update({ id, authorId: local.id, pages: 2 }));
  await done(book.update({ id, pages: 3 }));
  await outbox.retry((await outbox.rejected())[0].seq, { name: "Anon" });
  await settle();
  expect(await world.all("books", "pages author { name }")).toEqual([
    { pages: 3, author: { name: "Anon" } },
  ]);
});

test("a correction of a rejected insert wins over the updates that come along", async () => {
  const { book, outbox } = await world.open();
  world.net.mode = "down";
  const { local } = await book.insert({ title: "" });
  await done(book.update({ id: local.id, title: "Draft", pages: 2 }));
  world.net.mode = "up";
  await outbox.resume();
  await outbox.retry((await outbox.rejected())[0].seq, { title: "Final" });
  await outbox.resume();
  expect([await stored(), await outbox.rejected()]).toEqual([
    { title: "Final", pages: 2 },
    [],
  ]);
});

test.each([
  ["the value of a later save", 2, undefined, 9],
  ["the first value", 1, undefined, 9],
  ["the first value, typed into a form that had another", 1, { pages: 9 }, 1],
  ["a value that its form was opened with", 7, { pages: 7 }, 9],
])("a retry that is given %s", async (_, pages, from, expected) => {
  const { book, outbox, id, settle } = await withBook();
  await refused(book.update({ id, title: "" }));
  await done(book.update({ id, pages: 2 }));
  await world.api.data(
    `mutation { updateBook(id: ${id}, input: { pages: 9 }) { id } }`,
  );
  await done(book.list());
  await outbox.retry(
    (await outbox.rejected())[0].seq,
    { title: "B", pages },
    { from },
  );
  await settle();
  expect(await stored()).toEqual({ title: "B", pages: expected });
});
