import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  transaction,
} from "@schemawright/crud";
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

  @EntityRoute({ operations: ["update"] })
  @Entity("line")
  class Line {
    @all @PrimaryColumn("int") orderId;
    @all @PrimaryColumn("int") position;
    @all @Column("int") amount;
    @all @IsString() @Column("varchar") state = "open";
    @inOrder("lines") @JoinColumn({ name: "orderId" }) order;
    @all @OneToMany(() => Mark, "line", { cascade: true }) marks;
  }

  @Entity("mark")
  class Mark {
    @all @PrimaryColumn("int") orderId;
    @all @PrimaryColumn("int") position;
    @all @PrimaryColumn("varchar") name;
    @ManyToOne(() => Line, "marks", { onDelete: "CASCADE" })
    @JoinColumn(
      ["orderId", "position"].map((name) => ({
        name,
        referencedColumnName: name,
      })),
    )
    line;
  }

  @Entity("note")
  class Note {
    @all @orm.PrimaryGeneratedColumn("uuid") id;
    @all @PrimaryColumn("int") orderId;
    @all @Column("varchar") text;
    @inOrder("notes") @JoinColumn({ name: "orderId" }) order;
  }

  return { Order, Line, Mark, Note };
}

const id = "0b9f3a52-6f0e-4c57-9d43-1f6f1c0a7e11";

const rows = () => ({
  orders: [{ id: 1 }, { id: 2 }],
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

  test("a key with another parent does not replace the row with a copy", () =>
    refused(400, (api) =>
      api.patch("/order/1", {
        lines: [{ orderId: 2, position: 1, amount: 5 }],
      }),
    ));

  test("nor does an object that a transaction takes for new", async () => {
    const update = (position) =>
      transaction(
        {},
        (db) =>
          db.update(world.classes.Order, 1, {
            lines: [{ position, amount: 5 }],
          }),
        { connection: world.source },
      );
    await expect(update(1)).rejects.toThrow(/give its key: orderId, position/);
    expect(await world.rows("line")).toMatchObject(rows().line);
    await update(2);
    expect(await world.rows("line")).toMatchObject([{ position: 2 }]);
  });

  test("the parent completes a key, and does not correct it", async () => {
    const { classes, source } = world;
    await source.manager.insert(classes.Line, {
      orderId: 1,
      position: 2,
      amount: 1,
      state: "open",
    });
    await source.manager.insert(classes.Mark, {
      orderId: 1,
      position: 2,
      name: "a",
    });
    const marks = [{ position: 2, name: "a" }];
    await refused(409, (api) => api.patch("/line/1,1", { marks }));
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
