import { makeFetchHandler } from "@schemawright/crud";
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  test,
} from "vitest";
import { newDatabase } from "../../../dev/support/newDatabase";
import { startPooler } from "../../../dev/support/servers";
import { isFull, SERVERS } from "../../../dev/support/suite";
import { Turns } from "../src/engine/pool/turns";
import { clientOf, defineCarts } from "./support/carts";
import { openSource } from "./support/database";
import { serve } from "./support/servers";

test("the last turns go only to lanes that have none", async () => {
  const [turns, begun] = [new Turns(10), []];
  const claim = (lane, isWrite = true) => {
    const turn = turns.claim({ lane, isWrite });
    void turn.begun.then(() => begun.push(lane));
    return turn;
  };
  const held = [..."aaaaaaaabbbbc"].map((lane) => claim(lane));
  for (const lane of ["read", "read", "other"]) claim(lane, false);
  await Promise.resolve();
  expect(begun).toEqual([..."aaaaaabc", "read", "other"]);
  held[8].end();
  await Promise.resolve();
  expect(begun.slice(10)).toEqual(["b"]);
});

test("on SQLite, a response over its bytes is refused before it is read", async () => {
  const { source, fill, queries } = await openSource(
    "sqlite",
    "1.x",
    defineCarts,
  );
  await fill({ cart: [1, 2, 3].map((id) => ({ id, text: "é".repeat(2000) })) });
  const options = { limits: { responseBytes: 10_000 } };
  const send = clientOf(
    await makeFetchHandler({ connection: source, options }),
  );
  expect((await send("GET", "/cart/1")).text).toHaveLength(2000);
  queries.length = 0;
  expect((await send("GET", "/cart"))["@context"].code).toBe("limit-exceeded");
  expect(queries.join()).not.toContain("text");
  await fill({ cart: [{ id: 1, text: ",".repeat(2000) }] });
  expect((await send("GET", "/cart/1")).status).toBe(400);
  await source.destroy();
});

const LONG = 30_000;
const pooled = { ...SERVERS[0], name: "PgBouncer", isPooled: true };

describe.runIf(isFull).each([...SERVERS, pooled])(
  "on $name",
  ({ dialect, select, isPooled }) => {
    const isPostgres = dialect === "postgres";
    let pooler, database, direct, rival;
    beforeAll(async () => {
      const undo = select();
      const address = await newDatabase(undefined, dialect).finally(undo);
      pooler = isPooled ? await startPooler(address) : undefined;
      database = await openSource(
        dialect,
        "1.x",
        defineCarts,
        pooler?.url ?? address,
        { type: dialect },
      );
      direct = await new database.orm.DataSource({
        type: dialect,
        url: address,
      }).initialize();
      rival = direct.createQueryRunner();
    });
    afterAll(async () => {
      await rival.release();
      await direct.destroy();
      await database.source.destroy();
      await pooler?.stop();
    });
    beforeEach(() =>
      database.fill({ cart: [{ id: 1, text: "old" }], tag: [] }),
    );
    const unlock = async () => {
      await rival.query("ROLLBACK");
      if (!isPostgres) await rival.query("UNLOCK TABLES");
    };
    afterEach(unlock);

    const optionsWith = (limits, more) => ({
      onError: () => {},
      limits: {
        lockWaitMs: LONG,
        statementMs: LONG,
        connectionWaitMs: LONG,
        ...limits,
      },
      ...more,
    });
    const clientWith = async (...args) =>
      clientOf(
        await makeFetchHandler({
          connection: database.source,
          options: optionsWith(...args),
        }),
      );
    async function lockRow() {
      await rival.query("START TRANSACTION");
      await rival.query("SELECT id FROM cart WHERE id = 1 FOR UPDATE");
    }
    async function lockTable() {
      await rival.query("START TRANSACTION");
      await rival.query(isPostgres ? "LOCK cart" : "LOCK TABLES cart WRITE");
    }
    /** Waits until the server has so many statements about carts under way. */
    const untilRunning = (count) =>
      expect
        .poll(
          async () =>
            (
              await direct.query(
                isPostgres
                  ? "SELECT query AS text FROM pg_stat_activity WHERE datname = current_database() AND state = 'active'"
                  : "SELECT info AS text FROM information_schema.processlist WHERE db = DATABASE()",
              )
            ).filter(({ text }) => /FROM .cart/.test(text)).length,
          { timeout: 20_000 },
        )
        .toBe(count);
    const text = async () => (await database.rows("cart"))[0].text;

    test("writes that wait for one row leave other tables open, and are dropped once their clients have left", async () => {
      const api = await serve("express", {
        connection: database.source,
        options: optionsWith(),
      });
      await lockRow();
      const left = new AbortController();
      const waiting = Array.from({ length: 12 }, () =>
        fetch(`${api.url}/cart/1`, {
          method: "PATCH",
          headers: { "content-type": "application/json" },
          body: '{"text":"abandoned"}',
          signal: left.signal,
        }),
      );
      await untilRunning(6);
      expect((await api.post("/tag", { id: 1 })).status).toBe(200);
      left.abort();
      await Promise.allSettled(waiting);
      await untilRunning(0);
      await unlock();
      expect((await api.patch("/cart/1", { tags: [1] })).body.text).toBe("old");
      await api.close();
    });

    test("the wait for a lock ends in 503, and its limit stays out of the session", async () => {
      const setting = () =>
        Promise.all(
          Array.from({ length: 9 }, () =>
            database.source.query(
              isPostgres
                ? "SHOW lock_timeout"
                : "SELECT @@innodb_lock_wait_timeout",
            ),
          ),
        );
      const before = await setting();
      const send = await clientWith({ lockWaitMs: 50 });
      await lockRow();
      expect((await send("PATCH", "/cart/1", { text: "new" })).status).toBe(
        503,
      );
      await unlock();
      expect(await text()).toBe("old");
      expect((await send("PATCH", "/cart/1", { text: "new" })).status).toBe(
        200,
      );
      expect(await setting()).toEqual(before);
    });

    test("reads of a locked table leave others open, and the one that finds no turn gives up", async () => {
      const [patient, hasty] = [
        await clientWith(),
        await clientWith({ connectionWaitMs: 50 }),
      ];
      await lockTable();
      const waiting = Array.from({ length: 12 }, () =>
        patient("GET", "/cart/1"),
      );
      await untilRunning(6);
      expect((await patient("GET", "/tag")).status).toBe(200);
      expect((await hasty("GET", "/cart/1"))["@context"].error).toContain(
        "limits.connectionWaitMs",
      );
      await unlock();
      for (const answer of await Promise.all(waiting))
        expect(answer.text).toBe("old");
    });

    test("a statement that is overdue is stopped in the server, a hook's too", async () => {
      const hooks = {
        afterPersist: ({ manager }) =>
          manager.query(`SELECT * FROM ${isPostgres ? '"cart"' : "`cart`"}`),
      };
      const send = await clientWith({ statementMs: 1000 }, { hooks });
      await lockTable();
      for (const answer of await Promise.all([
        send("GET", "/cart/1"),
        send("POST", "/tag", { id: 1 }),
      ]))
        expect([answer.status, answer["@context"].error]).toEqual([
          503,
          expect.stringContaining("limits.statementMs"),
        ]);
      await untilRunning(0);
      await unlock();
      expect(await database.rows("tag")).toEqual([]);
    });

    test("escapes count as the response has them, and separators for the memory that values take", async () => {
      const send = await clientWith({ responseBytes: 10_000 });
      const texts = ["x", "\u0001", "{", ","].map((each) => each.repeat(3000));
      await database.fill({
        cart: texts.map((each, id) => ({ id, text: each })),
      });
      const statuses = [];
      for (const id of texts.keys())
        statuses.push((await send("GET", `/cart/${id}`)).status);
      expect(statuses).toEqual([200, 400, 400, 400]);
    });

    test("a response over its bytes is refused while it arrives, and the pool stays whole", async () => {
      await database.insert(
        "cart",
        Array.from({ length: 50 }, (_, at) => ({
          id: at + 2,
          text: "x".repeat(60_000),
        })),
      );
      let loaded = 0;
      const subscriber = {
        afterQuery: ({ rawResults }) =>
          void (loaded = Math.max(
            loaded,
            (rawResults?.rows ?? rawResults)?.length ?? 0,
          )),
      };
      database.source.subscribers.push(subscriber);
      const send = await clientWith({ responseBytes: 200_000 });
      for (let round = 0; round < 12; round++)
        expect((await send("GET", "/cart"))["@context"].error).toContain(
          "limits.responseBytes",
        );
      expect((await send("GET", "/cart/2")).text).toHaveLength(60_000);
      database.source.subscribers.pop();
      expect(loaded).toBe(1);
    });
  },
);
