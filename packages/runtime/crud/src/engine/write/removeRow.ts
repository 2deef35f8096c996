import type { DeleteResult } from "typeorm";
import { ownMetadata } from "../model/entities";
import { fieldOf, type Table } from "../model/tables";
import { mustFind } from "../read/findRows";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { allOf, ALWAYS, type Condition } from "../sql/conditions";
import { isListenedTo } from "./listeners";
import { loadEntity } from "./relatedForListeners";
import { deleteRows, updateRows } from "./statements";
import { keepingTree } from "./trees";

const EVENTS = {
  delete: "Remove",
  softDelete: "SoftRemove",
  restore: "Recover",
} as const;

export type Removal = keyof typeof EVENTS;

const isSoftDeleted = ({ metadata }: Table, row: Row): boolean =>
  row.stored([fieldOf(metadata.deleteDateColumn!)])[0] !== null;

function remove(
  session: Session,
  table: Table,
  rows: readonly Row[],
  removal: Removal,
): Promise<DeleteResult> {
  if (removal === "delete")
    return keepingTree(session, table, rows, () =>
      deleteRows(session, table, rows),
    );
  const field = fieldOf(table.metadata.deleteDateColumn!);
  const now = () => session.database.dialect.queries.now(field);
  const value = removal === "softDelete" ? now : null;
  return updateRows(session, table, rows, new Map([[field, value]]));
}

/** The row must be locked. */
export async function removeRow(
  session: Session,
  table: Table,
  row: Row,
  removal: Removal,
): Promise<DeleteResult> {
  session.trail?.note(table, "delete", row.entity);
  if (removal === "restore" && !isSoftDeleted(table, row))
    return { raw: [], affected: 0 };
  const [{ manager }, event] = [session, EVENTS[removal]];
  const entity =
    isListenedTo(session, table, event) &&
    (await loadEntity(session, table, row));
  const tell = (when: "Before" | "After") =>
    entity &&
    manager.queryRunner!.broadcaster.broadcast(
      `${when}${event}`,
      ownMetadata(table, entity),
      entity,
      entity,
    );
  await tell("Before");
  const result = await remove(session, table, [row], removal);
  await tell("After");
  return result;
}

/** The rows must be locked. Unless a listener has to hear of each, one statement removes them all. */
export async function removeRows(
  session: Session,
  table: Table,
  rows: readonly Row[],
  removal: "delete" | "softDelete",
): Promise<void> {
  if (isListenedTo(session, table, EVENTS[removal])) {
    for (const row of rows) await removeRow(session, table, row, removal);
    return;
  }
  for (const { entity } of rows) session.trail?.note(table, "delete", entity);
  await remove(session, table, rows, removal);
}

/** Finds and locks the row to delete, restore or purge. A scope that never thought of the last two must not leave them open. */
export async function lockForRemoval(
  session: Session,
  table: Table,
  where: Condition,
  operation: "delete" | "restore" | "purge",
  withDeleted: boolean = operation !== "delete",
): Promise<Row> {
  const deletable =
    operation === "delete" ? ALWAYS : await session.scopes.of(table, "delete");
  return mustFind(session, table, allOf(where, deletable), {
    operation,
    isLocking: true,
    withDeleted,
  });
}

/** What an operation does to a row, where a delete destroys only what it cannot hide. */
export const removalFor = (
  { metadata }: Table,
  operation: "delete" | "restore" | "purge",
): Removal =>
  operation === "restore"
    ? "restore"
    : operation === "delete" && metadata.deleteDateColumn
      ? "softDelete"
      : "delete";
