// The databases that earlier releases have left in browsers.
import { readFileSync } from "node:fs";
import { openDB } from "idb";
import { expect, test } from "vitest";
import { fixture } from "../../../dev/support/project";
import { withServer } from "./support/browser";

const world = withServer();

/** Opens a store, with no network, on the database of a fixture. */
async function opened(name, options) {
  const stored = JSON.parse(readFileSync(fixture(`stored/${name}`), "utf8"));
  const database = await openDB(world.name, 1, {
    upgrade(made) {
      for (const [each, { options: layout, records }] of Object.entries(
        stored,
      )) {
        const store = made.createObjectStore(each, layout);
        for (const { key, value } of records) void store.put(value, key);
      }
    },
  });
  database.close();
  world.net.mode = ({ query }) => (query.includes("__schema") ? "up" : "down");
  const store = await world.open(undefined, options);
  await store.outbox.resume();
  world.net.mode = "down";
  return { ...store, writes: stored.outbox.records.map(({ value }) => value) };
}

// It comes first, since its rows have the first ids that the server gives.
test("version 1 opens with every pending and rejected write, and what was discarded stays gone", async () => {
  for (const title of ["One", "Two", "Three"])
    await world.api.data(
      `mutation { createBook(input: { title: "${title}", pages: 1 }) { id } }`,
    );
  const { book, outbox, writes } = await opened("store-v1-forms.json");
  const rejected = await outbox.rejected();
  expect([...rejected, ...(await outbox.pending())]).toMatchObject(
    writes.map(({ seq, model, method, id, data, error }) => ({
      seq,
      model,
      method,
      id,
      data,
      error,
    })),
  );
  expect((await book.peek()).map(({ title, pages }) => [title, pages])).toEqual(
    [
      ["One", 1],
      ["Renamed", 22],
      ["Queued", 4],
    ],
  );

  await outbox.discard(8);
  await outbox.retry(rejected[0].seq, { title: "Mended" });
  await outbox.retry(rejected[1].seq, { name: "Anon" });
  await outbox.resume();
  world.net.mode = "up";
  await outbox.resume();
  expect([
    await world.all("books", "title pages author { name }"),
    await outbox.rejected(),
  ]).toEqual([
    [
      { title: "Mended", pages: 11, author: null },
      { title: "Two", pages: 22, author: null },
      { title: "Queued", pages: 4, author: null },
      { title: "Child", pages: null, author: { name: "Anon" } },
    ],
    [],
  ]);
});

test("version 1 keeps what its temporary ids became, and the links between its new rows", async () => {
  const { book, outbox } = await opened("store-v1.json");
  expect((await book.peek()).map(({ title }) => title)).toEqual([
    "Known",
    "Queued",
  ]);
  const { local, server } = await book.get({ id: -8765000000000001 });
  expect([local.title, await server]).toEqual(["Known", "offline"]);
  world.net.mode = "up";
  await outbox.resume();
  expect([
    await world.all("authors", "name books { title }"),
    await outbox.rejected(),
  ]).toMatchObject([
    [{ name: "Anon", books: [{ title: "Queued" }] }],
    [{ data: { title: "" } }],
  ]);
});
