import type { Field, TypeReference } from "./model";

/** Whether each level is nullable, outermost first: `[[Int!]]!` gives `[false, true, false]`. */
export function nullability({
  isNullable,
  isList,
  itemsNullable,
}: TypeReference): boolean[] {
  return isList ? [isNullable, ...(itemsNullable ?? [true])] : [isNullable];
}

/** A field with no more than a type: the inverse of `nullability`. */
export function newField(type: string, levels: readonly boolean[]): Field {
  const field: Field = {
    type,
    directives: {},
    isNullable: levels[0]!,
    isList: levels.length > 1,
  };
  if (levels.length > 2 || levels[1] === false)
    field.itemsNullable = levels.slice(1);
  return field;
}

/** A reference as SDL writes it, such as `[Int!]!`. */
export function typeText(reference: TypeReference): string {
  if (!reference.isList)
    return reference.isNullable ? reference.type : `${reference.type}!`;
  return nullability(reference).reduceRight<string>(
    (inner, isNullable) =>
      (inner ? `[${inner}]` : reference.type) + (isNullable ? "" : "!"),
    "",
  );
}
