import type { DeleteResult, ObjectLiteral } from "typeorm";
import { objectOfKey, keyIn } from "../model/entities";
import { fieldOf, type Table } from "../model/tables";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { checkKey } from "./checkDraft";

export type Removal = "delete" | "softDelete" | "restore";

const isSoftDeleted = ({ metadata }: Table, row: Row): boolean =>
  row.stored([fieldOf(metadata.deleteDateColumn!)])[0] !== null;

/** The row must be locked. `affected` is ours, since not every driver reports it. */
export async function removeRow(
  { manager }: Session,
  table: Table,
  row: Row,
  removal: Removal,
): Promise<DeleteResult> {
  if (removal === "restore" && !isSoftDeleted(table, row))
    return { raw: [], affected: 0 };
  checkKey(table, row);
  const key: ObjectLiteral = objectOfKey(table, keyIn(table, row.entity)!);
  const { raw } = await manager[removal](table.metadata.target, key);
  return { raw, affected: 1 };
}
