import { mappedKey, usesOf, type ClassOptions } from "@schemawright/classes";
import type { Annotated, Arguments } from "@schemawright/schema";

/** The uses of a directive whose name others use too. There are none if the imports map has a meaning for it. */
export function sharedUses(
  owner: Annotated,
  name: string,
  { importsMap }: Pick<ClassOptions, "importsMap">,
): Arguments[] {
  if (!Object.hasOwn(owner.decorators ?? owner.directives ?? {}, name))
    return [];
  if (mappedKey(name, importsMap) !== undefined) return [];
  return usesOf(owner).flatMap((use) => (use.name === name ? [use.args] : []));
}
