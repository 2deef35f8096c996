import fc from "fast-check";
import { expect, test } from "vitest";
import { withServer } from "./support/browser";

const world = withServer();

const ACTIONS =
  "author author book book book update update relink remove list reload up down losing".split(
    " ",
  );
const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  pick: fc.nat(),
  other: fc.nat(),
  tab: fc.nat(1),
  isBad: fc.nat(4).map((n) => n === 0),
  waits: fc.boolean(),
});

test("through outages, lost answers, rejections and reloads, each accepted write is applied once, and both sides agree", async () => {
  let rejections = 0;
  for (const steps of fc.sample(
    fc.array(step, { minLength: 40, maxLength: 40 }),
    { seed: 20, numRuns: 10 },
  )) {
    await world.reset();
    const tabs = [await world.open(), await world.open()];
    // What must be there in the end, by a model of its own. Each row keeps the id that it first had.
    const [authors, books] = [[], []];
    for (const [
      n,
      { action, pick, other, tab, isBad, waits },
    ] of steps.entries()) {
      const store = tabs[tab];
      const author = authors[other % authors.length];
      const live = books.filter(({ isGone }) => !isGone);
      const book = live[pick % live.length];
      let call;
      if (action === "author") {
        call = await store.author.insert({ name: isBad ? "" : `a${n}` });
        authors.push({ id: call.local.id, name: `a${n}`, isBad });
      } else if (action === "book") {
        call = await store.book.insert({
          title: isBad ? "" : `b${n}`,
          authorId: author?.id,
        });
        books.push({
          id: call.local.id,
          title: `b${n}`,
          pages: null,
          version: 1,
          author,
          isBad: isBad || author?.isBad,
        });
      } else if (action === "update" && book) {
        call = await store.book.update({
          id: book.id,
          pages: n,
          ...(isBad && { title: `${n}`.repeat(61) }),
        });
        if (!isBad)
          Object.assign(book, { pages: n, version: book.version + 1 });
      } else if (
        action === "relink" &&
        book &&
        author &&
        author !== book.author
      ) {
        call = await store.book.update({
          id: book.id,
          authorId: author.id,
          pages: n,
        });

        if (!author.isBad)
          Object.assign(book, { author, pages: n, version: book.version + 1 });
      } else if (action === "remove" && book) {
        call = await store.book.remove(book);
        book.isGone = true;
      } else if (action === "list") call = await store.book.list();
      else if (action === "reload") {
        store.close();
        tabs[tab] = await world.open();
      } else if (/up$|down|losing/.test(action)) world.net.mode = action;
      if (waits) await call?.server.catch(() => {});
    }
    world.net.mode = "up";
    // An attempt that is under way may still fail.
    for (const { outbox } of tabs) await outbox.resume();

    const stored = await world.all(
      "books",
      "id title pages version author { id name }",
    );
    expect(
      stored.map(({ title, pages, version, author }) => [
        title,
        pages,
        version,
        author?.name,
      ]),
    ).toEqual(
      books
        .filter(({ isBad, isGone }) => !isBad && !isGone)
        .map(({ title, pages, version, author }) => [
          title,
          pages,
          version,
          author?.name,
        ]),
    );
    expect(
      (await world.all("authors", "name")).map(({ name }) => name).sort(),
    ).toEqual(
      authors
        .filter(({ isBad }) => !isBad)
        .map(({ name }) => name)
        .sort(),
    );
    expect([await tabs[0].book.peek(), await tabs[1].outbox.pending()]).toEqual(
      [
        stored.map(({ author, ...row }) => ({
          ...row,
          authorId: author?.id ?? null,
        })),
        [],
      ],
    );
    rejections += (await tabs[0].outbox.rejected()).length;
    for (const store of tabs) store.close();
  }
  expect(rejections).toBeGreaterThan(20);
});
