import { isRecord, type ObjectPath } from "@schemawright/diagnostics";
import type { Embedded, Entity, TableOptions } from "@schemawright/tables";
import {
  each,
  OptionReader,
  type Options,
  type Problems,
  type Spec,
} from "./optionReader";
import { readColumn } from "./readColumn";
import {
  CHECK,
  EXCLUSION,
  INDEX,
  readConstraint,
  readForeignKey,
  readRule,
  UNIQUE,
} from "./readConstraints";
import { readRelation, readRelationId } from "./readRelation";
import { isFromEntitySchema, optionsOf, readTarget } from "./readTarget";

const KINDS: Record<string, Entity["kind"]> = {
  regular: "table",
  closure: "table",
  view: "view",
  "entity-child": "child",
  "value-object": "plain",
};

const ENTITY: Spec = {
  ...each("a string", "name tableName database schema"),
  ...each("a boolean", "synchronize withoutRowid materialized"),
  ...each(
    "an object",
    "columns relations relationIds embeddeds inheritance tree",
  ),
  ...each("a list", "indices uniques checks exclusions foreignKeys trees"),
  ...each("anything", "base orderBy"),
  type: Object.keys(KINDS),
  target: "a function",
  expression: "a string or function",
  discriminatorValue: "a string or number",
};

/** Checks one schema. `fallbackPath` locates it when it has no name. */
export function readEntity(
  schema: unknown,
  fallbackPath: ObjectPath,
  problems: Problems,
): Entity | undefined {
  const raw = optionsOf(schema);
  if (!isRecord(raw))
    return problems.invalid(
      fallbackPath,
      "Expected an EntitySchema or its options.",
    );
  const reader = new OptionReader(problems, isFromEntitySchema(raw));
  const targetName =
    typeof raw.target === "function" ? raw.target.name : undefined;
  const schemaName = raw.name ?? targetName;
  const path =
    typeof schemaName === "string" && schemaName ? [schemaName] : fallbackPath;
  const given = reader.read({ ...raw, name: schemaName }, path, ENTITY, "name");
  if (!given) return undefined;

  function members<T>(
    key: string,
    read: (
      name: string,
      value: unknown,
      at: ObjectPath,
      from: OptionReader,
    ) => T | undefined,
  ): T[] {
    return Object.entries(given![key] ?? {}).flatMap(([name, value]) => {
      const at = [...path, key, name];
      return (
        (name === "__proto__"
          ? problems.invalid(
              at,
              "A class cannot have a property called __proto__.",
            )
          : read(name, value, at, reader)) ?? []
      );
    });
  }
  const items = <T>(
    key: string,
    read: (value: unknown, at: ObjectPath) => T | undefined,
  ): T[] =>
    ((given[key] ?? []) as unknown[]).flatMap(
      (value, index) => read(value, [...path, key, index]) ?? [],
    );

  const {
    database,
    schema: namespace,
    expression,
    materialized,
    orderBy,
    synchronize,
    withoutRowid,
  } = given as TableOptions;
  const trees = [
    ...(given.tree ? [readTree(given.tree, [...path, "tree"], reader)] : []),
    ...items("trees", (value, at) => readTree(value, at, reader)),
  ];
  if (trees[1])
    problems.warning(
      "ignored-option",
      trees[1].path,
      "TypeORM uses only the first tree, so the others are left out.",
    );
  return {
    path,
    source: raw,
    schemaName: given.name as string,
    targetName: targetName || (given.name as string),
    targetClass: given.target,
    kind: KINDS[(given.type as string | undefined) ?? "regular"]!,
    base: given.base
      ? readTarget(given.base, [...path, "base"], problems)
      : undefined,
    tableName: (given.tableName as string | undefined) || undefined,
    tableOptions: {
      database,
      schema: namespace,
      expression,
      materialized,
      orderBy: orderBy ?? undefined,
      synchronize,
      withoutRowid,
    },
    inheritance: given.inheritance
      ? reader.read(given.inheritance, [...path, "inheritance"], {
          pattern: ["STI"],
          column: "anything",
        })
      : undefined,
    discriminatorValue: given.discriminatorValue || undefined,
    tree: trees[0],
    columns: members("columns", readColumn),
    embeddeds: members("embeddeds", readEmbedded),
    relations: members("relations", readRelation),
    relationIds: members("relationIds", readRelationId),
    indices: items("indices", (value, at) =>
      readConstraint(value, at, reader, INDEX),
    ),
    uniques: items("uniques", (value, at) =>
      readConstraint(value, at, reader, UNIQUE),
    ),
    checks: items("checks", (value, at) => readRule(value, at, reader, CHECK)),
    exclusions: items("exclusions", (value, at) =>
      readRule(value, at, reader, EXCLUSION),
    ),
    foreignKeys: items("foreignKeys", (value, at) =>
      readForeignKey(value, at, reader),
    ),
  };
}

const TREE: Spec = {
  type: ["closure-table", "nested-set", "materialized-path", "adjacency-list"],
  options: "an object",
};
const CLOSURE: Spec = {
  ...each("a string", "closureTableName closureTableSchema"),
  ...each("a function", "ancestorColumnName descendantColumnName"),
};

function readTree(
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): Entity["tree"] {
  const given = reader.read(value, path, TREE, "type");
  if (!given) return undefined;
  let options: Options | undefined;
  if (given.options && given.type === "closure-table")
    options = reader.read(given.options, [...path, "options"], CLOSURE);
  else if (given.options)
    reader.problems.ignored([...path, "options"], "for this type of tree");
  return { path, type: given.type as string, options };
}

const EMBEDDED: Spec = {
  schema: "an object",
  target: "anything",
  prefix: "a string or boolean",
  array: "a boolean",
};

function readEmbedded(
  name: string,
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): Embedded | undefined {
  const given = reader.read(value, path, EMBEDDED);
  if (!given) return undefined;
  const source = given.schema ?? given.target;
  const target = readTarget(
    source,
    [...path, given.target ? "target" : "schema"],
    reader.problems,
  );
  const schema = optionsOf(source);
  return (
    target && {
      name,
      path,
      target,
      schema: isRecord(schema) && "columns" in schema ? schema : undefined,
      prefix: given.prefix as Embedded["prefix"],
      isArray: given.array === true,
    }
  );
}
