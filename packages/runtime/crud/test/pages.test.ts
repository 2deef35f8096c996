import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CRUD_DATABASES, openSource } from "./support/database";
import { defineEvents, readerOf } from "./support/events";

const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
const idsOf = (rows) => rows.map(({ id }) => id);

const TEAMS = upTo(600).map((id) => ({
  id,
  name: [null, "a", "b", "b", "c"][id % 5],
}));
// Some events have no team, and some a rival that does not exist.
const EVENTS = upTo(60).map((id) => ({
  id,
  score: (id * 7) % 23,
  kind: id % 3,
  mark: id % 4 === 0 ? null : id % 5,
  tenant: id % 2,
  teamId: id % 9 === 0 ? null : [1, 2, 3, 4, 5, 6, 600][id % 7],
  rivalId: [1, 2, 4, 5, 999][(id * 3) % 5],
}));
const LIKING = EVENTS.flatMap(({ id }) =>
  [1 + (id % 3), 600].map((teamId) => ({ teamId, eventId: id })),
);

const PATHS = "id score kind mark tenant team.name rival.name".split(" ");
const questions = fc.record({
  orders: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...PATHS), fc.boolean()), {
      maxLength: 7,
      selector: ([path]) => path,
    })
    .map((all) =>
      all.map(([path, isDown]) => (isDown ? `${path}:desc` : path)),
    ),
  scopes: fc.constantFrom(
    {},
    { event: { tenant: 1 } },
    { team: { name: "b" } },
  ),
  take: fc.constantFrom(0, 1, 3, 8, 100),
  skip: fc.constantFrom(0, 0, 2),
  place: fc.integer({ min: -10, max: 59 }),
});

/** The events that a question sees, sorted here and not by the database. */
function sorted({ orders, scopes }, dialect) {
  const nullValue = dialect === "postgres" ? 1000 : -1000;
  const valueOf = (event, path) => {
    const [name, far] = path.split(".");
    if (!far) return event[name] ?? nullValue;
    const text = TEAMS[event[`${name}Id`] - 1]?.name;
    return text && (scopes.team?.name ?? text) === text
      ? text.charCodeAt(0)
      : nullValue;
  };
  const compare = (a, b) =>
    orders
      .map((order) => order.split(":"))
      .map(
        ([path, isDown]) =>
          (valueOf(a, path) - valueOf(b, path)) * (isDown ? -1 : 1),
      )
      .find(Boolean) ?? a.id - b.id;
  return EVENTS.filter(({ tenant }) => !scopes.event || tenant === 1).toSorted(
    compare,
  );
}

describe.each(CRUD_DATABASES)("%s, TypeORM %s", (dialect, version) => {
  let database;
  beforeAll(async () => {
    database = await openSource(dialect, version, defineEvents);
    await database.fill({ team: TEAMS, event: EVENTS, liking: LIKING });
  });
  afterAll(() => database.source.destroy());

  test("a page is its part of the sorted list", () =>
    fc.assert(
      fc.asyncProperty(questions, async (question) => {
        const { orders, scopes, take, skip, place } = question;
        const all = idsOf(sorted(question, dialect));
        const at = place < 0 ? -1 : place % all.length;
        const after = at < 0 ? undefined : [all[at]];
        const { page } = readerOf(database.source, scopes);
        expect(
          idsOf(await page("event", { orders, take, skip, after })),
        ).toEqual(all.slice(at + 1 + skip).slice(0, take));
      }),
      { seed: 1, numRuns: 200 },
    ));

  test("a scope too long to repeat gives the same pages", async () => {
    const scopes = { event: { id: database.orm.In(upTo(20_000)) } };
    const { page, below } = readerOf(database.source, scopes);
    const orders = ["team.name", "mark:desc"];
    const all = sorted({ orders, scopes: {} }, dialect);
    expect(
      idsOf(await page("event", { orders, take: 9, after: [all[4].id] })),
    ).toEqual(idsOf(all.slice(5, 14)));
    expect((await below("events", [1, 2], { take: 1 })).map(idsOf)).toEqual([
      [7],
      [1],
    ]);
  });

  test("the values that order a page are not sent with it", async () => {
    const { page, below } = readerOf(database.source);
    const query = { orders: ["team.name"], take: 2 };
    database.queries.length = 0;
    await page("event", query);
    await below("events", [1], query);
    const lists = database.queries
      .map((sql) => /^SELECT (.*?) FROM \(.*\) merged/.exec(sql)?.[1])
      .filter(Boolean);
    expect(lists).toEqual([
      expect.stringMatching(/^c0(, c\d)+$/),
      expect.stringMatching(/^p0(, c\d)+$/),
    ]);
  });

  const belongs = {
    events: (id, { teamId }) => teamId === id,
    awayEvents: (id, { rivalId }) => rivalId === id,
    liked: (id, event) => id === 600 || id === 1 + (event.id % 3),
  };
  async function checkBelow(question, name, ids) {
    const { orders, scopes, take, skip } = question;
    const all = sorted(question, dialect);
    const { below } = readerOf(database.source, scopes);
    expect((await below(name, ids, { orders, take, skip })).map(idsOf)).toEqual(
      ids.map((id) =>
        idsOf(all.filter((event) => belongs[name](id, event)))
          .slice(skip)
          .slice(0, take),
      ),
    );
  }

  test("a nested page is its part of each parent's sorted list", () =>
    fc.assert(
      fc.asyncProperty(
        questions,
        fc.constantFrom(...Object.keys(belongs)),
        fc.constantFrom([2], [600, 1, 2, 7]),
        checkBelow,
      ),
      { seed: 1, numRuns: 60 },
    ));

  test("more parents than one union takes have their pages", async () => {
    expect.assertions(2);
    const question = { orders: ["mark:desc"], scopes: {}, take: 2, skip: 1 };
    for (const count of [600, 1002])
      await checkBelow(
        question,
        "events",
        upTo(count).filter((id) => id !== 999),
      );
  });
});
