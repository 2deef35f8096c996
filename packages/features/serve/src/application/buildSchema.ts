import * as crud from "@schemawright/crud";
import { planOf } from "@schemawright/api";
import { fail, mapValues, own, type Reporter } from "@schemawright/diagnostics";
import {
  deprecationOf,
  interfacesOf,
  locate,
  nullability,
  plainValue,
  rootTypesOf,
  typeNamed,
  typesOf,
  type Field,
  type Model,
} from "@schemawright/schema";
import {
  GraphQLEnumType,
  GraphQLError,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLUnionType,
  specifiedScalarTypes,
  validateSchema,
  type GraphQLFieldResolver,
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLType,
} from "graphql";
import type { Served } from "./servedPreset";

/** What the classes export for this. */
export interface Runtime {
  classes: Record<string, new () => object>;
  scalars: Record<string, GraphQLScalarType>;
}

type Resolver = GraphQLFieldResolver<object, unknown, object>;

class SchemaBuilder {
  readonly #types: Map<string, GraphQLNamedType>;
  readonly #roots: string[];

  constructor(
    readonly model: Model,
    readonly served: Served,
    readonly runtime: Runtime,
    readonly report: Reporter,
  ) {
    this.#types = new Map([
      ...specifiedScalarTypes.map((type) => [type.name, type] as const),
      ...Object.entries(runtime.scalars),
    ]);
    this.#roots = Object.values(rootTypesOf(model));
  }

  /** Whatever place the schema has for it; `validateSchema` says if it does not fit there. */
  named(name: string): never {
    if (!this.#types.has(name)) this.#types.set(name, this.#make(name));
    return this.#types.get(name) as never;
  }

  #make(name: string): GraphQLNamedType {
    const type = typeNamed(this.model, name)!;
    const head = { name, description: type.description };
    if (type.type === "Enum") {
      const values = type.fields.map((value) => {
        const member = own(type.values, value) ?? {};
        return [
          value,
          {
            description: member.description,
            deprecationReason: deprecationOf(member),
          },
        ];
      });
      return new GraphQLEnumType({
        ...head,
        values: Object.fromEntries(values),
      });
    }
    if (type.type === "Union")
      return new GraphQLUnionType({
        ...head,
        types: () => type.types.map((member) => this.named(member)),
      });
    const shown = this.served.fields.get(name)!;
    if (type.type === "Input")
      return new GraphQLInputObjectType({
        ...head,
        isOneOf: own(type.directives, "oneOf") !== undefined,
        fields: () => mapValues(shown, (field) => this.#member(field)),
      });
    const config = {
      ...head,
      interfaces: () => interfacesOf(type).map((parent) => this.named(parent)),
      fields: () =>
        mapValues(shown, (field, key) => ({
          ...this.#member(field),
          args: mapValues(field.args ?? {}, (argument) =>
            this.#member(argument),
          ),
          resolve:
            type.type === "Object"
              ? this.#resolver(name, key, field)
              : undefined,
        })),
    };
    return type.type === "Object"
      ? new GraphQLObjectType(config)
      : new GraphQLInterfaceType(config as never);
  }

  #member(field: Field): {
    type: never;
    description?: string;
    deprecationReason?: string;
    defaultValue?: unknown;
  } {
    let type: GraphQLType = this.named(field.type);
    for (const [level, isNullable] of nullability(field)
      .toReversed()
      .entries()) {
      const inner: GraphQLType = level > 0 ? new GraphQLList(type) : type;
      type = isNullable ? inner : new GraphQLNonNull(inner as never);
    }
    return {
      type: type as never,
      description: field.description,
      deprecationReason: deprecationOf(field),
      defaultValue:
        field.defaultValue === undefined
          ? undefined
          : plainValue(field.defaultValue),
    };
  }

  #resolver(owner: string, key: string, field: Field): Resolver | undefined {
    const { classes } = this.runtime;
    const { rootFields, tables } = planOf(this.model)!;
    const root = rootFields.get(`${owner}.${key}`);
    if (root)
      return (_, ...request) =>
        crud[root.resolver](classes[root.table.name]!, ...request);
    if (
      tables
        .get(owner)
        ?.relations.some(({ name, isResolved }) => name === key && isResolved)
    )
      return (...given) => crud.loadRelation(classes[owner]!, ...given);
    const isHeld =
      !this.#roots.includes(owner) &&
      !field.args &&
      (tables.get(owner)?.columns.some(({ name }) => name === key) ?? true);
    if (isHeld) return undefined;
    const message = `${owner}.${key} needs a resolver of your own, which serve does not have.`;
    this.report.warning("inexpressible", message, {
      location: locate(this.model, [owner, "fields", key]),
      fix: "Generate an application to write it in.",
    });
    return () => {
      // graphql 16.2 would take the constructor's options for a list of nodes.
      throw Object.assign(new GraphQLError(message), {
        extensions: { code: "NOT_IMPLEMENTED" },
      });
    };
  }
}

/** The schema that a generated application has, with the same calls as its resolvers. */
export function buildSchema(
  model: Model,
  served: Served,
  runtime: Runtime,
  report: Reporter,
): GraphQLSchema {
  const builder = new SchemaBuilder(model, served, runtime, report);
  const implementers = typesOf(model).filter(
    ([, type]) => interfacesOf(type).length > 0,
  );
  const schema = new GraphQLSchema({
    ...mapValues(rootTypesOf(model) as Record<string, string>, (name) =>
      builder.named(name),
    ),
    types: implementers.map(([name]) => builder.named(name)),
    // No resolver here is written by hand, so none needs a column that the query does not name.
    extensions: { schemawrightReadAhead: true },
  });
  const [problem] = validateSchema(schema);
  return problem ? fail("invalid-input", problem.message) : schema;
}
