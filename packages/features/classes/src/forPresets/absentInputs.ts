import type { Property } from "@schemawright/emit";

/** A class field would give each instance an own `undefined`, which `Object.assign` then writes over a real value. */
export function leaveOutWhenAbsent(property: Property): void {
  if (property.isOptional && property.initializer === undefined)
    property.isDeclared = true;
}
