import { makeFetchHandler } from "@schemawright/crud";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { clientOf, defineCarts } from "./support/carts";
import { CRUD_DATABASES, openSource } from "./support/database";

const [CARTS, IDS] = [
  [1, 2],
  [1, 2, 3],
];
const [cart, id] = [fc.constantFrom(...CARTS), fc.constantFrom(...IDS)];

// Each request comes with what it does to a state, which has the cart of each row, or the pairs. It gives false where it must be refused.
const move = (table, row, to) => ({
  request: ["PATCH", `/${table}/${row}`, { cart: to }],
  apply: (state) => row in state && ((state[row] = to), true),
});
const remove = (table, row) => ({
  request: ["DELETE", `/${table}/${row}`],
  apply: (state) => row in state && delete state[row],
});
const unlink = (from, row) => ({
  request: ["DELETE", `/cart/${from}/notes/${row}`],
  apply: (state) => state[row] === from && ((state[row] = null), true),
});
const list = (table, owner, rows) => ({
  request: ["PATCH", `/cart/${owner}`, { [`${table}s`]: rows }],
  apply(state) {
    if (!rows.every((row) => row in state)) return false;
    for (const row of IDS)
      if (rows.includes(row)) state[row] = owner;
      else if (state[row] === owner && table === "line") delete state[row];
      else if (state[row] === owner) state[row] = null;
    return true;
  },
});
const pairs = (side, own, others) => ({
  request: [
    "PATCH",
    `/${side}/${own}`,
    { [side === "cart" ? "tags" : "carts"]: others },
  ],
  apply(state) {
    for (const other of IDS) {
      const pair = side === "cart" ? `${own} ${other}` : `${other} ${own}`;
      if (others.includes(other)) state[pair] = true;
      else delete state[pair];
    }
    return true;
  },
});

const of = (make, ...parts) => fc.tuple(...parts).map((each) => make(...each));
const onChildren = (table) => [
  of(move, fc.constant(table), id, cart),
  of(remove, fc.constant(table), id),
  ...Array(2).fill(of(list, fc.constant(table), cart, fc.subarray(IDS))),
];
const STEPS = {
  line: fc.oneof(...onChildren("line")),
  note: fc.oneof(...onChildren("note"), of(unlink, cart, id)),
  tagging: fc.oneof(
    of(pairs, fc.constant("cart"), cart, fc.subarray(IDS)),
    of(pairs, fc.constant("tag"), id, fc.subarray(CARTS)),
  ),
};

/** The states in which the steps end, in each order that lets them all succeed. */
const endsOf = (state, steps) =>
  steps.length === 0
    ? [state]
    : steps.flatMap((step, at) => {
        const next = { ...state };
        return step.apply(next) ? endsOf(next, steps.toSpliced(at, 1)) : [];
      });

describe.each(CRUD_DATABASES)("%s, TypeORM %s", (dialect, version) => {
  let database, send;
  beforeAll(async () => {
    database = await openSource(dialect, version, defineCarts);
    // Two writes may each wait for the other, and PostgreSQL would notice that only after a second.
    const options = { onError: () => {}, limits: { lockWaitMs: 300 } };
    send = clientOf(
      await makeFetchHandler({ connection: database.source, options }),
    );
  });
  afterAll(() => database.source.destroy());

  const fill = (children) =>
    database.fill({
      cart: CARTS.map((each) => ({ id: each })),
      tag: IDS.map((each) => ({ id: each })),
      line: children,
      note: children,
      tagging: [
        { cartId: 1, tagId: 1 },
        { cartId: 2, tagId: 2 },
      ],
    });
  const stateOf = async (table) =>
    Object.fromEntries(
      (await database.rows(table)).map((row) =>
        table === "tagging"
          ? [`${row.cartId} ${row.tagId}`, true]
          : [row.id, row.cartId],
      ),
    );

  test.each(Object.keys(STEPS))(
    "concurrent writes leave %s as some order of the accepted ones would",
    async (table) => {
      const statuses = [];
      const steps = fc.array(STEPS[table], { minLength: 3, maxLength: 5 });
      await fc.assert(
        fc.asyncProperty(steps, async (sent) => {
          await fill(IDS.map((each) => ({ id: each, cartId: 1 + (each % 2) })));
          const before = await stateOf(table);
          const answers = await Promise.all(
            sent.map(({ request }) => send(...request)),
          );
          statuses.push(...answers.map(({ status }) => status));
          const accepted = sent.filter((_, at) => answers[at].status === 200);
          expect(endsOf(before, accepted)).toContainEqual(await stateOf(table));
        }),
        { seed: 29, numRuns: 40, endOnFailure: true },
      );
      const count = (status) =>
        statuses.filter((each) => each === status).length;
      expect(count(200)).toBeGreaterThan(statuses.length / 2);
      expect(count(200) + count(404) + count(503)).toBe(statuses.length);
    },
  );

  test("1,000 rows are linked, unlinked and deleted in a few statements", async () => {
    const many = Array.from({ length: 1000 }, (_, at) => at + 1);
    await fill(many.map((each) => ({ id: each })));
    for (const [table, ids, left] of [
      ["note", many, { cartId: 1, version: 2 }],
      ["note", [], { cartId: null, version: 3 }],
      ["line", many, { cartId: 1 }],
      ["line", []],
    ]) {
      database.queries.length = 0;
      await send("PATCH", "/cart/1", { [`${table}s`]: ids });
      expect(database.queries.length).toBeLessThan(25);
      expect(await database.rows(table)).toEqual(
        left ? many.map((each) => ({ id: each, ...left })) : [],
      );
    }
  });
});
