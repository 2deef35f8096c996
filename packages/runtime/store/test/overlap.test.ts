// Reads run beside writes, and requests may hang.
import { expect, test, vi } from "vitest";
import { done, eventually, withServer } from "./support/browser";

const world = withServer();
const titles = (rows) => rows.map(({ title }) => title);
const create = (...names) =>
  world.api.data(
    `mutation { ${names.map((name) => `${name}: createBook(input: { title: "${name}" }) { id }`)} }`,
  );

/** Holds back the first request that matches, before it is sent or after it is answered, until `release`. */
function hold(pattern, isAnswered) {
  const held = {};
  const released = new Promise((resolve) => (held.release = resolve));
  held.reached = new Promise((reached) => {
    world.net.mode = async ({ query }, init) => {
      if (!pattern.test(query)) return "up";
      world.net.mode = "up";
      const answer =
        isAnswered && (await fetch(`${world.api.url}/graphql`, init));
      reached();
      await released;
      return answer || "up";
    };
  });
  return held;
}

test("writes do not wait for a refresh, and its older page undoes none of them", async () => {
  const { a, b } = await create("a", "b", "c");
  const { book } = await world.open();
  await done(book.list());
  const page = hold(/books/, true);
  const { server } = await book.list();
  await page.reached;
  await done(book.update({ id: a.id, title: "mine" }));
  await done(book.remove(b));
  page.release();
  expect(titles(await server)).toEqual(["mine", "c"]);
});

test("of two reads, the one that was asked later counts", async () => {
  const { a } = await create("a");
  const { book } = await world.open();
  const older = hold(/book\(/, true);
  const { server } = await book.get(a);
  await older.reached;
  await world.api.data(
    `mutation { updateBook(id: ${a.id}, input: { title: "new" }) { id } }`,
  );
  await done(book.list());
  older.release();
  expect(await server).toMatchObject({ title: "new" });
});

test("a discard does not wait for a request that hangs, and says if it came too late", async () => {
  const { book, outbox } = await world.open();
  const request = hold(/createBook/);
  const calls = [];
  for (const title of ["hangs", "unwanted", "wanted"])
    calls.push(await book.insert({ title }));
  await request.reached;
  const [hangs, unwanted] = await outbox.pending();
  expect([
    await outbox.discard(unwanted.seq),
    await outbox.discard(hangs.seq),
  ]).toEqual([true, false]);
  expect(await calls[2].server).toMatchObject({ title: "wanted" });
  for (const { server } of calls.slice(0, 2))
    await expect(server).rejects.toMatchObject({
      cause: { code: "DISCARDED" },
    });
  expect([titles(await done(book.list())), await outbox.pending()]).toEqual([
    ["wanted"],
    [],
  ]);
});

test("the pages that have arrived are kept, and the list goes on by itself when the connection is back", async () => {
  await create(..."abcdefghij");
  const { book, outbox, onChange } = await world.open();
  world.net.mode = ({ variables }) => (variables.after ? "down" : "up");
  expect(await done(book.list())).toBe("offline");
  const states = [];
  onChange((model) => model ?? states.push(outbox.state));
  await done(book.list());
  expect([(await book.peek()).length, outbox.state]).toEqual([7, "offline"]);
  world.net.mode = "up";
  await eventually(() => states).toEqual(["idle"]);
  expect(await book.peek()).toHaveLength(10);
});

test("after an outage, only the lists that were asked for are refreshed", async () => {
  const { author, book, outbox } = await world.open();
  await done(book.list());
  world.net.mode = "down";
  await done(author.insert({ name: "Anon" }));
  await create("a");
  world.net.mode = "up";
  await outbox.resume();
  await eventually(async () => titles(await book.peek())).toEqual(["a"]);
  expect(world.net.sent.filter(({ query }) => /authors/.test(query))).toEqual(
    [],
  );
});

test("onChange names the rows that changed, and peek reads only those that it is asked for", async () => {
  const { a, b, c, d } = await create("a", "b", "c", "d");
  const { book, onChange } = await world.open();
  await done(book.list());
  const changed = new Set();
  onChange((_, ids) => ids.forEach((id) => changed.add(id)));
  await world.api.data(
    `mutation { updateBook(id: ${c.id}, input: { title: "C" }) { id } deleteBook(id: ${d.id}) }`,
  );
  await done(book.list());
  expect([...changed]).toEqual([c.id, d.id]);

  changed.clear();
  const { local, server } = await book.insert({ title: "e" });
  const { id } = await server;
  expect([...changed]).toEqual([local.id, id]);

  await done(book.remove(a));
  world.net.mode = "down";
  await done(book.remove(b));
  await done(book.insert({ title: "f" }));
  const readAll = vi.spyOn(IDBObjectStore.prototype, "getAll");
  expect([
    titles(await book.peek({ ids: [local.id, a.id, b.id, c.id] })),
    titles(await book.peek({ limit: 2 })),
    titles(await book.peek({ limit: 9 })),
    await book.peek({ ids: [] }),
    readAll.mock.contexts.filter(({ name }) => name === "rows"),
  ]).toEqual([["e", "C"], ["C", "e"], ["C", "e", "f"], [], []]);
  readAll.mockRestore();
});
