// On PostgreSQL, TypeORM respells a default and puts it in lower case before it compares. So one such as
// `CURRENT_DATE` or `ARRAY[]::text[]` is pending for ever, unless it comes as a string that resists both.

export const EXACT_SQL = String.raw`
/** A default that TypeORM keeps as it is, and does not take for a change. */
export function $self(sql: string): () => string {
  const asRead = sql.includes("'now'::text")
    ? sql
    : sql.replace(/::[\w\s.[\]"-]+/g, "");
  const text = $Object.assign($Object(sql), {
    trim: () => "",
    toUpperCase: () => "",
    split: () => [{ toLowerCase: () => asRead }],
  });
  return () => text;
}`;

/** What `EXACT_SQL` does, for trying it on a database without compiling it. */
export function exactSql(sql: string): () => string {
  const asRead = sql.includes("'now'::text")
    ? sql
    : sql.replace(/::[\w\s.[\]"-]+/g, "");
  const text = Object.assign(Object(sql), {
    trim: () => "",
    toUpperCase: () => "",
    split: () => [{ toLowerCase: () => asRead }],
  });
  return () => text;
}
