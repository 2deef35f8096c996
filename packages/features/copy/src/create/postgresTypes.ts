import type { Column, Named, Table } from "@schemawright/sql";
import type { Database } from "../databases/database";
import type { PostgresTarget } from "../databases/postgresTarget";

/** Of a domain that the target lacks. */
function baseType({ type, length, precision, scale }: Column): string {
  const size = [length ?? precision, scale].filter((n) => n !== undefined);
  return type + (size.length > 0 ? `(${size})` : "");
}

/** The extensions whose types the columns of a table have. */
const EXTENSIONS = `SELECT DISTINCT x.extname AS name, n.nspname AS schema
  FROM unnest($1::text[]) t(path) JOIN pg_attribute a ON a.attrelid = to_regclass(t.path) JOIN pg_type y ON y.oid = a.atttypid
    JOIN pg_depend d ON d.classid = 'pg_type'::regclass AND d.objid IN (y.oid, y.typelem, y.typbasetype) AND d.deptype = 'e'
    JOIN pg_extension x ON x.oid = d.refobjid JOIN pg_namespace n ON n.oid = x.extnamespace
  ORDER BY 1`;

/** Makes the extensions, the schemas and the enums that the tables need. Gives each column's type, and the domains that it stands in for. */
export async function preparePostgres(
  source: Database,
  writer: PostgresTarget,
  made: ReadonlyMap<Table, Named>,
): Promise<{ types: Map<Column, string>; lacking: Set<Column> }> {
  const target = writer.database;
  const isSameDialect = source.dialect.family === "postgres";
  const isThere = async (kind: string, name: string): Promise<boolean> =>
    (
      await target.query<{ found: unknown }>(
        `SELECT to_reg${kind}($1)::text AS found`,
        [name],
      )
    )[0]!.found !== null;
  const needSchema = async (schema: string): Promise<void> => {
    if (!(await isThere("namespace", target.quote(schema))))
      await target.query(`CREATE SCHEMA ${target.quote(schema)}`);
  };
  const paths = [...made.keys()].map((table) => source.path(table));
  for (const { name, schema } of isSameDialect
    ? await source.query<Named>(EXTENSIONS, [paths])
    : []) {
    await needSchema(schema!);
    // If this is refused, the table that needs it says so.
    await writer.attempt(
      `CREATE EXTENSION IF NOT EXISTS ${target.quote(name)} SCHEMA ${target.quote(schema!)} CASCADE`,
    );
  }
  const [types, lacking] = [new Map<Column, string>(), new Set<Column>()];
  const known = new Map<string, boolean>();
  for (const [table, { schema }] of made) {
    await needSchema(schema!);
    for (const column of isSameDialect ? table.columns : []) {
      const { declaredType, enum: listed, collation, isArray } = column;
      let base = baseType(column);
      if (listed) {
        const home = listed.schema === table.schema ? schema! : listed.schema!;
        base = target.path({ schema: home, name: listed.name! });
        await needSchema(home);
        if (!(await isThere("type", base)))
          await target.query(
            `CREATE TYPE ${base} AS ENUM (${listed.values.map(target.dialect.quoteText)})`,
          );
      }
      if (!known.has(declaredType))
        known.set(declaredType, await isThere("type", declaredType));
      const isKnown = known.get(declaredType);
      if (!isKnown && !listed) lacking.add(column);
      types.set(
        column,
        (isKnown ? declaredType : base + (isArray ? "[]" : "")) +
          (collation ? ` COLLATE ${target.quote(collation)}` : ""),
      );
    }
  }
  return { types, lacking };
}
