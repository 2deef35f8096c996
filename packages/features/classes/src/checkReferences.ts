import {
  own,
  suggester,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  BUILT_IN_SCALARS,
  fieldMap,
  interfacesOf,
  locate,
  typeNamed,
  type Field,
  type Model,
  type TypeKind,
} from "@schemawright/schema";
import type { ClassOptions } from "./preset";
import { KNOWN_SCALARS, scalarMapping } from "./scalars";

/** Reports every name that the given types use and the model does not define, or that is of the wrong kind. */
export function checkReferences(
  model: Model,
  names: Iterable<string>,
  options: ClassOptions,
  report: Reporter,
): void {
  const isKnown = (name: string): boolean =>
    typeNamed(model, name) !== undefined ||
    scalarMapping(name, options.scalars) !== undefined ||
    own(options.importsMap, name) !== undefined;
  const suggest = suggester(() => [
    ...BUILT_IN_SCALARS,
    ...Object.keys(model),
    ...Object.keys(KNOWN_SCALARS),
  ]);

  function reportUnknown(name: string, path: ObjectPath): void {
    if (options.allowUndeclared && !report.isFirst(`undeclared ${name}`))
      return;
    const location = locate(model, path);
    const fix = suggest(name);
    if (options.allowUndeclared) {
      const outcome =
        path[1] === "implements" ? "is left out" : "is typed as unknown";
      report.warning(
        "unknown-type",
        `"${name}" is not declared, and ${outcome}.`,
        { location, fix },
      );
    } else {
      report.error("unknown-type", `Unknown type "${name}".`, {
        location,
        fix:
          fix ??
          "Declare it, add its file to the inputs, map it in `scalars`, or pass --allow-undeclared.",
      });
    }
  }

  function checkKind(name: string, kind: TypeKind, path: ObjectPath): void {
    const actual =
      typeNamed(model, name)?.type ??
      (BUILT_IN_SCALARS.has(name) ? "Scalar" : undefined);
    if (actual === undefined && own(options.importsMap, name) === undefined)
      reportUnknown(name, path);
    else if (actual !== undefined && actual !== kind) {
      report.error(
        "invalid-reference",
        `${path[0]} needs an ${kind} here, but the kind of ${name} is ${actual}.`,
        { location: locate(model, path) },
      );
    }
  }

  function checkName(
    name: string,
    above: ObjectPath,
    key: string | number,
  ): void {
    if (name !== "__proto__") return;
    report.error(
      "reserved-name",
      "JavaScript objects cannot have a member called __proto__.",
      { location: locate(model, [...above, key]), fix: "Rename it." },
    );
  }

  /** Most have no fault, and need no path. */
  function checkFields(
    fields: Readonly<Record<string, Field>>,
    above: ObjectPath,
  ): void {
    for (const key in fields) {
      const { type, args } = fields[key]!;
      checkName(key, above, key);
      if (!isKnown(type)) reportUnknown(type, [...above, key, "type"]);
      if (args) checkFields(args, [...above, key, "args"]);
    }
  }

  for (const name of names) {
    const type = model[name]!;
    const fields = [name, "fields"];
    checkFields(fieldMap(type), fields);
    interfacesOf(type).forEach((parent, index) =>
      checkKind(parent, "Interface", [name, "implements", index]),
    );
    if (type.type === "Union")
      type.types.forEach((member, index) =>
        checkKind(member, "Object", [name, "types", index]),
      );
    if (type.type === "Enum")
      type.fields.forEach((value, index) => checkName(value, fields, index));
  }
}
