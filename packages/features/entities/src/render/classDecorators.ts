import { optionsOrNothing, thunk, type Call } from "@schemawright/emit";
import {
  defaultTableName,
  type Entity,
  type EntityIndex,
  type TableOptions,
} from "@schemawright/tables";
import { tableNamer } from "../entitySet";
import type { Options } from "../read/optionReader";
import { decorator, type EntityContext } from "./context";
import { foreignKeyDecorator } from "./renderRelation";

/** For each kind of class, the options that TypeORM reads in a schema but that its decorator does not take. */
const LOST: Record<Entity["kind"], string[]> = {
  table: [],
  view: ["orderBy"],
  child: ["schema", "orderBy", "synchronize"],
  plain: [],
};

/** In the order in which they are written, each with the kinds of class whose decorator takes it. */
const TAKEN_BY: Record<keyof TableOptions, Entity["kind"][]> = {
  database: ["table", "view"],
  schema: ["table", "view"],
  expression: ["view"],
  materialized: ["view"],
  orderBy: ["table"],
  synchronize: ["table", "view"],
  withoutRowid: ["table"],
  engine: ["table"],
  comment: ["table"],
  dependsOn: ["view"],
};

export function classDecorators(context: EntityContext): Call[] {
  const { entity, values } = context;
  const { tree, indices, uniques, checks, exclusions, foreignKeys } = entity;
  return [
    ...tableDecorator(context),
    ...inheritanceDecorator(context),
    ...(tree
      ? [
          decorator(
            "Tree",
            tree.type,
            optionsOrNothing(
              values.options(tree.options ?? {}, [...tree.path, "options"]),
            ),
          ),
        ]
      : []),
    ...indices.flatMap((index) => constraintDecorator("Index", index, context)),
    ...uniques.flatMap((unique) =>
      constraintDecorator("Unique", unique, context),
    ),
    ...checks.map(({ name, expression, path }) =>
      decorator(
        "Check",
        values.value(name, [...path, "name"]),
        values.value(expression, [...path, "expression"]),
      ),
    ),
    ...exclusions.map(({ name, expression, options, path }) =>
      decorator(
        "Exclusion",
        values.value(name, [...path, "name"]),
        values.value(expression, [...path, "expression"]),
        optionsOrNothing(values.options(options, path)),
      ),
    ),
    ...foreignKeys.map((foreignKey) =>
      foreignKeyDecorator(foreignKey, context),
    ),
  ];
}

function tableDecorator(context: EntityContext): Call[] {
  const { entity, entitySet, values, problems } = context;
  const { kind, path, targetName, tableName, discriminatorValue } = entity;
  if (kind === "plain") return [];
  const options: Options = {};
  for (const key of Object.keys(TAKEN_BY) as (keyof TableOptions)[]) {
    const value = entity.tableOptions[key];
    if (value === undefined) continue;
    if (TAKEN_BY[key].includes(kind)) options[key] = value;
    else if (LOST[kind].includes(key))
      problems.warning(
        "inexpressible",
        [...path, key],
        `The decorator of a ${kind} entity takes no "${key}", so it is left out.`,
      );
    else problems.ignored([...path, key], `on a ${kind} entity`);
  }

  const className = entitySet.className(entity);
  if (kind === "child") {
    if (tableName)
      problems.ignored([...path, "tableName"], "on a child entity");
    return [
      decorator(
        "ChildEntity",
        values.value(discriminatorValue, [...path, "discriminatorValue"]) ??
          (className === targetName ? undefined : targetName),
      ),
    ];
  }
  if (entity.inheritance && (discriminatorValue ?? targetName) !== className) {
    problems.warning(
      "inexpressible",
      [...path, "discriminatorValue"],
      `No decorator sets the discriminator value of a parent, so its own rows will have "${className}".`,
      "Update those rows, or move them to a child entity.",
    );
  } else if (!entity.inheritance && discriminatorValue !== undefined) {
    problems.ignored([...path, "discriminatorValue"], "without inheritance");
  }
  const name =
    values.value(tableName, [...path, "tableName"]) ??
    keptTableName(className, context);
  return [
    decorator(
      kind === "view" ? "ViewEntity" : "Entity",
      optionsOrNothing({
        name,
        ...values.options(options, path),
        ...values.unsetOptions(options, path, ["database", "schema"]),
      }),
    ),
  ];
}

/** The name to write so that a renamed class keeps its table, or undefined if it does so anyway. */
function keptTableName(
  className: string,
  { entity, options, problems }: EntityContext,
): string | undefined {
  const { targetName, path } = entity;
  const tableOf = tableNamer(options.application);
  const table = tableOf(targetName);
  if (tableOf(className) === table) return undefined;
  return (
    [table, targetName, defaultTableName(targetName)].find(
      (given) => tableOf(className, given) === table,
    ) ??
    problems.warning(
      "inexpressible",
      path,
      `The naming strategy gives the class ${className} another table than ${table}, whatever name it is given.`,
      "Rename the table, or have the strategy keep a given name.",
    )
  );
}

function inheritanceDecorator({
  entity,
  entitySet,
  references,
  values,
  problems,
}: EntityContext): Call[] {
  if (!entity.inheritance) return [];
  const path = [...entity.path, "inheritance"];
  if (
    !entity.targetClass &&
    references.options.isComplete &&
    !entitySet.hasChildren(entity)
  ) {
    return problems.ignored(path, 'in a schema with no "target" class') ?? [];
  }
  return [
    decorator(
      "TableInheritance",
      optionsOrNothing(values.options(entity.inheritance, path)),
    ),
  ];
}

function constraintDecorator(
  kind: "Index" | "Unique",
  constraint: EntityIndex,
  { entity, problems, values }: EntityContext,
): Call[] {
  const { columns, isFromFunction, path } = constraint;
  const name = values.value(constraint.name, [...path, "name"]);
  const { synchronize, ...options } = constraint.options;
  if (synchronize === false) {
    // TypeORM keeps only the name of such an index, in order to leave it alone.
    if (name !== undefined) return [decorator(kind, name, { synchronize })];
    return (
      problems.warning(
        "ignored-option",
        path,
        "An index with no name that is not synchronized has no effect, so it is left out.",
      ) ?? []
    );
  }
  const needsFunction =
    !Array.isArray(columns) || (isFromFunction && entity.kind === "plain");
  if (needsFunction && name === undefined && options.deferrable) {
    problems.error(
      "inexpressible",
      [...path, "deferrable"],
      '@Unique drops "deferrable" when it has a function and no name.',
      "Name the constraint.",
    );
  }
  return [
    decorator(
      kind,
      name,
      needsFunction ? thunk(columns) : columns,
      optionsOrNothing(values.options(options, path)),
    ),
  ];
}
