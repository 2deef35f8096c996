// Random contracts, and random requests of user 1, a member of the tenant north, through GraphQL and REST.
import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ADMIN,
  allContracts,
  caller,
  fill,
  literal,
  MEMBER,
  WHOLE,
} from "./office";

// There are so few values that a request often guesses a withheld one.
const small = fc.integer({ min: 1, max: 2 });
const word = fc.constantFrom("a", "b");
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const clerks = fc.subarray([1, 2, 3]);
const terms = fc.record({ grade: word, salary: maybe(small) });

const someContracts = fc
  .array(
    fc.record({
      author: small,
      account: word,
      title: maybe(word),
      fee: small,
      rank: maybe(small),
      memo: maybe(word),
      reviewerId: maybe(small),
      watcherIds: clerks,
      terms,
      cost: maybe(small),
    }),
    { minLength: 4, maxLength: 4 },
  )
  .map((rows) =>
    rows.map(({ cost, ...row }, index) => ({
      ...row,
      id: index + 1,
      tenant: index < 3 ? "north" : "south",
      clauses: [{ id: index + 1, cost }],
    })),
  );

/** The same contracts, except for all that the member may not see. */
const withOtherSecrets = (contracts, others) =>
  contracts.map((row, index) => {
    const other = others[index];
    if (row.tenant !== "north") return other;
    const { account, fee, reviewerId, clauses } = other;
    return {
      ...row,
      account,
      fee,
      reviewerId,
      clauses,
      memo: row.author === 1 ? row.memo : other.memo,
      terms: { ...row.terms, salary: other.terms.salary },
    };
  });

const one = (choices) =>
  fc.oneof(
    ...Object.entries(choices).map(([key, value]) =>
      fc.record({ [key]: value }),
    ),
  );
const id = fc.integer({ min: 1, max: 4 });
const ids = fc.subarray([1, 2, 3, 4], { maxLength: 2 });
const columns = {
  title: word,
  fee: small,
  rank: maybe(small),
  memo: maybe(word),
  terms: maybe(terms),
};
const clause = fc.record({
  id: fc.integer({ min: 5, max: 9 }),
  cost: maybe(small),
});
const input = one({
  ...columns,
  reviewerId: maybe(small),
  watcherIds: clerks,
  clauseIds: ids,
  clauses: fc.tuple(clause),
});
const body = one({
  ...columns,
  tenant: fc.constant("south"),
  author: small,
  payee: fc.record({ bank: word, account: word }),
  reviewer: maybe(small),
  watchers: clerks,
  clauses: fc.tuple(clause),
});
const newId = fc.integer({ min: 5, max: 6 });

const made = (make, ...parts) =>
  fc.tuple(...parts).map((values) => make(...values));
const mutation = (name, args, selection = WHOLE) => [
  `mutation { ${name}(${literal(args).slice(1, -1)}) { ${selection} } }`,
];

/** Each is a GraphQL document, or a method, a path and a body. */
const someWrite = fc.oneof(
  made((id, input) => mutation("updateContract", { id, input }), id, input),
  made((id, input) => mutation("updateContract", { id, input }), id, input),
  made(
    (id, input) => mutation("createContract", { input: { id, ...input } }),
    newId,
    input,
  ),
  made(
    (id, input) => mutation("updateClause", { id, input }, "cost"),
    id,
    one({ cost: maybe(small), contractId: id }),
  ),
  made(
    (id, input) => mutation("updateClerk", { id, input }, "id"),
    small,
    one({
      reviewedIds: ids,
      watchedIds: ids,
      authored: fc.tuple(fc.record({ id: newId })),
    }),
  ),
  made((id, body) => ["PATCH", `/contracts/${id}`, body], id, body),
  made((id, body) => ["PATCH", `/contracts/${id}`, body], id, body),
  made((id, body) => ["POST", "/contracts", { id, ...body }], newId, body),
  made(
    (id, body) => ["PATCH", `/clerks/${id}`, body],
    small,
    one({ reviewed: ids, watched: ids, authored: ids }),
  ),
  made(
    (clerk, list, id) => ["POST", `/clerks/${clerk}/${list}`, { id }],
    small,
    fc.constantFrom("reviewed", "watched", "authored"),
    newId,
  ),
  made(
    (clerk, list, id) => ["DELETE", `/clerks/${clerk}/${list}/${id}`],
    small,
    fc.constantFrom("reviewed", "watched", "authored"),
    id,
  ),
  made(
    (id, clerk) => ["DELETE", `/contracts/${id}/watchers/${clerk}`],
    id,
    small,
  ),
);
const someWrites = fc.array(someWrite, { minLength: 40, maxLength: 40 });

const READS = [
  [
    `{ contracts { ${WHOLE} } clauses { cost contract { fee } } clerks { reviewed { id } watched { memo } } }`,
  ],
  ...[
    "/contracts",
    "/contracts/1",
    "/contracts/4",
    "/clauses",
    "/clerks/1/reviewed",
    "/clerks/1/authored",
  ].map((path) => ["GET", path]),
  ...[
    "fee=1",
    "memo=a",
    "reviewer=1",
    "terms;contains=1",
    "payee;contains=a",
    "clauses.cost=1",
    "author.reviewed;exists=true",
    "orderBy=fee",
    "orderBy=reviewer",
  ].map((query) => ["GET", `/contracts?${query}`]),
];

export function accessPropertyTests(api) {
  const send = (request, headers) =>
    request.length === 1
      ? api.send(request[0], {}, headers)
      : api.rest(request[0], request[1], request[2], headers);
  const isDone = ({ data, errors, status }) =>
    status === 200 || Boolean(data && !errors);

  test("no response changes with withheld fields, JSON members or the answers of others", async () => {
    async function responses(contracts, writes) {
      await fill(api, contracts);
      const answers = [];
      // The same user id has made these before: as an admin, and in the other tenant.
      for (const [id, first] of [
        [1, ADMIN],
        [4, caller(1, "admin", "south")],
      ])
        for (const request of [
          ["PATCH", `/contracts/${id}`, { title: "b" }],
          mutation("updateContract", { id, input: { title: "b" } }),
        ]) {
          const key = { "idempotency-key": randomUUID() };
          expect(isDone(await send(request, { ...first, ...key }))).toBe(true);
          answers.push([request, await send(request, { ...MEMBER, ...key })]);
        }
      for (const request of [...READS, ...writes, ...READS])
        answers.push([request, await send(request, MEMBER)]);
      return answers;
    }
    await fc.assert(
      fc.asyncProperty(
        someContracts,
        someContracts,
        someWrites,
        async (contracts, others, writes) => {
          expect(
            await responses(withOtherSecrets(contracts, others), writes),
          ).toEqual(await responses(contracts, writes));
        },
      ),
      { seed: 28, numRuns: 2, endOnFailure: true },
    );
  });

  test("no request changes what its caller may not write", async () => {
    /** What only an admin or the server writes. A member may move a clause, so those are listed apart. */
    function kept(contracts) {
      const rows = contracts.map(
        ({
          id,
          tenant,
          author,
          fee,
          rank,
          reviewer,
          watchers,
          terms,
          payee,
        }) => ({
          id,
          tenant,
          author,
          fee,
          rank,
          reviewer,
          watchers,
          payee,
          salary: terms?.salary ?? null,
        }),
      );
      const costs = contracts
        .flatMap(({ clauses }) => clauses)
        .filter(({ cost }) => cost !== null);
      return {
        rows,
        costs: costs.toSorted((a, b) => a.id - b.id),
        south: contracts.filter(({ tenant }) => tenant === "south"),
      };
    }
    const NEW = {
      tenant: "north",
      author: { id: 1 },
      fee: 0,
      rank: null,
      reviewer: null,
      watchers: [],
      payee: { bank: "Central" },
      salary: null,
    };
    let done = 0;
    await fc.assert(
      fc.asyncProperty(someContracts, someWrites, async (contracts, writes) => {
        await fill(api, contracts);
        const before = kept(await allContracts(api));
        for (const request of writes) {
          if (isDone(await send(request, MEMBER))) done++;
          const { rows, ...rest } = kept(await allContracts(api));
          expect(
            { ...rest, rows: rows.filter(({ id }) => id < 5) },
            JSON.stringify(request),
          ).toEqual(before);
          for (const row of rows.filter(({ id }) => id >= 5))
            expect(row, JSON.stringify(request)).toEqual({
              ...NEW,
              id: row.id,
            });
        }
      }),
      { seed: 28, numRuns: 2, endOnFailure: true },
    );
    expect(done).toBeGreaterThan(10);
  });
}
