import { didYouMean, own } from "@schemawright/diagnostics";
import {
  importedSymbol,
  literalType,
  nullableType,
  objectType,
  parameterType,
  unionType,
  type Declaration,
  type PropertySignature,
  type TypeNode,
} from "@schemawright/emit";
import {
  getNullableType,
  GraphQLNonNull,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isObjectType,
  isScalarType,
  isUnionType,
  type GraphQLArgument,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from "graphql";
import { FILES } from "../files";
import { docOf, type SchemaTypes } from "./schemaTypes";

type Leaf = (named: GraphQLNamedType) => TypeNode;
export type InputValue = Pick<
  GraphQLArgument,
  "name" | "type" | "defaultValue" | "description" | "deprecationReason"
>;

/** `Scalars`, with the type of each in both directions. */
export function declareScalars(types: SchemaTypes): Declaration[] {
  types.checkKeys("scalars", "scalar", [...types.scalars.keys()]);
  const members = [...types.scalars].map(([name, { input, output }]) => ({
    name,
    type: objectType([
      { name: "input", type: input },
      { name: "output", type: output },
    ]),
  }));
  return [
    {
      kind: "alias",
      name: types.scalarsSymbol.name,
      type: objectType(members),
    },
  ];
}

/** The schema's own types, and one for the arguments of each field that has any. */
export function declareSchema(types: SchemaTypes): Declaration[] {
  types.checkKeys(
    "enumValues",
    "enum",
    types.all.filter(isEnumType).map(({ name }) => name),
  );
  const asOutput: Leaf = (named) => types.named(named, "output");
  const asInput: Leaf = (named) => types.named(named, "input");
  const declarations = types.all.flatMap((type): Declaration[] => {
    if (isScalarType(type)) return [];
    if (isEnumType(type)) return declareEnum(type, types);
    const { name } = types.symbolOf(type);
    const head = { kind: "alias", name, doc: docOf(type) } as const;
    if (isUnionType(type))
      return [{ ...head, type: unionType(type.getTypes().map(asOutput)) }];
    if (isInputObjectType(type))
      return [{ ...head, type: inputType(type, types, asInput) }];
    const withArguments = Object.values(type.getFields()).filter(
      ({ args }) => args.length > 0,
    );
    return [
      { ...head, type: types.object(outputMembers(type, types, asOutput)) },
      ...withArguments.map(({ name: field, args }) => ({
        kind: "alias" as const,
        name: types.argumentsOf(type, field).name,
        type: types.object(inputMembers(args, types, asInput)),
      })),
    ];
  });
  return [
    ...declareUtilities(types),
    ...declarations,
    declarePossibleTypes(types),
  ];
}

/** Only code that was written for graphql-code-generator needs `InputMaybe` and `Exact`. */
function declareUtilities({ names, maybeSymbol }: SchemaTypes): Declaration[] {
  const given = parameterType("T");
  const utilities = [
    [maybeSymbol, nullableType(given)],
    [names.claim(FILES.schema, "InputMaybe"), nullableType(given)],
    [names.claim(FILES.schema, "Exact"), given],
  ] as const;
  return utilities.map(([{ name }, type]) => ({
    kind: "alias",
    name,
    parameters: [{ name: "T" }],
    type,
  }));
}

function declarePossibleTypes(types: SchemaTypes): Declaration {
  const members = types.all.filter(isAbstractType).map((type) => ({
    name: type.name,
    type: unionType(
      types.api.schema
        .getPossibleTypes(type)
        .map(({ name }) => literalType(name)),
    ),
  }));
  return {
    kind: "alias",
    name: types.possibleTypes.name,
    doc: { text: "The values of `__typename` for each interface and union." },
    type: objectType(members),
  };
}

function declareEnum(type: GraphQLEnumType, types: SchemaTypes): Declaration[] {
  const { job, report } = types;
  const { name } = types.symbolOf(type);
  const given = own(job.enumValues, type.name) ?? {};
  if (typeof given === "string") {
    const [, path, imported] = /^(.+)#(.+)$/.exec(given)!;
    return [
      { kind: "reexport", name, symbol: importedSymbol(path!, imported!) },
    ];
  }
  const names = type.getValues().map((value) => value.name);
  for (const key of Object.keys(given))
    if (!names.includes(key))
      report.error(
        "invalid-option",
        `"enumValues" names ${type.name}.${key}, which is not in the schema.`,
        {
          fix: didYouMean(key, names),
        },
      );
    else if (job.documents && given[key] !== key)
      report.error(
        "invalid-option",
        `"enumValues" gives ${type.name} other values than its names, but clients send and get the names.`,
        {
          fix: "Give the enum a mapper, which only resolvers see, or give the documents a job of their own.",
        },
      );

  const keys = types.names.enumKeys(names);
  const members = type.getValues().map((value, index) => ({
    name: keys[index]!,
    value: own(given, value.name) ?? value.name,
    doc: docOf(value),
  }));
  const doc = docOf(type);
  const union = unionType(members.map(({ value }) => literalType(value)));
  const alias = { kind: "alias", name, doc, type: union } as const;
  if (job.enums === "union") return [alias];
  return job.enums === "const"
    ? [{ kind: "enum", name, doc, members, isObject: true }, alias]
    : [{ kind: "enum", name, doc, members }];
}

export function outputMembers(
  type: GraphQLObjectType | GraphQLInterfaceType,
  types: SchemaTypes,
  leaf: Leaf,
): PropertySignature[] {
  const { typename, optionalFields = true } = types.job;
  const members: PropertySignature[] = Object.values(type.getFields()).map(
    (field) => ({
      name: field.name,
      type: types.wrapped(field.type, leaf, types.maybe),
      isOptional: optionalFields && !(field.type instanceof GraphQLNonNull),
      doc: docOf(field),
    }),
  );
  if (isObjectType(type) && typename !== "selected")
    members.unshift({
      name: "__typename",
      type: literalType(type.name),
      isOptional: typename !== "always",
    });
  return members;
}

/** With `hasDefaults`, the members are as a resolver gets them: graphql has filled in each default. */
export function inputMembers(
  values: readonly InputValue[],
  types: SchemaTypes,
  leaf: Leaf,
  hasDefaults = false,
): PropertySignature[] {
  return values.map((value) => ({
    name: value.name,
    type: types.wrapped(value.type, leaf, types.maybe),
    isOptional:
      value.defaultValue === undefined
        ? !(value.type instanceof GraphQLNonNull)
        : !hasDefaults,
    doc: docOf(value),
  }));
}

/** A `@oneOf` input has exactly one of its fields, and that one is not null. */
export function inputType(
  type: GraphQLInputObjectType,
  types: SchemaTypes,
  leaf: Leaf,
  hasDefaults = false,
): TypeNode {
  const fields = Object.values(type.getFields());
  if (!type.isOneOf)
    return types.object(inputMembers(fields, types, leaf, hasDefaults));
  return unionType(
    fields.map((chosen) =>
      types.object(
        fields.map((field) =>
          field === chosen
            ? {
                name: field.name,
                type: types.wrapped(
                  new GraphQLNonNull(getNullableType(field.type)),
                  leaf,
                  types.maybe,
                ),
                doc: docOf(field),
              }
            : { name: field.name, type: "never", isOptional: true },
        ),
      ),
    ),
  );
}
