// A value of a union or an interface has to say which type it has: by its class, or by its `__typename`.

import type { TypeDraft } from "@schemawright/classes";
import {
  arrayType,
  deferredType,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  literalType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Expression,
  type Method,
  type TypeNode,
} from "@schemawright/emit";
import {
  fieldMap,
  interfacesOf,
  typeNamed,
  typesOf,
  type Field,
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

// TypeScript holds a type whose members are all optional to have one in common with what is assigned to it.
const INSTANCE_CODE = String.raw`
/** An instance of a generated class, and not a plain object with the same fields. */
export interface $self<Class> {
  __instance?(): Class;
}`;

/** A method, since a copy made by spreading then lacks it. */
const instanceMark = (): Method => ({
  kind: "method",
  name: "__instance",
  doc: { text: "Lets the compiler tell an instance from a plain object." },
  decorators: [],
  parameters: [],
  returnType: referenceType(globalSymbol("this")),
  isOptional: true,
});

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
  /** For each that a field has, the type of an object with its `__typename`. */
  readonly #tagged = new Map<string, CodeSymbol>();
  /** For each that a stub returns, the type of such an object or of an instance. */
  readonly #returned = new Map<string, CodeSymbol>();
  /** The classes whose instances a stub may return for one. */
  readonly #marked = new Set<string>();
  readonly #implementers = new Map<string, string[]>();

  constructor(
    readonly plan: SchemaPlan,
    readonly helpers: Helpers,
  ) {
    const { model } = plan.context;
    for (const [name, type] of typesOf(model)) {
      const fields = fieldMap(type);
      for (const key in fields) this.#noteField(name, fields[key]!);
      if (type.type !== "Object" || plan.roots.has(name)) continue;
      for (const parent of interfacesOf(type)) {
        if (!this.#implementers.has(parent)) this.#implementers.set(parent, []);
        this.#implementers.get(parent)!.push(name);
      }
    }
    for (const [name, type] of typesOf(model)) {
      const isReturned = (each: string): boolean => this.#returned.has(each);
      if (type.type === "Union" && isReturned(name))
        for (const member of type.types) this.#marked.add(member);
      else if ([name, ...interfacesOf(type)].some(isReturned))
        this.#marked.add(name);
    }
  }

  #noteField(owner: string, field: Field): void {
    const { model, symbolOf, claimName } = this.plan.context;
    const name = field.type;
    const kind = typeNamed(model, name)?.type;
    const unit =
      (kind === "Union" || kind === "Interface") && symbolOf(name)?.unit;
    if (!unit) return;
    if (!this.#tagged.has(name))
      this.#tagged.set(name, generatedSymbol(unit, claimName(`Tagged${name}`)));
    if (!this.#returned.has(name) && this.plan.isMethod(owner, field))
      this.#returned.set(
        name,
        generatedSymbol(unit, claimName(`Returned${name}`)),
      );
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

  /** Adds those types to the file of a union or an interface, and the mark to a class. */
  declare({ name, definition, declarations, class: draft }: TypeDraft): void {
    if (this.#marked.has(name)) draft?.declaration.members.push(instanceMark());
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
    const returned = this.#returned.get(name);
    if (!returned) return;
    const instance = referenceType(
      this.helpers.symbolOf("InstanceOf", INSTANCE_CODE),
      referenceType(symbolOf(name)!),
    );
    declarations.push({
      kind: "alias",
      name: returned.name,
      type: unionType([referenceType(symbol), instance]),
    });
  }

  /** What a stub has to return. */
  resultOf(field: TypeReference): TypeNode {
    const type = this.plan.context.typeOf(field);
    const returned = this.#returned.get(field.type);
    return returned ? withNamed(type, () => referenceType(returned)) : type;
  }

  /** What a property may hold, which is its class or a tagged object. Undefined if it is not abstract. */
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
