import { selectRows } from "./newDatabase";

const COLUMNS = {
  postgres: `SELECT c.oid::regclass::text, a.attname, '' FROM pg_class c JOIN pg_attribute a ON attrelid = c.oid
    WHERE relkind IN ('r', 'p') AND NOT relispartition AND attnum > 0 AND NOT attisdropped
      AND relnamespace::regnamespace::text !~ '^(pg_|information_schema)' ORDER BY attnum`,
  mysql: `SELECT CONCAT('\`', table_name, '\`'), column_name, data_type FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
    WHERE table_schema = DATABASE() AND table_type = 'BASE TABLE' ORDER BY ordinal_position`,
  sqlite: `SELECT '"' || m.name || '"', c.name, '' FROM sqlite_master m, pragma_table_xinfo(m.name) c
    WHERE m.type = 'table' AND m.name NOT LIKE 'sqlite%' ORDER BY cid`,
};

/** SQL for a text that differs whenever two values do. */
const EXACT = {
  postgres: (name) => `"${name}"::text`,
  mysql: (name, type) =>
    `HEX(CONCAT(\`${name}\`${/float|double/.test(type) ? " + 0e0" : ""}))`,
  sqlite: (name) =>
    `CASE typeof("${name}") WHEN 'text' THEN 'text ' || hex("${name}") ELSE quote("${name}") END`,
};

/** All the rows of a database, sorted, by table. Those of two databases of one dialect can be compared. */
export async function everyRow(address) {
  const [dialect] = address.split(":");
  const tables = {};
  for (const [table, name, type] of await selectRows(address, COLUMNS[dialect]))
    (tables[table] ??= []).push(EXACT[dialect](name, type));
  for (const [table, fields] of Object.entries(tables))
    tables[table] = (
      await selectRows(address, `SELECT ${fields} FROM ${table}`)
    )
      .map((row) => JSON.stringify(row))
      .sort();
  return tables;
}
