import {
  didYouMean,
  formatPath,
  isRecord,
  own,
  type DiagnosticCode,
  type Location,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { cast } from "@schemawright/emit";
import type {} from "@schemawright/tables";

/** The keys of an object in a schema, before they are known to have their types. */
export type Options = Record<string, unknown>;

const TESTS = {
  "a string": (value: unknown) => typeof value === "string",
  "a boolean": (value: unknown) => typeof value === "boolean",
  "a number": (value: unknown) => Number.isFinite(value),
  "a string or number": (value: unknown) =>
    typeof value === "string" || Number.isFinite(value),
  "a string or boolean": (value: unknown) =>
    typeof value === "string" || typeof value === "boolean",
  "a string or function": (value: unknown) =>
    typeof value === "string" || typeof value === "function",
  "a function": (value: unknown) => typeof value === "function",
  "a list": Array.isArray,
  "a list of strings": (value: unknown) =>
    Array.isArray(value) && value.every((item) => typeof item === "string"),
  "an object": isRecord,
  anything: () => true,
};

/** What a key takes: a kind of value, or one of a list. `ignored` is for keys that TypeORM declares and never reads. */
export type Expected = keyof typeof TESTS | "ignored" | readonly unknown[];
export type Spec = Readonly<Record<string, Expected>>;

export function each(expected: Expected, names: string): Spec {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, expected]));
}

/** The keys that the package which this replaces reads and TypeORM does not, each after the list that it is in. */
const ONLY_IN_PLAIN_OPTIONS = new Set([
  " tree",
  " materialized",
  "columns index",
  "relations joinColumns",
]);

const BY_TRUTH =
  /^(primary|unique|index|array|lazy|eager|version|objectId|virtualProperty|withoutRowid|\w+Date|tree\w+)$/;

function isLoose(
  key: string,
  value: unknown,
  expected: Exclude<Expected, "ignored">,
): boolean {
  if (expected === "a boolean")
    return [0, 1, "true", "false"].includes(value as number);
  if (expected === "a number")
    return typeof value === "string" && /^\d+$/.test(value);
  if (expected === "an object")
    return Array.isArray(value) && value.length === 0;
  // These go into SQL as they are.
  if (
    !/^(onDelete|onUpdate|deferrable)$/.test(key) ||
    typeof expected === "string"
  )
    return false;
  const upper = String(value).toUpperCase();
  return (
    !expected.includes(value) &&
    (expected.includes(upper) ||
      (upper === "SET DEFAULT" && key !== "deferrable"))
  );
}

/** Reports problems by their path inside a schema. */
export class Problems {
  constructor(
    readonly report: Reporter,
    readonly locate: (path: ObjectPath) => Location = (path) => ({
      path: formatPath(path),
    }),
  ) {}

  error(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): undefined {
    this.report.error(code, message, { location: this.locate(path), fix });
  }

  warning(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): undefined {
    this.report.warning(code, message, { location: this.locate(path), fix });
  }

  invalid(path: ObjectPath, message: string, fix?: string): undefined {
    return this.error("invalid-entity", path, message, fix);
  }

  ignored(
    path: ObjectPath,
    when = "in an EntitySchema",
    fix?: string,
  ): undefined {
    return this.warning(
      "ignored-option",
      path,
      `TypeORM ignores "${path.at(-1)}" ${when}, so it is left out.`,
      fix,
    );
  }
}

/** Checks the objects inside an EntitySchema against what their keys take. */
export class OptionReader {
  constructor(
    readonly problems: Problems,
    /** The options are those of a real EntitySchema, so TypeORM decides what they mean. */
    readonly isReal: boolean,
  ) {}

  /** A value that TypeORM's types refuse and its code takes. It is passed on unchanged wherever that makes a difference. */
  #loose(value: unknown, path: ObjectPath, spec: Spec): unknown {
    if (Array.isArray(value)) return {};
    this.problems.warning(
      "invalid-entity",
      path,
      `TypeORM's types do not allow ${JSON.stringify(value)} for "${path.at(-1)}", so it is passed on as TypeORM takes it.`,
    );
    // An index of a schema has only the flags that are `true`.
    if ("sparse" in spec) return path.at(-1) === "synchronize";
    return BY_TRUTH.test(String(path.at(-1)))
      ? Boolean(value)
      : cast(value as string, "never");
  }

  /** The keys that are set and valid, in their order. Gives undefined when the value is no object or lacks a required key. */
  read(
    value: unknown,
    path: ObjectPath,
    spec: Spec,
    ...required: string[]
  ): Options | undefined {
    const { problems } = this;
    if (!isRecord(value)) return problems.invalid(path, "Expected an object.");
    const options: Options = {};
    for (const key of Object.keys(value)) {
      const item = value[key];
      const expected = own(spec, key);
      if (item === undefined || (item === null && expected !== "anything"))
        continue;
      if (expected === undefined)
        problems.ignored(
          [...path, key],
          undefined,
          didYouMean(key, Object.keys(spec)),
        );
      else if (
        expected === "ignored" ||
        (this.isReal &&
          ONLY_IN_PLAIN_OPTIONS.has(
            `${path.length === 1 ? "" : path.length === 3 ? path[1] : "?"} ${key}`,
          ))
      )
        problems.ignored([...path, key]);
      else if (isLoose(key, item, expected))
        options[key] = this.#loose(item, [...path, key], spec);
      else if (this.fits(item, [...path, key], expected)) options[key] = item;
    }
    const missing = required.filter(
      (key) =>
        options[key] === undefined ||
        options[key] === null ||
        options[key] === "",
    );
    for (const key of missing)
      if (!value[key])
        problems.invalid([...path, key], `"${key}" is required.`);
    return missing.length === 0 ? options : undefined;
  }

  fits(
    value: unknown,
    path: ObjectPath,
    expected: Exclude<Expected, "ignored">,
  ): boolean {
    if (
      typeof expected === "string"
        ? TESTS[expected](value)
        : expected.includes(value)
    )
      return true;
    if (typeof expected === "string")
      this.problems.invalid(path, `Expected ${expected}.`);
    else {
      const got = typeof value === "string" ? `, but got "${value}"` : "";
      this.problems.invalid(
        path,
        `Expected one of ${expected.map((choice) => JSON.stringify(choice)).join(", ")}${got}.`,
        expected.map(String).includes(value as string)
          ? "Write it without quotes."
          : didYouMean(String(value), expected.map(String)),
      );
    }
    return false;
  }
}
