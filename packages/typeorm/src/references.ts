import {
  formatPath,
  suggester,
  type ObjectPath,
} from "@schemawright/diagnostics";
import {
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  isIdentifierName,
  isUsableName,
  pascalCase,
  type CodeSymbol,
  type EnumDeclaration,
  type Expression,
} from "@schemawright/emit";
import type { Catalog } from "./catalog";
import type { Column, Entity, Target } from "./entity";
import type { ImportKind, ImportResolver } from "./options";
import type { Problems } from "./read/optionReader";

export interface ReferenceOptions {
  importResolver?: ImportResolver;
  /** Whether every schema is at hand and gets a file, so that a reference to any other is a mistake. */
  isComplete: boolean;
  /** What enum objects were called where they were defined. */
  enumNames?: ReadonlyMap<unknown, string>;
  /** Replaces all other ways of finding a symbol, when the classes belong to another generator. */
  symbolOf?: (name: string) => CodeSymbol;
  /** The symbol of a transformer that such a generator declares itself. */
  symbolOfFunction?: (value: unknown) => Expression;
}

/** Decides which symbol stands for each class, enum and function that a schema refers to. */
export class References {
  /** The enums that need a declaration of their own. */
  readonly enums: EnumDeclaration[] = [];
  readonly #enumNames = new Map<object, string>();
  readonly #suggest = suggester(() =>
    this.catalog.entities.map(({ schemaName }) => schemaName),
  );

  constructor(
    readonly catalog: Catalog,
    readonly options: ReferenceOptions,
    readonly problems: Problems,
  ) {}

  classOf(target: Target, kind: ImportKind, from: Entity): CodeSymbol {
    const { catalog, options } = this;
    const sibling = catalog.find(target);
    if (options.symbolOf)
      return options.symbolOf(sibling?.schemaName ?? target.name);
    const name = sibling ? catalog.className(sibling) : pascalCase(target.name);
    if (sibling === from) return generatedSymbol(name);
    const symbol = this.#resolve(name, kind, from, sibling !== undefined);
    if (!symbol) {
      this.problems.error(
        "unknown-type",
        target.path,
        `No schema is called ${target.name}.`,
        this.#suggest(target.name) ??
          "Add its schema to the inputs, or import it through importResolver.",
      );
    }
    return symbol ?? globalSymbol(name);
  }

  /** The symbol of a column's enum, or undefined when its values are to be written in place. */
  enumOf(
    { enum: source, name: property, options, path }: Column,
    from: Entity,
  ): CodeSymbol | undefined {
    if (source?.form === "reference") {
      const symbol =
        this.options.symbolOf?.(source.name) ??
        (isIdentifierName(source.name)
          ? this.#resolve(source.name, "enum", from, false)
          : undefined);
      if (!symbol)
        this.problems.error(
          "unknown-type",
          [...path, "enum"],
          `The enum ${source.name} is given only by name.`,
          "Give its values, or import it through importResolver.",
        );
      return symbol;
    }
    if (source?.form !== "object" || !this.options.isComplete) return undefined;
    let name = this.#enumNames.get(source.object);
    if (name === undefined) {
      const wanted =
        this.options.enumNames?.get(source.object) ??
        (options.enumName as string | undefined) ??
        `${this.catalog.className(from)} ${property}`;
      this.#enumNames.set(
        source.object,
        (name = this.catalog.exportNames.claim(
          pascalCase(wanted),
          isUsableName,
        )),
      );
      this.enums.push({
        kind: "enum",
        name,
        members: source.members.map(([key, value]) => ({ name: key, value })),
      });
    }
    return this.#resolve(name, "enum", from, true);
  }

  /** The import that the resolver supplies for a function or transformer, if any. */
  functionOf(
    value: unknown,
    name: string,
    path: ObjectPath,
    from: Entity,
  ): Expression {
    if (this.options.symbolOfFunction)
      return this.options.symbolOfFunction(value);
    const answer = this.options.importResolver?.(name, {
      kind: "function",
      schemaName: from.schemaName,
      path: formatPath(path.slice(1)),
      value,
    });
    return typeof answer === "object" && answer?.kind === "function"
      ? importedSymbol(answer.path, answer.name)
      : undefined;
  }

  #resolve(
    name: string,
    kind: ImportKind,
    from: Entity,
    isSibling: boolean,
  ): CodeSymbol | undefined {
    const { importResolver, isComplete } = this.options;
    const answer = importResolver?.(name, {
      kind,
      schemaName: from.schemaName,
    });
    if (answer)
      return typeof answer === "string"
        ? importedSymbol(answer, name)
        : importedSymbol(answer.path, answer.name ?? name);
    if (isComplete) return isSibling ? generatedSymbol(name) : undefined;
    return importResolver ? globalSymbol(name) : generatedSymbol(name);
  }
}
