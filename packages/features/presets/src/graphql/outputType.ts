import type { PropertyDraft, TypeDraft } from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import { call, optionsOrNothing, thunk, type Call } from "@schemawright/emit";
import { interfacesOf, type InterfaceType } from "@schemawright/schema";
import type { FieldWriter } from "./fieldWriter";
import { DATA_PACKAGES } from "./resolverClasses";
import type { MethodField } from "./resolverWriter";
import type { SchemaPlan } from "./schemaPlan";

/** Decorates the class of an object, an interface or a root, and finds what goes to its resolver instead. */
export class OutputType {
  readonly methods: MethodField[] = [];
  readonly resolverDecorators: Call[];
  readonly #plan: SchemaPlan;
  readonly #dropped = new Set<unknown>();

  constructor(
    readonly draft: TypeDraft,
    readonly fields: FieldWriter,
  ) {
    const plan = (this.#plan = fields.plan);
    const { declaration, properties } = draft.class!;
    for (const each of properties) this.#field(each);

    const given = plan.guards.effective(declaration.decorators);
    if (plan.roots.has(draft.name)) {
      this.#dropped.add(declaration);
      this.resolverDecorators = given.filter(
        (each) =>
          plan.guards.isGuard(each) ||
          (!DATA_PACKAGES.has(each.callee.module) &&
            each.callee.module !== plan.framework.module),
      );
      for (const each of given)
        plan.context.explain(each, "has no effect on a root type");
      plan.subgraph?.refuse(
        draft.definition,
        [draft.name],
        "a root type",
        true,
      );
    } else {
      this.resolverDecorators = given.filter((each) =>
        plan.guards.isGuard(each),
      );
      declaration.decorators = [
        ...this.#typeDecorators(),
        ...this.#onDataClass(given),
      ];
    }
    if (this.#dropped.size === 0) return;
    declaration.members = declaration.members.filter(
      (member) => !this.#dropped.has(member),
    );
    draft.declarations = draft.declarations.filter(
      (each) => !this.#dropped.has(each),
    );
  }

  /** Where guards only work on methods, those of the type's fields carry them, or those of its implementers. */
  #onDataClass(decorators: Call[]): Call[] {
    return this.#plan.framework.guardedParent
      ? this.#withoutGuards(decorators)
      : decorators;
  }

  /** For a place that no request reaches, or that is guarded elsewhere. */
  #withoutGuards(decorators: Call[]): Call[] {
    const { guards, context } = this.#plan;
    for (const each of decorators)
      if (guards.isGuard(each)) context.markUsed(each);
    return decorators.filter((each) => !guards.isGuard(each));
  }

  #field(each: PropertyDraft): void {
    const plan = this.#plan;
    const owner = this.draft.name;
    const { field, path, property } = each;
    const args = this.draft.argumentClasses.get(property.name);
    if (property.decorators.length > 0)
      property.decorators = plan.guards.effective(property.decorators);
    const isMethod = plan.isMethod(owner, field);
    property.type =
      this.fields.abstractTypes.propertyTypeOf(field) ?? property.type;

    if (!plan.keeps(field)) {
      for (const { property: argument } of [each, ...(args?.properties ?? [])])
        argument.decorators = this.#withoutGuards(argument.decorators);
      this.#dropped.add(args?.declaration);
      if (plan.roots.has(field.type)) this.#dropped.add(property);
      if (!plan.isHidden(field))
        return plan.cannot(
          path,
          `return the root type ${field.type} from ${owner}.${property.name}, so the field is left out`,
        );
      property.isOptional ||= isMethod;
      return this.fields.hiddenProperty(each);
    }

    const inherited = plan.guards.inherited(owner, property.name);
    if (!isMethod && !plan.isPassedThrough(owner, property.name, field)) {
      property.decorators = this.#onDataClass(
        property.decorators.concat(inherited),
      );
      return this.fields.outputProperty(each);
    }
    const staysBehind = ({ callee }: Call): boolean =>
      DATA_PACKAGES.has(callee.module) || /^(Hide)?Field$/.test(callee.name);
    this.methods.push({
      draft: each,
      decorators: [
        ...property.decorators.filter((one) => !staysBehind(one)),
        ...inherited,
      ],
    });
    property.decorators = property.decorators.filter(staysBehind);
    if (plan.roots.has(owner))
      for (const one of property.decorators)
        plan.context.explain(one, "has no effect on a root field");
    if (isMethod)
      property.isOptional ||= !this.#isPlainInAnInterface(property.name);
    args?.declaration.decorators.unshift(call(this.fields.symbol("ArgsType")));
    for (const argument of args?.properties ?? [])
      this.fields.inputProperty(argument);
  }

  #typeDecorators(): Call[] {
    const { context, framework, subgraph } = this.#plan;
    const { name, definition } = this.draft;
    const interfaces = interfacesOf(definition).flatMap(
      (parent) => context.symbolOf(parent) ?? [],
    );
    const options = {
      description: definition.description,
      implements:
        interfaces.length === 0
          ? undefined
          : framework.defersImplements
            ? thunk(interfaces)
            : interfaces,
      resolveType:
        definition.type === "Interface"
          ? this.fields.abstractTypes.resolveType()
          : undefined,
    };
    const decorator =
      definition.type === "Object" ? "ObjectType" : "InterfaceType";
    return [
      call(this.fields.symbol(decorator), name, optionsOrNothing(options)),
      ...this.fields.directives(subgraph?.takeFromType(name)),
    ];
  }

  /** A resolver supplies a field with arguments, so objects need not hold it, unless an interface says that they do. */
  #isPlainInAnInterface(key: string): boolean {
    return interfacesOf(this.draft.definition).some((parent) => {
      const field = own(
        (this.#plan.context.model[parent] as InterfaceType | undefined)?.fields,
        key,
      );
      return field !== undefined && !this.#plan.isMethod(parent, field);
    });
  }
}
