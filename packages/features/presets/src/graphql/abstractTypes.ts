// A value of a union or an interface has to say which type it has: by its class, or by its `__typename`.

import type { Helpers, TypeDraft } from "@schemawright/classes";
import { addToGroup } from "@schemawright/diagnostics";
import {
  arrayType,
  fixedCode,
  generatedSymbol,
  importedSymbol,
  literalType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Declaration,
  type Expression,
  type TypeNode,
  type Unit,
} from "@schemawright/emit";
import {
  fieldMap,
  interfacesOf,
  typesOf,
  type TypeReference,
} from "@schemawright/schema";
import type { SchemaPlan } from "./schemaPlan";

// An interface is open, since to name each implementer's class would make its file need them all.
const TAGGED_CODE = String.raw`
/** An object with the __typename of its class. One of an interface is open to the fields of its own type. */
export type $self<Type, Form = "exact"> = Type extends {
  __instanceOf?(): infer Name;
}
  ? Form extends "open"
    ? $self<Type> | ($self<Type> & { [field: string]: unknown })
    : Type & { readonly __typename: Name }
  : Type;`;

const HELD_CODE = String.raw`
/** What a property holds for a union or an interface. */
export type $self<Type, Form = "exact"> = Type | $Tagged<Type, Form>;`;

// TypeScript holds a type whose members are all optional to have one in common with what is assigned to it.
const RETURNED_CODE = String.raw`
/** What a resolver returns for a union or an interface: an object with its __typename, or an instance. */
export type $self<Type, Form = "exact"> = Type extends {
  __instanceOf?(): infer Name;
}
  ? $Tagged<Type, Form> | { __instanceOf?(): Name }
  : Type;`;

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
  /** The unions and interfaces that a field has. */
  readonly #used = new Set<string>();
  /** The types whose objects can stand for one of those. */
  readonly #possible = new Set<string>();
  readonly #implementers = new Map<string, string[]>();
  /** A subclass could not give its own name in place of theirs. */
  readonly #bases: Set<string | undefined>;
  readonly #aliases:
    Record<"tagged" | "held" | "returned", CodeSymbol> | undefined;
  /** By the plain type, which the fields of one type share. */
  readonly #propertyTypes = new Map<TypeNode, TypeNode>();

  constructor(
    readonly plan: SchemaPlan,
    readonly helpers: Helpers,
  ) {
    const { model, options, symbolOf, claimName } = plan.context;
    const types = typesOf(model);
    const abstract = new Set<string>();
    this.#bases = new Set([options.extendsClass]);
    for (const [name, type] of types) {
      const isAbstract = type.type === "Union" || type.type === "Interface";
      if (isAbstract && symbolOf(name)?.unit) abstract.add(name);
      if (type.type !== "Object" || plan.roots.has(name)) continue;
      this.#bases.add(type.extends);
      for (const parent of interfacesOf(type))
        addToGroup(this.#implementers, parent, name);
    }
    for (const [, type] of abstract.size > 0 ? types : []) {
      const fields = fieldMap(type);
      for (const key in fields)
        if (abstract.has(fields[key]!.type)) this.#used.add(fields[key]!.type);
    }
    for (const name of this.#used) {
      const type = model[name]!;
      for (const each of type.type === "Union" ? type.types : [name])
        this.#possible.add(each);
    }
    if (this.#used.size === 0) return;
    const unit = claimName("Tagged");
    this.#aliases = {
      tagged: generatedSymbol(unit),
      held: generatedSymbol(unit, claimName("MaybeTagged")),
      returned: generatedSymbol(unit, claimName("Returned")),
    };
  }

  units(): Unit[] {
    if (!this.#aliases) return [];
    const { tagged, held, returned } = this.#aliases;
    const using = (name: string, code: string): Declaration => ({
      ...fixedCode(name, code),
      symbols: { Tagged: tagged },
    });
    const declarations = [
      fixedCode(tagged.name, TAGGED_CODE),
      using(held.name, HELD_CODE),
      using(returned.name, RETURNED_CODE),
    ];
    return [{ name: tagged.name, kind: "interface", declarations }];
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

  /** Gives a class a member that names its type. It is a method, since a copy made by spreading then lacks it. */
  mark({ name, definition, declarations, class: draft }: TypeDraft): void {
    const isPossible =
      this.#possible.has(name) ||
      interfacesOf(definition).some((parent) => this.#used.has(parent));
    if (!draft || !isPossible || this.#bases.has(name)) return;
    let returnType = literalType(name);
    if (definition.type === "Interface") {
      const alias = this.plan.context.claimName(`${name}Typename`);
      const names = this.#implementers.get(name) ?? [];
      const type = unionType(names.map(literalType));
      declarations.push({ kind: "alias", name: alias, type });
      returnType = referenceType(
        generatedSymbol(draft.declaration.name, alias),
      );
    }
    draft.declaration.members.push({
      kind: "method",
      name: "__instanceOf",
      doc: { text: "Only for the compiler." },
      decorators: [],
      parameters: [],
      returnType,
      isOptional: true,
    });
  }

  /** What a stub has to return. */
  resultOf(field: TypeReference): TypeNode {
    return this.#used.has(field.type)
      ? this.#wrapped(field, this.#aliases!.returned)
      : this.plan.context.typeOf(field);
  }

  /** What a property may hold. Undefined if its type is not abstract. */
  propertyTypeOf(field: TypeReference): TypeNode | undefined {
    if (!this.#used.has(field.type)) return undefined;
    const plain = this.plan.context.typeOf(field);
    if (!this.#propertyTypes.has(plain))
      this.#propertyTypes.set(plain, this.#wrapped(field, this.#aliases!.held));
    return this.#propertyTypes.get(plain);
  }

  #wrapped(field: TypeReference, alias: CodeSymbol): TypeNode {
    const { model, typeOf } = this.plan.context;
    const isOpen = model[field.type]!.type === "Interface";
    return withNamed(typeOf(field), (named) =>
      referenceType(alias, named, ...(isOpen ? [literalType("open")] : [])),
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
