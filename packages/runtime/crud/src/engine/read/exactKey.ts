import { CrudError, notFound } from "../errors";
import { keyIn, type Key } from "../model/entities";
import { keyOfArgument } from "../model/keys";
import { isTimeKey } from "../model/microseconds";
import type { Table } from "../model/tables";
import { findVisible, hasKey } from "./findRows";
import type { Session } from "../session";
import { compareAsShown } from "../sql/asShown";
import { allOf, type Condition } from "../sql/conditions";

/** The key that an id names. GraphQL's scalars drop microseconds, so it must not be taken for that of a neighbour. */
export async function exactKey(
  session: Session,
  table: Table,
  id: unknown,
  operation: string,
): Promise<Key | undefined> {
  const key = keyOfArgument(table, id);
  if (!key || !table.key.some(isTimeKey)) return key;
  const where = session
    .storedKey(table, key)
    .map((value, at) => compareAsShown(table.key[at]!, "=", value));
  const [row, other] = await findVisible(session, table, allOf(...where), {
    operation,
    limit: 2,
    withDeleted: operation === "restore" || operation === "purge",
  });
  if (other)
    throw new CrudError(
      "conflict",
      `Several rows of ${table.name} have this key, to the millisecond.`,
    );
  return row ? keyIn(table, row.entity) : key;
}

/** The condition for the row that an id names. */
export async function rowNamed(
  session: Session,
  table: Table,
  id: unknown,
  operation: string,
): Promise<Condition> {
  const key = await exactKey(session, table, id, operation);
  if (!key) throw notFound(table.name);
  return hasKey(session, table, key);
}
