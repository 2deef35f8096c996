// Listeners are written for `save`, where an entity has its eager relations and those that it was given.
import { isDeepStrictEqual } from "node:util";
import type { EntityMetadata, FindOneOptions, ObjectLiteral } from "typeorm";
import {
  definedValues,
  entityWithOnly,
  keyIn,
  linkedValue,
  ownMetadata,
  setField,
  setValueAt,
  type Key,
} from "../model/entities";
import { fieldOf, type Field, type Link, type Table } from "../model/tables";
import { hasKey, isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { among, type Condition } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { Statement } from "../sql/statement";
import type { Draft } from "./draft";

export type Related = Map<Link, unknown>;

/** As TypeORM loads it, but never from its cache. No scope applies, since what a listener derives must not depend on who asks. */
function loadWhere(
  { manager, database }: Session,
  metadata: EntityMetadata,
  where: Condition,
  options: FindOneOptions = {},
): Promise<ObjectLiteral | null> {
  const statement = new Statement(database);
  const [sql, values] = statement.finish(
    conditionSql(statement, statement.name(metadata.name), where),
    (position) => `:key${position}`,
  );
  return manager
    .createQueryBuilder<ObjectLiteral>(metadata.target, metadata.name)
    .setFindOptions(options)
    .where(
      sql,
      Object.fromEntries(values.map((value, at) => [`key${at + 1}`, value])),
    )
    .cache(false)
    .getOne();
}

export function loadEntity(
  session: Session,
  table: Table,
  row: Row,
  links: readonly Link[] = [],
): Promise<ObjectLiteral | null> {
  const { deleteDateColumn } = table.metadata;
  const relations = {};
  for (const { name } of links) setValueAt(relations, name.split("."), true);
  return loadWhere(
    session,
    ownMetadata(table, row.entity),
    isOneOf(table, [row]),
    {
      relations,
      withDeleted:
        deleteDateColumn && row.stored([fieldOf(deleteDateColumn)])[0] !== null,
    },
  );
}

function loadUpcoming(session: Session, draft: Draft, link: Link): unknown {
  const values = draft.upcoming(link.own);
  return values.includes(null)
    ? null
    : loadWhere(session, link.target.metadata, among(link.far, [values]));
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
  const key = value ? keyIn(target, value) : undefined;
  const stored =
    key &&
    (await loadWhere(session, target.metadata, hasKey(session, target, key)));
  if (!stored) return value;
  for (const [field, given] of definedValues(target, value as ObjectLiteral))
    setField(stored, field, given);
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
    // A row that is hidden does not load, and null would say that there is none.
    if (link.holdsKey ? value : value !== undefined) related.set(link, value);
  }
  return related;
}

export function attach(entity: ObjectLiteral, related: Related): void {
  for (const [link, value] of related)
    setValueAt(entity, link.name.split("."), value);
}

/** A related row, with only the columns that have been given other values. */
interface Edit {
  table: Table;
  key: Key;
  item: ObjectLiteral;
}

/** Notes the rows of the relations that cascade updates, and gives a function that finds what has been changed in them since. */
export function watchCascades(
  session: Session,
  related: Related,
): () => Edit[] {
  const storedValues = (table: Table, entity: ObjectLiteral) =>
    new Map(
      [...definedValues(table, entity)].map(([field, value]) => [
        field,
        [value, session.stored(field, value)],
      ]),
    );
  const watched = [...related].flatMap(([{ relation, target }, value]) =>
    ([(relation.isCascadeUpdate && value) || []].flat() as ObjectLiteral[]).map(
      (entity) => ({
        table: target,
        entity,
        key: keyIn(target, entity),
        before: storedValues(target, entity),
      }),
    ),
  );
  return () =>
    watched.flatMap(({ table, entity, key, before }) => {
      const edited = new Map<Field, unknown>();
      for (const [field, [value, stored]] of storedValues(table, entity)) {
        const [oldValue, oldStored] = before.get(field) ?? [];
        const isKept = typeof value !== "object" && value === oldValue;
        if (!isKept && !isDeepStrictEqual(stored, oldStored))
          edited.set(field, value);
      }
      return key && edited.size > 0
        ? [{ table, key, item: entityWithOnly(table, edited) }]
        : [];
    });
}
