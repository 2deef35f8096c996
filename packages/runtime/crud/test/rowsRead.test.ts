import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { openSource } from "./support/database";
import { defineEvents, readerOf } from "./support/events";

const ROWS = 50_000;

// Half of the teams have no events, two host them all, and one kind is rare. Each would make a walk along the key long.
const FILL = `
  INSERT INTO team (id, name) SELECT n, 't' || n FROM generate_series(1, 1000) n;
  INSERT INTO event (id, score, due, kind, mark, tenant, "teamId", "rivalId", "hostId")
    SELECT n, n, n, CASE WHEN n < 4 THEN -1 ELSE n % 2 END, CASE WHEN n % 5 > 0 THEN n END, n % 50, 1 + n % 500, 1 + n % 500, 1 + n % 2
    FROM generate_series(1, ${ROWS}) n;
  INSERT INTO liking ("teamId", "eventId") SELECT "teamId", id FROM event;
  INSERT INTO seat (hall, place) SELECT id / 10000, id % 10000 FROM event;
  ANALYZE`;

/** The rows that a plan took from our tables, whether it kept them or not. */
function rowsIn(node) {
  const each = [
    "Actual Rows",
    "Rows Removed by Filter",
    "Rows Removed by Index Recheck",
  ]
    .map((name) => node[name] ?? 0)
    .reduce((sum, count) => sum + count);
  const isOurs = /^(?!pg_)./.test(node["Relation Name"] ?? "");
  return (node.Plans ?? []).reduce(
    (sum, inner) => sum + rowsIn(inner),
    isOurs ? each * node["Actual Loops"] : 0,
  );
}

// Each version of TypeORM gets another version of PostgreSQL.
describe.runIf(isFull).each(["1.x", "0.3"])(
  "PostgreSQL, TypeORM %s",
  (version) => {
    let source;
    beforeAll(async () => {
      ({ source } = await openSource("postgres", version, defineEvents));
      // The foreign keys hold, and checking each row would take most of this file's time.
      await source.transaction(async (manager) => {
        await manager.query("SET LOCAL session_replication_role = replica");
        for (const sql of FILL.split(";")) await manager.query(sql);
      });
    });
    afterAll(() => source.destroy());

    /** How many rows a read gives, and how many the server reads for the statements that it sends. */
    async function measure(read, scopes) {
      const sent = [];
      const { logQuery } = source.logger;
      source.logger.logQuery = (...args) => sent.push(args);
      const rows = await read(readerOf(source, scopes));
      source.logger.logQuery = logQuery;
      let count = 0;
      for (const [sql, values] of sent.filter(([text]) =>
        /^SELECT/.test(text),
      )) {
        const [explained] = await source.query(
          `EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) ${sql}`,
          values,
        );
        count += rowsIn(explained["QUERY PLAN"][0].Plan);
      }
      return { given: rows.flat().length, read: count };
    }

    test.each([
      ["the key", "event", [], [25_001]],
      ["a column", "event", ["score"], [49_001]],
      ["a column, descending", "event", ["score:desc"], [1001]],
      ["a nullable column", "event", ["mark"], [49_001]],
      ["a nullable column, descending", "event", ["mark:desc"], [1001]],
      ["a nullable column, into its NULLs", "event", ["mark"], [49_998]],
      ["a nullable column, among its NULLs", "event", ["mark"], [25_000]],
      ["a nullable column, out of its NULLs", "event", ["mark:desc"], [49_995]],
      ["a column of ties", "event", ["kind"], [25_001]],
      [
        "a column of ties, descending",
        "event",
        ["kind:desc", "id:desc"],
        [25_001],
      ],
      ["a column of ties, at a rare value", "event", ["kind"], [2]],
      ["a column of ties, against the key", "event", ["kind:desc"], [25_001]],
      ["a composite key", "seat", [], [3, 9000]],
      [
        "a column, under a scope",
        "event",
        ["due"],
        [40_003],
        { event: { tenant: 3 } },
      ],
    ])(
      "a page by cursor in the order of %s",
      async (_, name, orders, after, scopes) => {
        const { given, read } = await measure(
          ({ page }) => page(name, { orders, after, take: 5 }),
          scopes,
        );
        expect(given).toBe(5);
        expect(read).toBeGreaterThanOrEqual(5);
        expect(read).toBeLessThan(50);
      },
    );

    test.each([
      ["events", 1, []],
      ["events", 1000, []],
      ["events", 1000, ["id:desc"]],
      ["liked", 1, []],
      ["liked", 1000, []],
    ])(
      "a nested take of %s below %i parents, in the order %j",
      async (name, count, orders) => {
        const ids = Array.from({ length: count }, (_, at) => at + 1);
        const { given, read } = await measure(({ below }) =>
          below(name, ids, { orders, take: 2 }),
        );
        expect(given).toBe(2 * Math.min(count, 500));
        expect(read).toBeLessThanOrEqual(count + 2 * given);
      },
    );

    test("a nested take reads nothing for a parent without children, beside parents of many", async () => {
      expect(
        await measure(({ below }) =>
          below("hosted", [1, 2, 3, 4], { take: 2 }),
        ),
      ).toEqual({ given: 4, read: 8 });
    });

    test("a nested take without an index is one pass, and not one for each parent", async () => {
      const { given, read } = await measure(({ below }) =>
        below("awayEvents", [1, 2, 3, 700, 800, 900], { take: 2 }),
      );
      expect(given).toBe(6);
      expect(read).toBeLessThan(1.1 * ROWS);
    });

    test.each([undefined, [25_001]].map((after) => [after]))(
      "a page in the order of a to-one relation, after %j, reads the rows of few parents",
      async (after) => {
        const { given, read } = await measure(({ page }) =>
          page("event", { orders: ["team.name"], after, take: 5 }),
        );
        expect(given).toBe(5);
        expect(read).toBeLessThan(ROWS / 25);
      },
    );
  },
);
