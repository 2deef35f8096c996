import {
  didYouMean,
  fail,
  formatPath,
  isRecord,
  limits,
  own,
  Reporter,
} from "@schemawright/diagnostics";
import { INTROSPECTION_TYPES } from "./builtIns";
import type { Model } from "./model";
import {
  ENUM_VALUE_PATTERN,
  EXTRA_SHAPES,
  NAME_PATTERN,
  NUMBER_PATTERN,
  PARTS,
  TYPE_SHAPES,
  type Shape,
} from "./modelShape";

const patterns = new Map<string, RegExp>();

function matches(pattern: string, text: string): boolean {
  if (!patterns.has(pattern)) patterns.set(pattern, new RegExp(pattern));
  return patterns.get(pattern)!.test(text);
}

const TAGS: Record<string, Shape> = {
  $enum: {
    is: "text",
    expected: "the name of an enum value",
    pattern: ENUM_VALUE_PATTERN,
  },
  $number: {
    is: "text",
    expected: "the digits of a number",
    pattern: NUMBER_PATTERN,
  },
  $block: { is: "text", expected: "a string" },
};
const VALUE: Shape = { is: "value" };

/** Throws, with the path of each fault, unless a value has the shape of a model. */
export function checkModel(model: unknown): asserts model is Model {
  if (!isRecord(model))
    fail(
      "invalid-model",
      `Expected a JSON model, but got ${describe(model)}.`,
      { fix: "Pass the result of schemaToJS()." },
    );
  if (typeof model.__version === "number" && model.__version > 1) {
    fail(
      "invalid-model",
      `The model has format version ${model.__version}; this release reads version 1.`,
      { fix: "Update Schemawright." },
    );
  }
  const checker = new ShapeChecker();
  // Past the diagnostic limit, the problems found so far are still shown.
  checker.report.attempt(() => {
    for (const [name, value] of Object.entries(model))
      checker.topLevel(name, value);
  });
  checker.report.throwIfErrors();
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  if (typeof value === "function") return "a function";
  return typeof value === "string"
    ? JSON.stringify(value.slice(0, 60))
    : String(value);
}

class ShapeChecker {
  readonly report = new Reporter();
  readonly #path: (string | number)[] = [];

  topLevel(name: string, value: unknown): void {
    // Models saved by other tools list these; nothing reads them.
    if (INTROSPECTION_TYPES.has(name)) return;
    this.#path.push(name);
    const extra = own(EXTRA_SHAPES, name);
    if (extra) this.#check(value, extra);
    else if (name.startsWith("__"))
      this.#fault(
        `Unknown key "${name}".`,
        didYouMean(name, Object.keys(EXTRA_SHAPES)),
      );
    else if (!matches(NAME_PATTERN, name))
      this.#fault(`${JSON.stringify(name)} is not a GraphQL name.`);
    else if (!isRecord(value)) this.#expected("a type definition", value);
    else {
      const shape = own(TYPE_SHAPES, String(value.type));
      if (shape) this.#check(value, shape);
      else
        this.#at("type", value.type, {
          is: "choice",
          of: Object.keys(TYPE_SHAPES),
        });
    }
    this.#path.pop();
  }

  #fault(message: string, fix?: string): void {
    this.report.error("invalid-model", message, {
      location: { path: formatPath(this.#path) },
      fix,
    });
  }

  #expected(expected: string, value: unknown, fix?: string): void {
    this.#fault(`Expected ${expected}, but got ${describe(value)}.`, fix);
  }

  #at(key: string | number, value: unknown, shape: Shape): void {
    this.#path.push(key);
    this.#check(value, shape);
    this.#path.pop();
  }

  #tooDeep(): never {
    fail(
      "limit-exceeded",
      `This is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
      {
        location: { path: formatPath(this.#path.slice(0, 8)) },
      },
    );
  }

  #check(value: unknown, shape: Shape): void {
    switch (shape.is) {
      case "text":
        if (
          typeof value !== "string" ||
          (shape.pattern && !matches(shape.pattern, value))
        )
          this.#expected(shape.expected, value);
        else if (/\p{Surrogate}/u.test(value))
          this.#fault(
            "The text has half of a surrogate pair, which GraphQL cannot hold.",
          );
        return;
      case "boolean":
        return typeof value === "boolean"
          ? undefined
          : this.#expected("true or false", value);
      case "number":
        return Number.isFinite(value)
          ? undefined
          : this.#expected("a finite number", value);
      case "index":
        return Number.isInteger(value) && (value as number) >= 0
          ? undefined
          : this.#expected("an index from 0", value);
      case "choice":
        if (shape.of.includes(value as string)) return;
        return this.#expected(
          `one of ${shape.of.join(", ")}`,
          value,
          didYouMean(String(value), shape.of.map(String)),
        );
      case "value":
        return this.#value(value);
      case "list":
        if (!Array.isArray(value)) return this.#expected("a list", value);
        if (shape.filled && value.length === 0)
          this.#fault("The list must not be empty.");
        if (shape.filled && value.length > limits.nesting) this.#tooDeep();
        if (shape.unique && new Set(value).size < value.length)
          this.#fault("The list names something twice.");
        for (const [index, item] of value.entries())
          this.#at(index, item, shape.of);
        return;
      case "names":
        if (!isRecord(value)) return this.#expected("an object", value);
        for (const [key, item] of Object.entries(value)) {
          if (shape === PARTS || matches(NAME_PATTERN, key))
            this.#at(key, item, shape.of);
          else
            this.#fault(
              `The key ${JSON.stringify(key)} is not a GraphQL name.`,
            );
        }
        return;
      case "object":
        if (!isRecord(value)) return this.#expected("an object", value);
        for (const key of shape.required ?? [])
          if (value[key] === undefined)
            this.#fault(`The key "${key}" is missing.`);
        for (const key of Object.keys(value)) {
          const inner = own(shape.keys, key);
          if (value[key] === undefined) continue;
          if (inner) this.#at(key, value[key], inner);
          else
            this.#fault(
              `Unknown key "${key}".`,
              didYouMean(key, Object.keys(shape.keys)),
            );
        }
    }
  }

  #value(value: unknown): void {
    // The longest way to a value, through an argument's repeated directive, has nine keys.
    if (this.#path.length > limits.nesting + 9) this.#tooDeep();
    if (value === null || typeof value === "boolean") return;
    if (typeof value === "string") return this.#check(value, TAGS.$block!);
    if (typeof value === "number") return this.#check(value, { is: "number" });
    if (Array.isArray(value))
      return this.#check(value, { is: "list", of: VALUE });
    if (!isRecord(value) || value instanceof Date)
      return this.#expected("a JSON value", value);
    const keys = Object.keys(value);
    const tag = keys.length === 1 ? own(TAGS, keys[0]!) : undefined;
    if (tag) this.#at(keys[0]!, value[keys[0]!], tag);
    else this.#check(value, { is: "names", of: VALUE });
  }
}
