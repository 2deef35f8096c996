import { own, type Reporter } from "@schemawright/diagnostics";
import {
  arrayType,
  capitalise,
  deferredType,
  generatedSymbol,
  globalSymbol,
  mappedType,
  NameSet,
  nullableType,
  referenceType,
  UNEXPORTABLE_NAMES,
  type CodeSymbol,
  type TypeNode,
} from "@schemawright/emit";
import {
  fieldEntries,
  locate,
  nullability,
  typeNamed,
  typesOf,
  type Annotated,
  type MemberCount,
  type Model,
  type TypeReference,
} from "@schemawright/schema";
import { FRAMEWORK_PACKAGES, symbolOfEntry } from "./importsMap";
import type { ClassOptions } from "./preset";
import { scalarMapping } from "./scalars";

/** What each GraphQL name stands for in TypeScript. */
export class TypeTable {
  readonly #hasRuntimeTypes: boolean;
  readonly #exports: NameSet;
  readonly #exportNames = new Map<string, string>();
  readonly #symbols = new Map<string, CodeSymbol | undefined>();
  readonly #types = new Map<string, TypeNode>();
  /** Shared between fields: required, nullable, and those two again for decorated ones. */
  readonly #fieldTypes = Array.from(
    { length: 4 },
    () => new Map<string, TypeNode>(),
  );
  #directiveNames: Set<string> | undefined;

  constructor(
    readonly model: Model,
    readonly options: ClassOptions,
    readonly report: Reporter,
    readonly members: MemberCount,
  ) {
    const { presets = [] } = options;
    this.#hasRuntimeTypes = presets.some(
      ({ needsRuntimeTypes }) => needsRuntimeTypes,
    );
    const reserved = [
      ...UNEXPORTABLE_NAMES,
      ...presets.flatMap(({ collections = [] }) => collections),
    ];
    this.#exports = new NameSet([...reserved, ...Object.keys(model)]);
    for (const name of reserved) {
      if (typeNamed(model, name))
        this.#exportNames.set(name, this.#exports.claim(name));
    }
  }

  /** The name that a type's declaration is exported under: its own, unless no module can export that. */
  exportName(name: string): string {
    return this.#exportNames.get(name) ?? name;
  }

  isClass(name: string): boolean {
    const type = typeNamed(this.model, name);
    if (type?.type === "Input")
      return this.#hasRuntimeTypes || !own(type.directives, "oneOf");
    return (
      type?.type === "Object" ||
      (type?.type === "Interface" && this.#hasRuntimeTypes)
    );
  }

  /** A free name for a declaration that the schema does not name, such as an arguments class. */
  extraExport(wanted: string): string {
    return this.#exports.claim(wanted);
  }

  /** The symbol that references to a type use, or undefined for a scalar or an unknown name. */
  symbolOf(name: string): CodeSymbol | undefined {
    if (!this.#symbols.has(name))
      this.#symbols.set(name, this.#findSymbol(name));
    return this.#symbols.get(name);
  }

  #findSymbol(name: string): CodeSymbol | undefined {
    const kind = typeNamed(this.model, name)?.type;
    if (kind === "Scalar" || kind === undefined)
      return own(this.options.scalars, name) ? undefined : this.#mapped(name);
    const isImported =
      (kind === "Enum" ? this.options.enumRefs : this.options.classRefs) ??
      true;
    if (!isImported) return globalSymbol(this.exportName(name));
    return this.#mapped(name) ?? generatedSymbol(this.exportName(name));
  }

  /** A map's entry replaces a type, unless it is there for a decorator that happens to share the name. */
  #mapped(name: string): CodeSymbol | undefined {
    const symbol = symbolOfEntry(name, own(this.options.importsMap, name));
    if (!symbol || FRAMEWORK_PACKAGES.has(symbol.module!)) return undefined;
    return (this.#directiveNames ??= directiveNames(
      this.model,
      this.options,
    )).has(name)
      ? undefined
      : symbol;
  }

  namedType(name: string): TypeNode {
    let type = this.#types.get(name);
    if (type === undefined)
      this.#types.set(name, (type = this.#findType(name)));
    return type;
  }

  #findType(name: string): TypeNode {
    const symbol = this.symbolOf(name);
    if (symbol) return referenceType(symbol);
    const mapping = scalarMapping(name, this.options.scalars);
    if (mapping !== undefined) return mappedType(mapping);
    if (typeNamed(this.model, name)) {
      this.report.warning(
        "unmapped-scalar",
        `The scalar ${name} is typed as unknown.`,
        {
          location: locate(this.model, [name]),
          fix: `Give it a type with the \`scalars\` option or with --scalar ${name}=string.`,
        },
      );
    }
    return "unknown";
  }

  /** The type of a field. In a decorated member, a class must not be named directly. */
  typeOf(reference: TypeReference, isDecorated = false): TypeNode {
    if (reference.isList) return this.#newType(reference, false);
    const known =
      this.#fieldTypes[Number(reference.isNullable) + 2 * Number(isDecorated)]!;
    let type = known.get(reference.type);
    if (type === undefined)
      known.set(reference.type, (type = this.#newType(reference, isDecorated)));
    return type;
  }

  #newType(reference: TypeReference, isDecorated: boolean): TypeNode {
    let named = this.namedType(reference.type);
    const kind = isDecorated
      ? typeNamed(this.model, reference.type)?.type
      : undefined;
    if (kind !== undefined && kind !== "Enum" && kind !== "Scalar")
      named = deferredType(named);
    return wrappedType(named, reference);
  }
}

/** Puts a type inside the lists and nulls of a reference. */
function wrappedType(named: TypeNode, reference: TypeReference): TypeNode {
  if (!reference.isList)
    return reference.isNullable ? nullableType(named) : named;
  return nullability(reference).reduceRight<TypeNode>(
    (inner, isNullable, level, { length }) => {
      const type = level === length - 1 ? inner : arrayType(inner);
      return isNullable ? nullableType(type) : type;
    },
    named,
  );
}

function directiveNames(model: Model, options: ClassOptions): Set<string> {
  const owners = typesOf(model).flatMap(([, type]): Annotated[] => [
    type,
    ...fieldEntries(type).flatMap(([, field]) => [
      field,
      ...Object.values(field.args ?? {}),
    ]),
  ]);
  const lists = [
    ...owners.map((owner) => owner.decorators ?? owner.directives),
    ...Object.values(options.decorators ?? {}),
  ];
  return new Set(
    lists.flatMap((list) =>
      Object.keys(list ?? {}).flatMap((name) => [name, capitalise(name)]),
    ),
  );
}
