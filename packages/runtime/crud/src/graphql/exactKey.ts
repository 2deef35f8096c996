import { CrudError } from "../engine/errors";
import { keyIn, type Key } from "../engine/model/entities";
import { keyOfArgument } from "../engine/model/keys";
import { isTimeKey } from "../engine/model/microseconds";
import type { Table } from "../engine/model/tables";
import { findVisible } from "../engine/read/findRows";
import type { Session } from "../engine/session";
import { compareAsShown } from "../engine/sql/asShown";
import { allOf } from "../engine/sql/conditions";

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
  });
  if (other)
    throw new CrudError(
      "conflict",
      `Several rows of ${table.name} have this key, to the millisecond.`,
    );
  return row ? keyIn(table, row.entity) : key;
}
