import type { ClassOptions, PresetContext } from "../preset";
import type { Annotated, Arguments } from "@schemawright/schema";
import { mappedKey, usesOf } from "../decorators";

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

/** Whether a field or an argument has `@hidden`, which then counts as used. */
export function takeHidden(
  owner: Annotated,
  context: Pick<PresetContext, "options" | "markUsed">,
): boolean {
  const uses = sharedUses(owner, "hidden", context.options);
  const reason = "has no effect, since the field is always hidden";
  for (const use of uses)
    context.markUsed(
      use,
      Object.fromEntries(Object.keys(use).map((key) => [key, reason])),
    );
  return uses.length > 0;
}
