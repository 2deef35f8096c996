import { USUAL_QUERIES, type Queries } from "../../queries";

export const queries: Queries = {
  ...USUAL_QUERIES,
  operand(value, { type, precision }, bind) {
    // As a double, 0.1 is not the 0.1 that a FLOAT holds.
    return type.name === "float" && precision === undefined
      ? `CAST(${bind(value)} AS FLOAT)`
      : bind(value);
  },
  selected(sql, { type }) {
    // The drivers' own reading of a day depends on the zone, and that of JSON is repeated by TypeORM.
    if (type.kind === "date" || type.name === "json")
      return `CAST(${sql} AS CHAR)`;
    return type.kind === "spatial" ? `ST_AsText(${sql})` : sql;
  },
  enumPosition: (sql) => `(${sql} + 0)`,
  microseconds: (sql) => `MICROSECOND(${sql}) % 1000`,
  plusMicroseconds: (sql, count) =>
    `(CAST(${sql} AS DATETIME(6)) + INTERVAL ${count} MICROSECOND)`,
  exchangesLocalTime: ({ kind }) => kind === "timestamp",
  // Under the default, a row that we have locked could still be read from an older snapshot.
  isolationLevel: "READ COMMITTED",
};
