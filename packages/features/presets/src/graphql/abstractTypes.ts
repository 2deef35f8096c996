// A value of a union or an interface has to say which type it has: by its class, or by its `__typename`.

import type { TypeDraft } from "@schemawright/classes";
import {
  arrayType,
  deferredType,
  generatedSymbol,
  importedSymbol,
  literalType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Expression,
  type TypeNode,
} from "@schemawright/emit";
import {
  interfacesOf,
  typesOf,
  type TypeReference,
} from "@schemawright/schema";
import type { Helpers } from "../helpers";
import type { SchemaPlan } from "./schemaPlan";

const MEMBER_CODE = String.raw`
/** A member of a union that says which one it is. */
export type $self<Type, Name extends string> = Type & {
  readonly __typename: Name;
};`;

// To name each implementer's class here would make an interface's file need them all.
const IMPLEMENTER_CODE = String.raw`
/** An object of an interface that says which type it has, and may hold that type's other fields. */
export type $self<Type, Name extends string> = (
  Type | (Type & { [field: string]: unknown })
) & { readonly __typename: Name };`;

const TYPE_NAME_CODE = String.raw`
/** The type that a value of a union or an interface has by its __typename, or else by its class. */
export function $self(value: object): string {
  if ("__typename" in value && typeof value.__typename === "string")
    return value.__typename;
  const { objectTypes } = $getMetadataStorage();
  let prototype = $Object.getPrototypeOf(value);
  for (; prototype; prototype = $Object.getPrototypeOf(prototype))
    for (const { name, target } of objectTypes)
      if (target.prototype === prototype) return name;
  throw new $TypeError("A union or an interface needs a __typename here");
}`;

export class AbstractTypes {
  /** For each union and interface, the type of an object of it that has its `__typename`. */
  readonly #tagged = new Map<string, CodeSymbol>();
  readonly #implementers = new Map<string, string[]>();

  constructor(
    readonly plan: SchemaPlan,
    readonly helpers: Helpers,
  ) {
    const { model, symbolOf, claimName } = plan.context;
    for (const [name, type] of typesOf(model)) {
      const unit = symbolOf(name)?.unit;
      if ((type.type === "Union" || type.type === "Interface") && unit)
        this.#tagged.set(
          name,
          generatedSymbol(unit, claimName(`Tagged${name}`)),
        );
      if (type.type !== "Object" || plan.roots.has(name)) continue;
      for (const parent of interfacesOf(type)) {
        if (!this.#implementers.has(parent)) this.#implementers.set(parent, []);
        this.#implementers.get(parent)!.push(name);
      }
    }
  }

  /** The `resolveType` option, where the framework's own reads only the class. */
  resolveType(): Expression {
    const { module, readsTypename } = this.plan.framework;
    return readsTypename
      ? undefined
      : this.helpers.symbolOf("typeNameOf", TYPE_NAME_CODE, [
          importedSymbol(module, "getMetadataStorage"),
        ]);
  }

  /** Adds the tagged type to the file of a union or an interface. */
  declare({ name, definition, declarations }: TypeDraft): void {
    const symbol = this.#tagged.get(name);
    if (!symbol) return;
    const { symbolOf } = this.plan.context;
    const tag = (helper: CodeSymbol, type: string, names: string[]): TypeNode =>
      referenceType(
        helper,
        referenceType(symbolOf(type)!),
        unionType(names.map(literalType)),
      );
    const type =
      definition.type === "Union"
        ? unionType(
            definition.types
              .filter((each) => !this.plan.roots.has(each) && symbolOf(each))
              .map((each) =>
                tag(this.helpers.symbolOf("WithTypename", MEMBER_CODE), each, [
                  each,
                ]),
              ),
          )
        : tag(
            this.helpers.symbolOf("ImplementerWithTypename", IMPLEMENTER_CODE),
            name,
            this.#implementers.get(name) ?? [],
          );
    declarations.push({ kind: "alias", name: symbol.name, type });
  }

  /** What a stub has to return: an instance would do, but no type tells one from a plain object without the name. */
  resultOf(field: TypeReference): TypeNode {
    const type = this.plan.context.typeOf(field);
    const tagged = this.#tagged.get(field.type);
    return tagged ? withNamed(type, () => referenceType(tagged)) : type;
  }

  /** What a property may hold, which includes the instances that a database gives. Undefined if it is not abstract. */
  propertyTypeOf(field: TypeReference): TypeNode | undefined {
    const tagged = this.#tagged.get(field.type);
    return (
      tagged &&
      withNamed(this.plan.context.typeOf(field), (named) =>
        unionType([
          field.isList ? named : deferredType(named),
          referenceType(tagged),
        ]),
      )
    );
  }
}

/** Changes the type inside all lists and nulls. */
function withNamed(
  type: TypeNode,
  change: (named: TypeNode) => TypeNode,
): TypeNode {
  if (typeof type === "string") return type;
  if (type.kind === "array") return arrayType(withNamed(type.item, change));
  return type.kind === "union"
    ? unionType(type.members.map((member) => withNamed(member, change)))
    : change(type);
}
