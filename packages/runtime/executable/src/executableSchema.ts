import {
  didYouMean,
  formatPath,
  isRecord,
  own,
  reporting,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  BUILT_IN_SCALARS,
  checkModel,
  deprecationOf,
  fieldEntries,
  interfacesOf,
  locate,
  nullability,
  plainArguments,
  rootTypesOf,
  typeNamed,
  typesOf,
  valueText,
  type Field,
  type Model,
  type TypeDefinition,
} from "@schemawright/schema";
import {
  isScalarType,
  type GraphQLScalarType,
  type GraphQLSchema,
} from "graphql";
import { buildFromSpec } from "./buildFromSpec";
import type { Resolver } from "./shapes";
import { plainUse, type Config, type FieldSpec, type TypeSpec } from "./spec";

/** By type: its fields' resolvers with `__resolveType` or `__isTypeOf`, an enum's values, or a scalar. */
export type Resolvers = Record<
  string,
  | GraphQLScalarType
  | Record<
      string,
      | Resolver
      | { resolve?: Resolver; subscribe?: Resolver }
      | string
      | number
      | boolean
      | null
    >
>;

/** Builds a schema from a JSON model and a resolver map. A scalar that is only in the map needs no declaration. */
export function executableSchema(
  given: Model,
  resolvers: Resolvers = {},
): GraphQLSchema {
  checkModel(given);
  const undeclared = Object.keys(resolvers).filter(
    (name) => !typeNamed(given, name) && isScalarType(resolvers[name]),
  );
  const model: Model = { ...given };
  for (const name of undeclared) model[name] = { type: "Scalar" };
  reporting({}, (report) => checkResolvers(model, resolvers, report));
  return build(model, resolvers, false);
}

/** A schema to validate documents against. It may break rules that a server would refuse it for, as other people's schemas do. */
export function inertSchema(model: Model): GraphQLSchema {
  return build(model, {}, true);
}

function build(
  model: Model,
  resolvers: Resolvers,
  isInert: boolean,
): GraphQLSchema {
  const directives = Object.entries(model.__directives ?? {}).map(
    ([name, { args, description, locations, isRepeatable }]) => ({
      args: fieldSpecs(args, ["__directives", name, "args"]),
      config: { name, description, locations, isRepeatable },
    }),
  );
  const types = typesOf(model)
    .filter(([name]) => !BUILT_IN_SCALARS.has(name))
    .map(([name, type]) => typeSpec(name, type, own(resolvers, name) ?? {}));
  return buildFromSpec(
    {
      types,
      directives,
      isInert,
      roots: rootTypesOf(model),
      config: { description: model.__schemaDefinition?.description },
    },
    (path) => locate(model, path),
  );
}

function fieldSpecs(
  fields: Record<string, Field> = {},
  path: readonly string[],
  resolvers?: Config,
): FieldSpec[] {
  return Object.entries(fields).map(([name, field]) => {
    const resolver = own(resolvers, name);
    return {
      name,
      type: {
        named: field.type,
        levels: nullability(field),
        path: [...path, name, "type"],
      },
      args: field.args && fieldSpecs(field.args, [...path, name, "args"]),
      defaultLiteral:
        field.defaultValue === undefined
          ? undefined
          : valueText(field.defaultValue),
      config: {
        description: field.description,
        deprecationReason: deprecationOf(field),
        ...(typeof resolver === "function"
          ? { resolve: resolver }
          : (resolver as Config)),
      },
    };
  });
}

function typeSpec(
  name: string,
  type: TypeDefinition,
  given: Resolvers[string],
): TypeSpec {
  const resolvers = (isScalarType(given) ? given.toConfig() : given) as Config;
  const directive = (wanted: string): Config | undefined =>
    type.directives?.[wanted] && plainArguments(type.directives[wanted]);
  const spec = { name, kind: type.type, path: [name] };
  const config = {
    description: type.description,
    resolveType: own(resolvers, "__resolveType"),
    isTypeOf: own(resolvers, "__isTypeOf"),
  };
  switch (type.type) {
    case "Scalar":
      return {
        ...spec,
        config: {
          ...resolvers,
          description: type.description ?? resolvers.description,
          specifiedByURL:
            directive("specifiedBy")?.url ?? resolvers.specifiedByURL,
        },
      };
    case "Enum": {
      const values = type.fields.map((key) => {
        const details = own(type.values, key) ?? {};
        return [
          key,
          {
            value: Object.hasOwn(resolvers, key) ? resolvers[key] : key,
            description: details.description,
            deprecationReason: deprecationOf(details),
          },
        ];
      });
      return {
        ...spec,
        config: { ...config, values: Object.fromEntries(values) },
      };
    }
    case "Union":
      return {
        ...spec,
        config,
        related: type.types.map((member, index) =>
          plainUse(member, [name, "types", index]),
        ),
      };
    default:
      return {
        ...spec,
        config: { ...config, isOneOf: directive("oneOf") !== undefined },
        fields: fieldSpecs(type.fields, [name, "fields"], resolvers),
        related: interfacesOf(type).map((parent, index) =>
          plainUse(parent, [name, "implements", index]),
        ),
      };
  }
}

function keysOf(type: TypeDefinition): string[] {
  if (type.type === "Enum") return type.fields;
  if (type.type === "Scalar")
    return ["serialize", "parseValue", "parseLiteral"];
  // graphql calls no resolver on an interface's or an input's field.
  return type.type === "Object"
    ? ["__isTypeOf", ...fieldEntries(type).map(([name]) => name)]
    : type.type === "Input"
      ? []
      : ["__resolveType"];
}

function checkResolvers(
  model: Model,
  resolvers: Resolvers,
  report: Reporter,
): void {
  for (const [name, given] of Object.entries(resolvers)) {
    const type = typeNamed(model, name);
    const refuse = (path: string[], message: string, fix?: string): void =>
      report.error("invalid-reference", message, {
        location: { path: formatPath(["resolvers", ...path]) },
        fix,
      });
    if (!type || BUILT_IN_SCALARS.has(name))
      refuse(
        [name],
        `The schema does not define ${name}.`,
        didYouMean(name, Object.keys(model)),
      );
    else if (
      !isRecord(given) ||
      (isScalarType(given) && type.type !== "Scalar")
    )
      refuse([name], "Expected an object of resolvers.");
    else if (!isScalarType(given)) {
      const known = keysOf(type);
      for (const [key, value] of Object.entries(given)) {
        if (!known.includes(key))
          refuse(
            [name, key],
            `${name} has nothing called "${key}" to resolve.`,
            didYouMean(key, known),
          );
        else if (
          type.type !== "Enum" &&
          typeof value !== "function" &&
          !isRecord(value)
        )
          refuse(
            [name, key],
            "Expected a function, or { resolve, subscribe }.",
          );
      }
    }
  }
}
