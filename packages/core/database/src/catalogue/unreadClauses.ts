import type { Dialect, Other, Table } from "@schemawright/sql";

/** A server's own text for a column, a constraint or an index. */
export interface OwnText {
  name: string;
  /** Without its quoted names and texts, and without the words that only restate a default. */
  sql: string;
}

/** Servers print keywords in upper case. */
const keywordsIn = (sql: string): string[] =>
  sql.match(/\b[A-Z][A-Z_]+\b/g) ?? [];

/**
 * Writes the table again from what was read, and gives the keywords that only the server's texts have.
 * So a clause that the reader has never heard of is reported too.
 */
export function unreadClauses(
  table: Table,
  { ddl }: Dialect,
  texts: readonly OwnText[],
): Other[] {
  const statements = [
    ddl.createTable(table),
    ...table.indexes.map((index) => ddl.createIndex(table, index)),
  ];
  const written = new Set(statements.flatMap(keywordsIn));
  return texts.flatMap(({ name, sql }) => {
    const unread = keywordsIn(sql).filter((word) => !written.has(word));
    return unread.length === 0 ||
      table.others.some((each) => each.name === name)
      ? []
      : { kind: `${unread.join(" ")} clauses`, name };
  });
}
