import { didYouMean, fail } from "@schemawright/diagnostics";
import {
  emptyTable,
  mariadb,
  mysql,
  type Catalogue,
  type IndexPart,
  type Other,
  type Table,
  type Trigger,
} from "@schemawright/sql";
import { indexedBy } from "./indexedBy";
import { mysqlColumn, type ColumnRow } from "./mysqlColumn";
import { mysqlExpression } from "./mysqlExpression";
import { addStatement } from "./mysqlStatement";
import type { Queryable } from "./queryable";

/** The views of `information_schema` differ between versions, so all their columns are asked for. */
type Row = Record<string, string>;
type Rows = (view: string, key?: string, order?: string) => Promise<Row[]>;

export async function readMysql(
  connection: Queryable,
  wanted: readonly string[] | undefined,
): Promise<Catalogue> {
  const defaultSchema = connection.source.driver.database || undefined;
  if (!defaultSchema)
    fail("invalid-option", "The address names no database.", {
      fix: "End it in one, as in mysql://user@host/shop.",
    });
  const collations = new Map(
    (
      await connection.query<Row>("SELECT * FROM information_schema.SCHEMATA")
    ).map((row) => [row.SCHEMA_NAME!, row.DEFAULT_COLLATION_NAME!]),
  );
  const stranger = wanted?.find((name) => !collations.has(name));
  if (stranger !== undefined)
    fail("invalid-option", `The server has no database "${stranger}".`, {
      fix: didYouMean(stranger, collations.keys()),
    });
  // A DataSource may call either server by the other's name.
  const [server] = await connection.query<Row>("SELECT VERSION() AS version");
  const isMariaDb = /mariadb/i.test(server!.version!);
  const schemas = [...new Set(wanted ?? [defaultSchema])];
  const parts = [];
  for (const schema of schemas)
    parts.push(
      await readSchema(connection, schema, collations.get(schema)!, isMariaDb),
    );
  return {
    dialect: isMariaDb ? mariadb : mysql,
    defaultSchema,
    collations: Object.fromEntries(
      schemas.map((schema) => [schema, collations.get(schema)!]),
    ),
    tables: parts.flatMap(({ tables }) => tables),
    others: parts.flatMap(({ others }) => others),
  };
}

async function readSchema(
  connection: Queryable,
  schema: string,
  collation: string,
  isMariaDb: boolean,
): Promise<Pick<Catalogue, "tables" | "others">> {
  const rows: Rows = (view, key = "TABLE_SCHEMA", order) =>
    connection.query<Row>(
      `SELECT * FROM information_schema.${view} WHERE ${key} = ?${order ? ` ORDER BY ${order}` : ""}`,
      [schema],
    );
  const tables = new Map<string, Table>();
  const others: Other[] = [];
  for (const row of await rows("TABLES")) {
    const name = row.TABLE_NAME!;
    if (row.TABLE_TYPE === "SEQUENCE")
      others.push({ kind: "sequences", schema, name });
    else tables.set(name, tableOf(row, schema, collation));
  }
  const at = (row: Row): Table | undefined => tables.get(row.TABLE_NAME!);
  const isCurrent = schema === connection.source.driver.database;
  for (const row of await rows("VIEWS")) {
    const sql = row.VIEW_DEFINITION!;
    // It is empty for a user who may not see it.
    at(row)!.definition =
      (isCurrent ? withoutQualifier(sql, schema) : sql) || undefined;
  }
  for (const row of await rows("COLUMNS", undefined, "ORDINAL_POSITION")) {
    const column = mysqlColumn(row as Row & ColumnRow, isMariaDb, collation);
    at(row)?.columns.push(column);
    const { name } = column;
    if (row.EXTRA!.includes("INVISIBLE"))
      at(row)?.others.push({ kind: "invisibility of columns", name });
    if (row.COLUMN_TYPE!.endsWith("COMPRESSED*/"))
      at(row)?.others.push({ kind: "storage parameters", name });
    if (row.SRS_ID) at(row)?.others.push({ kind: "SRIDs of columns", name });
  }
  for (const row of await rows("STATISTICS", undefined, "SEQ_IN_INDEX"))
    if (at(row)) addIndexPart(at(row)!, row);
  await addForeignKeys(tables, rows);
  await addChecks(tables, rows, isMariaDb);

  for (const table of tables.values())
    if (table.kind === "table")
      await addStatement(
        table,
        connection,
        isMariaDb ? mariadb : mysql,
        collation,
      );

  for (const row of await rows(
    "TRIGGERS",
    "EVENT_OBJECT_SCHEMA",
    "ACTION_ORDER, TRIGGER_NAME",
  )) {
    const table = tables.get(row.EVENT_OBJECT_TABLE!);
    if (table) (table.triggers ??= []).push(triggerOf(row));
  }
  for (const row of await rows("ROUTINES", "ROUTINE_SCHEMA"))
    others.push({ kind: "functions", schema, name: row.ROUTINE_NAME! });
  for (const row of await rows("EVENTS", "EVENT_SCHEMA"))
    others.push({ kind: "events", schema, name: row.EVENT_NAME! });
  return { tables: [...tables.values()], others };
}

function tableOf(row: Row, schema: string, collation: string): Table {
  const named = { schema, name: row.TABLE_NAME! };
  if (row.TABLE_TYPE === "VIEW") return emptyTable(named, "view");
  const table = emptyTable(named, "table");
  const options = row.CREATE_OPTIONS ?? "";
  const note = (kind: string): unknown => table.others.push({ kind, name: "" });
  if (options.includes("partitioned")) note("partitions");
  if (/=/.test(options.replace(/row_format=DYNAMIC/i, "")))
    note("storage parameters");
  if (row.TABLE_TYPE === "SYSTEM VERSIONED") note("system versioning");
  return {
    ...table,
    comment: row.TABLE_COMMENT || undefined,
    engine: row.ENGINE === "InnoDB" ? undefined : row.ENGINE,
    collation:
      row.TABLE_COLLATION === collation ? undefined : row.TABLE_COLLATION,
  };
}

function triggerOf(row: Row): Trigger {
  const name = row.TRIGGER_NAME!;
  const on = mysql.quoteName(row.EVENT_OBJECT_TABLE!);
  return {
    name,
    definition: `CREATE TRIGGER ${mysql.quoteName(name)} ${row.ACTION_TIMING} ${row.EVENT_MANIPULATION} ON ${on} FOR EACH ROW ${row.ACTION_STATEMENT}`,
  };
}

/** So that a view does not depend on what its database is called. */
function withoutQualifier(sql: string, schema: string): string {
  const qualifier = `${mysql.quoteName(schema)}.`;
  return sql.replace(
    /'(?:[^'\\]|\\[^])*'|(?:`(?:[^`]|``)*`\.)*`(?:[^`]|``)*`/g,
    (path) =>
      path.startsWith(qualifier) ? path.slice(qualifier.length) : path,
  );
}

function addIndexPart(table: Table, row: Row): void {
  const name = row.INDEX_NAME!;
  const method = row.INDEX_TYPE!.toLowerCase();
  let index =
    name === "PRIMARY"
      ? (table.primaryKey ??= { columns: [] })
      : table.indexes.find((each) => each.name === name);
  if (!index) {
    const isUnique = Number(row.NON_UNIQUE) === 0;
    const isHidden =
      row.IS_VISIBLE === "NO" || row.IGNORED === "YES" || undefined;
    table.indexes.push({ name, columns: [], isUnique, method, isHidden });
    index = table.indexes.at(-1)!;
    if (row.INDEX_COMMENT)
      table.others.push({ kind: "comments on constraints and indexes", name });
  }
  const part: IndexPart = {
    column: row.COLUMN_NAME ?? undefined,
    expression: row.EXPRESSION ? mysqlExpression(row.EXPRESSION) : undefined,
    prefix:
      row.SUB_PART && method !== "spatial" ? Number(row.SUB_PART) : undefined,
    isDescending: row.COLLATION === "D" || undefined,
  };
  const before = index.parts ?? index.columns.map((column) => ({ column }));
  Object.assign(index, indexedBy([...before, part]));
}

async function addForeignKeys(
  tables: ReadonlyMap<string, Table>,
  rows: Rows,
): Promise<void> {
  const keyOf = (row: Row): string =>
    `${row.TABLE_NAME}\0${row.CONSTRAINT_NAME}`;
  const rules = new Map(
    (await rows("REFERENTIAL_CONSTRAINTS", "CONSTRAINT_SCHEMA")).map((row) => [
      keyOf(row),
      row,
    ]),
  );
  for (const row of await rows(
    "KEY_COLUMN_USAGE",
    undefined,
    "ORDINAL_POSITION",
  )) {
    const keys = tables.get(row.TABLE_NAME!)?.foreignKeys;
    if (!keys || !row.REFERENCED_TABLE_NAME) continue;
    const rule = rules.get(keyOf(row));
    // MariaDB shows the rules only to a user with more than SELECT on the table, or with it on the database.
    if (!rule)
      fail(
        "connection-failed",
        `The user may not see what the foreign keys of ${row.TABLE_NAME} do.`,
        { fix: "Grant it REFERENCES on the database." },
      );
    let key = keys.find(({ name }) => name === row.CONSTRAINT_NAME);
    if (!key)
      keys.push(
        (key = {
          name: row.CONSTRAINT_NAME,
          columns: [],
          target: {
            schema: row.REFERENCED_TABLE_SCHEMA,
            name: row.REFERENCED_TABLE_NAME,
          },
          targetColumns: [],
          onDelete: rule.DELETE_RULE!,
          onUpdate: rule.UPDATE_RULE!,
        }),
      );
    key.columns.push(row.COLUMN_NAME!);
    key.targetColumns.push(row.REFERENCED_COLUMN_NAME!);
  }
}

const NO_SUCH_VIEW = "ER_UNKNOWN_TABLE";

async function addChecks(
  tables: ReadonlyMap<string, Table>,
  rows: Rows,
  isMariaDb: boolean,
): Promise<void> {
  // MySQL has had checks since 8.0.16.
  const checks = await rows("CHECK_CONSTRAINTS", "CONSTRAINT_SCHEMA").catch(
    (error: { code?: string }) =>
      error.code === NO_SUCH_VIEW ? [] : Promise.reject(error),
  );
  const owners = new Map(
    (isMariaDb || checks.length === 0 ? [] : await rows("TABLE_CONSTRAINTS"))
      .filter((row) => row.CONSTRAINT_TYPE === "CHECK")
      .map((row) => [row.CONSTRAINT_NAME, row]),
  );
  for (const row of checks) {
    const { CONSTRAINT_NAME: name, CHECK_CLAUSE: clause } = row;
    const owner = owners.get(name) ?? row;
    const table = tables.get(owner.TABLE_NAME!);
    const isUnenforced = owner.ENFORCED === "NO" || undefined;
    // This is what MariaDB makes of the type JSON.
    const json = table?.columns.find(
      (column) =>
        column.type === "longtext" &&
        clause === `json_valid(${mysql.quoteName(column.name)})`,
    );
    if (json && isMariaDb)
      Object.assign(json, {
        type: "json",
        declaredType: "json",
        charset: undefined,
        collation: undefined,
      });
    else
      table?.checks.push({
        name,
        expression: isMariaDb ? clause! : mysqlExpression(clause!),
        isUnchecked: isUnenforced,
        isUnenforced,
      });
  }
}
