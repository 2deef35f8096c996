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
  /** The members of the unions that stubs return. */
  readonly #members = new Set<string>();
  /** By the plain type, which the fields of one type share. */
  readonly #propertyTypes = new Map<TypeNode, TypeNode>();
  readonly #implementers = new Map<string, string[]>();

  constructor(
    readonly plan: SchemaPlan,
    readonly helpers: Helpers,
  ) {
    const { model } = plan.context;
    const types = typesOf(model);
    const abstract = new Set(
      types.flatMap(([name, { type }]) =>
        type === "Union" || type === "Interface" ? name : [],
      ),
    );
    for (const [name, type] of abstract.size > 0 ? types : []) {
      const fields = fieldMap(type);
      for (const key in fields)
        if (abstract.has(fields[key]!.type))
          this.#noteField(name, fields[key]!);
      if (type.type !== "Object" || plan.roots.has(name)) continue;
      for (const parent of interfacesOf(type)) {
        if (!this.#implementers.has(parent)) this.#implementers.set(parent, []);
        this.#implementers.get(parent)!.push(name);
      }
    }
    for (const name of this.#returned.keys()) {
      const type = model[name]!;
      if (type.type === "Union")
        for (const member of type.types) this.#members.add(member);
    }
  }

  #noteField(owner: string, field: Field): void {
    const { symbolOf, claimName } = this.plan.context;
    const name = field.type;
    const unit = symbolOf(name)?.unit;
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
    const isMarked =
      this.#members.has(name) ||
      this.#returned.has(name) ||
      interfacesOf(definition).some((parent) => this.#returned.has(parent));
    if (isMarked) draft?.declaration.members.push(instanceMark());
    const symbol = this.#tagged.get(name);
    if (!symbol) return;
    const { symbolOf, claimName } = this.plan.context;
    const alias = (called: string, type: TypeNode): void =>
      void declarations.push({ kind: "alias", name: called, type });
    const tag = (helper: CodeSymbol, type: string, names: TypeNode): TypeNode =>
      referenceType(helper, referenceType(symbolOf(type)!), names);
    if (definition.type === "Union") {
      const helper = this.helpers.symbolOf("WithTypename", MEMBER_CODE);
      const members = definition.types
        .filter((each) => !this.plan.roots.has(each) && symbolOf(each))
        .map((each) => tag(helper, each, literalType(each)));
      alias(symbol.name, unionType(members));
    } else {
      const helper = this.helpers.symbolOf(
        "ImplementerWithTypename",
        IMPLEMENTER_CODE,
      );
      const names = generatedSymbol(symbol.unit!, claimName(`${name}Typename`));
      const implementers = this.#implementers.get(name) ?? [];
      alias(names.name, unionType(implementers.map(literalType)));
      alias(symbol.name, tag(helper, name, referenceType(names)));
    }
    const returned = this.#returned.get(name);
    if (!returned) return;
    const instance = referenceType(
      this.helpers.symbolOf("InstanceOf", INSTANCE_CODE),
      referenceType(symbolOf(name)!),
    );
    alias(returned.name, unionType([referenceType(symbol), instance]));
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
    if (!tagged) return undefined;
    const plain = this.plan.context.typeOf(field);
    let type = this.#propertyTypes.get(plain);
    if (type === undefined) {
      type = withNamed(plain, (named) =>
        unionType([
          field.isList ? named : deferredType(named),
          referenceType(tagged),
        ]),
      );
      this.#propertyTypes.set(plain, type);
    }
    return type;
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
