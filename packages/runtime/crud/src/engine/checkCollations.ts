import type { Database } from "./database";
import { DEFAULT_LIMITS } from "./limits";
import { labelOf, type Field } from "./model/tables";
import { comparedFields, type Condition } from "./sql/conditions";
import { Statement } from "./sql/statement";
import { warn } from "./warn";

/** What a column may ignore, and text that differs from `e` in only that. */
const VARIANTS = {
  "letter case": "E",
  accents: "é",
  "trailing spaces": "e ",
};

const checked = new WeakSet<Field>();

/** A union takes the type and the collation of its column. So the server itself answers, and no row is read. */
async function equalsVariant(
  database: Database,
  field: Field,
  variant: string,
): Promise<boolean> {
  const statement = new Statement(database);
  const none = `SELECT ${statement.column("t", field)} AS sample FROM ${statement.table(field.column.entityMetadata)} t WHERE 1 = 0`;
  const sql = `SELECT sample = 'e' AS same FROM (${none} UNION ALL SELECT '${variant}') samples`;
  try {
    const [{ same }] = await database.withLease(
      { lane: "", isWrite: false },
      { limits: DEFAULT_LIMITS },
      ({ runner }) => runner.query(sql),
    );
    return Number(same) === 1;
  } catch {
    // The column's character set lacks the variant, or the database is down, which the request reports.
    return false;
  }
}

async function checkCollation(database: Database, field: Field): Promise<void> {
  const ignored = [];
  for (const [difference, variant] of Object.entries(VARIANTS))
    if (await equalsVariant(database, field, variant)) ignored.push(difference);
  if (ignored.length > 0)
    warn(
      `A scope compares ${labelOf(field)}, which ignores ${new Intl.ListFormat("en").format(ignored)}. Callers whose values differ only in that reach each other's rows. ${database.dialect.queries.exactTextCure}`,
    );
}

/**
 * Warns, once for each column, if a scope compares text loosely. A scope is a function, so its columns are known only
 * when it has run. The request does not wait for the check, which stays out of its transaction.
 */
export function checkCollations(database: Database, scope: Condition): void {
  for (const field of comparedFields(scope)) {
    const isText =
      field.kind === "text" && !field.isArray && !field.holdsNumbersAsText;
    if (!isText || checked.has(field)) continue;
    checked.add(field);
    void checkCollation(database, field);
  }
}
