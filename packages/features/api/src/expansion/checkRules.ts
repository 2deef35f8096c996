import type { Reporter } from "@schemawright/diagnostics";
import { fieldMap, locate, type Model } from "@schemawright/schema";
import { byName, holdsForeignKey, type Entity } from "@schemawright/tables";
import type { CrudPlan, RuleUse } from "./plan";

/** Why the engine could not keep a rule on a field of a table, in words that follow the directive's name. */
function problemInTable(
  { read, set }: RuleUse,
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
  if (!set) return undefined;
  if (relation && !holdsForeignKey(relation))
    return "belongs on a column, or on the side of a relation that has the foreign key";
  if (column && (column.generated || column.mode !== "regular"))
    return "cannot set a column that TypeORM or the database fills in";
  if (isKey && set.on.includes("update"))
    return "cannot change a key on an update";
  if ((shownColumn ?? shown)?.isRequired && !set.on.includes("create"))
    return 'leaves a required field empty in a new row. Add create to "on"';
  return undefined;
}

/** Reports each rule that would not hold. */
export function checkRules(
  model: Model,
  plan: CrudPlan,
  entities: readonly Entity[],
  report: Reporter,
): void {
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
