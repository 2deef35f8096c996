import type { ObjectLiteral } from "typeorm";
import { definedValues, setField, valueAt } from "../model/entities";
import type { Field, Table } from "../model/tables";
import { afterLoad, subscribersOf } from "../read/afterLoad";
import { findRows, isOneOf } from "../read/findRows";
import { RowReader, type Row } from "../read/rows";
import type { Session } from "../session";
import type { Draft } from "./draft";
import { copyUnmapped } from "./items";
import { loadEntity } from "./relatedForListeners";
import { hasConditions } from "./validate";

type Event = "Insert" | "Update" | "Remove" | "SoftRemove" | "Recover";

export const isListenedTo = (
  session: Session,
  table: Table,
  event: Event,
): boolean =>
  (["before", "after"] as const).some(
    (when) =>
      table.metadata[`${when}${event}Listeners`].length > 0 ||
      subscribersOf(session, table).some((each) => each[`${when}${event}`]),
  );

/** What a client can only write stays out, as with `select: false`, or a stored password would be hashed again. */
const fieldsForListeners = (session: Session, table: Table): Field[] =>
  [...table.fields.values()].filter(
    (field) =>
      field.column.isSelect && !session.rules.isWriteOnly(table, field),
  );

/** The columns of a row, as the listeners of an update get them. */
async function loadColumns(
  session: Session,
  table: Table,
  row: Row,
): Promise<ObjectLiteral> {
  const reader = new RowReader(table, fieldsForListeners(session, table));
  const rows = await findRows(
    session,
    table,
    isOneOf(table, [row]),
    {},
    reader,
  );
  await afterLoad(session, table, rows);
  return rows[0]!.entity;
}

/** Listeners are written for an entity that was loaded and then changed, and would derive nonsense from a part of one. */
export async function withStoredValues(
  session: Session,
  draft: Draft,
): Promise<ObjectLiteral> {
  const [{ table }, row, changes] = [draft, draft.row!, draft.toEntity()];
  const fields = fieldsForListeners(session, table);
  const loaded = await loadColumns(session, table, row);
  // Through the route of a parent class, the row may be a child's.
  Object.setPrototypeOf(changes, Object.getPrototypeOf(loaded));
  for (const [field, value] of definedValues(table, loaded))
    if (fields.includes(field) && valueAt(changes, field.path) === undefined)
      setField(changes, field, value);
  // Such as the copy of a value that `@AfterLoad` keeps, to tell later whether it has changed.
  const initial = table.metadata.create() as ObjectLiteral;
  const unmapped: ObjectLiteral = {};
  copyUnmapped(table, loaded, unmapped);
  for (const [name, value] of Object.entries(unmapped))
    if (changes[name] === initial[name]) changes[name] = value;
  return changes;
}

/** Runs listeners. What one makes of a write-only column that it has read as missing, such as `email ?? null`, must not replace the stored value. */
export async function sparingUnseen(
  session: Session,
  table: Table,
  [entity, stored]: [entity: ObjectLiteral, stored: ObjectLiteral],
  listen: () => Promise<void>,
): Promise<void> {
  const unseen = [...table.fields.values()].filter(
    (field) =>
      session.rules.isWriteOnly(table, field) &&
      valueAt(entity, field.path) === undefined &&
      valueAt(stored, field.path) != null,
  );
  const settlers = unseen.map((field) => {
    setField(entity, field, undefined);
    const holder = valueAt(entity, field.path.slice(0, -1)) as ObjectLiteral;
    const name = field.path.at(-1)!;
    let value: unknown;
    let wasMissed = false;
    Object.defineProperty(holder, name, {
      configurable: true,
      enumerable: false,
      get: () => ((wasMissed ||= value === undefined), value),
      set(given: unknown) {
        value = given;
      },
    });
    return () => {
      delete holder[name];
      if (!wasMissed && value !== undefined) holder[name] = value;
    };
  });
  await listen();
  for (const settle of settlers) settle();
}

/** The row as it is stored, if a validator of an update may need it. */
export const storedForValidators = async (
  session: Session,
  table: Table,
  row: Row | undefined,
): Promise<ObjectLiteral | null> =>
  row && hasConditions(table) ? loadEntity(session, table, row) : null;
