// `save` loads a row again and writes each relation as a whole. The rows that it would get wrong are written here, by column.
import { isDeepStrictEqual } from "node:util";
import type { ObjectLiteral } from "typeorm";
import { CrudError } from "../errors";
import {
  definedValues,
  keyIn,
  linkedValue,
  objectOfKey,
  setField,
  setValueAt,
  valueAt,
} from "../model/entities";
import {
  columnsToClear,
  hasEntangledJoins,
  keyLinksOf,
  linksIn,
} from "../model/joinColumns";
import type { Field } from "../model/tables";
import { isOneOf } from "../read/findRows";
import type { Session } from "../session";
import { conditionSql } from "../sql/conditionSql";
import type { Draft } from "./draft";
import { loadColumns } from "./listeners";
import { attach, type Related } from "./relatedForListeners";

/** The new value of each column that changes, as an entity holds it. */
type Changes = Map<Field, unknown>;

/**
 * `save` would take a rounded key for another row's, and a misread year for the new one.
 * It would also write a shared join column twice, and clear every column of a relation that is unlinked.
 */
export function isBeyondSave({ database }: Session, draft: Draft): boolean {
  const { queries } = database.dialect;
  const { table, row } = draft;
  const isRounded = (field: Field): boolean =>
    field.kind === "bigint" && typeof row!.stored([field])[0] === "string";
  const leavesEarlyYear = (field: Field): boolean => {
    const [stored] = draft.sets(field) ? row!.stored([field]) : [];
    return (
      stored instanceof Date &&
      stored.getFullYear() < 100 &&
      draft.changes([field])
    );
  };
  if (queries.roundsLargeIntegers && table.key.some(isRounded)) return true;
  if (movesInTree(draft)) return false;
  return (
    hasEntangledJoins(table) ||
    (queries.withoutEarlyYears !== undefined &&
      [...table.fields.values()].some(leavesEarlyYear))
  );
}

/** Only `save` keeps a tree in order. */
function movesInTree(draft: Draft): boolean {
  const { table } = draft;
  const links = keyLinksOf(table);
  const isMoved =
    table.metadata.treeType !== undefined &&
    links.some(
      ({ relation, own }) => relation.isTreeParent && draft.changes(own),
    );
  const partlyCleared = links.find(
    (link) =>
      draft.clears(link) &&
      draft.upcoming(link.own).some((value) => value !== null),
  );
  if (isMoved && partlyCleared)
    throw new CrudError(
      "conflict",
      `${table.name}.${partlyCleared.name} shares a column, which TypeORM would clear too when it moves a row in a tree.`,
    );
  return isMoved;
}

/** Updates the columns in which the entity differs from the row, and tells the listeners as `save` does. */
export async function updateColumns(
  session: Session,
  draft: Draft,
  entity: ObjectLiteral,
  related: Related,
): Promise<void> {
  const [{ table }, row] = [draft, draft.row!];
  const links = keyLinksOf(table);
  const before = await loadColumns(session, table, row);
  attach(entity, related);
  const shown = links.map((link) => linkedValue(entity, link));

  function findChanges(): Changes {
    const values = definedValues(table, entity);
    for (const field of links.flatMap(({ own }) => own))
      if (!field.isProperty && draft.changes([field]))
        values.set(field, session.hydrated(field, draft.upcoming([field])[0]));
    for (const [at, link] of links.entries()) {
      const value = linkedValue(entity, link) as ObjectLiteral | null;
      // Any other value than the one that it was shown is a listener's.
      if (value === shown[at] || value === undefined) continue;
      for (const field of value ? link.own : columnsToClear(table, link))
        values.set(
          field,
          value && valueAt(value, link.far[link.own.indexOf(field)]!.path),
        );
    }
    const isChanged = ([field, value]: [Field, unknown]): boolean => {
      const old = field.isProperty ? valueAt(before, field.path) : undefined;
      return (
        old === undefined ||
        !(
          isDeepStrictEqual(value, old) ||
          isDeepStrictEqual(
            session.stored(field, value),
            session.stored(field, old),
          )
        )
      );
    };
    return new Map(
      [...values]
        .filter(([{ column }]) => column.isUpdate && !column.isPrimary)
        .filter(isChanged),
    );
  }

  const tell = (when: "Before" | "After", changes: Changes) =>
    session.manager.queryRunner!.broadcaster.broadcast(
      `${when}Update`,
      table.metadata,
      entity,
      before,
      [...changes.keys()].flatMap(({ isProperty, column }) =>
        isProperty ? [column] : [],
      ),
      links
        .filter(({ own }) => own.some((field) => changes.has(field)))
        .map(({ relation }) => relation),
    );

  const asked = findChanges();
  if (asked.size === 0) return;
  await tell("Before", asked);
  const changes = findChanges();
  if (changes.size === 0) return;
  await writeChanges(session, draft, changes);
  const { versionColumn, updateDateColumn } = table.metadata;
  if (versionColumn || updateDateColumn)
    for (const [field, value] of definedValues(
      table,
      await loadColumns(session, table, row),
    ))
      if (field.column.isVersion || field.column.isUpdateDate)
        setField(entity, field, value);
  await tell("After", changes);
}

async function writeChanges(
  session: Session,
  { table, row }: Draft,
  changes: Changes,
): Promise<void> {
  const { metadata } = table;
  const joined = [...changes].filter(
    ([field]) => linksIn(table, field).length > 0,
  );
  // TypeORM cannot name a column that has no property. The columns of a foreign key must change at once.
  if (joined.some(([field]) => !field.isProperty))
    await session.query((statement) => {
      const name = statement.table(metadata);
      const assignments = joined.map(
        ([field, value]) =>
          `${statement.name(field.column.databaseName)} = ${statement.value(session.stored(field, value))}`,
      );
      return `UPDATE ${name} SET ${assignments} WHERE ${conditionSql(statement, name, isOneOf(table, [row!]))}`;
    });
  const values = {};
  for (const [field, value] of changes)
    if (field.isProperty) setValueAt(values, field.path, value);
  const isCounted = metadata.versionColumn ?? metadata.updateDateColumn;
  if (Object.keys(values).length > 0 || isCounted)
    await session.manager
      .createQueryBuilder()
      .update(metadata.target)
      .set(values)
      .where(objectOfKey(table, keyIn(table, row!.entity)!))
      .callListeners(false)
      .execute();
}
