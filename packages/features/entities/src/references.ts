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
  isNode,
  isUsableName,
  KIND,
  pascalCase,
  referenceType,
  symbolMark,
  type CodeSymbol,
  type EnumDeclaration,
  type Expression,
  type TypeNode,
} from "@schemawright/emit";
import type { Entity, EntityColumn, Target } from "@schemawright/tables";
import type { Application, Source } from "./application";
import type { EntitySet } from "./entitySet";
import type { ImportKind, ImportResolver } from "./options";
import type { Problems } from "./read/optionReader";

export interface ReferenceOptions {
  importResolver?: ImportResolver;
  /** Whether every schema is at hand and gets a file, so that a reference to any other is a mistake. */
  isComplete: boolean;
  application?: Application;
  /** Replaces all other ways of finding a symbol, when the classes belong to another generator. */
  symbolOf?: (name: string) => CodeSymbol;
  /** The symbol of a transformer that such a generator declares itself. */
  symbolOfFunction?: (value: unknown) => Expression;
}

/** Decides which symbol stands for each class, enum and function that a schema refers to. */
export class References {
  /** The enums that need a declaration of their own. */
  readonly enums: EnumDeclaration[] = [];
  readonly source: Source | undefined;
  readonly #enumNames = new Map<object, string>();
  readonly #suggest = suggester(() =>
    this.entitySet.entities.map(({ schemaName }) => schemaName),
  );

  constructor(
    readonly entitySet: EntitySet,
    readonly options: ReferenceOptions,
    readonly problems: Problems,
  ) {
    this.source = options.application?.readSource?.({
      claim: (wanted) =>
        entitySet.exportNames.claim(
          wanted,
          (name) => isUsableName(name) && name !== "entities",
        ),
      classOf(schema) {
        const entity = entitySet.entityOf(schema);
        return entity && generatedSymbol(entitySet.className(entity));
      },
    });
  }

  classOf(target: Target, kind: ImportKind, from: Entity): CodeSymbol {
    const { entitySet, options } = this;
    const sibling = entitySet.find(target);
    if (options.symbolOf)
      return options.symbolOf(sibling?.schemaName ?? target.name);
    const name = sibling
      ? entitySet.className(sibling)
      : pascalCase(target.name);
    if (sibling === from) return generatedSymbol(name);
    const symbol =
      this.#resolve(name, kind, from, sibling !== undefined) ??
      symbolIn(options.application?.exportOf(target.class, true)) ??
      options.application?.classNamed(target.name);
    if (!symbol) {
      this.problems.error(
        "unknown-type",
        target.path,
        `No schema is called ${target.name}.`,
        this.#suggest(target.name) ??
          "Add its schema to the inputs, export its class, or import it through importResolver.",
      );
    }
    return symbol ?? globalSymbol(name);
  }

  /** The symbol of a column's enum, or undefined when its values are to be written in place. */
  enumOf(
    { enum: source, name: property, options, path }: EntityColumn,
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
    const { application } = this.options;
    const exported = symbolIn(application?.exportOf(source.object));
    const wanted =
      this.#enumNames.get(source.object) ??
      exported?.alias ??
      exported?.name ??
      application?.enumNameOf(source.object) ??
      pascalCase(
        (options.enumName as string | undefined) ??
          `${this.entitySet.className(from)} ${property}`,
      );
    const found =
      this.#resolve(wanted, "enum", from, false, source.object) ??
      exported ??
      this.#copiedEnum(source.object, from, path);
    if (found) return found;
    if (!this.#enumNames.has(source.object)) {
      const name = this.entitySet.exportNames.claim(wanted, isUsableName);
      this.#enumNames.set(source.object, name);
      this.enums.push({
        kind: "enum",
        name,
        members: source.members.map(([key, value]) => ({ name: key, value })),
      });
    }
    return generatedSymbol(this.#enumNames.get(source.object)!);
  }

  /** The type of the values of what `enumOf` gave. */
  enumTypeOf({ enum: source }: EntityColumn, symbol: CodeSymbol): TypeNode {
    const isObject =
      source?.form === "object" &&
      !this.#enumNames.has(source.object) &&
      this.options.application?.isTypeToo?.(source.object) === false;
    if (!isObject) return referenceType(symbol);
    return {
      kind: "raw",
      text: `(typeof ${symbolMark(0)})[keyof typeof ${symbolMark(1)}]`,
      globals: [],
      symbols: [0, 1].map(() => ({ symbol, isValue: false })),
    };
  }

  /** The declaration that declared types refer to as well. */
  #copiedEnum(
    value: object,
    from: Entity,
    path: ObjectPath,
  ): CodeSymbol | undefined {
    const isEnum = this.options.application?.enumNameOf(value) !== undefined;
    return isEnum
      ? symbolIn(this.source?.copyAt(from.source!, [...path.slice(1), "enum"]))
      : undefined;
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
    value?: unknown,
  ): CodeSymbol | undefined {
    const { importResolver, isComplete } = this.options;
    const answer = importResolver?.(name, {
      kind,
      schemaName: from.schemaName,
      ...(value !== undefined && { value }),
    });
    if (answer)
      return typeof answer === "string"
        ? importedSymbol(answer, name)
        : importedSymbol(answer.path, answer.name ?? name);
    if (isComplete) return isSibling ? generatedSymbol(name) : undefined;
    return importResolver ? globalSymbol(name) : generatedSymbol(name);
  }
}

function symbolIn(value: Expression): CodeSymbol | undefined {
  return isNode(value) && value[KIND] === "symbol" ? value : undefined;
}
