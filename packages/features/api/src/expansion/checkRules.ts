import type { Reporter } from "@schemawright/diagnostics";
import { possibleTypes } from "@schemawright/mapping";
import {
  fieldEntries,
  fieldMap,
  locate,
  typesOf,
  type Field,
  type Model,
} from "@schemawright/schema";
import { byName, holdsForeignKey, type Entity } from "@schemawright/tables";
import type { CrudPlan, RuleUse } from "./plan";

/** Why the engine could not keep a rule on a field of a table, in words that follow the directive's name. */
function problemInTable(
  { read, write, set }: RuleUse,
  entity: Entity,
  key: string,
  plan: CrudPlan,
): string | undefined {
  const table = plan.tables.get(entity.schemaName)!;
  const column = entity.columns.find(({ name }) => name === key);
  const relation = entity.relations.find(({ name }) => name === key);
  const shown = table.relations.find(({ name }) => name === key);
  const shownColumn = table.columns.find(({ name }) => name === key);
  if (!column && !relation) return "belongs on a column or a relation";
  const isKey = column?.isPrimary || shown?.isInKey;
  if (read && isKey) return "cannot withhold a key, which every id shows";
  const isAutomatic =
    column &&
    (column.generated ||
      column.options.asExpression ||
      column.mode !== "regular");
  if ((write || set) && isAutomatic)
    return `has no say in a column that TypeORM or the database fills in${column.mode === "deleteDate" ? ". A scope says who may delete a row" : ""}`;
  if (!set) return undefined;
  if (relation && !holdsForeignKey(relation))
    return "belongs on a column, or on the side of a relation that has the foreign key";
  if (isKey && set.on.includes("update"))
    return "cannot change a key on an update";
  if ((shownColumn ?? shown)?.isRequired && !set.on.includes("create"))
    return 'leaves a required field empty in a new row. Add create to "on"';
  return undefined;
}

/** A rule inside JSON needs its table's row, which a resolver that gives the object by itself does not have. */
function warnOfMembersOutside(
  model: Model,
  plan: CrudPlan,
  report: Reporter,
): void {
  const ruled = [...plan.rules]
    .filter(([, uses]) => uses.some(({ read }) => read))
    .map(([place]) => place.split(".")[0]!)
    .filter((type) => !plan.tables.has(type));
  const isStored = (type: string, key: string, { args }: Field) =>
    plan.tables.get(type)?.columns.some(({ name }) => name === key) ??
    (plan.typesInJson.has(type) && !args);
  /** The ruled type that a value can hold, without going through a table. */
  function ruledInside(start: string): string | undefined {
    const names = new Set([start]);
    for (const name of names)
      for (const next of plan.typesInJson.has(name) && !plan.tables.has(name)
        ? fieldEntries(model[name]!).map(([, { type }]) => type)
        : possibleTypes(name, model))
        names.add(next);
    return ruled.find((type) => names.has(type));
  }
  for (const [type, definition] of ruled.length > 0 ? typesOf(model) : [])
    for (const [key, field] of definition.type === "Object"
      ? fieldEntries(definition)
      : []) {
      const inside = !isStored(type, key, field) && ruledInside(field.type);
      if (inside)
        report.warning(
          "inexpressible",
          `${type}.${key} gives a ${inside} apart from its row, so the @access of its members is not asked there.`,
          {
            location: locate(model, [type, "fields", key]),
            fix: "Give only what you have read through transaction(), or give the row.",
          },
        );
    }
}

/** A framework guards one field, and not the other that shows the same foreign key. */
function warnOfOpenKeys(model: Model, plan: CrudPlan, report: Reporter): void {
  for (const { name: type, relations } of plan.tables.values())
    for (const relation of relations) {
      const [column, second] = relation.foreignKey.filter(
        ({ isKey }) => !isKey,
      );
      if (!column || second || column.isGuarded === relation.isGuarded)
        continue;
      const [guarded, open] = relation.isGuarded
        ? [relation, column]
        : [column, relation];
      report.warning(
        "inexpressible",
        `${type}.${guarded.name} has a guard, but everyone can read the same key in ${open.name}.`,
        {
          location: locate(model, [type, "fields", open.name]),
          fix: "Give both the guard, or use @access, which covers both.",
        },
      );
    }
}

/** People mark a password hash with `select: false`, which only TypeORM's own finds obey. */
function warnOfUnselected(
  model: Model,
  plan: CrudPlan,
  entities: readonly Entity[],
  report: Reporter,
): void {
  for (const { schemaName: type, columns } of entities)
    for (const { name, options } of columns) {
      const shown = plan.tables
        .get(type)
        ?.columns.find((each) => each.name === name);
      if (
        options.select === false &&
        shown &&
        !shown.isWithheld &&
        !shown.isGuarded
      )
        report.warning(
          "ignored-option",
          `The API shows ${type}.${name}, although it has select: false.`,
          {
            location: locate(model, [type, "fields", name]),
            fix: "To keep it back, use @hidden or @access.",
          },
        );
    }
}

/** Reports each rule that would not hold. */
export function checkRules(
  model: Model,
  plan: CrudPlan,
  entities: readonly Entity[],
  report: Reporter,
): void {
  warnOfMembersOutside(model, plan, report);
  warnOfOpenKeys(model, plan, report);
  warnOfUnselected(model, plan, entities, report);
  const named = byName(entities);
  for (const [place, uses] of plan.rules) {
    const [type, key] = place.split(".") as [string, string];
    const entity = named.get(type);
    for (const use of uses) {
      const isMember = plan.typesInJson.has(type) && !use.set;
      const problem = entity
        ? problemInTable(use, entity, key, plan)
        : isMember
          ? undefined
          : `has no effect on ${type}, which is no table${use.set ? "" : " and is in no JSON column that the API shows"}`;
      const hasArguments = use.read && fieldMap(model[type]!)[key]?.args;
      if (problem || hasArguments)
        report.error(
          "invalid-directive",
          `@${use.name} ${problem ?? "cannot withhold a field whose resolver you write"}.`,
          { location: locate(model, use.path) },
        );
    }
  }
  for (const { name: type, relations } of plan.tables.values())
    for (const { name, isWithheld, inverse, target } of relations)
      if (isWithheld && inverse && !inverse.isWithheld)
        report.error(
          "invalid-directive",
          `Not everyone may read ${type}.${name}, but ${target.name}.${inverse.name} shows the same links.`,
          {
            location: locate(model, [target.name, "fields", inverse.name]),
            fix: "Give it @access(read:) too, or @hidden.",
          },
        );
}
