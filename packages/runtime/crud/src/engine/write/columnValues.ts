// What a write is going to store, once its listeners have had the entity.
import { isDeepStrictEqual } from "node:util";
import type { ObjectLiteral } from "typeorm";
import {
  definedValues,
  identityOf,
  isRecord,
  linkedValue,
  valueAt,
} from "../model/entities";
import { columnsToClear, keyLinksOf, linksIn } from "../model/joinColumns";
import type { Field, Link } from "../model/tables";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import type { Draft } from "./draft";
import type { Values } from "./statements";

/** Gives a function that reads the columns off the entity. Of its relations, only those that are changed after this call count. */
export function columnsOf(
  session: Session,
  draft: Draft,
  entity: ObjectLiteral,
): () => Values {
  const { table } = draft;
  const links = keyLinksOf(table);
  const keyOf = (link: Link): unknown[] | null | undefined => {
    const value = linkedValue(entity, link) as ObjectLiteral | null | undefined;
    if (value == null) return value;
    // TypeORM takes an id in place of a row.
    return link.far.map((field) =>
      session.stored(
        field,
        isRecord(value) ? valueAt(value, field.path) : value,
      ),
    );
  };
  const shown = links.map(keyOf);
  return () => {
    const values: Values = new Map();
    for (const [field, value] of definedValues(table, entity))
      values.set(
        field,
        typeof value === "function" ? value : session.stored(field, value),
      );
    for (const field of links.flatMap(({ own }) => own))
      if (!field.isProperty && draft.isSettled(field))
        values.set(field, draft.upcoming([field])[0]);
    for (const [at, link] of links.entries()) {
      const key = keyOf(link);
      if (key === undefined || isDeepStrictEqual(key, shown[at])) continue;
      for (const field of key ? link.own : columnsToClear(table, link))
        values.set(field, key && key[link.own.indexOf(field)]);
    }
    return new Map([...values].filter(([, value]) => value !== undefined));
  };
}

/** The order of its keys is no change to JSON. */
const comparable = ({ kind }: Field, stored: unknown): unknown =>
  kind === "json" && typeof stored === "string" ? JSON.parse(stored) : stored;

/** Those of some values that an update has to write. A column that `before` was read without counts as changed. */
export function changesOf(
  session: Session,
  { table }: Draft,
  entity: ObjectLiteral,
  values: Values,
  before: Row,
): Values {
  function isChanged([field, value]: [Field, unknown]): boolean {
    if (field.column.isPrimary || !field.column.isUpdate) return false;
    if (linksIn(table, field).length > 0) {
      const [old] = before.stored([field]);
      return old === null || value === null
        ? old !== value
        : identityOf([old]) !== identityOf([value]);
    }
    const old = valueAt(before.entity, field.path);
    // A transformer that encrypts gives another text each time.
    if (old === valueAt(entity, field.path)) return false;
    return (
      old === undefined ||
      !isDeepStrictEqual(
        comparable(field, value),
        comparable(field, session.stored(field, old)),
      )
    );
  }
  return new Map([...values].filter(isChanged));
}
