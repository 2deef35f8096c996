// Listeners are written for `save`, where an entity has its eager relations and those that it was given.
import type { ObjectLiteral } from "typeorm";
import { keyIn, linkedValue, objectOfKey, setValueAt } from "../model/entities";
import { fieldOf, type Link, type Table } from "../model/tables";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import type { Draft } from "./draft";

export type Related = Map<Link, unknown>;

/** As TypeORM loads it. No scope applies, since what a listener derives must not depend on who asks. */
export function loadEntity(
  { manager }: Session,
  table: Table,
  row: Row,
  links: readonly Link[] = [],
): Promise<ObjectLiteral | null> {
  const { target, deleteDateColumn } = table.metadata;
  const relations = {};
  for (const { name } of links) setValueAt(relations, name.split("."), true);
  return manager.findOne<ObjectLiteral>(target, {
    where: objectOfKey(table, keyIn(table, row.entity)!),
    relations,
    withDeleted:
      deleteDateColumn && row.stored([fieldOf(deleteDateColumn)])[0] !== null,
  });
}

function loadUpcoming(session: Session, draft: Draft, link: Link): unknown {
  const values = draft.upcoming(link.own);
  if (values.includes(null)) return null;
  const where = {};
  link.far.forEach((field, at) =>
    setValueAt(where, field.path, session.hydrated(field, values[at])),
  );
  return session.manager.findOne(link.target.metadata.target, { where });
}

export async function relatedOf(
  session: Session,
  draft: Draft,
): Promise<Related> {
  const { table, row, item } = draft;
  const links = [...table.links.values()].filter(
    (link) =>
      !link.relation.isLazy &&
      !draft.clears(link) &&
      (link.relation.isEager || linkedValue(item, link) !== undefined),
  );
  const stored =
    row && links.length > 0 && (await loadEntity(session, table, row, links));
  const related: Related = new Map();
  for (const link of links) {
    const value =
      link.holdsKey && draft.changes(link.own)
        ? await loadUpcoming(session, draft, link)
        : linkedValue(stored || item, link);
    // TypeORM would store a missing row as a change of the key.
    if (link.holdsKey ? value : value !== undefined) related.set(link, value);
  }
  return related;
}

const EVENTS = ["broadcastBeforeInsertEvent", "broadcastBeforeUpdateEvent"];

/** Sets the relations when the listeners are about to run. Any earlier, TypeORM would write them too, past the scopes. */
export async function showing(
  { manager }: Session,
  entity: ObjectLiteral,
  related: Related,
  store: () => Promise<unknown>,
): Promise<void> {
  if (related.size === 0) return void (await store());
  const runner = manager.queryRunner as ObjectLiteral;
  const { broadcaster } = runner;
  runner.broadcaster = Object.create(broadcaster);
  for (const event of EVENTS)
    runner.broadcaster[event] = (...args: unknown[]) => {
      if (args[2] === entity) attach(entity, related);
      broadcaster[event](...args);
    };
  await store().finally(() => (runner.broadcaster = broadcaster));
}

export function attach(entity: ObjectLiteral, related: Related): void {
  for (const [link, value] of related)
    setValueAt(entity, link.name.split("."), value);
}
