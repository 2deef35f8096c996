import type { PresetContext } from "@schemawright/classes";
import { local, type Call, type Expression } from "@schemawright/emit";
import { fieldEntries, type Field } from "@schemawright/schema";
import { planOf, withheldColumns } from "../expansion/plan";
import { crudCall } from "./importsMap";

export const hasCrudPreset = ({ options }: PresetContext): boolean =>
  options.presets!.some(({ name }) => name === "crud");

/** What the resolver of a field returns under the crud preset, given its arguments. Undefined if it is written by hand. */
export function resolverCall(
  context: PresetContext,
  owner: string,
  key: string,
): ((args: Expression) => Call) | undefined {
  const plan = hasCrudPreset(context) ? planOf(context.model) : undefined;
  const request = [local("context"), local("info")];
  const root = plan?.rootFields.get(`${owner}.${key}`);
  if (root)
    return (args) =>
      crudCall(
        root.resolver,
        context.symbolOf(root.table.name),
        args,
        ...request,
      );
  const table = plan?.tables.get(owner);
  // The rows keep these values for guards and other resolvers, and a resolver of the application's may give any row.
  if (table && plan!.rules.size > 0 && withheldColumns(table).includes(key))
    return () =>
      crudCall(
        "readField",
        context.symbolOf(owner),
        local("parent"),
        ...request,
      );
  const isRelation = table?.relations.some(
    ({ name, isResolved }) => name === key && isResolved,
  );
  return isRelation
    ? (args) =>
        crudCall(
          "loadRelation",
          context.symbolOf(owner),
          local("parent"),
          args,
          ...request,
        )
    : undefined;
}

export function loadedRelations(context: PresetContext): Set<Field> {
  const tables = hasCrudPreset(context)
    ? planOf(context.model)?.tables.keys()
    : undefined;
  return new Set(
    [...(tables ?? [])].flatMap((name) =>
      fieldEntries(context.model[name]!).flatMap(([key, field]) =>
        resolverCall(context, name, key) ? [field] : [],
      ),
    ),
  );
}

/** Whether the resolvers that people fill in validate their arguments, as those of `@crud` do. */
export const validatesStubs = (context: PresetContext): boolean =>
  hasCrudPreset(context) &&
  context.options.presets!.some(({ name }) => name === "class-validator");

/** What a stub's `@Args` takes last, in either framework. */
export const argumentsCheck = (
  context: PresetContext,
  type: Expression,
): Expression =>
  validatesStubs(context) ? crudCall("validated", type) : undefined;
