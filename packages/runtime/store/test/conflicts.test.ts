import { describe, expect, test, vi } from "vitest";
import { done, refused, withServer } from "./support/browser";
import { CAMEL_CASE, hasuraWith, SNAKE_CASE } from "./support/hasura";

const world = withServer();
const stored = async () => (await world.all("books", "title pages"))[0];

/** A store that has a book, and whose `onConflict` gives `decision`, or what that gives. */
async function withBook(decision) {
  const onConflict = vi.fn<(conflict) => unknown>((conflict) =>
    typeof decision === "function" ? decision(conflict) : decision,
  );
  const store = await world.withBook({ onConflict });
  const theyWrite = (input) =>
    world.api.data(
      `mutation { updateBook(id: ${store.id}, input: { ${input} }) { id } }`,
    );
  return { ...store, onConflict, theyWrite };
}

test.each([
  ["mine", { title: "Mine", pages: 2 }, []],
  ["theirs", { title: "Theirs", pages: 2 }, []],
  [{ title: "Both" }, { title: "Both", pages: 2 }, []],
  ["reject", { title: "Theirs", pages: 1 }, [["title"]]],
  [undefined, { title: "Theirs", pages: 1 }, [["title"]]],
  [() => JSON.parse("{"), { title: "Theirs", pages: 1 }, [["title"]]],
])(
  "an edit of a field that someone else has changed is settled as %j",
  async (decision, expected, rejected) => {
    const { book, outbox, id, row, onConflict, theyWrite, settle } =
      await withBook(decision);
    world.net.mode = "down";
    await done(book.update({ id, title: "Mine", pages: 2 }));
    await theyWrite('title: "Theirs"');
    await settle();
    expect(onConflict.mock.calls).toEqual([
      [
        {
          model: "book",
          id,
          method: "update",
          fields: ["title"],
          base: { title: "A", pages: 1 },
          mine: { title: "Mine", pages: 2 },
          theirs: { ...row, title: "Theirs", version: 2 },
        },
      ],
    ]);
    expect([
      await stored(),
      await book.peek(),
      (await outbox.rejected()).map(({ error }) => error.fields),
    ]).toMatchObject([expected, [expected], rejected]);
  },
);

test.each([
  ["mine", undefined],
  ["theirs", { title: "A", pages: 5 }],
  ["reject", { title: "A", pages: 5 }],
  [{ title: "Kept" }, { title: "Kept", pages: 5 }],
])(
  "a removal of a row that someone else has changed is settled as %j",
  async (decision, expected) => {
    const { book, row, onConflict, theyWrite } = await withBook(decision);
    await theyWrite("pages: 5");
    await refused(book.remove(row));
    expect([await stored(), (await book.peek())[0]?.title]).toEqual([
      expected,
      expected?.title,
    ]);
    expect(onConflict.mock.calls).toMatchObject([
      [{ method: "remove", base: row, mine: {} }],
    ]);
  },
);

test("another field, the same value and the user's own writes are no conflict, whatever becomes of them", async () => {
  const { author, book, outbox, id, row, onConflict, theyWrite, settle } =
    await withBook("reject");
  await theyWrite("pages: 5");
  await done(book.update({ id, title: "B" }));
  await theyWrite('title: "Same"');
  await done(book.update({ id, title: "Same" }));
  const form = { ...row, title: "" };
  await refused(book.update(form, { from: { ...row, title: "Same" } }));
  await done(book.update({ ...form, title: "C" }, { from: form }));
  const anon = await done(author.insert({ name: "Anon" }));
  await done(book.update({ id, authorId: anon.id }));
  world.net.mode = "down";
  for (const title of ["D", "", "E", "discarded", "F"])
    await done(book.update({ id, title }));
  await outbox.discard((await outbox.pending())[3].seq);
  await author.remove(anon);
  await book.remove(row);
  const { local } = await book.insert({ title: "New" });
  await book.update({ id: local.id, title: "Newer", pages: 7 });
  await settle();
  expect([await stored(), onConflict.mock.calls]).toEqual([
    { title: "Newer", pages: 7 },
    [],
  ]);
});

test("a form's conflict is told though a refresh has brought the other's value", async () => {
  const { book, row, theyWrite } = await withBook("reject");
  await theyWrite('title: "Theirs"');
  await done(book.list());
  await expect(
    done(book.update({ ...row, title: "Mine" }, { from: row })),
  ).rejects.toMatchObject({ cause: { code: "CONFLICT", fields: ["title"] } });
});

test.each(["theirs", "reject", { title: "Both" }])(
  "after %j, the user's next edit of the field is a conflict too",
  async (decision) => {
    const { book, id, onConflict, theyWrite, settle } =
      await withBook(decision);
    world.net.mode = "down";
    for (const title of ["One", "Two"]) await done(book.update({ id, title }));
    await theyWrite('title: "Theirs"');
    await settle();
    expect(onConflict.mock.calls.map(([{ mine }]) => mine.title)).toEqual([
      "One",
      "Two",
    ]);
  },
);

test("a retry overwrites the value that it was told of, and no newer one", async () => {
  const { book, outbox, id, theyWrite, settle } = await withBook("reject");
  await theyWrite('title: "Theirs"');
  await refused(book.update({ id, title: "Mine" }));
  await theyWrite('title: "Newer"');
  for (const title of ["Newer", "Mine"]) {
    await outbox.retry((await outbox.rejected())[0].seq);
    await settle();
    expect((await stored()).title).toBe(title);
  }
});

test.each([
  ["update", "pages: 5", 0, { title: "Mine", pages: 5 }],
  ["update", 'title: "Theirs"', 1, { title: "Theirs", pages: 1 }],
  ["remove", "pages: 5", 1, { title: "A", pages: 5 }],
])(
  "the server checks an %s for a change that comes after the reading: %s",
  async (method, input, times, expected) => {
    const { book, id, onConflict, theyWrite } = await withBook("theirs");
    world.net.mode = async ({ query }) => {
      if (!query.startsWith("mutation")) return "up";
      await theyWrite(input);
      return (world.net.mode = "up");
    };
    await done(book[method]({ id, title: "Mine" }));
    expect([await stored(), onConflict.mock.calls.length]).toEqual([
      expected,
      times,
    ]);
  },
);

test("a retry after a conflict overwrites no field that it was not told of", async () => {
  const { book, outbox, id, theyWrite, settle } = await withBook("reject");
  await theyWrite('title: "Theirs", pages: 5');
  await refused(book.update({ id, title: "Mine" }));
  await outbox.retry((await outbox.rejected())[0].seq, { pages: 2 });
  await settle();
  expect([
    (await stored()).pages,
    (await outbox.rejected())[0].error.fields,
  ]).toEqual([5, ["pages"]]);
});

test("two edits that have met one conflict are each retried once", async () => {
  const { book, outbox, id, theyWrite, settle } = await withBook("reject");
  await theyWrite('title: "Theirs"');
  world.net.mode = "down";
  for (const title of ["One", "Two"]) await book.update({ id, title });
  await settle();
  for (const { seq } of await outbox.rejected())
    await outbox.retry(seq).then(settle);
  expect([(await stored()).title, await outbox.rejected()]).toEqual([
    "Two",
    [],
  ]);
});

test("a value that the server has respelt is no conflict for the form that saved it", async () => {
  const { author, onConflict } = await withBook("reject");
  let from = await done(author.insert({ name: "Anon" }));
  for (const changes of [
    { born: "2020-01-01T01:00:00+01:00" },
    { name: "B" },
    { born: "2021-01-01T00:00:00Z" },
  ]) {
    await done(author.update({ ...from, ...changes }, { from }));
    from = { ...from, ...changes };
  }
  expect([await author.peek(), onConflict.mock.calls]).toMatchObject([
    [{ born: "2021-01-01T00:00:00.000Z" }],
    [],
  ]);
});

test("a merge is applied once, though its answer is lost and someone writes after it", async () => {
  const { book, outbox, id, theyWrite, settle } = await withBook(
    ({ base, mine, theirs }) => ({
      pages: theirs.pages + mine.pages - base.pages,
    }),
  );
  await theyWrite("pages: 11");
  world.net.mode = ({ query }) => {
    if (!query.startsWith("mutation")) return "up";
    world.net.mode = "down";
    return "losing";
  };
  await done(book.update({ id, pages: 2 }));
  expect((await stored()).pages).toBe(12);
  await theyWrite("pages: 22");
  await settle();
  expect([(await stored()).pages, await outbox.rejected()]).toEqual([22, []]);
});

test("what someone writes after a lost answer is a conflict for the user's next edit", async () => {
  const { book, id, onConflict, theyWrite, settle } = await withBook("theirs");
  world.net.mode = ({ query }) =>
    query.startsWith("mutation") ? "losing" : "up";
  await done(book.update({ id, title: "One" }));
  world.net.mode = "down";
  await done(book.update({ id, title: "Two" }));
  await theyWrite('title: "Theirs"');
  await settle();
  expect([(await stored()).title, onConflict.mock.calls]).toMatchObject([
    "Theirs",
    [[{ base: { title: "One" }, mine: { title: "Two" } }]],
  ]);
});

test("a write that is discarded while the application decides is not sent", async () => {
  let answer;
  const { book, outbox, id, theyWrite, settle } = await withBook(
    () => new Promise((resolve) => (answer = resolve)),
  );
  await theyWrite('title: "Theirs"');
  await book.update({ id, title: "Mine" });
  await vi.waitUntil(() => answer, 30_000);
  expect(await outbox.discard((await outbox.pending())[0].seq)).toBe(true);
  answer("mine");
  await done(book.update({ id, pages: 2 }));
  await settle();
  expect(await stored()).toEqual({ title: "Theirs", pages: 2 });
});

test("a write that is discarded while its row is read is not sent", async () => {
  const { book, outbox, id } = await withBook("mine");
  let answer;
  world.net.mode = () => new Promise((resolve) => (answer = resolve));
  await book.update({ id, title: "Discarded" });
  await vi.waitUntil(() => answer, 30_000);
  expect(await outbox.discard((await outbox.pending())[0].seq)).toBe(true);
  answer((world.net.mode = "up"));
  for (const pages of [2, 3]) await done(book.update({ id, pages }));
  expect(await stored()).toEqual({ title: "A", pages: 3 });
});

test.each(["rejected", "discarded"])(
  "an edit that follows a %s one is no conflict",
  async (fate) => {
    const { book, outbox, id, onConflict, settle } = await withBook("theirs");
    world.net.mode = "down";
    for (const title of ["", "B"]) await done(book.update({ id, title }));
    if (fate === "discarded")
      await outbox.discard((await outbox.pending())[0].seq);
    await settle();
    expect([(await stored()).title, onConflict.mock.calls]).toEqual(["B", []]);
  },
);

test("the user's own value is no conflict for an older form, until another is seen in its place", async () => {
  const { book, id, row, onConflict, theyWrite } = await withBook("theirs");
  await done(book.update({ id, title: "Quick" }));
  await done(book.list());
  await done(book.update({ ...row, title: "Typed" }, { from: row }));
  expect([(await stored()).title, onConflict.mock.calls]).toEqual([
    "Typed",
    [],
  ]);
  await theyWrite('title: "Theirs"');
  await done(book.list());
  await theyWrite('title: "Typed"');
  await done(book.update({ id, title: "Mine" }));
  expect((await stored()).title).toBe("Typed");
});

test("an edit of a row whose insert has clashed does not overwrite the other row untold", async () => {
  const { author, outbox, settle } = await withBook("reject");
  await world.api.data(
    'mutation { createAuthor(input: { id: "x", name: "Theirs" }) { id } }',
  );
  world.net.mode = "down";
  await author.insert({ id: "x", name: "A" });
  await author.update({ id: "x", name: "B" });
  await settle();
  const [insert, update] = await outbox.rejected();
  await outbox.discard(insert.seq);
  await outbox.retry(update.seq);
  await settle();
  expect(await outbox.rejected()).toMatchObject([
    { theirs: { name: "Theirs" } },
  ]);
});

test("a clash of a unique value is a refusal, and no conflict to settle", async () => {
  const { author, onConflict } = await withBook("mine");
  await author.insert({ name: "Anon", email: "a" });
  const { id } = await done(author.insert({ name: "Other" }));
  await expect(done(author.update({ id, email: "a" }))).rejects.toMatchObject({
    cause: { code: "CONFLICT", message: expect.not.stringContaining("keeps") },
  });
  expect(onConflict).not.toHaveBeenCalled();
});

test("without onConflict the last to arrive wins, in one request", async () => {
  const { id, theyWrite } = await withBook();
  const { book } = await world.open();
  await theyWrite('title: "Theirs"');
  world.net.sent.length = 0;
  await done(book.update({ id, title: "Mine" }));
  expect([(await stored()).title, world.net.sent.length]).toEqual(["Mine", 1]);
});

test("a write arrives though the database cannot match a value as it shows it", async () => {
  const server = hasuraWith(SNAKE_CASE);
  const { notes } = await server.open({}, { onConflict: () => "reject" });
  const { id } = await done(notes.insert({ text: "a" }));
  // The column holds a number, and shows it as text.
  server.rows[0].color = 2;
  await done(notes.update({ id, color: "red" }, { from: { color: "2" } }));
  expect(server.rows[0].color).toBe("red");
});

describe.each([
  ["snake", SNAKE_CASE],
  ["camel", CAMEL_CASE],
])("on Hasura, in %s case", (_, sdl) => {
  test.each(["update", "remove"])(
    "the where of an %s meets a change that comes after the reading",
    async (method) => {
      const server = hasuraWith(sdl);
      const { notes, outbox } = await server.open(
        {},
        { onConflict: () => "reject" },
      );
      const { id } = await done(notes.insert({ text: "a" }));
      const { fetch } = server;
      server.fetch = (url, init) => {
        if (init.body.includes("mutation")) server.rows[0].color = "theirs";
        return fetch(url, init);
      };
      await refused(notes[method]({ id, color: "mine" }));
      const [{ seq, error }] = await outbox.rejected();
      expect([error.fields, server.rows[0].color]).toEqual([
        ["color"],
        "theirs",
      ]);
      await outbox.retry(seq);
      await outbox.resume();
      expect(server.rows[0]?.color).toBe(
        method === "update" ? "mine" : undefined,
      );
    },
  );
});
