import type { ObjectLiteral } from "typeorm";
import { CrudError, invalid, notFound } from "../errors";
import {
  identityOf,
  isOnlyKey,
  keyIn,
  keyPartIn,
  setField,
  type Key,
} from "../model/entities";
import type { Link } from "../model/tables";
import { findRows, findVisible, hasKey, isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import { existing } from "../scopes";
import type { Session } from "../session";
import { allOf, among } from "../sql/conditions";
import { keyFromParent, newItems } from "./items";
import { LINKING } from "./checkDraft";

export interface Match {
  item: ObjectLiteral;
  /** Undefined for an item that is to be created. */
  row?: Row;
}

function completeKey(
  session: Session,
  link: Link,
  parent: Row,
  item: ObjectLiteral,
): boolean {
  if (link.junction || keyIn(link.target, item)) return false;
  const values = parent.stored(link.own);
  for (const field of keyFromParent(link))
    if (keyPartIn(field, item) == null)
      setField(
        item,
        field,
        session.hydrated(field, values[link.far.indexOf(field)]),
      );
  return true;
}

/** Finds the rows that nested items name. A row that the client may not see is one that does not exist. */
export async function matchItems(
  session: Session,
  link: Link,
  items: readonly ObjectLiteral[],
  parent?: Row,
): Promise<Match[]> {
  const { target } = link;
  const completed = items.filter(
    (item) => parent && completeKey(session, link, parent, item),
  );
  const keys = items.map((item) =>
    newItems.has(item) ? undefined : keyIn(target, item),
  );
  const storedKeys = keys.flatMap((key) =>
    key ? [session.storedKey(target, key)] : [],
  );
  const found =
    storedKeys.length > 0
      ? await findVisible(
          session,
          target,
          among(target.key, storedKeys),
          LINKING,
        )
      : [];
  const byIdentity = new Map(found.map((row) => [row.identity, row]));
  const find = async (key: Key): Promise<Row | undefined> =>
    byIdentity.get(identityOf(session.storedKey(target, key))) ??
    // The database may take keys for equal that differ as text, in case for one.
    (
      await findVisible(session, target, hasKey(session, target, key), LINKING)
    )[0];

  const mayCreate = session.rules.canCreateThrough(link);
  const isGenerated = target.key.some(({ column }) => column.isGenerated);
  const matches: Match[] = [];
  for (const [index, item] of items.entries()) {
    const key = keys[index];
    const row = key && (await find(key));
    if (
      key &&
      !row &&
      (isGenerated ||
        !mayCreate ||
        (isOnlyKey(target, item) && !completed.includes(item)))
    )
      throw notFound(`The ${target.name} to link as ${link.name}`);
    if (!key && !mayCreate)
      throw new CrudError(
        "invalid-input",
        `${link.name} takes an existing ${target.name}: give its key.`,
      );
    matches.push({ item, row });
  }
  return matches;
}

/**
 * An item that was taken for new, and has got the key of a row that its list has just deleted, meant that row.
 * The row's other values, and the rows below it, would be lost.
 */
export async function checkNotRemade(
  session: Session,
  { name, target, inverse, junction }: Link,
  matches: readonly Match[],
  orphans: readonly Row[],
): Promise<void> {
  const mayBeRemade =
    orphans.length > 0 &&
    !junction &&
    inverse!.relation.orphanedRowAction === "delete" &&
    // A database may hand out the id of a deleted row again.
    target.key.every(({ column }) => !column.isGenerated) &&
    matches.some(({ item, row }) => !row && newItems.get(item) !== "said");
  if (!mayBeRemade) return;
  const where = allOf(isOneOf(target, orphans), existing(target));
  if ((await findRows(session, target, where, { limit: 1 })).length > 0)
    throw invalid(
      `This would delete a ${target.name} in ${name}, and create it anew. To keep it, give its key: ${target.key.map((field) => field.name).join(", ")}.`,
    );
}
