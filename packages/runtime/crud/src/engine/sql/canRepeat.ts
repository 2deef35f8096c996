import type { Database } from "../database";
import { Statement } from "./statement";

/** The values stay below SQLite's limit, and the characters below the packet that MySQL takes by default. */
const LARGEST = { values: 30_000, characters: 2_000_000 };

/** Whether a statement can hold so many copies of some SQL, whose filters and scopes may have thousands of values. */
export function canRepeat(
  database: Database,
  times: number,
  write: (statement: Statement) => string,
): boolean {
  const statement = new Statement(database);
  const [sql, values] = statement.finish(write(statement));
  return (
    times * values.length <= LARGEST.values &&
    times * (sql.length + values.join().length) <= LARGEST.characters
  );
}
