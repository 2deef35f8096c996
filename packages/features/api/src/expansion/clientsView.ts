// A column or a foreign key may be required in the table and yet be null for a client, who may not see it.
import { mapValues } from "@schemawright/diagnostics";
import {
  inheritOrigins,
  interfacesOf,
  type Field,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import { planOf, type CrudPlan } from "./plan";

/** Each `Type.field` that a rule can withhold, or that leads to one row which a scope or a soft delete can hide. */
export function placesThatMayBeNull(model: Model, plan: CrudPlan): Set<string> {
  const places = [
    ...[...plan.rules].flatMap(([place, uses]) =>
      uses.some(({ read }) => read) ? place : [],
    ),
    ...[...plan.tables.values()].flatMap(({ name, columns, relations }) =>
      [
        ...columns.filter(({ isWithheld }) => isWithheld),
        ...relations.filter(
          ({ isWithheld, isResolved, field, target }) =>
            isWithheld || (isResolved && !field.isList && target.canHideRows),
        ),
      ].map((each) => `${name}.${each.name}`),
    ),
  ];
  // An interface cannot promise more than an implementer gives.
  return new Set(
    places.flatMap((place) => {
      const [type, key] = place.split(".");
      return [type, ...interfacesOf(model[type!]!)].map(
        (each) => `${each}.${key}`,
      );
    }),
  );
}

/** A field of an output type, as clients get it. */
export function clientsField<Given extends Field>(
  model: Model,
  type: string,
  key: string,
  field: Given,
): Given {
  if (field.isNullable || !planOf(model)?.mayBeNull.has(`${type}.${key}`))
    return field;
  const copy = { ...field, isNullable: true };
  inheritOrigins(copy, [field]);
  return copy;
}

/** An expanded model as clients get it. Tables and classes are made from the one that is given. */
export function clientsModel(model: Model): Model {
  const copy = { ...model };
  for (const place of planOf(model)?.mayBeNull ?? []) {
    const [name] = place.split(".") as [string];
    const type = model[name] as ObjectType | undefined;
    if (!type?.fields || copy[name] !== type) continue;
    const fields = mapValues(type.fields, (field, key) =>
      clientsField(model, name, key, field),
    );
    inheritOrigins((copy[name] = { ...type, fields }), [type]);
  }
  return copy;
}
