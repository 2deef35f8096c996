import type { DeleteQueryBuilder, DeleteResult, ObjectLiteral } from "typeorm";
import { objectOfKey, keyIn } from "../model/entities";
import { fieldOf, type Table } from "../model/tables";
import type { Row } from "../read/rows";
import type { Session } from "../session";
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
