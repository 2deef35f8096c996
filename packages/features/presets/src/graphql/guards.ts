import { isDeepStrictEqual } from "node:util";
import type { PresetContext } from "@schemawright/classes";
import { own, type ObjectPath } from "@schemawright/diagnostics";
import type { Call } from "@schemawright/emit";
import {
  fieldMap,
  interfacesOf,
  typeNamed,
  type InterfaceType,
} from "@schemawright/schema";
import type { Framework } from "./framework";

const isAuthorized = ({ callee }: Call): boolean =>
  callee.name === "Authorized" && callee.module === "type-graphql";

/** Which guards stand before each field. */
export class Guards {
  readonly #parents = new Map<string, string[]>();
  readonly #decorated = new Map<string, boolean>();

  constructor(
    readonly context: PresetContext,
    readonly framework: Framework,
  ) {}

  isGuard(decorator: Call): boolean {
    return this.context.guardKindOf(decorator) !== undefined;
  }

  /** Without the decorators that this framework would pass over, which the ledger then reports. */
  effective(decorators: readonly Call[]): Call[] {
    const { context, framework } = this;
    const first = decorators.find(isAuthorized);
    return decorators.filter((each) => {
      const { module = "", name } = each.callee;
      const isRival =
        framework.rivals.includes(module) &&
        (this.isGuard(each) || /^(Directive|Extensions)$/.test(name));
      if (isRival)
        context.explain(
          each,
          `is from ${module}, which ${framework.title} does not read`,
          `Use ${framework.title}'s own.`,
        );
      else if (isAuthorized(each) && each !== first)
        context.explain(
          each,
          "is read only once in one place",
          "List all the roles in one.",
        );
      else return true;
      return false;
    });
  }

  /** For an input or an argument, which no request passes. */
  withoutGuards(decorators: readonly Call[]): Call[] {
    return this.effective(decorators).filter((each) => {
      if (this.context.guardKindOf(each) !== "sure") return true;
      this.context.explain(each, "cannot stand on an input or an argument");
      return false;
    });
  }

  at(path: ObjectPath): Call[] {
    const decorators = this.context.decoratorsAt(path);
    return decorators.length === 0
      ? []
      : this.effective(decorators).filter((each) => this.isGuard(each));
  }

  /** Those of a type's interfaces that have a decorator, or a field with one. */
  #decoratedParents(owner: string): string[] {
    let parents = this.#parents.get(owner);
    if (parents) return parents;
    parents = interfacesOf(this.context.model[owner]!).filter((name) => {
      if (!this.#decorated.has(name))
        this.#decorated.set(name, this.#isDecorated(name));
      return this.#decorated.get(name);
    });
    this.#parents.set(owner, parents);
    return parents;
  }

  #isDecorated(name: string): boolean {
    const { model, decoratorsAt } = this.context;
    const type = typeNamed(model, name);
    return (
      type !== undefined &&
      (decoratorsAt([name]).length > 0 ||
        Object.keys(fieldMap(type)).some(
          (key) => decoratorsAt([name, "fields", key]).length > 0,
        ))
    );
  }

  /** What the interfaces of a field's type ask for, on the field or on themselves. Neither framework passes that on. */
  inherited(owner: string, key: string): Call[] {
    const { model } = this.context;
    const parents = this.#decoratedParents(owner);
    if (parents.length === 0) return [];
    const onFieldOf = (parent: string): Call[] =>
      own((typeNamed(model, parent) as InterfaceType | undefined)?.fields, key)
        ? this.at([parent, "fields", key])
        : [];
    const offered = parents.flatMap((parent) => {
      const guards = [...onFieldOf(parent), ...this.at([parent])];
      return guards.filter(
        (each) => !isAuthorized(each) || each === guards.find(isAuthorized),
      );
    });
    if (offered.length === 0) return offered;
    const held = [...this.at([owner, "fields", key]), ...this.at([owner])];
    const taken = offered.filter(
      (each, index) =>
        ![...held, ...offered.slice(0, index)].some((other) =>
          isDeepStrictEqual(other, each),
        ) && !(isAuthorized(each) && held.some(isAuthorized)),
    );
    if (taken.filter(isAuthorized).length > 1)
      this.context.error(
        "unplaced-guard",
        [owner, "fields", key],
        `The interfaces of ${owner} give ${key} different @Authorized, and only one can apply.`,
        "Give the field its own.",
      );
    const onType = this.at([owner]).find(isAuthorized);
    const isOverruled = (each: Call): boolean =>
      isAuthorized(each) && !isDeepStrictEqual(each, onType);
    if (
      onType &&
      held.find(isAuthorized) === onType &&
      parents.flatMap(onFieldOf).some(isOverruled)
    )
      this.context.error(
        "unplaced-guard",
        [owner, "fields", key],
        `${owner} and an interface give ${key} different @Authorized, and only one can apply.`,
        "Give the field its own.",
      );
    return taken;
  }

  /** All that stand before a field. */
  of(owner: string, key: string): Call[] {
    return [
      ...this.at([owner]),
      ...this.at([owner, "fields", key]),
      ...this.inherited(owner, key),
    ];
  }
}
