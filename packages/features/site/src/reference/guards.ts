import { allGuards, planOf } from "@schemawright/api";
import { placeOf, type ClassOptions } from "@schemawright/classes";
import {
  fieldMap,
  interfacesOf,
  rootTypesOf,
  typesOf,
  type Model,
} from "@schemawright/schema";
import type { Exclusion } from "./exclusion";

/** The names of the guards before each `Type`, `Type.field` and `Type.field.argument`, wherever they are written. */
export function guardsOf(
  model: Model,
  options: ClassOptions,
  exclusion: Exclusion,
): Map<string, string[]> {
  const guards = new Map<string, string[]>();
  const add = (id: string, names: readonly string[] = []): void => {
    if (names.length > 0)
      guards.set(id, [...new Set([...(guards.get(id) ?? []), ...names])]);
  };
  for (const { name, path } of allGuards(model, options))
    if (!exclusion.has(`@${name}`)) add(placeOf(path.slice(0, -2)), [name]);

  const roots = Object.values(rootTypesOf(model));
  for (const [name, type] of typesOf(model)) {
    for (const parent of interfacesOf(type)) {
      add(name, guards.get(parent));
      for (const key in fieldMap(type))
        add(`${name}.${key}`, guards.get(`${parent}.${key}`));
    }
    for (const key in roots.includes(name) ? fieldMap(type) : {})
      add(`${name}.${key}`, guards.get(name));
  }

  const plan = planOf(model);
  for (const [id, uses] of plan?.rules ?? [])
    if (!exclusion.has("@access") && uses.some(({ name }) => name === "access"))
      add(id, ["access"]);
  for (const [id, { table }] of plan?.rootFields ?? [])
    add(id, guards.get(table.name));
  for (const { name, relations } of plan?.tables.values() ?? [])
    for (const { name: key, target } of relations)
      add(`${name}.${key}`, guards.get(target.name));
  for (const [name, source] of plan?.sources ?? []) {
    const type = model[name];
    const { relations = [] } = plan!.tables.get(source) ?? {};
    for (const key in type?.type === "Input" ? type.fields : {}) {
      const relation = relations.find(({ idsName }) => idsName === key);
      add(`${name}.${key}`, guards.get(`${source}.${relation?.name ?? key}`));
    }
  }
  return guards;
}
