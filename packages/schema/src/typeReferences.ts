import type { TypeReference } from "./model";

/** Whether each level is nullable, outermost first: `[[Int!]]!` gives `[false, true, false]`. */
export function nullability({
  isNullable,
  isList,
  itemsNullable,
}: TypeReference): boolean[] {
  return isList ? [isNullable, ...(itemsNullable ?? [true])] : [isNullable];
}

/** The inverse of `nullability`. */
export function typeReference(
  type: string,
  levels: readonly boolean[],
): TypeReference {
  const reference: TypeReference = {
    type,
    isNullable: levels[0]!,
    isList: levels.length > 1,
  };
  if (levels.length > 2 || levels[1] === false)
    reference.itemsNullable = levels.slice(1);
  return reference;
}

/** A reference as SDL writes it, such as `[Int!]!`. */
export function typeText(reference: TypeReference): string {
  return nullability(reference).reduceRight<string>(
    (inner, isNullable) =>
      (inner ? `[${inner}]` : reference.type) + (isNullable ? "" : "!"),
    "",
  );
}
