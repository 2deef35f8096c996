import { formatPath, type Reporter } from "@schemawright/diagnostics";
import {
  directiveUses,
  type Definition,
  type Entry,
} from "@schemawright/schema";

function memberCount(definition: Definition): number {
  if (definition.type === "Schema")
    return Object.keys(definition.operations).length;
  if (definition.type === "Union") return definition.types.length;
  const interfaces =
    ("implements" in definition && definition.implements?.length) || 0;
  return (
    interfaces +
    ("fields" in definition ? Object.keys(definition.fields).length : 0)
  );
}

/** A schema block whose operations an earlier one has can only be written as an extension of that. */
function withoutRepeatedSchema(entries: readonly Entry[]): Entry[] {
  const first = entries.find(
    ({ definition }) =>
      definition.type === "Schema" && memberCount(definition) > 0,
  )?.definition;
  return entries.flatMap((entry) => {
    if (!first || entry.definition.type !== "Schema") return entry;
    const { description, ...rest } = entry.definition;
    const isRepeat =
      !rest.isExtension &&
      memberCount(rest) === 0 &&
      (description ?? first.description) === first.description;
    if (!isRepeat) return entry;
    const addsNothing = !rest.comments && directiveUses(rest).length === 0;
    return addsNothing
      ? []
      : { name: "", definition: { ...rest, isExtension: true } };
  });
}

/** Reports what an edit can leave behind that SDL has no syntax for, and drops emptied extensions. */
export function printableEntries(
  entries: readonly Entry[],
  report: Reporter,
): Entry[] {
  return withoutRepeatedSchema(entries).filter(({ name, definition }) => {
    const { type, isExtension } = definition;
    const path =
      type === "Schema"
        ? ["__schemaDefinition"]
        : type === "Directive"
          ? ["__directives", name]
          : [name];
    const at = (...keys: string[]): { location: { path: string } } => ({
      location: { path: formatPath([...path, ...keys]) },
    });

    if (definition.type === "Enum" && definition.values) {
      const names = new Set(definition.fields);
      for (const value of Object.keys(definition.values).filter(
        (each) => !names.has(each),
      )) {
        report.warning(
          "invalid-model",
          `"${value}" is not among the enum's fields, so its details are left out.`,
          at("values", value),
        );
      }
    }
    if (!isExtension) {
      if (type === "Schema" && memberCount(definition) === 0)
        report.error(
          "invalid-model",
          "A schema block needs an operation.",
          at("operations"),
        );
      if (definition.type === "Directive" && definition.locations.length === 0)
        report.error(
          "invalid-model",
          "A directive needs a location.",
          at("locations"),
        );
      return true;
    }
    if (definition.description !== undefined)
      report.error(
        "invalid-model",
        "An extension cannot have a description.",
        at("description"),
      );
    if (memberCount(definition) > 0 || directiveUses(definition).length > 0)
      return true;
    report.warning(
      "invalid-model",
      "An extend block adds nothing, and is left out with its comments.",
      at(),
    );
    return false;
  });
}
