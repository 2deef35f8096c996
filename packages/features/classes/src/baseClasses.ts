import { fail, limits } from "@schemawright/diagnostics";
import {
  locate,
  typeNamed,
  type InputType,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import type { ClassOptions } from "./preset";

export function baseNameOf(
  model: Model,
  name: string,
  { extendsClass }: ClassOptions,
): string | undefined {
  const type = typeNamed(model, name);
  if (type?.type === "Input") return type.extends;
  return type?.type === "Object"
    ? (type.extends ?? (name === extendsClass ? undefined : extendsClass))
    : undefined;
}

/** The model's own classes that a class extends, nearest first. */
export function generatedBases(
  model: Model,
  name: string,
  options: ClassOptions,
): string[] {
  const bases: string[] = [];
  for (
    let base = baseNameOf(model, name, options);
    base !== undefined;
    base = baseNameOf(model, base, options)
  ) {
    const kind = typeNamed(model, base)?.type;
    if (kind === undefined) break;
    const problem = bases.includes(base)
      ? "which leads in a circle"
      : kind !== "Object" && kind !== "Input"
        ? "which is not a class"
        : "";
    if (problem)
      fail("invalid-reference", `${name} extends ${base}, ${problem}.`, {
        location: locate(model, [name, "extends"]),
      });
    if (bases.push(base) > limits.nesting)
      fail(
        "limit-exceeded",
        `${name} has more base classes than the nesting limit of ${limits.nesting} levels.`,
        { location: locate(model, [name, "extends"]) },
      );
  }
  return bases;
}

export function inheritsField(
  model: Model,
  name: string,
  field: string,
  options: ClassOptions,
): boolean {
  return generatedBases(model, name, options).some((base) =>
    Object.hasOwn((model[base] as ObjectType | InputType).fields, field),
  );
}
