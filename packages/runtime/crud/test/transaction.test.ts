import { CrudError, transaction } from "@schemawright/crud";
import { expect, test } from "vitest";
import { ledger } from "./support/ledger";
import { onEverything } from "./support/suite";

onEverything(ledger, (world) => {
  const as = (id, work, headers = {}, body = undefined) =>
    transaction(
      { user: id && { id }, req: { headers, body } },
      (db) => work(db, world.classes),
      { connection: world.source },
    );
  const failure = (promise) =>
    promise.then(
      () => undefined,
      (error) => error,
    );

  /** The code of a transaction that must fail and change nothing. */
  async function refused(...args) {
    const before = await world.dump();
    const error = await failure(as(...args));
    expect(await world.dump()).toEqual(before);
    return error.extensions?.code ?? error;
  }

  test("writes to several tables commit together, and are read back under the rules", async () => {
    const [account, found] = await as(2, async (db, { Account, Entry }) => {
      const made = await db.create(Account, {
        name: "new",
        contact: { city: "Ulm" },
        entries: [{ amount: 1 }],
      });
      await Promise.all([
        db.create(Entry, { amount: 2, account: made }),
        db.create(Entry, { amount: 3, accountId: made.id }),
      ]);
      await db.update(Entry, 1, { account: { id: made.id } });
      const where = { name: world.orm.Not("theirs") };
      return [
        made,
        await db.find(Account, {
          where,
          order: { name: "DESC" },
          relations: { entries: true },
        }),
      ];
    });
    expect(account).toMatchObject({
      branch: "main",
      balance: 0,
      contact: { city: "Ulm" },
    });
    expect(
      found.map(({ name, balance, entries }) => [
        name,
        balance,
        entries.map(({ amount }) => amount),
      ]),
    ).toEqual([
      ["new", 0, [5, 1, 2, 3]],
      ["mine", undefined, []],
    ]);
  });

  test.each([
    ["NOT_FOUND", (db, { Account }) => db.get(Account, 3)],
    [
      "NOT_FOUND",
      (db, { Entry }) => db.create(Entry, { amount: 1, accountId: 3 }),
    ],
    ["FORBIDDEN", (db, { Account }) => db.update(Account, 1, { plan: "gold" })],
    [
      "FORBIDDEN",
      (db, { Account }) => db.create(Account, { name: "far", branch: "far" }),
    ],
    [
      "FORBIDDEN",
      (db, { Account }) => db.update(Account, 1, { holder: { id: 2 } }),
    ],
    ["BAD_USER_INPUT", (db, { Account }) => db.create(Account, { name: "x" })],
    [
      "BAD_USER_INPUT",
      (db, { Entry }) => db.count(Entry, { account: { balance: 200 } }),
    ],
    [
      "BAD_USER_INPUT",
      (db, { Account }) =>
        db.find(Account, { order: { contact: { phone: "ASC" } } }),
    ],
    ["CONFLICT", (db, { Account }) => db.create(Account, { name: "afar" })],
    [
      "CONFLICT",
      (db, { Account }) =>
        db.unscoped().manager.update(Account, 1, { name: "afar" }),
    ],
    ["CONFLICT", () => Promise.reject(new CrudError("conflict", "Mine."))],
  ])("%s undoes what came before it: %s", async (code, step) => {
    const work = async (db, classes) => {
      await db.create(classes.Entry, { amount: 7, accountId: 1 });
      await step(db, classes);
    };
    expect(await refused(1, work)).toBe(code);
  });

  test("a caller who is not logged in is told so, and the code's own error stays as it is", async () => {
    const own = new RangeError("Mine.");
    expect(
      await refused(undefined, (db, { Account }) => db.count(Account)),
    ).toBe("UNAUTHENTICATED");
    expect(await refused(1, () => Promise.reject(own))).toBe(own);
  });

  test.each([
    [
      /no column or relation "title"/,
      (db, { Account }) => db.update(Account, 1, { title: "a" }),
    ],
    [
      /Account.id cannot be set/,
      (db, { Account }) => db.create(Account, { id: 7, name: "seven" }),
    ],
    [
      /filter on Account has undefined/,
      (db, { Account }) => db.find(Account, { where: { name: undefined } }),
    ],
    [/through its db/, () => as(1, () => {})],
  ])("a mistake in the code goes to onError: %s", async (message, step) => {
    expect(await refused(1, step)).toBe("INTERNAL_SERVER_ERROR");
    expect(world.errors.splice(0).map(String)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test("a write whose refusal is caught leaves nothing, and the others commit", async () => {
    await as(1, async (db, { Account, Entry }) => {
      // The first is refused only once its row is stored, and the second by the database.
      await failure(db.create(Entry, { amount: 8 }));
      await failure(db.create(Account, { name: "afar" }));
      await db.create(Entry, { amount: 9, accountId: 1 });
    });
    expect((await world.rows("entry")).map(({ amount }) => amount)).toEqual([
      5, 9,
    ]);
  });

  test("success is never reported for a transaction that did not commit", async () => {
    const error = await failure(
      as(1, async (db, { Entry }) => {
        await db.create(Entry, { amount: 9, accountId: 1 });
        await failure(
          db.unscoped().manager.query("SELECT nothing FROM nowhere"),
        );
      }),
    );
    world.errors.length = 0;
    expect((await world.rows("entry")).length).toBe(error ? 1 : 2);
    const db = await as(1, (each) => each);
    await expect(db.count(world.classes.Entry)).rejects.toThrow(
      "The server failed",
    );
    expect(String(world.errors.pop())).toMatch(/has ended/);
  });

  test("only an explicit call leaves the scopes and rules, and validators stay", async () => {
    const made = await as(undefined, async (db, { Account }) => {
      const all = db.unscoped();
      const values = { name: "own", branch: "far", holderId: 2, plan: "gold" };
      expect(
        (await failure(all.create(Account, { ...values, name: "x" }))).code,
      ).toBe("invalid-input");
      await all.create(Account, values);
      return all.find(Account, {
        where: { branch: "far" },
        order: { balance: "DESC" },
      });
    });
    expect(made.map(({ balance, plan }) => [balance, plan])).toEqual([
      [300, "free"],
      [0, "gold"],
    ]);
  });

  test("a delete hides, a restore brings back, and a purge destroys", async () => {
    const counts = await as(1, async (db, { Account }) => {
      const seen = [];
      for (const step of ["delete", "restore", "delete", "purge"]) {
        await db[step](Account, 1);
        seen.push(await db.count(Account));
      }
      return seen;
    });
    expect([counts, (await world.rows("account")).length]).toEqual([
      [1, 2, 1, 1],
      2,
    ]);
  });

  test("a locked read loses no update", async () => {
    const add = () =>
      as(1, async (db, { Account }) => {
        const { balance } = await db.get(Account, 1, { lock: true });
        await db.update(Account, 1, { balance: balance + 1 });
      });
    await Promise.all(Array.from({ length: 6 }, add));
    expect((await world.rows("account"))[0].balance).toBe(106);
  });

  test("a transaction that only reads, or that opts out, runs again and leaves no record", async () => {
    const context = () => ({
      user: { id: 1 },
      req: { headers: { "idempotency-key": "k" } },
    });
    const [{ Entry }, connection] = [world.classes, world.source];
    const counts = [];
    for (const amount of [1, 2]) {
      const request = context();
      counts.push(
        await transaction(request, (db) => db.count(Entry), { connection }),
      );
      await transaction(
        request,
        (db) => db.create(Entry, { amount, accountId: 1 }),
        { connection, idempotency: false },
      );
    }
    expect([counts, await world.rows("schemawright_idempotency")]).toEqual([
      [1, 2],
      [],
    ]);
  });

  test("a replay asks whether its rows are still within the scope, unless the write itself moved them out", async () => {
    const key = { "idempotency-key": "k" };
    const work = (db, { Entry }) => db.update(Entry, 1, { amount: 6 });
    await as(1, work, key);
    await world.source.query("UPDATE account SET branch = 'far' WHERE id = 1");
    expect(await refused(1, work, key)).toBe("KEY_REUSED");

    const leave = async (db, { Account }) => {
      const { name } = await db.get(Account, 2);
      await db.unscoped().update(Account, 2, { branch: "far" });
      return name;
    };
    const other = { "idempotency-key": "other" };
    expect([await as(1, leave, other), await as(1, leave, other)]).toEqual([
      "theirs",
      "theirs",
    ]);
  });

  test("a named caller whose scope has changed is answered while it reaches the same rows", async () => {
    const work = (db, { Entry }) =>
      db.create(Entry, { amount: 6, accountId: 1 });
    const first = await as(1, work, { "idempotency-key": "k" });
    await world.source.query("UPDATE account SET branch = 'far' WHERE id = 1");
    expect(
      await as(1, work, { "idempotency-key": "k", "x-branch": "far" }),
    ).toEqual(first);
  });

  test("a repeat with an Idempotency-Key gives the first result, to the same access only", async () => {
    let runs = 0;
    const work = async (db, { Entry }) => ({
      entry: await db.create(Entry, { amount: ++runs, accountId: 1 }),
      at: new Date(runs),
      big: 2n ** 64n,
    });
    const key = { "idempotency-key": "k" };
    const first = await as(1, work, key, { a: 1 });
    expect(await as(1, work, key, { a: 1 })).toStrictEqual(first);
    expect(await refused(1, work, key, { a: 2 })).toBe("KEY_REUSED");
    expect(
      await refused(1, work, { ...key, "x-branch": "far" }, { a: 1 }),
    ).toBe("KEY_REUSED");
    expect(await refused(1, work, { ...key, "content-length": "7" })).toBe(
      "INTERNAL_SERVER_ERROR",
    );
    expect([runs, String(world.errors.pop())]).toEqual([
      1,
      expect.stringMatching(/body is not in the context/),
    ]);
  });
});
