import { expect, test } from "vitest";
import { hasuraError } from "../../../dev/support/hasuraStandIn";
import { done } from "./support/browser";
import { CAMEL_CASE, hasuraWith, SNAKE_CASE } from "./support/hasura";

const texts = (rows) => rows.map(({ text }) => text).join("");

test.each([
  ["note", "snake", SNAKE_CASE],
  ["notes", "snake", SNAKE_CASE],
  ["notes", "camel", CAMEL_CASE],
])(
  "a model called %s has every method, with names in %s case",
  async (name, _, sdl) => {
    const { open, rows } = hasuraWith(sdl);
    const { [name]: notes } = await open({ name });
    for (const text of "abcde") await notes.insert({ text });
    await notes.update({ id: (await notes.peek())[1].id, text: "B" });
    await done(notes.remove((await notes.peek())[2]));
    expect(texts(rows)).toBe("aBde");
    expect([
      await done(notes.list()),
      await done(notes.get({ id: 4 })),
      await done(notes.get({ id: 3 })),
    ]).toEqual([rows, rows[2], undefined]);
    await expect(done(notes.update({ id: 3, text: "x" }))).rejects.toThrow(
      "no such note",
    );
  },
);

const failing = (code, message) => () => async () => hasuraError(code, message);
const role = (sdl) => (server) => server.as(sdl);

test.each([
  [
    "offline",
    "rate limit",
    failing("rate-limit-exceeded", "rate limit of 10 exceeded"),
  ],
  [
    "offline",
    "connection error",
    failing("postgres-error", "connection error"),
  ],
  [
    "offline",
    "max connections",
    failing(
      "postgres-max-connections-error",
      "max connections reached on postgres",
    ),
  ],
  [
    "paused",
    "JWTExpired",
    failing("invalid-jwt", "Could not verify JWT: JWTExpired"),
  ],
  [
    "paused",
    "no mutations exist",
    role(SNAKE_CASE.replace("mutation: mutation_root", "")),
  ],
  [
    "paused",
    "'insert_notes' not found",
    role(SNAKE_CASE.replace(/insert_notes.*/, "")),
  ],
])(
  "the outbox is %s on %s, and rejects nothing",
  async (state, reason, fetchOf) => {
    const server = hasuraWith(SNAKE_CASE);
    const { notes, outbox } = await server.open();
    server.fetch = fetchOf(server);
    for (const text of "abcdefg") await done(notes.insert({ text }));
    expect([
      outbox.state,
      outbox.reason.message,
      await outbox.rejected(),
    ]).toEqual([state, expect.stringContaining(reason), []]);
    server.fetch = server.as(SNAKE_CASE);
    await outbox.resume();
    expect([texts(server.rows), outbox.reason]).toEqual(["abcdefg", undefined]);
  },
);

test("under onConflict, a role that sees no row and has no mutations loses no write", async () => {
  const server = hasuraWith(SNAKE_CASE);
  const { notes, outbox } = await server.open(
    {},
    { onConflict: () => "reject" },
  );
  const [a, b] = [
    await done(notes.insert({ text: "a" })),
    await done(notes.insert({ text: "b" })),
  ];
  server.fetch = hasuraWith(
    SNAKE_CASE.replace("mutation: mutation_root", ""),
  ).fetch;
  await done(notes.remove(a));
  await done(notes.update({ ...b, text: "B" }));
  expect(outbox.state).toBe("paused");
  server.fetch = server.as(SNAKE_CASE);
  await outbox.resume();
  expect(texts(server.rows)).toBe("B");
});

test("under onConflict, a removal that leaves its row is rejected", async () => {
  const server = hasuraWith(SNAKE_CASE);
  const { notes } = await server.open({}, { onConflict: () => "mine" });
  const row = await done(notes.insert({ text: "a" }));
  const [readable, writable] = [server.fetch, hasuraWith(SNAKE_CASE).fetch];
  server.fetch = (url, init) =>
    (init.body.includes("mutation") ? writable : readable)(url, init);
  await expect(done(notes.remove(row))).rejects.toMatchObject({
    cause: { code: "FORBIDDEN" },
  });
  expect(await notes.peek()).toEqual([row]);
});

test("a violated constraint rejects its write", async () => {
  const server = hasuraWith(SNAKE_CASE);
  const { notes } = await server.open();
  server.fetch = failing("constraint-violation", "Uniqueness violation.")();
  await expect(done(notes.insert({ text: "a" }))).rejects.toMatchObject({
    cause: { code: "constraint-violation" },
  });
});

test("a column that the role may not read is null, and fails no call", async () => {
  const server = hasuraWith(SNAKE_CASE);
  const { notes } = await server.open();
  await done(notes.insert({ text: "a", color: "red" }));
  server.fetch = server.as(
    SNAKE_CASE.replace("color: String updated_at", "updated_at"),
  );
  await done(notes.insert({ text: "b" }));
  expect([await done(notes.list()), texts(server.rows)]).toMatchObject([
    [
      { text: "a", color: null },
      { text: "b", color: null },
    ],
    "ab",
  ]);
});

const BIG = `scalar bigint ${SNAKE_CASE.replace(/\bInt\b/g, "bigint").replace(/(limit|count|rows): bigint/g, "$1: Int")}`;
const bigRows = () =>
  [..."ab"].map((text, at) => ({
    id: 2n ** 53n + BigInt(at),
    text,
    updated_at: "",
  }));

test("a number that JavaScript would round is refused, and no write that has one is rejected", async () => {
  const { open, rows } = hasuraWith(BIG, bigRows());
  const { notes, outbox } = await open();
  await expect(done(notes.list())).rejects.toThrow(
    "HASURA_GRAPHQL_STRINGIFY_NUMERIC_TYPES",
  );
  await done(
    notes.update({ id: "9007199254740993", text: "9007199254740993" }),
  );
  expect([await notes.peek(), await outbox.rejected(), rows[1].text]).toEqual([
    [],
    [],
    "9007199254740993",
  ]);
});

test("large numbers are exact where Hasura sends them as text", async () => {
  const { open, rows } = hasuraWith(BIG, bigRows(), {
    stringifiesNumbers: true,
  });
  const { notes } = await open();
  await done(notes.remove((await done(notes.list()))[1]));
  expect(texts(rows)).toBe("a");
});

test.each([
  ["0.30000000000000004", 0.1 + 0.2],
  ["1.2345678901234566e-7", 1.2345678901234566e-7],
  ["12.5000000000000000000", 12.5],
  ['"\\"12345678901234567890"', '"12345678901234567890'],
  ["12345678901234567.89", "INEXACT_NUMBER"],
  ["-1152921504606846976", "INEXACT_NUMBER"],
])("the value %s is read as %s", async (json, expected) => {
  const server = hasuraWith(SNAKE_CASE);
  const { notes } = await server.open();
  server.fetch = async () =>
    new Response(`{"data":{"result":[{"id":1,"text":${json}}]}}`);
  expect(
    await done(notes.get({ id: 1 })).then(
      ({ text }) => text,
      ({ cause }) => cause.code,
    ),
  ).toBe(expected);
});
