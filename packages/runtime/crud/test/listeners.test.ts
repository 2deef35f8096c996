import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  Search,
} from "@schemawright/crud";
import { MinLength, ValidateIf } from "class-validator";
import { beforeEach, expect, test } from "vitest";
import { idsOf, onEverything, statusOf } from "./support/suite";

const heard = [];

function define(orm, dialect) {
  const { Column, Entity, ManyToOne, PrimaryGeneratedColumn } = orm;
  const all = Groups("all");
  const routed = (options) =>
    EntityRoute({ operations: CRUD_OPERATIONS }, options);

  @routed()
  @Entity("client")
  class Client {
    @all @PrimaryGeneratedColumn() id;
    @all @Column("varchar") kind;
    @all
    @ValidateIf(({ kind }) => kind === "company")
    @MinLength(5)
    @Column("varchar", { nullable: true })
    vat;
  }

  @routed({ allowSoftDelete: true })
  @Entity("bill")
  class Bill {
    @all @PrimaryGeneratedColumn() id;
    @all @Column("varchar", { nullable: true }) note;
    @Groups(["details"]) @Column("varchar", { default: "" }) summary;
    @orm.DeleteDateColumn() gone;
    @all @ManyToOne(() => Client, { eager: true }) client;
    @all
    @orm.OneToMany(() => Line, (line) => line.bill, {
      cascade: true,
      eager: true,
    })
    lines;

    @orm.BeforeInsert()
    @orm.BeforeUpdate()
    sum() {
      this.summary = `${this.client?.kind} ${(this.lines ?? []).reduce((sum, { amount }) => sum + amount, 0)}`;
    }

    @orm.AfterSoftRemove()
    @orm.AfterRecover()
    @orm.AfterRemove()
    tell() {
      heard.push([this.id, this.client.kind]);
    }
  }

  @routed({ scope: () => ({ amount: orm.LessThan(100) }) })
  @Entity("line")
  class Line {
    @all @PrimaryGeneratedColumn() id;
    @all @Column("int") amount;
    @ManyToOne(() => Bill, (bill) => bill.lines, { onDelete: "CASCADE" }) bill;
  }

  @routed()
  @orm.Tree("materialized-path")
  @Entity("branch")
  class Branch {
    @all @PrimaryGeneratedColumn() id;
    @all @Column("int", { nullable: true }) parentId;
    @orm.TreeParent() parent;
    @orm.TreeChildren() children;
  }

  @routed()
  @Search({ all: true })
  @Entity("gauge")
  class Gauge {
    @all @PrimaryGeneratedColumn() id;
    @all @Column("float", { nullable: true }) level;
    @all
    @Column(dialect === "postgres" ? "timestamptz" : "datetime", {
      nullable: true,
      precision: 6,
    })
    seen;
  }
  return { Client, Bill, Line, Branch, Gauge };
}

const rows = () => ({
  client: [
    { id: 1, kind: "company", vat: "12345" },
    { id: 2, kind: "person" },
  ],
  bill: [{ id: 1, summary: "company 505", clientId: 1 }],
  line: [
    { id: 1, amount: 5, billId: 1 },
    { id: 2, amount: 500, billId: 1 },
  ],
  branch: [],
  gauge: [],
});

onEverything({ define, rows, servers: ["koa"] }, (world) => {
  beforeEach(() => void (heard.length = 0));
  const summaryOf = async (request) => (await request).body.summary;

  test("a listener sees the relations that it would under save, hidden rows too", async () => {
    const { api } = world;
    expect([
      await summaryOf(
        api.post("/bill", { client: 2, lines: [{ amount: 2 }, { amount: 3 }] }),
      ),
      await summaryOf(api.patch("/bill/1", { note: "x" })),
      await summaryOf(api.patch("/bill/1", { lines: [1, { amount: 7 }] })),
      await summaryOf(api.patch("/bill/1", { client: 2, lines: [] })),
      await summaryOf(api.patch("/bill/1", { client: null })),
    ]).toEqual([
      "person 5",
      "company 505",
      "company 512",
      "person 500",
      "undefined 500",
    ]);
    expect(await world.rows("line")).toHaveLength(5);
  });

  test("and a row that a new one links to, whole", async () => {
    expect(
      await summaryOf(
        world.api.post("/bill", { client: 2, lines: [1, { amount: 1 }] }),
      ),
    ).toBe("person 6");
  });

  test.runIf(world.dialect === "sqlite")(
    "a time that is stored as a number is found too",
    async () => {
      await world.insert("gauge", [{ id: 1, seen: 1704103200123 }]);
      expect(
        await idsOf(world.api.get("/gauge?seen=2024-01-01T10:00:00.123Z")),
      ).toEqual([1]);
      // TypeORM loads it as a number, which the OpenAPI document does not expect.
      world.api.exchanges.length = 0;
    },
  );

  test("the listeners of a removal get the entity", async () => {
    await world.api.delete("/bill/1?softDelete=true");
    await world.api.put("/bill/1/restore");
    await world.api.delete("/bill/1");
    expect([heard, await world.rows("bill")]).toEqual([
      Array(3).fill([1, "company"]),
      [],
    ]);
  });

  test("the condition of a validator sees the stored row", async () => {
    expect([
      await statusOf(world.api.patch("/client/1", { vat: "x" })),
      await statusOf(world.api.patch("/client/2", { vat: "x" })),
    ]).toEqual([400, 200]);
  });

  test("a tree follows the column of its parent", async () => {
    const add = async (parentId) =>
      (await world.api.post("/branch", { parentId })).body.id;
    const [a, b] = [await add(null), await add(null)];
    const c = await add(a);
    const path = async () => (await world.rows("branch")).at(-1).mpath;
    expect(await path()).toBe(`${a}.${c}.`);
    await world.api.patch(`/branch/${c}`, { parentId: b });
    expect(await path()).toBe(`${b}.${c}.`);
    await world.api.patch(`/branch/${c}`, { parentId: null });
    expect(await path()).toBe(`${c}.`);
  });

  test("a body that the parser has passed over is refused", async () => {
    const headers = { "content-type": "application/merge-patch+json" };
    const { status } = await fetch(`${world.api.url}/client/2`, {
      method: "PATCH",
      headers,
      body: '{"kind":"x"}',
    });
    expect(status).toBe(400);
  });

  test("a row is found by the values that it shows", async () => {
    await world.insert("gauge", [
      { id: 1, level: 0.1, seen: "2020-01-01 00:00:00.123456" },
    ]);
    const { seen } = (await world.api.get("/gauge/1")).body;
    const found = (query) => idsOf(world.api.get(`/gauge?${query}`));
    for (const query of [
      "level=0.1",
      `seen=${seen}`,
      `seen<|=${seen}`,
      `seen=${seen},${seen}`,
    ])
      expect(await found(query)).toEqual([1]);
    expect(await found(`seen>=${seen}`)).toEqual([]);
  });

  test.runIf(world.dialect === "postgres")(
    "infinity and NaN outlive being sent back",
    async () => {
      await world.insert("gauge", [
        { id: 1, level: "NaN", seen: "-infinity" },
        { id: 2 },
      ]);
      const { body } = await world.api.get("/gauge/1");
      for (const id of [1, 2]) await world.api.put(`/gauge/${id}`, body);
      expect(await world.rows("gauge")).toEqual(
        [1, 2].map((id) => ({ id, level: NaN, seen: -Infinity })),
      );
      // The OpenAPI document does not know of them.
      world.api.exchanges.length = 0;
    },
  );
});
