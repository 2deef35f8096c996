// What TypeORM's driver for a dialect passes over without a word.

import type { DialectName } from "@schemawright/sql";

type Support = Record<string, readonly DialectName[]>;

const DIRECTIVES: Support = {
  Check: ["postgres", "sqlite"],
  Exclusion: ["postgres"],
};

const COLUMN_OPTIONS: Support = {
  array: ["postgres"],
  charset: ["mysql"],
  comment: ["postgres", "mysql"],
  enumName: ["postgres"],
  generatedIdentity: ["postgres"],
  hstoreType: ["postgres"],
  onUpdate: ["mysql"],
  unsigned: ["mysql"],
  width: ["mysql"],
  zerofill: ["mysql"],
};

const OTHER_OPTIONS: Support = {
  comment: ["postgres", "mysql"],
  database: ["mysql", "sqlite"],
  deferrable: ["postgres", "sqlite"],
  engine: ["mysql"],
  fulltext: ["mysql"],
  materialized: ["postgres"],
  parser: ["mysql"],
  schema: ["postgres"],
  spatial: ["postgres", "mysql"],
  where: ["postgres", "sqlite"],
  withoutRowid: ["sqlite"],
};

const lacks = (support: Support, key: string, dialect: DialectName): boolean =>
  Object.hasOwn(support, key) && !support[key]!.includes(dialect);

export function isUnsupported(
  directive: string,
  dialect: DialectName,
): boolean {
  return lacks(DIRECTIVES, directive, dialect);
}

export function isUnsupportedOption(
  directive: string,
  option: string,
  dialect: DialectName,
): boolean {
  return lacks(
    directive.endsWith("Column") ? COLUMN_OPTIONS : OTHER_OPTIONS,
    option,
    dialect,
  );
}

/** TypeORM refuses to start if a column of any other type has a length. */
const TYPES_WITH_LENGTH: Record<DialectName, RegExp> = {
  postgres: /char|bit|^vector|halfvec/,
  mysql: /char|binary|vector|uuid/,
  sqlite: /char|text|lob|uuid|^simple-/,
};

export const takesLength = (type: string, dialect: DialectName): boolean =>
  TYPES_WITH_LENGTH[dialect].test(type);
