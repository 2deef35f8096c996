// The standard's quoting, which PostgreSQL and SQLite follow.

export const quoteName = (name: string): string =>
  `"${name.replaceAll('"', '""')}"`;

export const quoteText = (text: string): string =>
  `'${text.replaceAll("'", "''")}'`;

export const readText = (sql: string): string | undefined =>
  /^'((?:[^']|'')*)'$/.exec(sql)?.[1]?.replaceAll("''", "'");
