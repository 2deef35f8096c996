import { USUAL_QUERIES, type QueriedColumn, type Queries } from "../../queries";

/** A number too large for its column must match nothing, where PostgreSQL would fail. */
const widening = ({ type, isArray }: QueriedColumn): string =>
  type.kind === "integer" && type.bits !== 64 && !isArray ? "::bigint" : "";

export const queries: Queries = {
  ...USUAL_QUERIES,
  placeholder: (position) => `$${position}`,
  operand: (value, column, bind) => bind(value) + widening(column),
  selected(sql, { type, isArray }) {
    // The driver's own reading of a day depends on the zone.
    if (type.kind === "date") return `${sql}::text${isArray ? "[]" : ""}`;
    return type.kind === "spatial" ? `ST_AsGeoJSON(${sql})::json` : sql;
  },
  written(sql, { type, srid }) {
    if (type.kind !== "spatial") return sql;
    const shape = `ST_GeomFromGeoJSON(${sql})`;
    return `${srid === undefined ? shape : `ST_SetSRID(${shape}, ${srid})`}::${type.name}`;
  },
  searchable: (sql, { type }) => (type.kind === "text" ? sql : `${sql}::text`),
  amongArray(sql, values, column, bind) {
    if (!["integer", "text", "uuid"].includes(column.type.kind))
      return undefined;
    const cast = widening(column);
    return `${sql} = ANY(${bind(values)}${cast && `${cast}[]`})`;
  },
  microseconds: (sql) => `EXTRACT(MICROSECONDS FROM ${sql})::int % 1000`,
  plusMicroseconds: (sql, count, { type }) =>
    `(${sql}::${type.name} + ${count}::int * INTERVAL '1 microsecond')`,
  exchangesLocalTime: ({ kind, hasZone }) => kind === "timestamp" && !hasZone,
  exactTextCure:
    "Make it text or varchar with a deterministic collation, or scope by a number or a UUID.",
  sortsNullsLast: true,
  // A setting of the session would reach other clients behind a pooler.
  lockLimit: {
    set: (milliseconds) =>
      `SELECT set_config('lock_timeout', '${milliseconds}', true) WHERE current_setting('lock_timeout')::interval NOT BETWEEN '1 ms' AND '${milliseconds} ms'`,
  },
  // This weaker lock still lets another connection insert a row that refers to the locked one.
  lockClause: "FOR NO KEY UPDATE",
};
