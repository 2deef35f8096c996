// Columns that come through whole, and whose values TypeORM or its driver still get wrong.

import type { Column, Dialect } from "@schemawright/sql";
import type { Facts } from "../facts";
import { defaultsToZeros } from "./defaults";
import type { TableDraft } from "./tableDraft";

interface Hazard {
  applies(column: Column, facts: Facts, isKey: boolean): boolean;
  words: string;
  fix: string;
}

const isWellKnownText = (type: string, dialect: Dialect): boolean =>
  dialect.columnType(type)?.kind === "spatial" &&
  dialect.typeorm.loadedAs({ type }, {}) !== "GeoJSON";

const HAZARDS: readonly Hazard[] = [
  {
    applies: ({ type, precision }, { dialect }, isKey) =>
      isKey &&
      !dialect.abilities.hasTypeAffinity &&
      /^(timestamp|datetime)/.test(type) &&
      (precision ?? dialect.abilities.timestampPrecision!) > 3,
    words:
      "These keys hold microseconds and a Date does not, so save() of a row that has some adds another",
    fix: "Change such rows with update(), by their other columns.",
  },
  {
    applies: ({ type }, { dialect }, isKey) =>
      isKey &&
      dialect.abilities.hasTypeAffinity &&
      /timestamp|datetime/.test(type),
    words:
      "TypeORM looks for these keys in its own spelling of a date, so save() of a row with another adds a row",
    fix: "Change such rows with update(), by their other columns.",
  },
  {
    applies: (column, { dialect }) => defaultsToZeros(column, dialect),
    words:
      "These columns default to a date of zeros, which the API gives as null, TypeORM loads as another date or an invalid one, and a strict server refuses",
    fix: "Give them a value in each new row.",
  },
  {
    applies: ({ type, isArray }) => Boolean(isArray) && type.startsWith("json"),
    words: "TypeORM reads these arrays of JSON, but cannot write them",
    fix: "Write them with SQL.",
  },
  {
    applies: ({ type, isArray }) => Boolean(isArray) && type === "numeric",
    words: "pg reads the items of these arrays as floats, which can round them",
    fix: "Where every digit counts, select them as text.",
  },
  {
    applies: (column) =>
      Boolean(column.isArray && column.enum?.values.join("").includes(",")),
    words: "TypeORM cuts an item of these arrays in two at a comma",
    fix: "Select them as text[].",
  },
  {
    applies: ({ type }, { dialect }) => isWellKnownText(type, dialect),
    words:
      "TypeORM reads these columns without their SRID, and writes them with 0",
    fix: "Where the SRID counts, write them with SQL.",
  },
  {
    applies: ({ type }, { hasOldSpatial, dialect }) =>
      hasOldSpatial && isWellKnownText(type, dialect),
    words:
      "TypeORM 0.3 cannot read these columns on MySQL 8 as it is set by default",
    fix: "Give the DataSource legacySpatialSupport: false.",
  },
];

export function noteHazards(draft: TableDraft, key: readonly string[]): void {
  const { table, facts, notes, path } = draft;
  for (const column of table.columns)
    for (const { applies, words, fix } of HAZARDS)
      if (applies(column, facts, key.includes(column.name)))
        notes.add("inexpressible", words, `${path}.${column.name}`, fix);
}
