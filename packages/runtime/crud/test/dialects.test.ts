// What each server would get wrong if it were left to itself.
import {
  Crud,
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  makeFetchHandler,
  Pagination,
  Search,
} from "@schemawright/crud";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { SERVERS } from "../../../dev/support/suite";
import { openSource } from "./support/database";

const SQLITE = { name: "SQLite", dialect: "sqlite", select: () => {} };
const [BIG, NEXT] = ["1234567890123456781", "1234567890123456782"];

/** `Note` at /notes has these columns, and links to other notes. `before` is SQL that runs before the routes are made. */
async function start(dialect, columns, { before = [], numeric = [] } = {}) {
  const warnings = [];
  const spy = vi
    .spyOn(process, "emitWarning")
    .mockImplementation((message) => void warnings.push(message));
  const world = { warnings, scope: undefined };
  const define = (orm) => {
    class Note {}
    for (const [name, options] of Object.entries({
      id: { type: "int", primary: true, generated: true },
      ...columns,
    })) {
      orm.Column({ nullable: !options.primary, ...options })(
        Note.prototype,
        name,
      );
      Groups("all")(Note.prototype, name);
    }
    for (const decorator of [
      orm.ManyToMany(() => Note),
      orm.JoinTable({ name: "link" }),
      Groups("all"),
    ])
      decorator(Note.prototype, "links");
    for (const decorator of [
      orm.Entity("note"),
      Crud({ numeric }),
      Search({ all: true }),
      Pagination({ all: true }),
      EntityRoute(
        { path: "/notes", operations: CRUD_OPERATIONS },
        { scope: () => world.scope },
      ),
    ])
      decorator(Note);
    return { Note };
  };
  // With one connection, a setting of the session holds for every request.
  const database = await openSource(dialect, "1.x", define, undefined, {
    poolSize: 1,
  });
  const { source } = database;
  onTestFinished(() => (spy.mockRestore(), source.destroy()));
  for (const sql of before) await source.query(sql);
  const handler = await makeFetchHandler({
    connection: source,
    options: { onError: () => {} },
  });
  async function send(method, path, body) {
    const response = await handler(
      new Request(`http://localhost/notes${path}`, {
        method,
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      }),
    );
    return { status: response.status, ...(await response.json()) };
  }
  async function ids(query = "") {
    const answer = await send("GET", query);
    return answer.items?.map(({ id }) => id) ?? answer.status;
  }
  /** The checks run beside the requests, and take turns with these on the one connection. */
  async function settledWarnings() {
    for (let turn = 0; turn < 12; turn++) await ids();
    return warnings;
  }
  return Object.assign(world, database, { send, ids, settledWarnings });
}

describe.each([SQLITE, ...SERVERS])("on $name", (server) => {
  const { name, dialect } = server;
  beforeAll(server.select);
  const number = (precision, scale) =>
    dialect === "sqlite"
      ? { type: "text" }
      : { type: "decimal", precision, scale };

  test("numbers that a double cannot tell apart differ in scopes, filters and orders", async () => {
    const world = await start(
      dialect,
      { org: number(65, 30) },
      { numeric: ["org"], before: ["CREATE INDEX by_org ON note (org)"] },
    );
    const { ids, orm, source } = world;
    const orgs = [NEXT, BIG, "1.50", "1.5", "-0.5", `-${BIG}`, `-${NEXT}`];
    const rows = [...orgs, "0", "1e2", "-0.55"].map((org) => ({ org }));
    await world.insert("note", rows);
    expect(await ids("?orderBy=org")).toEqual([7, 6, 10, 5, 8, 3, 4, 9, 2, 1]);
    for (const [filter, expected] of Object.entries({
      [`org=${BIG}`]: [2],
      [`org=${BIG},5`]: [2],
      [`org;greaterThan=${BIG}`]: [1],
      [`org;lessThan=-${BIG}`]: [7],
      "org=1.5": [3, 4],
      "org=15.00e-1,0.0": [3, 4, 8],
      "org=1e2": [9],
      [`org=1.5${"0".repeat(90)}1`]: [],
      [`org;between=1.5${"0".repeat(90)}1,1e90`]: [1, 2, 9],
      "org=abc": 400,
    }))
      expect(await ids(`?${filter}`), filter).toEqual(expected);

    await world.insert(
      "note",
      Array.from({ length: 500 }, (_, index) => ({ org: `${index + 200}` })),
    );
    await source.query(`ANALYZE ${dialect === "mysql" ? "TABLE " : ""}note`);
    const query = vi.spyOn(source.logger, "logQuery");
    world.scope = { org: orm.In([BIG, 5]) };
    expect(await ids()).toEqual([2]);
    const [sql, values] = query.mock.calls.find(([text]) =>
      /^SELECT (?!TOTAL).*org. IN/.test(text),
    );
    if (dialect === "postgres") await source.query("SET enable_seqscan = off");
    const explain = dialect === "sqlite" ? "EXPLAIN QUERY PLAN" : "EXPLAIN";
    expect(
      JSON.stringify(await source.query(`${explain} ${sql}`, values)),
    ).toMatch(/"key":"by_org"|SEARCH .* INDEX by_org|Index Cond: \(org/);
    expect((await world.send("DELETE", "/1")).status).toBe(404);
  });

  test.runIf(dialect === "mysql")(
    "an early year and a long float are read as they are stored",
    async () => {
      const world = await start(dialect, {
        at: { type: "datetime", precision: 3 },
        weight: { type: "float" },
      });
      await world.source.query(`INSERT INTO note (at, weight) VALUES
      ('0001-01-01 00:00:00', 1234567), ('0096-02-29 23:59:59.5', 0.1), ('2001-01-01 00:00:00', NULL)`);
      const shown = async () =>
        (await world.send("GET", "")).items.map(({ at, weight }) => [
          new Date(at).getFullYear(),
          new Date(at).getDate(),
          weight,
        ]);
      expect(await shown()).toEqual([
        [1, 1, 1234567],
        [96, 29, 0.1],
        [2001, 1, null],
      ]);
      expect(await world.ids("?weight=1234567")).toEqual([1]);
      await world.send("PUT", "/1", { at: new Date(2001, 0, 1) });
      expect((await shown())[0]).toEqual([2001, 1, 1234567]);
    },
  );

  test("such numbers differ as keys and in links", async () => {
    const { send, ids, rows } = await start(
      dialect,
      { id: { ...number(65, 0), primary: true }, title: { type: "text" } },
      { numeric: ["id"] },
    );
    const keys = ["5", BIG, NEXT, BIG.replace(/.$/, 3)];
    for (const id of keys) await send("POST", "", { id });
    await send("PUT", `/${NEXT}`, { links: keys });
    await send("PUT", `/${NEXT}`, { links: keys.slice(2), title: "changed" });
    expect(await rows("link")).toHaveLength(2);
    expect(await ids("?take=2")).toEqual(["5", BIG]);
    expect(await ids("?title=changed")).toEqual([NEXT]);
    await send("DELETE", `/${BIG}`);
    expect(await ids()).toEqual(keys.toSpliced(1, 1));
  });

  test("a number is written so that any spelling finds it", async () => {
    const { send, ids } = await start(
      dialect,
      { price: number(8, 2) },
      { numeric: ["price"] },
    );
    await send("POST", "", { price: "+15e-1" });
    expect(await ids("?price=1.50")).toEqual([1]);
    expect((await send("POST", "", { price: "free" })).status).toBe(400);
  });

  test("a scope's value of the wrong type reaches no other rows", async () => {
    const world = await start(dialect, {
      tenant: { type: "varchar" },
      org: { type: "int" },
    });
    await world.insert("note", [
      { tenant: "acme", org: 12 },
      { tenant: "0", org: 0 },
    ]);
    world.scope = { tenant: 0 };
    expect(await world.ids()).toEqual([2]);
    world.scope = { org: "12abc" };
    expect(await world.ids()).toEqual(dialect === "postgres" ? 400 : []);
  });

  const retype = (type) => `ALTER TABLE note ALTER tenant TYPE ${type}`;
  const exact = name === "MySQL" ? "utf8mb4_0900_bin" : "utf8mb4_nopad_bin";
  test.each(
    {
      sqlite: [
        [undefined, {}],
        ["letter case", { collation: "NOCASE" }],
        ["trailing spaces", { collation: "RTRIM" }],
      ],
      mysql: [
        [undefined, { collation: exact }],
        ["trailing spaces", { collation: "utf8mb4_bin" }],
        ["letter case and trailing spaces", { charset: "ascii" }],
        [
          "letter case, accents, and trailing spaces",
          { collation: "utf8mb4_general_ci" },
        ],
      ],
      postgres: [
        [undefined, {}],
        ["letter case", {}, "CREATE EXTENSION citext", retype("citext")],
        [
          "letter case and accents",
          {},
          "CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
          retype("text COLLATE loose"),
        ],
      ],
    }[dialect],
  )(
    "a scope on text that ignores %s is warned of once",
    async (ignored, options, ...before) => {
      const world = await start(
        dialect,
        { tenant: { type: "varchar", ...options } },
        { before },
      );
      world.scope = { tenant: "cafe" };
      expect(await world.settledWarnings()).toEqual(
        ignored
          ? [expect.stringContaining(`Note.tenant, which ignores ${ignored}. `)]
          : [],
      );
    },
  );

  test.runIf(dialect === "mysql")("a lax server changes no value", async () => {
    const { send, source, rows } = await start(
      dialect,
      {
        title: { type: "varchar", length: 3 },
        body: { type: "tinytext" },
        latin: { type: "varchar", charset: "latin1" },
        bytes: { type: "varbinary", length: 2 },
        qty: { type: "int", nullable: false },
        small: { type: "tinyint", unsigned: true },
        price: { type: "decimal", precision: 4, scale: 2 },
        ratio: { type: "float" },
        year: { type: "year" },
        time: { type: "time" },
        at: { type: "timestamp" },
      },
      { before: ["SET sql_mode = ''"] },
    );
    const limits = {
      title: ["😀😀😀", "abcd"],
      body: ["é".repeat(127), "é".repeat(128)],
      latin: ["é€", "ő"],
      bytes: ["AAA=", "AAAA"],
      qty: [2147483647, 2147483648],
      small: [255, -1],
      price: ["-99.99", "99.995"],
      ratio: [3e38, 4e38],
      year: [2155, 2156],
      time: ["838:00:00", "839:00:00"],
      at: ["2038-01-01T00:00:00.000Z", "1969-01-01T00:00:00.000Z"],
    };
    for (const [property, [fitting, misfit]] of Object.entries(limits)) {
      const made = await send("POST", "", { qty: 1, [property]: fitting });
      expect(made, JSON.stringify(made)).toMatchObject({ [property]: fitting });
      for (const to of [
        ["POST", ""],
        ["PUT", "/1"],
      ]) {
        const refused = await send(...to, { qty: 1, [property]: misfit });
        expect(refused.status, property).toBe(400);
        expect(refused["@context"].error).toContain(`Note.${property} must be`);
      }
    }
    expect((await send("POST", "", { title: "a" })).status).toBe(400);
    expect(await rows("note")).toHaveLength(Object.keys(limits).length);
    await source.query("ALTER TABLE note MODIFY title text");
    expect((await send("PUT", "/1", { title: "abcd" })).title).toBe("abcd");
  });

  test.each(
    {
      sqlite: [["SELECT 1"]],
      mysql: [
        ["SELECT 1"],
        ["SET sql_mode = ''", "not strict"],
        ["SET sql_mode = 'STRICT_ALL_TABLES,NO_BACKSLASH_ESCAPES'", "escaping"],
        ["SET NAMES latin1", "character set is latin1"],
        ["SET time_zone = '+05:17'", "the times in Note.at shift"],
      ],
      postgres: [
        ["SELECT 1"],
        ["SET DateStyle = German", "DateStyle"],
        ["SET IntervalStyle = iso_8601", "IntervalStyle"],
        ["SET extra_float_digits = 0", "rounded"],
        ["SET TimeZone = 'Europe/London'", "the times in Note.at shift"],
      ],
    }[dialect],
  )("the start says what is at risk after %s", async (setting, risk = "") => {
    vi.stubEnv("TZ", "UTC");
    onTestFinished(() => vi.unstubAllEnvs());
    const inUtc = {
      mysql: ["SET time_zone = '+00:00'"],
      postgres: ["SET TimeZone = 'UTC'"],
    };
    const { settledWarnings } = await start(
      dialect,
      { at: { type: Date, default: () => "CURRENT_TIMESTAMP" } },
      { before: [...(inUtc[dialect] ?? []), setting] },
    );
    expect(await settledWarnings()).toEqual(
      risk ? [expect.stringContaining(risk)] : [],
    );
  });

  const trigger = "CREATE TRIGGER refuse BEFORE INSERT ON note FOR EACH ROW";
  test.each(
    {
      sqlite: [[503, "PRAGMA query_only = on"]],
      mysql: [
        [400, `${trigger} SIGNAL SQLSTATE '45000'`],
        [400, `${trigger} SIGNAL SQLSTATE '45001' SET MYSQL_ERRNO = 30001`],
        [503, "SET SESSION TRANSACTION READ ONLY"],
      ],
      postgres: [
        [
          400,
          `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE 'no'; END$$; ${trigger} EXECUTE FUNCTION refuse()`,
        ],
        [503, "SET default_transaction_read_only = on"],
      ],
    }[dialect],
  )("a write is %i after %s", async (status, sql) => {
    const columns = { qty: { type: "int" } };
    const { send } = await start(dialect, columns, { before: [sql] });
    expect((await send("POST", "", { qty: 1 })).status).toBe(status);
  });

  test.runIf(dialect === "mysql")(
    "a filter outside the character set is 400, and a timeout 503",
    async () => {
      const world = await start(dialect, {
        title: { type: "varchar", charset: "latin1" },
      });
      for (const filter of ["😀", "😀,a", "😀,a,b"])
        expect(await world.ids(`?title=${filter}`), filter).toBe(400);
      await world.insert("note", [{ title: "a" }, { title: "b" }]);
      await world.source.query(
        name === "MySQL"
          ? "SET max_execution_time = 10"
          : "SET max_statement_time = 0.01",
      );
      world.scope = { id: world.orm.Raw((id) => `SLEEP(${id}) = 0`) };
      expect(await world.ids()).toBe(503);
    },
  );
});
