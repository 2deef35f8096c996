import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  MaxDepth,
  Subresource,
} from "@schemawright/crud";

/** Carts whose lines are deleted with their link, whose notes are only unlinked, and which have tags. */
export function defineCarts(orm) {
  const {
    Column,
    Entity,
    JoinTable,
    ManyToMany,
    ManyToOne,
    OneToMany,
    PrimaryColumn,
  } = orm;
  const all = Groups("all");
  const routed = EntityRoute({ operations: CRUD_OPERATIONS });
  const ids = MaxDepth(1);

  @routed
  @Entity("cart")
  class Cart {
    @all @PrimaryColumn("int") id;
    @all @Column("text", { nullable: true }) text;
    @all @ids @OneToMany("line", "cart") lines;
    @all @ids @Subresource(() => Note) @OneToMany("note", "cart") notes;
    @all @ids @ManyToMany("tag", "carts") @JoinTable({ name: "tagging" }) tags;
  }

  @routed
  @Entity("line")
  class Line {
    @all @PrimaryColumn("int") id;
    @all @ids @ManyToOne("cart", "lines", { orphanedRowAction: "delete" }) cart;
  }

  @routed
  @Entity("note")
  class Note {
    @all @PrimaryColumn("int") id;
    @all @orm.VersionColumn({ type: "int", default: 1 }) version;
    @all @ids @ManyToOne("cart", "notes") cart;
  }

  @routed
  @Entity("tag")
  class Tag {
    @all @PrimaryColumn("int") id;
    @all @ids @ManyToMany("cart", "tags") carts;
  }

  return { Cart, Line, Note, Tag, IdempotencyRecord };
}

/** Calls a fetch handler, and gives the status beside the body's members. */
export const clientOf =
  (handler) =>
  async (method, path, body, { headers, signal } = {}) => {
    const response = await handler(
      new Request(`http://localhost${path}`, {
        method,
        signal,
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify(body),
      }),
    );
    return { status: response.status, ...(await response.json()) };
  };
