// Apollo Federation: which directives of a subgraph reach its built schema, and what building it takes.

import {
  sharedUses,
  usesOf,
  writtenArguments,
  type PresetContext,
} from "@schemawright/classes";
import { isRecord, own, type ObjectPath } from "@schemawright/diagnostics";
import {
  cast,
  literalType,
  type CodeSymbol,
  type Expression,
} from "@schemawright/emit";
import {
  fieldEntries,
  plainArguments,
  typesOf,
  typeText,
  valueText,
  type Annotated,
  type Arguments,
  type DirectiveUse,
  type TypeDefinition,
} from "@schemawright/schema";
import type { Framework } from "./framework";

const FIRST_VERSION = [
  "key",
  "extends",
  "external",
  "requires",
  "provides",
  "tag",
];
const ACCESS = ["inaccessible", "authenticated", "requiresScopes", "policy"];
const ALL = [
  ...FIRST_VERSION,
  ...ACCESS,
  ..."shareable override interfaceObject context fromContext cost listSize cacheTag".split(
    " ",
  ),
];
/** On a type, these mean the same as on each of its fields. */
const DISTRIBUTIVE = ["shareable", "authenticated", "requiresScopes", "policy"];
const SPECIFICATION = /^https:\/\/specs\.apollo\.dev\/federation\/v2/;
const LATEST = "https://specs.apollo.dev/federation/v2.9";

type Import = string | { name: string; as: string };

function textOf({ name, args }: DirectiveUse): string {
  const entries = Object.entries(writtenArguments(args)).map(
    ([key, value]) => `${key}: ${valueText(value)}`,
  );
  return `@${name}${entries.length > 0 ? `(${entries.join(", ")})` : ""}`;
}

export class Subgraph {
  /** What each directive's name here stands for in the specification, or itself for a composed one. */
  readonly #meanings = new Map<string, string>(ALL.map((name) => [name, name]));
  readonly #link: Arguments | undefined;
  readonly #imports: Import[];
  readonly #onSchema: DirectiveUse[];
  /** Set when a subgraph of version 1, where every field may be shared, is written as one of version 2. */
  readonly #sharesAll: boolean;

  /** Undefined for a schema that is no subgraph. Amplify's `@key` is told apart by its list. */
  static of(
    context: PresetContext,
    framework: Framework,
  ): Subgraph | undefined {
    const { model, options } = context;
    const link = sharedUses(
      model.__schemaDefinition ?? {},
      "link",
      options,
    ).find(({ url }) => SPECIFICATION.test(String(url)));
    const isEntity = ([, type]: [string, TypeDefinition]): boolean =>
      sharedUses(type, "key", options).some(
        (args) => typeof plainArguments(args).fields === "string",
      );
    return link || typesOf(model).some(isEntity)
      ? new Subgraph(context, framework, link)
      : undefined;
  }

  private constructor(
    readonly context: PresetContext,
    readonly framework: Framework,
    link: Arguments | undefined,
  ) {
    const { import: imports = [], as: prefix = "federation" } = plainArguments(
      (this.#link = link) ?? {},
    );
    this.#imports = [imports].flat() as Import[];
    for (const name of ALL) this.#meanings.set(`${prefix}__${name}`, name);
    for (const each of this.#imports)
      if (isRecord(each))
        this.#meanings.set(
          String(each.as).slice(1),
          String(each.name).slice(1),
        );

    // Nest writes the one link itself, and has no place for anything else on the schema.
    const uses = usesOf(context.model.__schemaDefinition ?? {});
    this.#onSchema = uses.filter(({ name, args }) =>
      framework.resolveReference
        ? args === link
        : /^link$|composeDirective$/.test(name),
    );
    for (const { args } of uses)
      context.explain(args, `cannot stand on the schema in ${framework.title}`);
    for (const { name, args } of this.#onSchema) {
      context.markUsed(
        args,
        framework.resolveReference ? { as: "has no effect in Nest" } : {},
      );
      const composed = String(args.name).slice(1);
      if (name !== "link") this.#meanings.set(composed, composed);
    }

    const used = new Set(this.#allUses().map(({ name }) => name));
    if (typesOf(context.model).some(([name]) => this.#isExtension(name)))
      used.add("extends");
    const isFirst =
      !link && [...used].every((name) => FIRST_VERSION.includes(name));
    // Nest's own mode for version 1 does not start with today's @apollo/subgraph.
    this.#sharesAll = isFirst && framework.resolveReference !== undefined;
    if (this.#sharesAll) used.add("shareable");
    for (const name of isFirst && !this.#sharesAll ? [] : ALL)
      if (
        used.has(name) &&
        !this.#imports.includes(`@${name}`) &&
        !this.#imports.some((each) => isRecord(each) && each.as === `@${name}`)
      )
        this.#imports.push(`@${name}`);
  }

  defines(directive: string): boolean {
    return this.#meanings.has(directive) || directive === "link";
  }

  #usesOn(owner: Annotated): DirectiveUse[] {
    return usesOf(owner).filter(
      ({ name }) =>
        this.#meanings.has(name) &&
        sharedUses(owner, name, this.context.options).length > 0,
    );
  }

  #allUses(): DirectiveUse[] {
    return typesOf(this.context.model)
      .flatMap(([, type]): Annotated[] => [
        type,
        ...(type.type === "Enum" ? Object.values(type.values ?? {}) : []),
        ...fieldEntries(type).flatMap(([, field]) => [
          field,
          ...Object.values(field.args ?? {}),
        ]),
      ])
      .flatMap((owner) => this.#usesOn(owner));
  }

  #has(owner: Annotated, meaning: string): DirectiveUse[] {
    return this.#usesOn(owner).filter(
      ({ name }) => this.#meanings.get(name) === meaning,
    );
  }

  /** A class cannot be an extension, and federation has a directive for just that. */
  #isExtension(name: string): boolean {
    const type = this.context.model[name]!;
    return (
      type.isExtension === true &&
      this.#has(type, "key").length > 0 &&
      this.#has(type, "extends").length === 0
    );
  }

  /** The text of each directive on a type or member, which counts as used from now on. */
  take(
    owner: Annotated,
    isWanted: (meaning: string) => boolean = () => true,
  ): string[] {
    const uses = this.#usesOn(owner).filter(({ name }) =>
      isWanted(this.#meanings.get(name)!),
    );
    for (const { args } of uses) this.context.markUsed(args);
    return uses.map(textOf);
  }

  takeFromType(name: string): string[] {
    return [
      ...(this.#isExtension(name) ? ["@extends"] : []),
      ...(this.#sharesAll && this.context.model[name]!.type === "Object"
        ? ["@shareable"]
        : []),
      ...this.take(this.context.model[name]!),
    ];
  }

  /** For a field of a root type, which the framework makes itself. */
  takeFromRoot(root: Annotated, field: Annotated): string[] {
    return this.take(
      root,
      (meaning) =>
        DISTRIBUTIVE.includes(meaning) &&
        (meaning !== "shareable" || this.#has(field, meaning).length === 0),
    );
  }

  /** Reports the directives at a place that the framework gives none. One that limits access is an error. */
  refuse(
    owner: Annotated,
    path: ObjectPath,
    place: string,
    isRoot = false,
  ): void {
    const reason = `cannot stand on ${place} in ${this.framework.title}`;
    for (const { name, args } of this.#usesOn(owner)) {
      const meaning = this.#meanings.get(name)!;
      this.context.explain(args, reason);
      if (
        !ACCESS.includes(meaning) ||
        (isRoot && DISTRIBUTIVE.includes(meaning))
      )
        continue;
      this.context.markUsed(args);
      this.context.error(
        "unplaced-guard",
        [...path, "directives", name],
        `@${name} ${reason}, so it would guard nothing.`,
        "Put it on the fields.",
      );
    }
  }

  /** The names of the fields that a type's keys start from. */
  keyFieldsOf(type: TypeDefinition): Set<string> {
    const selections = this.#has(type, "key").map(({ args }) =>
      String(plainArguments(args).fields),
    );
    return new Set(
      selections.flatMap(
        (text) => text.replace(/\{[^]*\}/, "").match(/\w+/g) ?? [],
      ),
    );
  }

  /** Whether other subgraphs can ask this one for an object of the type. */
  isResolvable(type: TypeDefinition): boolean {
    return this.#has(type, "key").some(({ args }) => args.resolvable !== false);
  }

  /** The value of the output's `federation` export. `references` has the resolver class of each resolvable type. */
  settings(references: Record<string, CodeSymbol>): Expression {
    const url = String(this.#link?.url ?? LATEST);
    if (this.framework.resolveReference)
      return {
        version: cast(2, literalType(2)),
        importUrl: url,
        directives: this.#imports,
      };

    const isSecond = this.#link !== undefined || this.#imports.length > 0;
    const link = {
      name: "link",
      args: { ...this.#link, url, import: this.#imports },
    };
    const onSchema = [
      ...(isSecond ? [link] : []),
      ...this.#onSchema.filter(({ args }) => args !== this.#link),
    ];
    const lines = [
      ...onSchema.map((use) => `extend schema ${textOf(use)}`),
      ...[...this.#meanings].flatMap(([name, meaning]) =>
        ALL.includes(meaning) ? [] : this.#definitionOf(name),
      ),
    ];
    return { typeDefs: lines, references };
  }

  #definitionOf(name: string): string[] {
    const definition = own(this.context.model.__directives, name);
    if (!definition) return [];
    const args = Object.entries(definition.args ?? {}).map(
      ([key, field]) =>
        `${key}: ${typeText(field)}${field.defaultValue === undefined ? "" : ` = ${valueText(field.defaultValue)}`}`,
    );
    return [
      `directive @${name}${args.length > 0 ? `(${args.join(", ")})` : ""}${definition.isRepeatable ? " repeatable" : ""} on ${definition.locations.join(" | ")}`,
    ];
  }
}
