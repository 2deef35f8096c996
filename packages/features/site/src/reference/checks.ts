import { isValidation } from "@schemawright/api";
import {
  usesOf,
  writtenArguments,
  type ClassOptions,
} from "@schemawright/classes";
import {
  fieldEntries,
  plainValue,
  typeNamed,
  typesOf,
  type DirectiveUse,
  type Field,
  type Model,
  type Value,
} from "@schemawright/schema";
import { appliedChecks } from "@schemawright/validation";
import { MASK } from "./shownModel";

/** The validation that a server would apply to each `Type.field` and `Type.field.argument`. */
export function shownChecks(
  whole: Model,
  shown: Model,
  options: ClassOptions,
): Map<string, DirectiveUse[]> {
  const applied = appliedChecks(whole, options);
  const used = new Map(
    [...applied.values()]
      .flat()
      .map((use) => [writtenArguments(use.args), use]),
  );
  const valuesOf = (model: Model, name: string): string[] => {
    const type = typeNamed(model, name);
    return type?.type === "Enum" ? type.fields : [];
  };

  const checks = new Map<string, DirectiveUse[]>();
  function add(id: string, field: Field): void {
    // An interface's own take effect on its implementers.
    const uses =
      applied.get(id) ??
      usesOf(field).flatMap(({ args }) => used.get(args) ?? []);
    const isKeptBack = (name: string) =>
      valuesOf(whole, field.type).includes(name) &&
      !valuesOf(shown, field.type).includes(name);
    const masked = (value: Value): Value =>
      Array.isArray(value)
        ? value.map(masked)
        : isKeptBack(`${plainValue(value)}`)
          ? MASK
          : value;
    checks.set(
      id,
      uses
        .filter(({ name }) => isValidation(name))
        .map(({ name, args }) => ({
          name,
          args: Object.fromEntries(
            Object.entries(args).map(([key, value]) => [key, masked(value)]),
          ),
        })),
    );
    for (const [name, argument] of Object.entries(field.args ?? {}))
      add(`${id}.${name}`, argument);
  }
  for (const [name, type] of typesOf(shown))
    for (const [key, field] of fieldEntries(type)) add(`${name}.${key}`, field);
  return checks;
}
