import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  makeFetchHandler,
} from "@schemawright/crud";
import { describe, expect, onTestFinished, test } from "vitest";
import { newDatabase } from "../../../dev/support/newDatabase";
import { isFull } from "../../../dev/support/suite";
import { clientOf, defineCarts } from "./support/carts";
import { CRUD_DATABASES, openSource } from "./support/database";

describe.each(CRUD_DATABASES)("%s, TypeORM %s", (dialect, version) => {
  async function open(define, options, address) {
    const database = await openSource(
      dialect,
      version,
      define,
      address,
      options,
    );
    onTestFinished(() => database.source.destroy());
    const handler = await makeFetchHandler({ connection: database.source });
    return { ...database, send: clientOf(handler) };
  }

  /** An entity for the table `thing`, from the options of its columns. `edit` may add to its class. */
  const thing = (columns, edit) => (orm) => {
    class Thing {}
    for (const [name, options] of Object.entries(columns)) {
      orm.Column(options)(Thing.prototype, name);
      Groups("all")(Thing.prototype, name);
    }
    edit?.(Thing, orm);
    orm.Entity("thing")(Thing);
    EntityRoute({ operations: CRUD_OPERATIONS })(Thing);
    return { Thing, IdempotencyRecord };
  };
  const id = { type: "int", primary: true };
  const note = { type: "varchar", nullable: true };
  const withListener = (heard) => (Thing, orm) => {
    Thing.prototype.hear = function () {
      heard.push(this.note);
    };
    for (const event of ["BeforeUpdate", "BeforeRemove"])
      orm[event]()(Thing.prototype, "hear");
  };

  test("TypeORM's query cache hides no write, no record and nothing from a listener", async () => {
    const heard = [];
    const cache = { alwaysEnabled: true, duration: 600_000 };
    const { send, rows } = await open(
      thing({ id, note }, withListener(heard)),
      { cache },
    );
    const once = { headers: { "idempotency-key": "one" } };
    for (const _ of [1, 2])
      expect(
        await send("POST", "/thing", { id: 1, note: "locked" }, once),
      ).toMatchObject({ status: 200, note: "locked" });
    for (const each of ["open", "locked"])
      await send("PATCH", "/thing/1", { note: each });
    expect(await rows("thing")).toEqual([{ id: 1, note: "locked" }]);
    await send("DELETE", "/thing/1");
    await send("POST", "/thing", { id: 1, note: "again" });
    await send("DELETE", "/thing/1");
    expect(heard).toEqual(["open", "locked", "locked", "again"]);
  });

  test.runIf(dialect === "postgres")(
    "a replay is read from the primary",
    async () => {
      const [master, behind] = [
        await newDatabase(undefined, dialect),
        await newDatabase(undefined, dialect),
      ];
      await open(defineCarts, {}, behind);
      const replication = {
        master: { url: master },
        slaves: [{ url: behind }],
      };
      const { send } = await open(defineCarts, { replication }, master);
      for (const _ of [1, 2])
        expect(
          await send(
            "POST",
            "/tag",
            { id: 1 },
            { headers: { "idempotency-key": "one" } },
          ),
        ).toMatchObject({ status: 200, id: 1 });
    },
  );

  test("an expired key is free again, and other expired records go", async () => {
    const { send, source, rows } = await open(defineCarts);
    const post = (key, tag) =>
      send(
        "POST",
        "/tag",
        { id: tag },
        { headers: { "idempotency-key": key } },
      );
    await post("one", 1);
    await post("two", 2);
    await source.query("UPDATE schemawright_idempotency SET expires_at = 1");
    expect(await post("one", 3)).toMatchObject({ status: 200, id: 3 });
    await post("one", 3);
    const left = await rows("schemawright_idempotency");
    expect(new Set(left.map((row) => row.id)).size).toBe(1);
  });

  test("any JSON can replace another, and the same JSON is no change", async () => {
    const { send, rows } = await open(
      thing({ id, words: { type: "simple-json" } }, (Thing, orm) =>
        orm.VersionColumn({ type: "int" })(Thing.prototype, "version"),
      ),
    );
    await send("POST", "/thing", { id: 1, words: { other: 1 } });
    await send("PATCH", "/thing/1", { words: { hasOwnProperty: 1, b: 2 } });
    const deep = JSON.parse("[".repeat(1001) + "]".repeat(1001));
    expect((await send("PATCH", "/thing/1", { words: deep })).status).toBe(400);
    await send("PATCH", "/thing/1", { words: { b: 2, hasOwnProperty: 1 } });
    expect(await rows("thing")).toEqual([
      { id: 1, words: '{"hasOwnProperty":1,"b":2}', version: 2 },
    ]);
  });

  test("a row whose key its defaults make, with a time in it, is created, changed and deleted", async () => {
    const [random, at] = {
      postgres: [
        "gen_random_uuid()::text",
        { type: "timestamptz", default: () => "now()" },
      ],
      mysql: [
        "(uuid())",
        {
          type: "datetime",
          precision: 6,
          default: () => "CURRENT_TIMESTAMP(6)",
        },
      ],
      sqlite: [
        "hex(randomblob(8))",
        { type: "datetime", default: () => "CURRENT_TIMESTAMP" },
      ],
    }[dialect];
    const heard = [];
    const code = {
      type: "varchar",
      length: 36,
      primary: true,
      default: () => random,
    };
    const { send, rows } = await open(
      thing({ code, at: { ...at, primary: true }, note }, withListener(heard)),
    );
    const [first, second] = [
      await send("POST", "/thing", { note: "a" }),
      await send("POST", "/thing", { note: "b" }),
    ];
    const pathOf = (row) => `/thing/${row.code},${row.at}`;
    await send("PATCH", pathOf(first), { note: "c" });
    await send("DELETE", pathOf(second));
    expect(await rows("thing")).toMatchObject([
      { code: first.code, note: "c" },
    ]);
    expect(heard).toEqual(["c", "b"]);
  });

  test("a table without a key keeps its NULLs, and no write reaches two of its rows", async () => {
    const { send, rows, source } = await open(
      thing({ page: { type: "varchar", primary: true }, n: id, note }),
    );
    source.getMetadata("thing").findColumnWithPropertyName("page").isNullable =
      true;
    await source.query("DROP TABLE thing");
    await source.query(
      "CREATE TABLE thing (page varchar(9), n int, note varchar(9))",
    );
    for (const [page, n] of [
      ["a", 1],
      ["b", 2],
      [null, 3],
    ])
      expect(await send("POST", "/thing", { page, n })).toMatchObject({
        status: 200,
        page,
        n,
      });
    expect(
      (await send("POST", "/thing", { page: "a", n: 1, note: "x" })).status,
    ).toBe(409);
    await source.query("INSERT INTO thing (page, n) VALUES ('a', 1)");
    expect((await send("PATCH", "/thing/a,1", { note: "x" })).status).toBe(409);
    expect((await send("DELETE", "/thing/a,1")).status).toBe(409);
    expect((await send("DELETE", "/thing/b,2")).status).toBe(200);
    const left = [
      ["a", 1],
      ["a", 1],
      [null, 3],
    ].map(([page, n]) => ({ page, n, note: null }));
    expect(await rows("thing", "n")).toEqual(left);
    expect((await send("GET", "/thing")).items).toEqual(
      expect.arrayContaining(left),
    );
  });

  test.runIf(isFull && dialect === "mysql")(
    "a date of zeros is read as null, and can be sent back",
    async () => {
      const { send, source } = await open(
        thing({
          id,
          note,
          day: { type: "date" },
          posted: { type: "datetime" },
        }),
        { poolSize: 1, extra: { connectionLimit: 1 } },
      );
      await source.query("SET sql_mode = 'STRICT_ALL_TABLES'");
      await source.query(
        "ALTER TABLE thing ALTER day SET DEFAULT '0000-00-00', ALTER posted SET DEFAULT '0000-00-00'",
      );
      for (const column of source.getMetadata("thing").columns.slice(2))
        column.default = "0000-00-00";
      const none = { status: 200, day: null, posted: null };
      expect(await send("POST", "/thing", { id: 1 })).toMatchObject(none);
      expect(
        await send("PATCH", "/thing/1", { ...none, note: "a" }),
      ).toMatchObject({ ...none, note: "a" });
      expect(
        (
          await send("PATCH", "/thing/1", {
            day: "2020-01-02",
            posted: "2020-01-02T03:04:05Z",
          })
        ).day,
      ).toBe("2020-01-02");
      expect(await send("PATCH", "/thing/1", none)).toMatchObject(none);
      await source.query("SET sql_mode = 'STRICT_ALL_TABLES,NO_ZERO_DATE'");
      expect((await send("POST", "/thing", { id: 2 }))["@context"].error).toBe(
        "Thing.day needs a value.",
      );
    },
  );
});
