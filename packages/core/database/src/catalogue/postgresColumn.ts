import type { Column, Other } from "@schemawright/sql";

export interface TypeRow {
  id: string;
  schema: string;
  name: string;
  kind: string;
  base: string;
  baseText: string | null;
  isRequired: boolean;
  item: string | null;
  labels: string[] | null;
}

export interface ColumnRow {
  table: string;
  name: string;
  type: string;
  text: string;
  isRequired: boolean;
  default: string | null;
  identity: string;
  generated: string;
  comment: string | null;
  collation: string | null;
}

const USUAL_NAMES: Readonly<Record<string, string>> = {
  int2: "smallint",
  int4: "int",
  int8: "bigint",
  float4: "real",
  float8: "double precision",
  bool: "boolean",
  bpchar: "char",
  char: '"char"',
};

/** Adds to `others` what the column has no place for. */
export function postgresColumn(
  row: ColumnRow,
  types: ReadonlyMap<string, TypeRow>,
  others: Other[],
): Column {
  const declared = types.get(row.type)!;
  let [type, text] = [declared, row.text];
  let [isRequired, isArray] = [row.isRequired, false];
  // The driver reads a domain as its base, but knows no array of one.
  while (!isArray && (type.kind === "d" || type.item)) {
    isRequired ||= type.isRequired;
    isArray = type.kind !== "d";
    text = type.baseText ?? text;
    type = types.get(type.kind === "d" ? type.base : type.item!)!;
  }
  if (type.name === "interval" && /^interval [a-z]/.test(text))
    others.push({ kind: "fields of intervals", name: row.name });
  const name = type.labels
    ? "enum"
    : /^[cd]$/.test(type.kind) ||
        (type.kind === "r" && type.schema !== "pg_catalog")
      ? `${type.schema}.${type.name}`
      : Object.hasOwn(USUAL_NAMES, type.name)
        ? USUAL_NAMES[type.name]!
        : type.name;
  const sql = row.default ?? undefined;
  return {
    name: row.name,
    type: name,
    declaredType: row.text,
    domain: declared.kind === "d" ? declared.name : undefined,
    isNullable: !isRequired,
    isArray,
    ...sizeOf(name, /\((.*)\)/.exec(text)?.[1]?.split(",")),
    enum: type.labels
      ? { schema: type.schema, name: type.name, values: type.labels }
      : undefined,
    default: row.generated ? undefined : sql,
    computed: row.generated
      ? { sql: sql!, isStored: row.generated === "s" }
      : undefined,
    counter: ({ a: "ALWAYS", d: "BY DEFAULT" } as const)[row.identity],
    collation: row.collation ?? undefined,
    comment: row.comment ?? undefined,
  };
}

function sizeOf(type: string, size: string[] | undefined): Partial<Column> {
  if (!size) return {};
  const [first, second] = size as [string, string?];
  if (type === "geometry" || type === "geography")
    return { geometry: { feature: first, srid: Number(second ?? 0) } };
  if (type === "numeric")
    return { precision: Number(first), scale: Number(second ?? 0) };
  if (/^(time|interval)/.test(type)) return { precision: Number(first) };
  return /^\d+$/.test(first) ? { length: Number(first) } : {};
}
