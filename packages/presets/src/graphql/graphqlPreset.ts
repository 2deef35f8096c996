import {
  definePreset,
  type Preset,
  type PresetContext,
  type PresetHooks,
  type PropertyDraft,
  type TypeDraft,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  asConst,
  call,
  generatedSymbol,
  optionsOrNothing,
  thunk,
  unionType,
  referenceType,
  type CodeSymbol,
  type Expression,
} from "@schemawright/emit";
import {
  deprecationOf,
  fieldEntries,
  interfacesOf,
  typesOf,
  type EnumType,
  type InterfaceType,
  type UnionType,
} from "@schemawright/schema";
import { FieldWriter } from "./fieldWriter";
import type { Framework } from "./framework";
import { SchemaPlan } from "./schemaPlan";
import { TypeValues } from "./typeValues";

export function graphqlPreset(name: string, framework: Framework): Preset {
  return definePreset({
    name,
    needsRuntimeTypes: true,
    collections: ["resolvers", "orphanedTypes"],
    setup: (context) => new GraphqlHooks(context, framework),
  });
}

class GraphqlHooks implements PresetHooks {
  readonly #plan: SchemaPlan;
  readonly #values: TypeValues;
  readonly #fields: FieldWriter;
  /** Named for every type, so that a partial run agrees with a full one. */
  readonly #resolvers = new Map<string, CodeSymbol>();

  constructor(
    readonly context: PresetContext,
    readonly framework: Framework,
  ) {
    const plan = (this.#plan = new SchemaPlan(context, framework));
    this.#values = new TypeValues(context, plan);
    this.#fields = new FieldWriter(plan, this.#values);
    for (const [name, type] of typesOf(context.model)) {
      const unit = context.symbolOf(name)?.unit ?? name;
      if (
        fieldEntries(type).some(
          ([, field]) => plan.keeps(field) && plan.isMethod(name, field),
        )
      ) {
        this.#resolvers.set(
          name,
          generatedSymbol(unit, context.claimName(`${name}Resolver`)),
        );
      }
    }
  }

  type(draft: TypeDraft): void {
    const { definition } = draft;
    if (definition.type === "Enum") this.#enum(draft, definition);
    else if (definition.type === "Union") this.#union(draft, definition);
    else if (definition.type === "Input") this.#input(draft);
    else if (definition.type !== "Scalar") this.#output(draft);
    draft.declarations.push(...this.#values.registration(draft.name));
  }

  finish(): ReturnType<Required<PresetHooks>["finish"]> {
    return {
      units: this.#values.units(),
      collections: {
        resolvers: {
          members: [...this.#resolvers.values()],
          isTuple: this.framework.wantsTuple,
        },
        orphanedTypes: {
          members: this.#plan.orphans.map((name) =>
            this.context.symbolOf(name)!,
          ),
        },
      },
    };
  }

  #enum(
    { name, declarations }: TypeDraft,
    { description, fields, values }: EnumType,
  ): void {
    const details = fields.map((value): [string, Expression] => {
      const member = own(values, value);
      return [
        value,
        member &&
          optionsOrNothing({
            description: member.description,
            deprecationReason: deprecationOf(member),
          }),
      ];
    });
    const config = {
      name,
      description,
      [this.framework.enumValuesKey]: optionsOrNothing(
        Object.fromEntries(details),
      ),
    };
    declarations.push({
      kind: "statement",
      call: call(
        this.#fields.symbol("registerEnumType"),
        this.context.symbolOf(name),
        config,
      ),
    });
  }

  #union(
    { name, declarations }: TypeDraft,
    { description, types }: UnionType,
  ): void {
    const members = types
      .filter((member) => !this.#plan.roots.has(member))
      .flatMap((member) => this.context.symbolOf(member) ?? []);
    if (members.length < types.length)
      this.#plan.cannot(
        [name],
        `have a root or undeclared type in the union ${name}, so it is left out`,
      );
    const [alias] = declarations;
    if (alias?.kind !== "alias") return;
    alias.type = unionType(members.map((member) => referenceType(member)));
    declarations.push({
      kind: "constant",
      name: alias.name,
      value: call(this.#fields.symbol("createUnionType"), {
        name,
        description,
        types: thunk(asConst(members)),
      }),
    });
  }

  #input({ name, definition, class: draft }: TypeDraft): void {
    const isOneOf = own(definition.directives, "oneOf") !== undefined;
    if (isOneOf && !this.framework.supportsOneOf)
      this.#plan.cannot(
        [name],
        `mark ${name} as @oneOf, so it is an ordinary input`,
      );
    const options = {
      description: definition.description,
      isOneOf: (isOneOf && this.framework.supportsOneOf) || undefined,
    };
    draft!.declaration.decorators.unshift(
      call(this.#fields.symbol("InputType"), name, optionsOrNothing(options)),
    );
    for (const property of draft!.properties)
      this.#fields.inputProperty(property);
  }

  #output(draft: TypeDraft): void {
    const { name, definition } = draft;
    const { declaration, properties } = draft.class!;
    const plan = this.#plan;
    const dropped = new Set<unknown>(plan.roots.has(name) ? [declaration] : []);
    const methods: PropertyDraft[] = [];

    for (const each of properties) {
      const args = draft.argumentClasses.get(each.property.name);
      if (!plan.keeps(each.field)) {
        plan.cannot(
          each.path,
          `return the root type ${each.field.type} from ${name}.${each.property.name}, so the field is left out`,
        );
        dropped.add(each.property).add(args?.declaration);
      } else if (plan.isMethod(name, each.field)) {
        methods.push(each);
        each.property.isOptional ||= !this.#isPlainInAnInterface(
          draft,
          each.property.name,
        );
        args?.declaration.decorators.unshift(
          call(this.#fields.symbol("ArgsType")),
        );
        for (const argument of args?.properties ?? [])
          this.#fields.inputProperty(argument);
      } else {
        this.#fields.outputProperty(each);
      }
    }
    if (dropped.size > 0) {
      declaration.members = declaration.members.filter(
        (member) => !dropped.has(member),
      );
      draft.declarations = draft.declarations.filter(
        (each) => !dropped.has(each),
      );
    }

    const interfaces = interfacesOf(definition).flatMap(
      (parent) => this.context.symbolOf(parent) ?? [],
    );
    const options = {
      description: definition.description,
      implements:
        interfaces.length === 0
          ? undefined
          : this.framework.defersImplements
            ? thunk(interfaces)
            : interfaces,
    };
    declaration.decorators.unshift(
      call(
        this.#fields.symbol(
          definition.type === "Object" ? "ObjectType" : "InterfaceType",
        ),
        name,
        optionsOrNothing(options),
      ),
    );
    if (methods.length > 0)
      draft.declarations.push(
        this.#fields.resolverClass(
          this.#resolvers.get(name)!.name,
          draft,
          methods,
        ),
      );
  }

  /** A resolver supplies a field with arguments, so objects need not hold it, unless an interface says that they do. */
  #isPlainInAnInterface({ definition }: TypeDraft, key: string): boolean {
    return interfacesOf(definition).some((parent) => {
      const field = own(
        (this.context.model[parent] as InterfaceType | undefined)?.fields,
        key,
      );
      return field !== undefined && !this.#plan.isMethod(parent, field);
    });
  }
}
