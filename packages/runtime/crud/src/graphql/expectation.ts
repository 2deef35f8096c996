import { CrudError } from "../engine/errors";
import type { Table } from "../engine/model/tables";
import { findVisible, isOneOf } from "../engine/read/findRows";
import type { Row } from "../engine/read/rows";
import type { Session } from "../engine/session";
import {
  allOf,
  namedProperties,
  withReachedRows,
} from "../engine/sql/conditions";
import { queryOf } from "./arguments";

/**
 * Refuses a write unless its row passes the filter `expect`. The row must have been locked by an earlier statement:
 * one that has waited for the lock still sees other tables as they were before.
 */
export async function checkExpected(
  session: Session,
  table: Table,
  row: Row,
  expect: unknown,
): Promise<void> {
  if (expect == null) return;
  const { scopes } = session;
  const where = queryOf(session, table, { where: expect }).where!;
  for (const [holder, name] of namedProperties(table, where))
    scopes.checkAskable(holder, name);
  const expected = await withReachedRows(where, (link) =>
    scopes.visible(link.target, { operation: "list" }),
  );
  // A row that the caller may not read passes no filter, or the answer would tell its values.
  const found = await findVisible(
    session,
    table,
    allOf(isOneOf(table, [row]), expected),
    { operation: "details" },
  );
  if (found.length === 0)
    throw new CrudError(
      "conflict",
      `This ${table.name} is not as "expect" says.`,
    );
}
