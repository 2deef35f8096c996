import {
  formatPath,
  isRecord,
  limits,
  type ObjectPath,
} from "@schemawright/diagnostics";
import {
  construct,
  globalSymbol,
  isNode,
  rawCode,
  thunk,
  type Expression,
} from "@schemawright/emit";
import type { Entity } from "@schemawright/tables";
import { functionSource } from "./functionSource";
import { NamedValues } from "./namedValues";
import type { Options } from "./read/optionReader";
import type { References } from "./references";

const isConstructor = (value: unknown): boolean =>
  [Number, String, Boolean, Date].includes(value as DateConstructor);

/** Turns the run-time values in one schema's options back into code. */
export class ValueWriter {
  readonly named: NamedValues;

  constructor(
    readonly entity: Entity,
    readonly references: References,
  ) {
    this.named = new NamedValues(
      references.source?.namedOptions(entity.source!),
    );
  }

  options(options: Options, path: ObjectPath): Record<string, Expression> {
    const written: Record<string, Expression> = {};
    for (const key in options) {
      const value = options[key];
      const at = [...path, key];
      // The type of the property says whether it can be null, and could not follow a name.
      if (key === "nullable") written[key] = value as Expression;
      else if (key === "default") written[key] = this.#default(value, at);
      else if (
        key === "transformer" &&
        Object(value) === value &&
        !isNode(value as Expression)
      )
        written[key] = this.#code(value, at, () =>
          this.#transformer(value, at),
        );
      else written[key] = this.value(value, at);
    }
    return written;
  }

  /** Those of `keys` that are undefined in this run, and are written with an expression that may give more in another. */
  unsetOptions(
    options: Options,
    path: ObjectPath,
    keys: readonly string[],
  ): Record<string, Expression> {
    return Object.fromEntries(
      keys.flatMap((key) => {
        const code =
          options[key] === undefined &&
          this.named.carry([...path.slice(1), key], undefined)?.code;
        return code ? [[key, code]] : [];
      }),
    );
  }

  /** The expression that the schema has for a value, if that has names and can be carried, or else the value. */
  value(value: unknown, path: ObjectPath): Expression {
    if (value === undefined || isNode(value as Expression))
      return value as Expression;
    if (typeof value === "function" && !isConstructor(value))
      return this.#code(value, path, () => this.#literal(value, path));
    return (
      this.named.carry(path.slice(1), value)?.code ?? this.#literal(value, path)
    );
  }

  /** Writes a function or a transformer. Its source comes before `byValue`, since one object can have several names. */
  #code(
    value: unknown,
    path: ObjectPath,
    byValue: () => Expression,
  ): Expression {
    const own = path.slice(1);
    if (!this.named.at(own)) return byValue();
    const code =
      this.#resolved(value, path) ??
      this.named.carry(own, value)?.code ??
      this.#original(path);
    if (code === undefined) return byValue();
    this.named.keep(own);
    return code;
  }

  #literal(value: unknown, path: ObjectPath): Expression {
    if (Object(value) !== value && typeof value !== "symbol")
      return value as Expression;
    const { problems } = this.references;
    if (path.length > limits.nesting) {
      problems.error(
        "limit-exceeded",
        path.slice(0, 5),
        `This is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
      );
      // A cycle with two branches would take for ever to walk to the limit on every path.
      problems.report.throwIfErrors();
    }
    if (typeof value === "function") {
      if (isConstructor(value)) return globalSymbol(value.name);
      return (
        this.#resolved(value, path) ??
        this.#exported(value) ??
        this.#original(path) ??
        this.#copy(value, path, path)
      );
    }
    if (value instanceof Date && !Number.isNaN(value.getTime()))
      return construct(globalSymbol("Date"), value.toISOString());
    if (Array.isArray(value))
      return value.map((item, index) => this.value(item, [...path, index]));
    if (
      isRecord(value) &&
      [Object.prototype, null].includes(Object.getPrototypeOf(value))
    ) {
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [
          key,
          this.value(item, [...path, key]),
        ]),
      );
    }
    if (typeof value !== "symbol" && !isRecord(value))
      return value as Expression;
    return problems.error(
      "inexpressible",
      path,
      `An instance of ${value.constructor.name} cannot be written as code.`,
      "Use plain data.",
    );
  }

  #default(value: unknown, path: ObjectPath): Expression {
    if (isNode(value as Expression)) return value as Expression;
    const own = path.slice(1);
    const code =
      (typeof value === "function"
        ? (this.#resolved(value, path) ??
          (this.named.at(own)?.isDefinition === false
            ? undefined
            : this.#exported(value)))
        : this.#momentOfRun(value, path)) ??
      this.named.carry(own, value)?.code ??
      // The value of this run may be a secret, so the constants that lead to it are copied.
      (this.named.at(own)?.isFromEnvironment
        ? this.#original(path)
        : undefined);
    if (code === undefined)
      return typeof value === "function"
        ? (this.#exported(value) ?? this.#sqlDefault(value, path))
        : this.#literal(value, path);
    this.named.keep(own);
    return code;
  }

  /** A default such as `new Date()`, which would otherwise be frozen at the time of this run. */
  #momentOfRun(value: unknown, path: ObjectPath): Expression {
    const isText = typeof value === "string" && /^\d{4}-.*T.*Z$/.test(value);
    const time = isText
      ? Date.parse(value)
      : value instanceof Date || typeof value === "number"
        ? Number(value)
        : NaN;
    if (!(time >= performance.timeOrigin - 1000 && time <= Date.now()))
      return undefined;
    this.references.problems.warning(
      "invalid-default",
      path,
      "This default is the moment when the module loads, not when a row is made, so a change is pending after each start.",
      'For the time of each row, use () => "CURRENT_TIMESTAMP" or createDate.',
    );
    const date = globalSymbol("Date");
    if (value instanceof Date) return construct(date);
    return rawCode(isText ? "new Date().toISOString()" : "Date.now()", [
      "Date",
    ]);
  }

  /** As it was written, types and all. */
  #original(path: ObjectPath): Expression {
    return this.references.source?.copyAt(this.entity.source!, path.slice(1));
  }

  /** The import that the `importResolver` gives for a function or a transformer. */
  #resolved(value: unknown, path: ObjectPath): Expression {
    if (Array.isArray(value)) return undefined;
    const name =
      typeof value === "function"
        ? value.name
        : Object(value).constructor?.name;
    const fallback =
      path[3] === "transformer" ? `${path[2]}Transformer` : String(path.at(-1));
    return this.references.functionOf(
      value,
      name && name !== "Object" ? name : fallback,
      path,
      this.entity,
    );
  }

  #exported(value: unknown): Expression {
    return this.references.options.application?.exportOf(value);
  }

  /** `owner` is the path that the resolver is asked about. */
  #copy(value: unknown, path: ObjectPath, owner: ObjectPath): Expression {
    const { entitySet, problems } = this.references;
    const source = functionSource(value);
    // A generated class with the name of a global would take its place inside the copy.
    const lost = source && [
      ...source.captured,
      ...source.globals.filter((name) => entitySet.exportNames.has(name)),
    ];
    if (source && lost!.length === 0)
      return rawCode(source.text, source.globals);
    return problems.error(
      "uncopyable-function",
      path,
      lost
        ? `This function uses ${lost.map((name) => `"${name}"`).join(", ")} from outside itself, so it cannot be copied.`
        : "This function has no source to copy.",
      this.references.options.application
        ? `Export ${owner === path ? "it" : "the transformer"} from its module, and the class will import it.`
        : `Export it from a module, and have importResolver return { kind: "function", path, name } when its context has the path "${formatPath(owner.slice(1))}".`,
    );
  }

  #transformer(value: unknown, path: ObjectPath): Expression {
    if (Array.isArray(value))
      return (
        this.#exported(value) ??
        value.map((item, index) =>
          Array.isArray(item)
            ? this.value(item, [...path, index])
            : this.#transformer(item, [...path, index]),
        )
      );
    const transformer = Object(value) as { to?: unknown; from?: unknown };
    if (
      typeof transformer.to !== "function" ||
      typeof transformer.from !== "function"
    ) {
      return this.references.problems.invalid(
        path,
        'Expected an object with the functions "to" and "from".',
      );
    }
    return (
      this.#resolved(value, path) ??
      this.#exported(value) ??
      this.#original(path) ??
      this.#uncopyable(value, transformer) ?? {
        to: this.#copy(transformer.to, [...path, "to"], path),
        from: this.#copy(transformer.from, [...path, "from"], path),
      }
    );
  }

  /** An import without types is better than a copy that cannot work. */
  #uncopyable(
    value: unknown,
    { to, from }: { to?: unknown; from?: unknown },
  ): Expression {
    const isWhole = [to, from].every(
      (each) => functionSource(each)?.captured.length === 0,
    );
    return isWhole
      ? undefined
      : this.references.options.application?.exportOf(value, true);
  }

  /** TypeORM calls it with no arguments for a piece of SQL, so its result says all, unless that can vary. */
  #sqlDefault(value: object, path: ObjectPath): Expression {
    const run = (): unknown => {
      try {
        return (value as unknown as () => unknown)();
      } catch {
        return undefined;
      }
    };
    const sql = run();
    const canVary =
      typeof sql !== "string" ||
      sql !== run() ||
      functionSource(value)?.globals.some(
        (name) => name === "Date" || name === "Math",
      );
    if (!canVary) return thunk(sql as string);
    this.named.keep(path.slice(1));
    return this.#original(path) ?? this.#copy(value, path, path);
  }
}
