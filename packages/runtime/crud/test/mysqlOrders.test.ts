// MySQL and MariaDB sort some values in one way and compare them in another, unless they are told not to.
import {
  EntityRoute,
  Groups,
  makeFetchHandler,
  Pagination,
  Search,
} from "@schemawright/crud";
import { describe, expect, onTestFinished, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { clientOf } from "./support/carts";
import { openSource } from "./support/database";

describe.runIf(isFull).each(["0.3", "1.x"])("TypeORM %s", (version) => {
  /** The table has the column twice, as `plain` and as `indexed`, and a row for each of the `values` in SQL. */
  async function open(column, values, { canIndex = true } = {}) {
    const { source } = await openSource(
      "mysql",
      version,
      (orm) => {
        class Thing {}
        const own = Thing.prototype;
        orm.PrimaryColumn("int")(own, "id");
        orm.DeleteDateColumn({ type: "datetime" })(own, "gone");
        for (const name of ["plain", "indexed"])
          orm.Column({ nullable: true, ...column })(own, name);
        if (canIndex) orm.Index()(own, "indexed");
        for (const name of ["id", "plain", "indexed"]) Groups("all")(own, name);
        Search({ all: true })(Thing);
        Pagination({ all: true })(Thing);
        orm.Entity("thing")(Thing);
        EntityRoute({ operations: ["list"] })(Thing);
        return { Thing };
      },
      undefined,
      {
        charset: "utf8mb4",
        timezone: "Z",
        poolSize: 1,
        extra: { connectionLimit: 1 },
      },
    );
    onTestFinished(() => source.destroy());
    async function leniently(sql) {
      await source.query("SET sql_mode = 'ALLOW_INVALID_DATES'");
      await source.query(sql);
      await source.query("SET sql_mode = 'TRADITIONAL'");
    }
    const rows = values.map((value, at) => `(${at + 1}, ${value}, ${value})`);
    await leniently(`INSERT INTO thing (id, plain, indexed) VALUES ${rows}`);
    const send = clientOf(await makeFetchHandler({ connection: source }));
    const ids = async (query) =>
      (await send("GET", `/thing?${query}`)).items.map(({ id }) => id);

    /** The ids in an order. Both columns must give them, and the page after any row must be the next of them. */
    async function walk(direction) {
      const all = await ids(`orderBy=plain:${direction}`);
      for (const name of ["plain", "indexed"]) {
        const order = `orderBy=${name}:${direction}`;
        expect(await ids(order), order).toEqual(all);
        for (const [at, id] of all.entries())
          expect(await ids(`${order}&take=2&@after=${id}`), order).toEqual(
            all.slice(at + 1, at + 3),
          );
      }
      return all;
    }
    return { ids, leniently, walk };
  }

  const sharing = (length) =>
    [..."cadb"].map((end) => `CONCAT(REPEAT('😀', ${length}), '${end}')`);
  const collation = "utf8mb4_unicode_ci";

  test.each([
    [{ type: "varchar", length: 768, collation }, 767],
    [{ type: "varchar", length: 2000, charset: "utf8mb4" }, 1990],
    [{ type: "text", collation }, 3071],
    [{ type: "text", collation: "utf8mb4_bin" }, 3071],
    [{ type: "varbinary", length: 3000 }, 700],
  ])("%j is ordered past %i equal characters", async (column, length) => {
    const { walk } = await open(column, [...sharing(length), "NULL"], {
      canIndex: length < 768,
    });
    expect(await walk("asc")).toEqual([5, 2, 4, 1, 3]);
    expect(await walk("desc")).toEqual([3, 1, 4, 2, 5]);
  });

  test.each([{ type: "longtext", charset: "utf8mb4" }, { type: "longblob" }])(
    "values of %j that differ too late are ordered by the key",
    async (column) => {
      const { walk } = await open(column, [...sharing(20_000), "''"], {
        canIndex: false,
      });
      expect(await walk("asc")).toEqual([5, 1, 2, 3, 4]);
      expect(await walk("desc")).toEqual([1, 2, 3, 4, 5]);
    },
  );

  test.each(["date", "datetime"])(
    "a %s with zeros has its place in an order",
    async (type) => {
      const days = "2020-01-01 0000-00-00 2020-00-00 0000-00-00 2019-02-31";
      const { walk } = await open({ type }, [
        ...days.split(" ").map((day) => `'${day}'`),
        "NULL",
      ]);
      expect(await walk("asc")).toEqual([6, 2, 4, 5, 3, 1]);
      expect(await walk("desc")).toEqual([1, 3, 5, 2, 4, 6]);
    },
  );

  test.each([
    ["date", true],
    ["datetime", true],
    ["timestamp", true],
    ["datetime", false],
  ])(
    "a %s of zeros is null to a filter, but not to soft deletion (nullable: %s)",
    async (type, nullable) => {
      const { ids, leniently } = await open({ type, nullable }, [
        "0",
        "'2020-01-01'",
        nullable ? "NULL" : "0",
      ]);
      for (const name of ["plain", "indexed"]) {
        expect(await ids(`${name};is=null`)).toEqual([1, 3]);
        expect(await ids(`${name};exists=false`)).toEqual([1, 3]);
        expect(await ids(`${name};exists=true`)).toEqual([2]);
      }
      await leniently("UPDATE thing SET gone = 0 WHERE id = 1");
      expect(await ids("")).toEqual([2, 3]);
    },
  );
});
