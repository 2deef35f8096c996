import { beforeAll, describe, expect, test } from "vitest";
import { findDifferences } from "../../../core/sql/src";
import { SERVERS } from "../../../dev/support/suite";
import { pendingAmong } from "../src/run/loadMigrations";
import { closeJournal } from "../src/run/journal";
import {
  apply,
  catalogueOf,
  migrationOf,
  openTarget,
  snapshotOf,
} from "./support/inProcess";

const HAND = "type Hand @Entity { id: Int! @PrimaryColumn }";
const BEFORE = `${HAND} enum S { A B } type Plot @Entity { id: Int! @PrimaryColumn a: Int b: Int s: S keeper: Hand }`;
const AFTER = `${HAND} enum S { A B } type Bed @Entity { id: Int! @PrimaryColumn a: Int b: Int s: S keepers: [Hand!]! }`;
/** A swap that ran twice would be undone, and links that were carried twice would be refused. */
const FLAGS = {
  renames: {
    Plot: "Bed",
    "Plot.a": "b",
    "Plot.b": "a",
    "S.A": "B",
    "S.B": "A",
    "Plot.keeper": "keepers",
  },
};

/** Ends the connection right after its `limit`th write has reached the server, as a kill would. */
function dieAfter(target, limit) {
  const { runner, source } = target;
  const query = runner.query.bind(runner);
  let writes = 0;
  runner.query = async (sql, ...rest) => {
    if (writes >= limit) throw new Error("killed");
    const result = await query(sql, ...rest);
    if (/^\s*(SELECT|SHOW|SET|START)/.test(sql) || ++writes < limit)
      return result;
    await source.destroy();
    throw new Error("killed");
  };
  return () => writes >= limit;
}

describe.each(SERVERS)("on $name", ({ dialect: family, select }) => {
  beforeAll(select);

  test(
    "a run that is killed after any statement can be run again to the same end",
    { timeout: 600_000 },
    async () => {
      const reference = await openTarget(family);
      const [before, after] = [
        await snapshotOf(BEFORE, reference.dialect),
        await snapshotOf(AFTER, reference.dialect),
      ];
      const [first, second] = [
        migrationOf(undefined, before),
        migrationOf(before, after, FLAGS),
      ];
      await apply(migrationOf(undefined, after), reference);
      const expected = await catalogueOf(reference);

      let limit = 0;
      for (let wasKilled = true; wasKilled;) {
        const dying = await openTarget(family);
        await apply(first, dying);
        await dying.query("INSERT INTO hand VALUES (5)");
        await dying.query("INSERT INTO plot VALUES (1, 10, 20, 'A', 5)");
        const isDead = dieAfter(dying, ++limit);
        await apply(second, dying).catch(() => {});
        wasKilled = isDead();
        await dying.close();

        const target = await openTarget(family, "1", dying.address);
        for (const each of await pendingAmong(
          [second],
          target.typeorm,
          target.source,
          target.runner,
        ))
          await apply(each, target);
        if (family === "mysql") await closeJournal(target.runner, [second]);
        expect(
          [
            await target.query("SELECT a, b, s FROM bed"),
            await target.query("SELECT * FROM bed_keepers_hand"),
            findDifferences(expected, await catalogueOf(target)),
          ],
          `killed after write ${limit}`,
        ).toEqual([[{ a: 20, b: 10, s: "B" }], [{ bedId: 1, handId: 5 }], []]);
        await target.close();
      }
      expect(limit).toBeGreaterThan(15);
    },
  );
});
