// Runs in a test project: what a database says of its tables, asked without any of the product's code.
// Each fact is `table` or `table.part`, with its definition.

/** A server spells one expression in several ways. */
const plain = (sql) =>
  String(sql)
    .replace(
      /::(character varying|double precision|bit varying|time(stamp)?(\(\d\))? with(out)? time zone|[\w."]+)(\[\])?/g,
      "",
    )
    .replace(/[()']/g, "");

const TABLES = `WITH t AS (
  SELECT c.oid AS id, relkind, CASE nspname WHEN 'public' THEN '' ELSE nspname || '.' END || relname AS path
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p') AND NOT relispartition AND nspname !~ '^pg_|^information_schema$'
    AND c.oid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e'))`;

async function ofPostgres(query) {
  const rows = await query(`${TABLES}
    SELECT path, 'table' AS kind, coalesce(obj_description(id, 'pg_class'), '') AS text, '' AS sql FROM t
    UNION ALL SELECT path || '.' || attname, 'column', concat_ws(' ', format_type(atttypid, atttypmod), attnotnull, attidentity,
        attgenerated, attcollation::regcollation, col_description(id, attnum),
        (SELECT string_agg(enumlabel, ',' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = atttypid)),
        coalesce(pg_get_expr(adbin, adrelid), '')
      FROM t JOIN pg_attribute ON attrelid = id AND attnum > 0 AND NOT attisdropped
      LEFT JOIN pg_attrdef ON adrelid = id AND adnum = attnum
    UNION ALL SELECT path || '.' || conname, 'constraint', '', pg_get_constraintdef(oid)
      FROM t JOIN pg_constraint ON conrelid = id AND conparentid = 0
    UNION ALL SELECT path || '.' || relname, 'index', '', replace(pg_get_indexdef(indexrelid), ' ON ONLY ', ' ON ')
      FROM t JOIN pg_index ON indrelid = id JOIN pg_class c ON c.oid = indexrelid
      WHERE indexrelid NOT IN (SELECT conindid FROM pg_constraint WHERE contype <> 'f')
    UNION ALL SELECT path || '.' || tgname, 'trigger', '', '' FROM t JOIN pg_trigger ON tgrelid = id AND NOT tgisinternal
    UNION ALL SELECT path || '.' || polname, 'policy', '', '' FROM t JOIN pg_policy ON polrelid = id`);
  return rows.map(({ path, kind, text, sql }) => [
    path,
    `${kind} ${text} ${plain(sql)}`,
  ]);
}

async function ofMysql(query) {
  const facts = [];
  const here = "table_schema = DATABASE()";
  for (const { name, text } of await query(
    `SELECT table_name AS name, concat_ws(' ', engine, table_comment) AS text
     FROM information_schema.tables WHERE ${here} AND table_type = 'BASE TABLE'`,
  )) {
    facts.push([name, `table ${text}`]);
    const [shown] = await query(
      `SHOW CREATE TABLE \`${name.replaceAll("`", "``")}\``,
    );
    for (const line of shown["Create Table"].split("\n  ").slice(1)) {
      const part = /^ *PRIMARY/.test(line) ? "" : /`(.*?)`/.exec(line)[1];
      // Whether these are shown depends on the table's default, so they are asked for below.
      const definition = line
        .replace(/,$|\n\) ENGINE[^]*/, "")
        .replace(/ (CHARACTER SET|COLLATE) \w+| USING BTREE/g, "")
        .replace(/ ON (DELETE|UPDATE) (NO ACTION|RESTRICT)/g, "");
      facts.push([part ? `${name}.${part}` : name, definition]);
    }
  }
  for (const { path, text } of await query(
    `SELECT concat(table_name, '.', column_name) AS path, collation_name AS text FROM information_schema.columns
     WHERE ${here} AND table_name NOT IN (SELECT table_name FROM information_schema.views WHERE ${here})`,
  ))
    if (text) facts.push([path, text]);
  for (const { path } of await query(
    `SELECT concat(event_object_table, '.', trigger_name) AS path FROM information_schema.triggers
     WHERE trigger_schema = DATABASE()`,
  ))
    facts.push([path, "trigger"]);
  return facts;
}

async function ofSqlite(query) {
  const facts = [];
  for (const { type, name, tbl_name: owner, sql } of await query(
    `SELECT * FROM sqlite_master m WHERE name NOT LIKE 'sqlite%' AND NOT EXISTS
      (SELECT 1 FROM sqlite_master WHERE sql LIKE 'CREATE VIRTUAL%' AND m.name LIKE name || '%')`,
  )) {
    if (type === "trigger") facts.push([`${owner}.${name}`, type]);
    if (type !== "table") continue;
    const pragma = (what, of = name) =>
      query(`SELECT * FROM pragma_${what}(?)`, [of]);
    const count = (pattern) => sql.match(pattern)?.length ?? 0;
    facts.push([name, `checks ${count(/\bCHECK\s*\(/gi)}`]);
    facts.push([name, `flags ${count(/AUTOINCREMENT|WITHOUT ROWID/gi)}`]);
    for (const row of await pragma("table_xinfo")) {
      const declared = row.type.toLowerCase().replaceAll(" ", "");
      const { notnull, dflt_value: value, pk, hidden } = row;
      const text = [declared, notnull, value, pk, hidden].join(" ");
      facts.push([`${name}.${row.name}`, `column ${text}`]);
    }
    for (const row of await pragma("foreign_key_list")) {
      const keys = (await pragma("table_info", row.table)).filter(
        ({ pk }) => pk,
      );
      const to = row.to ?? keys.find(({ pk }) => pk === row.seq + 1)?.name;
      const text = [row.table, to, row.on_update, row.on_delete].join(" ");
      facts.push([`${name}.${row.from}`, `references ${text.toLowerCase()}`]);
    }
    for (const { name: index, unique, origin, partial } of await pragma(
      "index_list",
    )) {
      const columns = (await pragma("index_xinfo", index))
        .filter(({ key }) => key)
        .map((row) => `${row.name} ${row.desc} ${row.coll.toLowerCase()}`);
      facts.push([
        origin === "c" ? `${name}.${index}` : name,
        `index ${unique} ${partial} ${columns}`,
      ]);
    }
  }
  return facts;
}

export async function describeTables(source, dialect) {
  const describe = { postgres: ofPostgres, mysql: ofMysql, sqlite: ofSqlite };
  const facts = await describe[dialect]((...args) => source.query(...args));
  return facts.filter(([path]) => !path.startsWith("typeorm_metadata"));
}

/** The facts that only one of the two has, each with `-` or `+`. */
export function differences(before, after) {
  const only = (facts, others, sign) => {
    const known = new Set(others.map(String));
    return facts
      .filter((fact) => !known.has(String(fact)))
      .map(([path, text]) => [path, `${sign} ${text}`]);
  };
  return [...only(before, after, "-"), ...only(after, before, "+")];
}
