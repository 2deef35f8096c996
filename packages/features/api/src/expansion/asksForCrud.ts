import { sharedUses, type ClassOptions } from "@schemawright/classes";
import { typesOf, type Model } from "@schemawright/schema";

/** Whether a run has the crud preset, or a type with `@crud`. */
export function asksForCrud(model: Model, options: ClassOptions): boolean {
  return (
    options.presets?.some(({ name }) => name === "crud") ||
    typesOf(model).some(
      ([, type]) => sharedUses(type, "crud", options).length > 0,
    )
  );
}
