import { describe, expect, test } from "vitest";
import { unformatted } from "../../../dev/support/compile";
import {
  exercise,
  FRAMEWORKS,
  generated,
} from "../../../dev/support/presetProject";
import { DATABASES, isFull } from "../../../dev/support/suite";

const BILLS = `
  interface Priced { net: BigInt! }
  type Card implements Priced { net: BigInt!, note: String }
  type Voucher implements Priced { net: BigInt!, note: String }
  type Cash { till: Int!, change: Paid }
  union Paid = Card | Voucher | Cash
  type Bill @Entity {
    id: ID! @PrimaryGeneratedColumn, paid: [Paid!]!, best: Priced @Column
    total: Float! @Column(type: "decimal", precision: 10, scale: 2) @range(min: 0.01)
    due: DateTime! @Column(type: "date")
    at: DateTime! @Column(defaultSql: "CURRENT_TIMESTAMP")
  }
  type Query { bills: [Bill!]! }`;

const FLOATS = [1.5e-7, -1e21, 2e15, 1e-20];

describe.each(
  DATABASES.map((database, index) => [
    ...database,
    FRAMEWORKS[(index + (index >> 1)) % 2],
  ]),
)("on %s with TypeORM %s and %s", (dialect, version, preset) => {
  test("a stored row is valid and can be queried, whatever its columns hold", async () => {
    const { project, warnings } = await generated(BILLS, {
      presets: [preset, "class-validator", "typeorm"],
      dialect,
      version,
    });
    expect(warnings).toEqual([
      ...(dialect === "sqlite" ? [expect.stringContaining("not round")] : []),
      expect.stringContaining(
        "cannot send a date column as DateTime, so due becomes Date",
      ),
    ]);
    expect(await unformatted(project, "src")).toEqual([]);
    const { pending, result } = exercise(
      project,
      `const { validateSync } = await import("class-validator");
        const { Bill, Card, Voucher, QueryResolver } = classes;
        const [card, voucher] = [Card, Voucher].map((Type) => Object.assign(new Type(), { net: 2n ** 60n }));
        await source.manager.save(Bill, { paid: [voucher, { till: 1, change: card }], best: voucher, total: "12.50", due: "2020-01-02" });
        const [{ paid }] = await source.query("SELECT paid FROM bill");
        const load = () => source.manager.find(Bill);
        const [bill] = await load();
        const problems = (changes) => validateSync(Object.assign(new Bill(), bill, changes)).map(({ property }) => property);
        implement(QueryResolver, "bills", load);
        const { send } = await startServer("${preset}", classes);
        const ask = () => send("{ bills { total due best { __typename net } paid { __typename ... on Cash { change { __typename } } } } }");
        const answer = await ask();
        // As the first release stored it.
        await source.query(\`UPDATE bill SET paid = '[{"till":2}]'\`);
        return [JSON.stringify(paid).includes("Voucher"), problems({}), problems({ total: "0", due: "2020-02-30" }), answer, (await ask()).data.bills[0].paid];`,
      dialect,
    );
    const best = { __typename: "Voucher", net: String(2n ** 60n) };
    const paid = [
      { __typename: "Voucher" },
      { __typename: "Cash", change: { __typename: "Card" } },
    ];
    expect([pending, ...result]).toEqual([
      [],
      true,
      [],
      ["total", "due"],
      { data: { bills: [{ total: 12.5, due: "2020-01-02", best, paid }] } },
      [{ __typename: "Cash", change: null }],
    ]);
  });

  test("extreme defaults, dates in a JSON list, and long or shared key columns leave nothing pending", async () => {
    const { project } = await generated(
      `type OrganisationMembershipApplication @model { id: ID!, supportingDocumentAttachments: [Sheet] @hasMany }
      type Owner @Entity { id: ID! @PrimaryGeneratedColumn(strategy: increment) }
      type Sheet @model {
        id: ID!, ownerId: ID!, owner: Owner!, days: [DateTime!] @Column(type: "simple-json"), extra: JSON @Column(default: "{\\"b\\":1}")
        ${FLOATS.map((value, index) => `f${index}: Float! @Column(default: ${value})`).join(" ")}
      }`,
      { presets: ["class-validator", "typeorm"], dialect, version },
    );
    const { pending, result } = exercise(
      project,
      `const { validateSync } = await import("class-validator");
        const owner = await source.manager.save(new classes.Owner());
        await source.manager.insert(classes.Sheet, { id: "a", ownerId: owner.id, days: [new Date(5)] });
        const [row] = await source.manager.find(classes.Sheet);
        return [validateSync(row), row.days[0].getTime(), row.extra, row.f0, row.f1, row.f2, row.f3];`,
      dialect,
    );
    expect([pending, ...result]).toEqual([[], [], 5, { b: 1 }, ...FLOATS]);
  });

  test("a decimal default keeps its digits, and a row of only keys is valid", async () => {
    const { project } = await generated(
      `type Rate @Entity {
        id: ID!, long: Decimal! @Column(default: 1.000000000000000001)
        large: Decimal! @default(value: 12345678901234567.89), tiny: Decimal! @Column(default: 0.00000001)
        list: [Decimal!]! @Column(default: [1e-7, -1.0e21, 100.0, 1.000000000000000001])
      }
      type Like @Entity { id: ID! @PrimaryGeneratedColumn, rate: Rate! }`,
      { presets: ["class-validator", "typeorm"], dialect, version },
    );
    const { pending, result } = exercise(
      project,
      `const { validateSync } = await import("class-validator");
        await source.manager.insert(classes.Rate, { id: "a" });
        const [rate] = await source.manager.find(classes.Rate);
        return [rate.long, rate.large, rate.tiny, rate.list, validateSync(Object.assign(new classes.Like(), { rate }))];`,
      dialect,
    );
    expect([pending, ...result]).toEqual([
      [],
      "1.000000000000000001",
      "12345678901234567.89",
      "0.00000001",
      ["0.0000001", "-1000000000000000000000", "100", "1.000000000000000001"],
      [],
    ]);
  });

  test("awkward keys and JSON are stored as they are", async () => {
    const { project } = await generated(
      `enum Code { EU US }
      type Region @Entity { code: Code! @PrimaryColumn }
      type Extra { n: BigInt!, free: JSON }
      type Shop @Entity {
        id: ID! @unique, region: Region, extra: Extra
        tags: [String!] @Column(type: "simple-json")
        since: Timestamp! @Column(default: 1000)
      }`,
      { presets: ["class-validator", "typeorm"], dialect, version },
    );
    const free = { $date: "soon", a: { $bigint: "7" }, $$bytes: [1] };
    const { pending, result } = exercise(
      project,
      `const { validateSync } = await import("class-validator");
        const { Region, Shop, Extra } = classes;
        const region = await source.manager.save(source.manager.create(Region, { code: "EU" }));
        const extra = Object.assign(new Extra(), { n: 5n, free: ${JSON.stringify(free)} });
        const shop = Object.assign(new Shop(), { id: "a", region, extra, tags: ["x,y"] });
        const problems = validateSync(shop).map(({ property }) => property);
        await source.manager.save(shop);
        const [row] = await source.manager.find(Shop, { relations: { region: true } });
        return [problems, row.region.code, typeof row.extra.n, row.extra.free, row.tags, row.since.getTime()];`,
      dialect,
    );
    expect([pending, ...result]).toEqual([
      [],
      [],
      "EU",
      "bigint",
      free,
      ["x,y"],
      1000,
    ]);
  });
});

test.each([
  ["postgres", '[Date!] @Column(type: "date")', "can shift the days"],
  ["mysql", '[Date!] @Column(type: "date")', "holds one value"],
  ["sqlite", '[String!] @Column(type: "text")', "holds one value"],
  ["sqlite", 'BigInt @Column(type: "bigint")', "rounds past 2^53"],
])("on %s, %s gets a warning", async (dialect, field, words) => {
  const { warnings } = await generated(`type A { id: Int!, a: ${field} }`, {
    presets: ["typeorm"],
    dialect,
  });
  expect(warnings).toEqual([expect.stringContaining(words)]);
});

test.each(DATABASES)(
  "on %s with TypeORM %s, a definition's sizes go only to the columns that have one",
  async (dialect, version) => {
    const { project } = await generated(
      `directive @Column(type: String, length: Int = 80, precision: Int = 12, scale: Int = 2) on FIELD_DEFINITION
     scalar DateTime scalar BigInt
     type A {
       id: Int!
       count: Int @Column
       big: BigInt @Column
       at: DateTime @Column
       name: String @Column
       price: String @Column(type: "decimal")
     }`,
      { presets: ["typeorm"], dialect, version },
    );
    const { pending, result } = exercise(
      project,
      `await source.manager.save(classes.A, { id: 1, count: 2, big: 12345678901234n, at: new Date(1234) });
     const { count, big, at } = await source.manager.findOneBy(classes.A, { id: 1 });
     const table = await source.createQueryRunner().getTable("a");
     const [name, price] = ["name", "price"].map((each) => table.findColumnByName(each));
     return [count, String(big), Number(at), name.length, price.precision, price.scale];`,
      dialect,
    );
    expect([pending, result]).toEqual([
      [],
      [2, "12345678901234", 1234, "80", 12, 2],
    ]);
  },
);

test("a column that would copy rows gets a warning", async () => {
  const { warnings } = await generated(
    "type Team { id: ID!, members: Page!, lead: Who, place: Place } type Page { nodes: [Member!]! } union Who = Member type Member { id: ID! } type Place { x: Int }",
    { presets: ["typeorm"] },
  );
  expect(warnings).toEqual(
    ["Page, so members", "Who, so lead"].map((words) =>
      expect.stringContaining(`Member through ${words}`),
    ),
  );
});

test("an enum without values, as a server that fills it in declares it, is stored as text", async () => {
  const { project, warnings } = await generated(
    "enum Right type Role { id: ID!, rights: [Right!]! }",
    { presets: ["typeorm"] },
  );
  expect(warnings).toEqual([expect.stringContaining("Right has no values")]);
  expect(project.read("src/Role.ts")).toContain(
    '{ type: "text", array: true }',
  );
});

describe("MySQL, which ignores letter case,", () => {
  const mysql = { presets: ["typeorm"], dialect: "mysql" };

  test.each([
    [
      "enum Grade { a A } type Row { id: ID!, g: Grade! }",
      "The values a and A of Grade",
    ],
    [
      "type Row { id: ID!, tokenID: String, token: Token } type Token { id: ID! }",
      "The columns tokenID and tokenId",
    ],
  ])("cannot have %s", async (sdl, message) => {
    await expect(generated(sdl, mysql)).rejects.toThrow(message);
  });

  test.runIf(isFull)(
    "tells ids apart under the collation that the warning names",
    async () => {
      const sdl =
        "type Holder { id: ID!, friends: [Holder!], keeper: Keeper } type Keeper { id: ID! }";
      expect((await generated(sdl, mysql)).warnings).toEqual([
        expect.stringContaining("compares ids without letter case"),
      ]);
      const { project, warnings } = await generated(sdl, {
        ...mysql,
        collation: "utf8mb4_bin",
      });
      const script =
        'await source.manager.insert(classes.Holder, [{ id: "aB" }, { id: "Ab" }]); return source.manager.count(classes.Holder);';
      expect([warnings, exercise(project, script, "mysql")]).toEqual([
        [],
        { pending: [], result: 2 },
      ]);
    },
  );
});
