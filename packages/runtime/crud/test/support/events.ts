import { Session } from "../../src/engine/session";
import { databaseOf } from "../../src/engine/database";
import { DEFAULT_LIMITS } from "../../src/engine/limits";
import { tableOf } from "../../src/engine/model/tables";
import { readLinked } from "../../src/engine/read/loadLinks";
import { readRows } from "../../src/engine/read/readRows";
import { wholeRow } from "../../src/engine/read/rows";

/** Teams, their events and their fans' events, with an index for each order that is meant to be cheap. */
export function defineEvents(orm) {
  const { Column, Entity, Index, ManyToOne, PrimaryColumn } = orm;

  @Entity("team")
  class Team {
    @PrimaryColumn("int") id;
    @Index() @Column("varchar", { nullable: true }) name;
    @orm.OneToMany(() => Event, (event) => event.team) events;
    @orm.OneToMany(() => Event, (event) => event.rival) awayEvents;
    @orm.OneToMany(() => Event, (event) => event.host) hosted;
    @orm.ManyToMany(() => Event) @orm.JoinTable({ name: "liking" }) liked;
  }

  @Index(["team", "id"])
  @Index(["host", "id"])
  @Index(["kind", "id"])
  @Index(["mark", "id"])
  @Index(["tenant", "due"])
  @Entity("event")
  class Event {
    @PrimaryColumn("int") id;
    @Index() @Column("int") score;
    @Column("int") kind;
    @Column("int", { nullable: true }) mark;
    @Column("int") tenant;
    @Column("int", { default: 0 }) due;
    @ManyToOne(() => Team, (team) => team.events) team;
    @ManyToOne(() => Team) host;
    @ManyToOne(() => Team, { createForeignKeyConstraints: false }) rival;
  }

  @Entity("seat")
  class Seat {
    @PrimaryColumn("int") hall;
    @PrimaryColumn("int") place;
  }
  return { Team, Event, Seat };
}

/** Reads through the engine itself. An order is `path[:desc]`, and `scopes` has a `where` for a table's name. */
export function readerOf(source, scopes = {}) {
  const table = (name) =>
    tableOf(source.entityMetadatas.find((each) => each.tableName === name));
  const session = () =>
    new Session(databaseOf(source), {
      limits: DEFAULT_LIMITS,
      ctx: {},
      scopeOf:
        ({ metadata }) =>
        () =>
          scopes[metadata.tableName],
    });
  const ordersOf = (start, orders = []) =>
    orders.map((text) => {
      const [path, direction] = text.split(":");
      const [names, links] = [path.split("."), []];
      const end = () => links.at(-1)?.target ?? start;
      while (names.length > 1) links.push(end().links.get(names.shift()));
      const field = end().fields.get(names[0]);
      return { links, field, isDescending: direction === "desc" };
    });
  return {
    page: (name, { orders, ...query }) =>
      readRows(session(), wholeRow(table(name)), {
        ...query,
        operation: "list",
        orders: ordersOf(table(name), orders),
      }),
    below(name, ids, { orders, ...query }) {
      const link = table("team").links.get(name);
      return readLinked(
        session(),
        { table: table("team"), link, inner: wholeRow(link.target) },
        ids.map((id) => ({ id })),
        { ...query, operation: "list", orders: ordersOf(link.target, orders) },
      );
    },
  };
}
