import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  MaxDepth,
} from "@schemawright/crud";
import { expect, test } from "vitest";
import { onEverything, statusOf } from "./support/suite";

function define(orm) {
  const { Column, Entity, PrimaryColumn } = orm;
  const all = Groups("all");
  const routed = EntityRoute({ operations: CRUD_OPERATIONS });

  @routed
  @Entity("vault")
  class Vault {
    @all @PrimaryColumn("int") id;
    @all @Column("varchar") secret;
    @all
    @orm.OneToMany(() => Item, (item) => item.vault, { cascade: true })
    items;

    @orm.AfterLoad()
    decrypt() {
      this.secret = this.secret?.replace(/^E/, "");
    }

    @orm.BeforeInsert()
    @orm.BeforeUpdate()
    encrypt() {
      this.secret = `E${this.secret}`;
      for (const item of this.items ?? []) item.place = item.id * 10;
    }
  }

  @routed
  @Entity("item")
  class Item {
    @all @PrimaryColumn("int") id;
    @all @Column("int", { nullable: true }) place;
    @orm.ManyToOne(() => Vault, (vault) => vault.items) vault;
  }

  @routed
  @Entity("pet")
  @orm.TableInheritance({ column: { type: "varchar", name: "kind" } })
  class Pet {
    @all @PrimaryColumn("int") id;
    @all @Column("varchar") name;
  }

  @orm.ChildEntity("dog")
  class Dog extends Pet {
    @orm.AfterLoad() @orm.AfterRemove() wag() {}
    @orm.BeforeUpdate() bark() {
      this.name += "!";
    }
  }

  @orm.ChildEntity("cat")
  class Cat extends Pet {}

  @routed
  @Entity("branch")
  @orm.Tree("closure-table")
  class Branch {
    @all @PrimaryColumn("int") id;
    @all @MaxDepth(1) @orm.TreeParent({ onDelete: "SET NULL" }) parent;
  }

  @routed
  @Entity("visit")
  class Visit {
    @all @PrimaryColumn("int") page;
    @all @PrimaryColumn("int") hour;
  }

  @routed
  @Entity("login")
  class Login {
    @all @PrimaryColumn("int") id;
    @all @Column("varchar") name;
    @Groups(["update"]) @Column("varchar", { nullable: true }) email;
    @Groups(["update"]) @Column("varchar", { nullable: true }) token;

    @orm.BeforeUpdate()
    tidy() {
      this.email = this.email?.toLowerCase() ?? null;
      this.token = null;
    }
  }
  return { Login, Vault, Item, Pet, Dog, Cat, Branch, Visit };
}

const rows = () => ({
  vault: [{ id: 1, secret: "Es" }],
  item: [{ id: 1 }, { id: 2 }],
  pet: ["dog", "cat"].map((kind, at) => ({ id: at + 1, name: "old", kind })),
  login: [{ id: 1, name: "a", email: "a@x", token: "t" }],
  visit: [{ page: 1, hour: 2 }],
});

onEverything({ define, rows, servers: ["fetch"] }, (world) => {
  const column = async (table, name) =>
    (await world.rows(table)).map((row) => row[name]);

  test("a listener runs once when only a list changes", async () => {
    await world.api.patch("/vault/1", { items: [1] });
    expect(await column("vault", "secret")).toEqual(["Es"]);
  });

  test("a listener can set a write-only column, but not from a value that it was not shown", async () => {
    await world.api.patch("/login/1", { name: "b" });
    expect(await world.rows("login")).toEqual([
      { id: 1, name: "b", email: "a@x", token: null },
    ]);
    await world.api.patch("/login/1", { email: "B@X" });
    expect(await column("login", "email")).toEqual(["b@x"]);
  });

  test("what a listener changes in cascaded rows is stored", async () => {
    await world.api.patch("/vault/1", { items: [1, { id: 3, place: 1 }] });
    await world.api.post("/vault", {
      id: 2,
      secret: "t",
      items: [2, { id: 4, place: 1 }],
    });
    expect(await column("item", "place")).toEqual([10, 20, 30, 40]);
  });

  test("through the route of a parent class, each row has its own class's listeners", async () => {
    for (const id of [1, 2])
      await world.api.patch(`/pet/${id}`, { name: "new" });
    expect(await column("pet", "name")).toEqual(["new!", "new"]);
    for (const id of [1, 2]) await world.api.delete(`/pet/${id}`);
    expect(await world.rows("pet")).toEqual([]);
  });

  test("rows whose parent is deleted lose the ancestors above it", async () => {
    for (const id of [1, 2, 3, 4])
      await world.api.post("/branch", { id, parent: id - 1 || null });
    await world.api.delete("/branch/2");
    expect(
      (await world.rows("branch_closure", "1, 2")).map(Object.values),
    ).toEqual([
      [1, 1],
      [3, 3],
      [3, 4],
      [4, 4],
    ]);
  });

  test("a row that is all key refuses another value", async () => {
    expect(await statusOf(world.api.patch("/visit/1,2", { hour: 3 }))).toBe(
      400,
    );
    expect(
      await statusOf(world.api.put("/visit/1,2", { page: "1", hour: 2 })),
    ).toBe(200);
  });
});
