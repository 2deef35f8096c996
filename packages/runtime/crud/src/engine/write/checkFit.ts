// A server that is not strict would cut a value, or make one up, and report success.
import type { Bind, ServerRow, ValueChecks } from "@schemawright/sql";
import { invalid } from "../errors";
import { fieldOf, type Field, type Table } from "../model/tables";
import type { Session } from "../session";
import type { Values } from "./statements";

type Complain = (
  field: Field,
  column: ServerRow,
  checks: ValueChecks,
) => Promise<string | undefined>;

const knownColumns = new WeakMap<Table, readonly ServerRow[]>();

/** Throws the first complaint about a column of the table, as the server has it. */
async function checkColumns(
  session: Session,
  table: Table,
  complain: Complain,
): Promise<void> {
  const checks = session.database.dialect.sessionChecks?.values;
  if (!checks) return;
  const { database, tableName: name, columns } = table.metadata;

  async function firstComplaint(rows: readonly ServerRow[]) {
    for (const field of columns.map(fieldOf)) {
      const wanted = field.column.databaseName.toLowerCase();
      const row = rows.find((each) => `${each.name}`.toLowerCase() === wanted);
      const complaint = row && (await complain(field, row, checks!));
      if (complaint) return `${table.name}.${field.name} ${complaint}.`;
    }
    return undefined;
  }

  const known = knownColumns.get(table);
  if (known && !(await firstComplaint(known))) return;
  // The columns are read again before a refusal, since a migration may have widened one.
  const current = await session.query((statement) =>
    checks.columnsSql({ database, name }, statement.value),
  );
  knownColumns.set(table, current);
  const complaint = await firstComplaint(current);
  if (complaint) throw invalid(complaint);
}

/** Refuses a value that its column would not keep. */
export function checkFit(
  session: Session,
  table: Table,
  values: Values,
): Promise<void> {
  async function holds(condition: (bind: Bind) => string): Promise<boolean> {
    const [record] = await session.query(
      (statement) => `SELECT ${condition(statement.value)} AS holds`,
    );
    return Number(record!.holds) === 1;
  }

  return checkColumns(session, table, async (field, column, checks) => {
    const value = values.get(field);
    const expected =
      value != null &&
      typeof value !== "function" &&
      (await checks.findMisfit(column, value, holds));
    return expected ? `must be ${expected}` : undefined;
  });
}

/** Refuses a new row that lacks a required value. */
export const checkRequired = (
  session: Session,
  table: Table,
  values: Values,
): Promise<void> =>
  checkColumns(session, table, async (field, { isRequired }) =>
    Number(isRequired) === 1 && values.get(field) == null
      ? "needs a value"
      : undefined,
  );
