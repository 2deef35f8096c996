// Listeners are written for `save`, where an entity has its eager relations and those that it was given.
import type { ObjectLiteral } from "typeorm";
import {
  definedValues,
  keyIn,
  linkedValue,
  objectOfKey,
  setField,
  setValueAt,
  type Key,
} from "../model/entities";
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

/** A row that is linked may be given by no more than its key. */
async function withStoredColumns(
  session: Session,
  link: Link,
  value: unknown,
): Promise<unknown> {
  if (Array.isArray(value)) {
    const items = [];
    for (const each of value)
      items.push(await withStoredColumns(session, link, each));
    return items;
  }
  const { target } = link;
  const key = value && keyIn(target, value as ObjectLiteral);
  const stored =
    key &&
    (await session.manager.findOneBy<ObjectLiteral>(
      target.metadata.target,
      objectOfKey(target, key as Key),
    ));
  if (!stored) return value;
  for (const [field, given] of definedValues(target, value as ObjectLiteral))
    setField(stored as ObjectLiteral, field, given);
  return stored;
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
        : stored
          ? linkedValue(stored, link)
          : await withStoredColumns(session, link, linkedValue(item, link));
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
      const [, , shown, before] = args as ObjectLiteral[];
      // What the entity did not have is no change.
      if (shown === entity && event === EVENTS[1] && before)
        attach(
          before,
          new Map(
            [...related].filter(
              ([link]) =>
                link.holdsKey &&
                linkedValue(entity, link) === undefined &&
                linkedValue(before, link) === undefined &&
                link.own.every(({ isProperty }) => !isProperty),
            ),
          ),
        );
      if (shown === entity) attach(entity, related);
      broadcaster[event](...args);
    };
  await store().finally(() => (runner.broadcaster = broadcaster));
}

export function attach(entity: ObjectLiteral, related: Related): void {
  for (const [link, value] of related)
    setValueAt(entity, link.name.split("."), value);
}
