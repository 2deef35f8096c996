import type { DeleteQueryBuilder, DeleteResult, ObjectLiteral } from "typeorm";
import { objectOfKey, keyIn } from "../model/entities";
import { fieldOf, type Table } from "../model/tables";
import { mustFind } from "../read/findRows";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { allOf, ALWAYS, type Condition } from "../sql/conditions";
import { checkKey } from "./checkDraft";
import { isListenedTo } from "./listeners";
import { loadEntity } from "./relatedForListeners";

const EVENTS = {
  delete: "Remove",
  softDelete: "SoftRemove",
  restore: "Recover",
} as const;

export type Removal = keyof typeof EVENTS;

const isSoftDeleted = ({ metadata }: Table, row: Row): boolean =>
  row.stored([fieldOf(metadata.deleteDateColumn!)])[0] !== null;

/** The row must be locked. `affected` is ours, since not every driver reports it. */
export async function removeRow(
  session: Session,
  table: Table,
  row: Row,
  removal: Removal,
): Promise<DeleteResult> {
  session.trail?.note(table, "delete", row.entity);
  if (removal === "restore" && !isSoftDeleted(table, row))
    return { raw: [], affected: 0 };
  checkKey(session, table, row);
  const key: ObjectLiteral = objectOfKey(table, keyIn(table, row.entity)!);
  const [{ manager }, { metadata }, event] = [session, table, EVENTS[removal]];
  // A query has no entity for the listeners, and `remove` would cascade past the scopes.
  const entity =
    isListenedTo(session, table, event) &&
    (await loadEntity(session, table, row));
  const tell = (when: "Before" | "After") =>
    entity &&
    manager.queryRunner!.broadcaster.broadcast(
      `${when}${event}`,
      metadata,
      entity,
      entity,
    );
  await tell("Before");
  const query = manager.createQueryBuilder().callListeners(false);
  const { raw } = await (query[removal]() as DeleteQueryBuilder<ObjectLiteral>)
    .from(metadata.target)
    .where(key)
    .execute();
  await tell("After");
  return { raw, affected: 1 };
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
