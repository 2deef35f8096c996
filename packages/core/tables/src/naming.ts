// The names that TypeORM's default naming strategy gives to tables, columns and types.

import type { Entity, EntityColumn } from "./entity";

/** `UserProfile` gives `user_profile`. */
export function defaultTableName(name: string): string {
  return name
    .replace(/([A-Z])([A-Z])([a-z])/g, "$1_$2$3")
    .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
    .toLowerCase();
}

export const tableNameOf = ({ tableName, targetName }: Entity): string =>
  tableName ?? defaultTableName(targetName);

export const columnNameOf = ({ name, options }: EntityColumn): string =>
  options.name || name;

/** `payer` and `account_no` give `payerAccountNo`. A join table's columns have a table's name as `prefix`. */
export const defaultJoinColumnName = (prefix: string, key: string): string =>
  `${prefix}_${key}`.replace(
    /^([A-Z])|[\s_-](\w)/g,
    (_, first: string, next: string | undefined) =>
      next ? next.toUpperCase() : first.toLowerCase(),
  );

export const defaultJoinTableName = (
  owner: string,
  property: string,
  target: string,
): string => defaultTableName(`${owner}_${property}_${target}`);

/** TypeORM cuts each word of a join table's name that has more than 63 characters, even if the name was given. */
export function shortenedJoinTableName(name: string): string {
  if (name.length <= 63) return name;
  const shorten = (word: string): string => {
    const terms = word.split(/(?<=[a-z\xE0-\xFF])(?=[A-Z\xC0-\xDF])| /);
    return terms
      .map((term) => term.slice(0, terms.length > 1 ? 2 : 3))
      .join("");
  };
  return name.split("_").map(shorten).join("_");
}

/** PostgreSQL needs a named type for each enum column. */
export const defaultEnumName = (table: string, column: string): string =>
  `${table}_${column.toLowerCase()}_enum`;
