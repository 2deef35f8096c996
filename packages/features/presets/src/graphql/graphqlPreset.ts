import {
  definePreset,
  Helpers,
  signatureSdl,
  type Finished,
  type Preset,
  type PresetContext,
  type PresetHooks,
  type TypeDraft,
} from "@schemawright/classes";
import { own, type ObjectPath } from "@schemawright/diagnostics";
import {
  asConst,
  call,
  optionsOrNothing,
  referenceType,
  thunk,
  unionType,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import {
  deprecationOf,
  type Annotated,
  type EnumType,
  type UnionType,
} from "@schemawright/schema";
import { AbstractTypes } from "./abstractTypes";
import { FieldWriter } from "./fieldWriter";
import type { Framework } from "./framework";
import { OutputType } from "./outputType";
import { ResolverClasses } from "./resolverClasses";
import { ResolverWriter } from "./resolverWriter";
import { SchemaPlan } from "./schemaPlan";
import { TypeValues } from "./typeValues";

const HIDDEN =
  "directive @hidden on FIELD_DEFINITION | INPUT_FIELD_DEFINITION | ARGUMENT_DEFINITION";

export function graphqlPreset(name: string, framework: Framework): Preset {
  return definePreset({
    name,
    needsRuntimeTypes: true,
    collections: ["resolvers", "orphanedTypes"],
    importsMap: framework.guards,
    get sharedDirectives() {
      const guards = Object.entries(framework.guards).map(
        ([guard, { signature }]) =>
          signatureSdl(guard, signature, {
            locations: "OBJECT | INTERFACE | FIELD_DEFINITION",
          }),
      );
      return [...guards, HIDDEN].join("\n\n");
    },
    marksDirectives: true,
    placesGuards: true,
    setup: (context) => new GraphqlHooks(context, framework),
  });
}

class GraphqlHooks implements PresetHooks {
  readonly #plan: SchemaPlan;
  readonly #helpers: Helpers;
  readonly #values: TypeValues;
  readonly #fields: FieldWriter;
  readonly #resolvers: ResolverClasses;

  constructor(
    readonly context: PresetContext,
    readonly framework: Framework,
  ) {
    const plan = (this.#plan = new SchemaPlan(context, framework));
    this.#helpers = new Helpers(context);
    this.#values = new TypeValues(context, plan, this.#helpers);
    this.#resolvers = new ResolverClasses(plan);
    const abstractTypes = new AbstractTypes(plan, this.#helpers);
    this.#fields = new FieldWriter(plan, this.#values, abstractTypes);
  }

  type(draft: TypeDraft): void {
    const { definition } = draft;
    if (definition.type === "Enum") this.#enum(draft, definition);
    else if (definition.type === "Union") this.#union(draft, definition);
    else if (definition.type === "Input") this.#input(draft);
    else if (definition.type !== "Scalar") this.#output(draft);
    else this.#plan.subgraph?.refuse(definition, [draft.name], "a scalar");
    this.#fields.abstractTypes.mark(draft);
    draft.declarations.push(...this.#values.registration(draft.name));
  }

  finish(): Finished {
    return {
      units: [
        ...this.#helpers.units,
        ...this.#values.units(),
        ...this.#fields.abstractTypes.units(),
        ...this.#resolvers.units(),
        ...this.#federationUnits(),
      ],
      resolvers: this.#resolvers.facts(),
      collections: {
        resolvers: {
          members: this.#resolvers.all(),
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

  #enum({ name, declarations }: TypeDraft, type: EnumType): void {
    const { description, fields, values } = type;
    const details = fields.map((value): [string, Expression] => {
      const member = own(values, value);
      return [
        value,
        member &&
          optionsOrNothing({
            description: member.description,
            deprecationReason: deprecationOf(member),
            directives: this.#directivesOption(
              member,
              [name, "values", value],
              "an enum value",
            ),
          }),
      ];
    });
    const config = {
      name,
      description,
      directives: this.#directivesOption(type, [name], "an enum"),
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

  #union({ name, declarations }: TypeDraft, type: UnionType): void {
    const { description, types } = type;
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
        directives: this.#directivesOption(type, [name], "a union"),
        types: thunk(asConst(members)),
        resolveType: this.#fields.abstractTypes.resolveType(),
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
    const { declaration } = draft!;
    declaration.decorators = [
      call(this.#fields.symbol("InputType"), name, optionsOrNothing(options)),
      ...this.#fields.directives(this.#plan.subgraph?.take(definition)),
      ...this.#plan.guards.withoutGuards(declaration.decorators),
    ];
    for (const property of draft!.properties)
      this.#fields.inputProperty(property);
  }

  #output(draft: TypeDraft): void {
    const { methods, resolverDecorators } = new OutputType(draft, this.#fields);
    const resolvers = this.#resolvers.byType.get(draft.name);
    if (!resolvers) return;
    const writer = new ResolverWriter(draft, this.#fields, this.#helpers);
    for (const role of ["own", "crud"] as const) {
      const symbol = resolvers[role];
      if (!symbol) continue;
      const fields = methods.filter(
        ({ draft: { path, field } }) =>
          this.#resolvers.roleOf(draft.name, path[2] as string, field) === role,
      );
      draft.declarations.push(
        writer.write(symbol.name, resolverDecorators, fields, role === "own"),
      );
    }
  }

  /** The `directives` option of an enum, one of its values or a union. */
  #directivesOption(
    owner: Annotated,
    path: ObjectPath,
    place: string,
  ): Expression {
    const { subgraph } = this.#plan;
    if (!this.framework.takesDirectivesAsOptions)
      return void subgraph?.refuse(owner, path, place);
    const texts = subgraph?.take(owner);
    return texts?.length ? texts : undefined;
  }

  #federationUnits(): Unit[] {
    const { subgraph } = this.#plan;
    if (!subgraph) return [];
    const name = this.context.claimName("federation");
    const references = [...this.#resolvers.byType].flatMap(
      ([type, resolvers]) =>
        subgraph.isResolvable(this.context.model[type]!) && resolvers.own
          ? [[type, resolvers.own] as const]
          : [],
    );
    const doc = { text: "What building this schema as a subgraph takes." };
    const value = subgraph.settings(Object.fromEntries(references));
    return [
      {
        name,
        kind: "scalar",
        declarations: [{ kind: "constant", name, doc, value }],
        isLast: true,
      },
    ];
  }
}
