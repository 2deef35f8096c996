import type { Column, Named, Table } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { Postgres } from "../databases/postgres";
import type { Target } from "../databases/target";

/** Of a domain that the target lacks. */
function baseType({ type, length, precision, scale }: Column): string {
  const size = [length ?? precision, scale].filter((n) => n !== undefined);
  return type + (size.length > 0 ? `(${size})` : "");
}

/** The extensions whose types the columns of a table have, or whose operator classes its indexes use. */
const EXTENSIONS = `SELECT DISTINCT x.extname AS name, n.nspname AS schema FROM unnest($1::text[]) t(path)
    JOIN LATERAL (
      SELECT 'pg_type'::regclass, unnest(ARRAY[y.oid, y.typelem, y.typbasetype])
        FROM pg_attribute a JOIN pg_type y ON y.oid = a.atttypid WHERE a.attrelid = to_regclass(t.path)
      UNION SELECT 'pg_opclass'::regclass, unnest(indclass::oid[]) FROM pg_index WHERE indrelid = to_regclass(t.path)
    ) used(class, id) ON true
    JOIN pg_depend d ON d.classid = used.class AND d.objid = used.id AND d.deptype = 'e'
    JOIN pg_extension x ON x.oid = d.refobjid JOIN pg_namespace n ON n.oid = x.extnamespace
  ORDER BY 1`;

/** Makes the extensions, the schemas, the sequences and the enums that the planned tables need, and gives their columns types that exist. */
export async function preparePostgres(
  source: Database,
  writer: Target,
  plans: ReadonlyMap<Table, Table>,
): Promise<void> {
  const target = writer.database;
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
  for (const { schema } of plans.values()) await needSchema(schema!);
  if (!(source instanceof Postgres)) return;

  const paths = [...plans.keys()].map((table) => source.path(table));
  for (const { name, schema } of await source.query<Named>(EXTENSIONS, [
    paths,
  ])) {
    await needSchema(schema!);
    // If this is refused, the table that needs it says so.
    await writer.attempt(
      `CREATE EXTENSION IF NOT EXISTS ${target.quote(name)} SCHEMA ${target.quote(schema!)} CASCADE`,
    );
  }
  for (const { table, column, name, options } of await source.counters([
    ...plans.keys(),
  ])) {
    const plan = table && plans.get(table)!;
    // A counted column has no default, and one in another schema would call the sequence by the wrong name.
    if (
      plan?.schema !== table?.schema ||
      !plan?.columns.some((each) => each.name === column?.name && each.default)
    )
      continue;
    await needSchema(name.schema!);
    await writer.attempt(
      `CREATE SEQUENCE IF NOT EXISTS ${target.path(name)} ${options}`,
    );
  }
  const [server] = await target.query<{ hasVirtual: boolean }>(
    `SELECT current_setting('server_version_num')::int >= 180000 AS "hasVirtual"`,
  );
  const known = new Map<string, boolean>();
  for (const [table, { schema, columns }] of plans)
    for (const column of columns) {
      const { declaredType, enum: listed, isArray } = column;
      if (column.computed && !server!.hasVirtual)
        column.computed = { ...column.computed, isStored: true };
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
      if (!known.get(declaredType))
        column.declaredType = base + (isArray ? "[]" : "");
    }
}
