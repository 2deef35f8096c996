// Applies the decorators of the code model to empty classes. So TypeORM is asked about the very output, with no compiler.

import type { Typeorm } from "@schemawright/database";
import {
  isList,
  isNode,
  KIND,
  type Call,
  type CodeSymbol,
  type Declaration,
  type Expression,
  type GeneratedUnits,
} from "@schemawright/emit";
import { helperOf } from "@schemawright/entities";

type Callable = (...args: unknown[]) => unknown;

export interface Loaded {
  entities: unknown[];
  namingStrategy: object | undefined;
}

/** TypeORM keeps what decorators say in a global store, which is put back as it was afterwards. */
export async function withLoaded<T>(
  generated: GeneratedUnits,
  typeorm: Typeorm,
  work: (loaded: Loaded) => Promise<T>,
): Promise<T> {
  const lists = Object.values(typeorm.getMetadataArgsStorage()) as {
    target: unknown;
  }[][];
  const loader = new Loader(generated, typeorm);
  const classes = new Set<unknown>();
  try {
    for (const { name } of generated.collections!.get("entities")!.members)
      classes.add(loader.decorated(name));
    const namingStrategy = loader.named("namingStrategy") as object | undefined;
    return await work({ entities: [...classes], namingStrategy });
  } finally {
    for (const list of lists) {
      const kept = list.filter(({ target }) => !classes.has(target));
      list.length = 0;
      for (const each of kept) list.push(each);
    }
  }
}

class Loader {
  readonly #declarations = new Map<string, Declaration>();
  readonly #values = new Map<string, unknown>();

  constructor(
    { units }: GeneratedUnits,
    readonly typeorm: Typeorm,
  ) {
    for (const node of units.flatMap(({ declarations = [] }) => declarations))
      if ("name" in node) this.#declarations.set(node.name, node);
  }

  decorated(name: string): unknown {
    const node = this.#declarations.get(name)!;
    const target = this.named(name) as Callable;
    const apply = (calls: readonly Call[], ...args: unknown[]): void => {
      for (const each of calls.toReversed())
        (this.#value(each) as Callable)(...args);
    };
    if (node.kind !== "class") return target;
    for (const member of node.members)
      apply(member.decorators, target.prototype, member.name);
    apply(node.decorators, target);
    return target;
  }

  named(name: string): unknown {
    if (!this.#values.has(name))
      this.#values.set(name, this.#declare(this.#declarations.get(name)));
    return this.#values.get(name);
  }

  #declare(node: Declaration | undefined): unknown {
    switch (node?.kind) {
      case "class":
        return Object.defineProperty(class {}, "name", { value: node.name });
      case "enum":
        return Object.fromEntries(
          node.members.map(({ name, value }) => [name, value]),
        );
      case "constant":
        return this.#value(node.value);
      case "fixed":
        return helperOf(node.text, new this.typeorm.DefaultNamingStrategy());
      default:
        return undefined;
    }
  }

  #symbol({ name, unit, module }: CodeSymbol): unknown {
    if (unit !== undefined) return this.named(name);
    return Reflect.get(module === undefined ? globalThis : this.typeorm, name);
  }

  /** Raw code is only ever a transformer, which has no bearing on a table. */
  #value(value: Expression, argument?: unknown): unknown {
    const inner = (each: Expression): unknown => this.#value(each, argument);
    if (typeof value !== "object" || value === null) return value;
    if (isList(value)) return value.map(inner);
    if (!isNode(value))
      return Object.fromEntries(
        Object.entries(value).flatMap(([key, item]) =>
          item === undefined ? [] : [[key, inner(item)]],
        ),
      );
    switch (value[KIND]) {
      case "symbol":
        return this.#symbol(value);
      case "parameter":
        return argument;
      case "member":
        return Reflect.get(inner(value.object) as object, value.key);
      case "arrow":
        return (given: unknown) => this.#value(value.body, given);
      case "cast":
        return inner(value.value);
      case "call":
        return (inner(value.callee) as Callable)(...value.args.map(inner));
      default:
        return undefined;
    }
  }
}
