import {
  isRecord,
  messageOf,
  type ObjectPath,
} from "@schemawright/diagnostics";
import type { Target } from "@schemawright/tables";
import type { Problems } from "./optionReader";

const REAL = new WeakSet<object>();

/** The options of an `EntitySchema`, or the value itself when it is not one. */
export function optionsOf(schema: unknown): unknown {
  if (!isRecord(schema) || !isRecord(schema.options) || "columns" in schema)
    return schema;
  if (schema["@instanceof"] === Symbol.for("EntitySchema"))
    REAL.add(schema.options);
  return schema.options;
}

/** Whether TypeORM itself has been reading these options, and so decides what they mean. */
export function isFromEntitySchema(options: object): boolean {
  return REAL.has(options);
}

/** Reads a name, a class, an `EntitySchema`, or a function that gives one of these. */
export function readTarget(
  given: unknown,
  path: ObjectPath,
  problems: Problems,
): Target | undefined {
  let value = given;
  if (typeof value === "function" && !isClass(value)) {
    try {
      value = value() ?? value;
    } catch (error) {
      return problems.invalid(
        path,
        `The function that gives the target failed: ${messageOf(error)}`,
      );
    }
  }
  // In a cycle of imports, jiti gives the module in the place of its default export.
  if (isRecord(value) && Object.hasOwn(value, "__esModule"))
    value = value.default;
  value = optionsOf(value);
  if (isRecord(value)) value = value.target ?? value.name;
  if (typeof value === "string" && value !== "") return { name: value, path };
  if (typeof value === "function" && isClass(value))
    return { name: value.name, class: value, path };
  return problems.invalid(
    path,
    "Expected a name, a class, an EntitySchema, or a function that gives one.",
  );
}

function isClass(value: { name: string; prototype?: unknown }): boolean {
  // Compiled for ES5, a class is a function with a capital letter.
  return (
    /^class\b/.test(String(value)) ||
    (value.prototype !== undefined && /^[A-Z]/.test(value.name))
  );
}

const PATH = Symbol("path");

/** Stands in for TypeORM's map of properties, and remembers which one a function picks. */
function recorder(keys: readonly string[]): object {
  const path = keys.join(".");
  return new Proxy(
    {},
    {
      get: (_, key) =>
        key === PATH
          ? path
          : key === Symbol.toPrimitive
            ? () => path
            : recorder([...keys, String(key)]),
    },
  );
}

export function pathOf(picked: unknown): string | undefined {
  return typeof picked === "string"
    ? picked
    : (picked as { [PATH]?: string } | undefined)?.[PATH];
}

/** Runs a function such as `(post) => post.author`. Use `pathOf` on what it picks. */
export function runPicker(
  picker: unknown,
  path: ObjectPath,
  problems: Problems,
): unknown {
  try {
    return (picker as (properties: object) => unknown)(recorder([]));
  } catch (error) {
    return problems.invalid(path, `The function failed: ${messageOf(error)}`);
  }
}

/** A property path that is given as a string or as a function. */
export function readPropertyPath(
  value: unknown,
  path: ObjectPath,
  problems: Problems,
): string | undefined {
  if (typeof value !== "function")
    return (value as string | undefined) || undefined;
  return (
    pathOf(runPicker(value, path, problems)) ??
    problems.invalid(path, "Expected a function that picks a property.")
  );
}
