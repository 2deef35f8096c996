// A list, an array or JSON becomes many values in memory, and each of those takes far more than its comma or bracket.
// So what the database sends counts by its bytes or by its values, whichever is more.
import type { Queries } from "@schemawright/sql";

const SEPARATORS = [",", "{", "["];
const VALUE_BYTES = 32;

export function weightOf(chunk: Buffer): number {
  let values = 0;
  for (const separator of SEPARATORS) {
    const code = separator.charCodeAt(0);
    for (let at = -1; (at = chunk.indexOf(code, at + 1)) >= 0;) values++;
  }
  return Math.max(chunk.length, values * VALUE_BYTES);
}

/** Selects as `weight` what `weightOf` would give for some columns of a query, where the rows come through no socket. */
export function weightSql(
  bytesOf: NonNullable<Queries["bytesOf"]>,
  columns: readonly string[],
  query: string,
): string {
  const weights = columns.map((name) => {
    const bare = SEPARATORS.reduce(
      (sql, each) => `replace(${sql}, '${each}', '')`,
      name,
    );
    return `TOTAL(MAX(${bytesOf(name)}, (${bytesOf(name)} - ${bytesOf(bare)}) * ${VALUE_BYTES}))`;
  });
  return `SELECT ${weights.join(" + ")} AS weight FROM (${query})`;
}
