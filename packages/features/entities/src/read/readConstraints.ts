import { isRecord, type ObjectPath } from "@schemawright/diagnostics";
import type {
  EntityForeignKey,
  EntityIndex,
  EntityRule,
} from "@schemawright/tables";
import {
  each,
  type OptionReader,
  type Options,
  type Spec,
} from "./optionReader";
import { pathOf, readPropertyPath, readTarget, runPicker } from "./readTarget";

const deferrable = ["INITIALLY IMMEDIATE", "INITIALLY DEFERRED"];

export const REFERENTIAL: Spec = {
  ...each(
    ["RESTRICT", "CASCADE", "SET NULL", "DEFAULT", "NO ACTION"],
    "onDelete onUpdate",
  ),
  deferrable,
};

const FOREIGN_KEY: Spec = {
  ...REFERENTIAL,
  name: "a string",
  target: "anything",
};
const COLUMN_KEY: Spec = {
  ...FOREIGN_KEY,
  inverseSide: "a string or function",
};
const TABLE_KEY: Spec = {
  ...FOREIGN_KEY,
  ...each("a list of strings", "columnNames referencedColumnNames"),
};

export function readForeignKey(
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
  isOnColumn = false,
): EntityForeignKey | undefined {
  const given = isOnColumn
    ? reader.read(value, path, COLUMN_KEY, "target")
    : reader.read(
        value,
        path,
        TABLE_KEY,
        "target",
        "columnNames",
        "referencedColumnNames",
      );
  if (!given) return undefined;
  const {
    target: named,
    inverseSide,
    columnNames,
    referencedColumnNames,
    ...options
  } = given as Options &
    Pick<EntityForeignKey, "columnNames" | "referencedColumnNames">;
  const { problems } = reader;
  if (columnNames?.length !== referencedColumnNames?.length)
    return problems.invalid(
      [...path, "referencedColumnNames"],
      "Expected as many names as in columnNames.",
    );
  const side = readPropertyPath(
    inverseSide,
    [...path, "inverseSide"],
    problems,
  );
  const target = readTarget(named, [...path, "target"], problems);
  return (
    target && {
      path,
      target,
      inverseSide: side,
      columnNames,
      referencedColumnNames,
      options,
    }
  );
}

export const INDEX: Spec = {
  columns: "anything",
  ...each("a string", "name parser where"),
  ...each(
    "a boolean",
    "synchronize sparse unique spatial fulltext nullFiltered",
  ),
};
export const UNIQUE: Spec = {
  name: "a string",
  columns: "anything",
  deferrable,
};

export function readConstraint(
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
  spec: Spec,
): EntityIndex | undefined {
  const given = reader.read(value, path, spec);
  if (!given) return undefined;
  const { name, columns: named, ...options } = given;
  const constraint = {
    path,
    name: (name as string | undefined) || undefined,
    isFromFunction: typeof named === "function",
    options,
  };
  if (options.synchronize === false) return constraint;

  const at = [...path, "columns"];
  const picked = constraint.isFromFunction
    ? runPicker(named, at, reader.problems)
    : named;
  const paths = Array.isArray(picked) ? picked.map(pathOf) : [];
  if (
    Array.isArray(picked) &&
    (paths.length > 0 || reader.isReal) &&
    !paths.includes(undefined)
  )
    return { ...constraint, columns: paths as string[] };
  if (
    constraint.isFromFunction &&
    isRecord(picked) &&
    pathOf(picked) === undefined &&
    Object.values(picked).every(Number.isFinite)
  ) {
    return { ...constraint, columns: picked as Record<string, number> };
  }
  return reader.problems.invalid(
    at,
    "Expected a list of property names, or a function that gives one.",
  );
}

export const CHECK: Spec = each("a string", "name expression");
export const EXCLUSION: Spec = { ...CHECK, deferrable };

export function readRule(
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
  spec: Spec,
): EntityRule | undefined {
  const given = reader.read(value, path, spec, "expression");
  if (!given) return undefined;
  const { name, expression, ...options } = given;
  return {
    path,
    name: (name as string | undefined) || undefined,
    expression: expression as string,
    options,
  };
}
