import { clientsField, sendableType } from "@schemawright/api";
import {
  factsOf,
  isRetypedBuiltIn,
  leaveOutWhenAbsent,
  type PropertyDraft,
} from "@schemawright/classes";
import { isRecord, own } from "@schemawright/diagnostics";
import {
  call,
  importedSymbol,
  optionsOrNothing,
  type Call,
  type CodeSymbol,
  type Expression,
  type Property,
} from "@schemawright/emit";
import {
  deprecationOf,
  nullability,
  plainValue,
  typeNamed,
  type Field,
} from "@schemawright/schema";
import type { AbstractTypes } from "./abstractTypes";
import { nullableOption, typeThunk } from "./importsMap";
import type { SchemaPlan } from "./schemaPlan";
import type { TypeValues } from "./typeValues";

/** Writes the decorators that make a field of a property or a method. */
export class FieldWriter {
  readonly #symbols = new Map<string, CodeSymbol>();

  constructor(
    readonly plan: SchemaPlan,
    readonly values: TypeValues,
    readonly abstractTypes: AbstractTypes,
  ) {}

  /** An export of the framework. */
  readonly symbol = (name: string): CodeSymbol => {
    if (!this.#symbols.has(name))
      this.#symbols.set(name, importedSymbol(this.plan.framework.module, name));
    return this.#symbols.get(name)!;
  };

  directives(texts: readonly string[] = []): Call[] {
    return texts.map((text) => call(this.symbol("Directive"), text));
  }

  /** The field's own decorator, and those of its directives in a subgraph. */
  decorators(
    name: string,
    draft: PropertyDraft,
    isInput: boolean,
    extra?: Record<string, Expression>,
  ): Call[] {
    const { field, path } = draft;
    const { context, subgraph } = this.plan;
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
    if ((kind ?? "Scalar") === "Scalar")
      this.values.scalars.noteField(draft, isInput);
    const options = {
      nullable: nullableOption(isInput ? field : this.outputField(draft)),
      description: field.description,
      deprecationReason: deprecationOf(field),
    };
    if (extra) Object.assign(options, extra);
    const type = this.values.of(
      sendableType(context, draft, this.plan.framework.title),
      path[0] as string,
    );
    const main = call(
      this.symbol(name),
      typeThunk(type, field),
      optionsOrNothing(options),
    );
    return subgraph ? [main, ...this.directives(subgraph.take(field))] : [main];
  }

  /** The field as clients get it, which under `@crud` may be null where the table has a value. */
  outputField({ field, path }: PropertyDraft): Field {
    const [type, , key] = path as string[];
    return clientsField(this.plan.context.model, type!, key!, field);
  }

  outputProperty(draft: PropertyDraft): void {
    putFirst(draft.property, this.decorators("Field", draft, false));
  }

  hiddenProperty({ property }: PropertyDraft): void {
    const { hideField } = this.plan.framework;
    if (hideField) property.decorators.unshift(call(this.symbol(hideField)));
  }

  /** Both frameworks take a default from the property of a new instance. */
  inputProperty(draft: PropertyDraft): void {
    const { field, path, property } = draft;
    const { plan } = this;
    if (property.decorators.length > 0)
      property.decorators = plan.guards.withoutGuards(property.decorators);
    if (plan.isHidden(field)) {
      if (property.initializer === undefined) {
        property.isOptional = true;
        factsOf(draft).isNeverSent = true;
      }
      leaveOutWhenAbsent(property);
      return this.hiddenProperty(draft);
    }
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
    putFirst(property, this.decorators("Field", draft, true, extra));
    if (isRetypedBuiltIn(field.type, plan.context))
      factsOf(draft).isUnconverted = true;
    leaveOutWhenAbsent(property);
  }

  /** Also looks inside an input, whose fields bring their own defaults. */
  #isOpaqueObject(
    field: Field,
    value = plainValue(field.defaultValue ?? null),
  ): boolean {
    const type = typeNamed(this.plan.context.model, field.type);
    const items: unknown[] = [value].flat(nullability(field).length as 1);
    if (type?.type !== "Input")
      return items.some(isRecord) || (!field.isList && Array.isArray(value));
    return items
      .filter(isRecord)
      .some((item) =>
        Object.entries(type.fields).some(([key, inner]) =>
          this.#isOpaqueObject(
            inner,
            own(item, key) as typeof value | undefined,
          ),
        ),
      );
  }
}

/** `unshift` would give each of these many short lists room for sixteen more. */
function putFirst(property: Property, decorators: Call[]): void {
  property.decorators = decorators.concat(property.decorators);
}
