import {
  nullableOption,
  typeThunk,
  type PropertyDraft,
  type TypeDraft,
} from "@schemawright/classes";
import { isRecord } from "@schemawright/diagnostics";
import {
  call,
  construct,
  globalSymbol,
  importedSymbol,
  optionsOrNothing,
  referenceType,
  thunk,
  type Call,
  type ClassDeclaration,
  type CodeSymbol,
  type Expression,
  type Method,
  type MethodParameter,
  capitalise,
  generatedSymbol,
} from "@schemawright/emit";
import {
  deprecationOf,
  nullability,
  plainValue,
  typeNamed,
  type Field,
} from "@schemawright/schema";
import type { SchemaPlan } from "./schemaPlan";
import type { TypeValues } from "./typeValues";

const PROMISE = globalSymbol("Promise");
const ERROR = globalSymbol("Error");

/** Writes fields as decorated properties or as resolver methods. */
export class FieldWriter {
  readonly #symbols = new Map<string, CodeSymbol>();

  constructor(
    readonly plan: SchemaPlan,
    readonly values: TypeValues,
  ) {}

  /** An export of the framework. */
  readonly symbol = (name: string): CodeSymbol => {
    if (!this.#symbols.has(name))
      this.#symbols.set(name, importedSymbol(this.plan.framework.module, name));
    return this.#symbols.get(name)!;
  };

  #decorator(
    name: string,
    { field, path }: PropertyDraft,
    isInput: boolean,
    extra?: Record<string, Expression>,
  ): Call {
    const { context } = this.plan;
    const kind = typeNamed(context.model, field.type)?.type;
    if (
      isInput
        ? kind === "Object" || kind === "Interface" || kind === "Union"
        : kind === "Input"
    ) {
      context.error(
        "invalid-reference",
        [...path, "type"],
        `${field.type} is an ${isInput ? "output" : "input"} type, and cannot be used as ${isInput ? "input" : "output"}.`,
      );
    }
    if (field.itemsNullable && new Set(field.itemsNullable).size > 1)
      this.plan.cannot(
        path,
        "give the levels of a nested list different nullability, so all follow the innermost",
      );
    const options = {
      nullable: nullableOption(field),
      description: field.description,
      deprecationReason: deprecationOf(field),
      ...extra,
    };
    return call(
      this.symbol(name),
      typeThunk(this.values.of(field.type, path[0] as string), field),
      optionsOrNothing(options),
    );
  }

  outputProperty(draft: PropertyDraft): void {
    draft.property.decorators.unshift(this.#decorator("Field", draft, false));
  }

  /** Both frameworks take a default from the property of a new instance. */
  inputProperty(draft: PropertyDraft): void {
    const { field, path, property } = draft;
    const { plan } = this;
    if (
      property.name in Object.prototype &&
      property.initializer === undefined
    ) {
      return plan.cannot(
        path,
        `have an input called ${property.name}, which it would take the inherited member to be the default of, so it is left out`,
      );
    }
    let extra: Record<string, Expression> | undefined;
    if (property.initializer !== undefined && this.#isOpaqueObject(field)) {
      plan.cannot(
        path,
        "introspect an object as the default of a custom scalar, so the default is left out",
      );
      property.initializer = undefined;
    } else if (
      property.initializer !== undefined &&
      nullableOption(field) === "items" &&
      !plan.framework.allowsDefaultOnNullableItems
    ) {
      plan.cannot(
        path,
        "give a default to a non-null list of nullable items, so the list becomes nullable",
      );
      extra = { nullable: "itemsAndList" };
    }
    property.decorators.unshift(this.#decorator("Field", draft, true, extra));
  }

  #isOpaqueObject(field: Field): boolean {
    if (typeNamed(this.plan.context.model, field.type)?.type === "Input")
      return false;
    const items = [plainValue(field.defaultValue!)].flat(
      nullability(field).length as 1,
    );
    return (
      items.some(isRecord) ||
      (!field.isList && Array.isArray(field.defaultValue))
    );
  }

  resolverClass(
    name: string,
    draft: TypeDraft,
    fields: readonly PropertyDraft[],
  ): ClassDeclaration {
    const parent = this.plan.roots.has(draft.name)
      ? undefined
      : generatedSymbol(draft.class!.declaration.name);
    return {
      kind: "class",
      name,
      decorators: [call(this.symbol("Resolver"), parent && thunk(parent))],
      members: fields.map((field) => this.#method(field, draft, parent)),
    };
  }

  #method(
    draft: PropertyDraft,
    owner: TypeDraft,
    parent: CodeSymbol | undefined,
  ): Method {
    const { framework, roots, context } = this.plan;
    const { name } = draft.property;
    const operation = roots.get(owner.name);
    const type = context.typeOf(draft.field);
    const subscription =
      operation === "subscription"
        ? framework.subscription(name, type, this.symbol)
        : undefined;

    const parameters: MethodParameter[] = parent
      ? [
          {
            name: "parent",
            type: referenceType(parent),
            decorators: [call(this.symbol(framework.parent))],
          },
        ]
      : [...(subscription?.parameters ?? [])];
    const args = owner.argumentClasses.get(name)?.declaration.name;
    if (args !== undefined) {
      const symbol = generatedSymbol(owner.class!.declaration.name, args);
      parameters.push({
        name: "args",
        type: referenceType(symbol),
        decorators: [
          call(this.symbol("Args"), framework.argumentsType(thunk(symbol))),
        ],
      });
    }
    // A method called `constructor` or `toString` would replace what the framework relies on.
    const isTaken = name in Object.prototype || name === "then";
    const decorator = this.#decorator(
      operation ? capitalise(operation) : framework.fieldResolver,
      draft,
      false,
      { name: isTaken ? name : undefined, ...subscription?.options },
    );
    return {
      kind: "method",
      name: isTaken ? `${name}$` : name,
      // What a directive put on a root field, such as a guard, belongs to its method.
      decorators: [decorator, ...(operation ? draft.property.decorators : [])],
      doc:
        draft.property.doc?.deprecated === undefined
          ? undefined
          : { deprecated: draft.property.doc.deprecated },
      parameters,
      returnType: referenceType(PROMISE, subscription?.result ?? type),
      throws: construct(ERROR, `${owner.name}.${name} is not implemented`),
    };
  }
}
