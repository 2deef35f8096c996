import { CRUD_OPERATIONS, EntityRoute, Groups } from "@schemawright/crud";
import { IsString } from "class-validator";
import { expect, test } from "vitest";
import { onEverything, refusals } from "./support/suite";

// The order's id is a part of the key of its lines and of its notes.
function define(orm) {
  const { Column, Entity, JoinColumn, ManyToOne, OneToMany, PrimaryColumn } =
    orm;
  const all = Groups("all");
  const inOrder = (name) =>
    ManyToOne(() => Order, name, { orphanedRowAction: "delete" });

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("orders")
  class Order {
    @all @PrimaryColumn("int") id;
    @all @OneToMany(() => Line, "order", { cascade: true }) lines;
    @all @OneToMany(() => Note, "order", { cascade: true }) notes;
  }

  @Entity("line")
  class Line {
    @all @PrimaryColumn("int") orderId;
    @all @PrimaryColumn("int") position;
    @all @Column("int") amount;
    @all @IsString() @Column("varchar") state = "open";
    @inOrder("lines") @JoinColumn({ name: "orderId" }) order;
  }

  @Entity("note")
  class Note {
    @all @orm.PrimaryGeneratedColumn("uuid") id;
    @all @PrimaryColumn("int") orderId;
    @all @Column("varchar") text;
    @inOrder("notes") @JoinColumn({ name: "orderId" }) order;
  }

  return { Order, Line, Note };
}

const id = "0b9f3a52-6f0e-4c57-9d43-1f6f1c0a7e11";

const rows = () => ({
  orders: [{ id: 1 }],
  line: [{ orderId: 1, position: 1, amount: 1, state: "sent" }],
  note: [{ id, orderId: 1, text: "old" }],
});

onEverything({ define, rows, servers: ["fetch"] }, (world) => {
  const refused = refusals(world);

  test("a row whose key the parent completes keeps its values, and a new one gets the initial ones", async () => {
    const lines = [1, 2].map((position) => ({ position, amount: 5 }));
    await world.api.patch("/order/1", { lines });
    expect(await world.rows("line", "2")).toMatchObject([
      { position: 1, amount: 5, state: "sent" },
      { position: 2, amount: 5, state: "open" },
    ]);
  });

  test("a generated id without the rest of its key does not replace the row with a copy", async () => {
    const patch = (note) => world.api.patch("/order/1", { notes: [note] });
    await refused(400, () => patch({ id, text: "new" }));
    await patch({ id, orderId: 1, text: "new" });
    expect(await world.rows("note")).toEqual([{ id, orderId: 1, text: "new" }]);
    await patch({ orderId: 1, text: "other" });
    expect(await world.rows("note")).toMatchObject([{ text: "other" }]);
  });
});
