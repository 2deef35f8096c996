// What the directives of Apollo Federation say about the data that a subgraph gets and holds.
import { isRecord, messageOf } from "@schemawright/diagnostics";
import {
  intersectionType,
  literalType,
  unionType,
  type PropertySignature,
  type TypeNode,
} from "@schemawright/emit";
import {
  directivesOf,
  fieldEntries,
  locate,
  typeNamed,
  type Annotated,
  type Model,
  type PlainValue,
} from "@schemawright/schema";
import {
  FieldsOnCorrectTypeRule,
  KnownFragmentNamesRule,
  KnownTypeNamesRule,
  parse,
  ScalarLeafsRule,
  validate,
  type FragmentDefinitionNode,
  type GraphQLCompositeType,
  type GraphQLNamedType,
  type SelectionSetNode,
} from "graphql";
import { Collector } from "../operations/collector";
import { Shapes, type Shape } from "../operations/shapes";
import type { Api } from "../schema/clientsApi";
import type { SchemaTypes } from "../schema/schemaTypes";

const RULES = [
  FieldsOnCorrectTypeRule,
  ScalarLeafsRule,
  KnownTypeNamesRule,
  KnownFragmentNamesRule,
];

/** The name under which a schema uses one of federation's directives, after any `@link` that imports it or names its prefix. */
function localNames(directive: string, model: Model): string[] {
  const link = directivesOf(model.__schemaDefinition ?? {}).find(
    ({ name, args }) => name === "link" && /\/federation\//.test(`${args.url}`),
  )?.args;
  const renamed = [link?.import ?? []]
    .flat()
    .find((each) => isRecord(each) && each.name === `@${directive}`) as
    { as?: string } | undefined;
  return [
    renamed?.as?.slice(1) ?? directive,
    `${link?.as ?? "federation"}__${directive}`,
  ];
}

function usesOf(
  owner: Annotated,
  directive: string,
  model: Model,
): Record<string, PlainValue>[] {
  const uses = directivesOf(owner);
  const names = uses.length > 0 ? localNames(directive, model) : [];
  return uses
    .filter(({ name }) => names.includes(name))
    .map(({ args }) => args);
}

/** Other tools have a `@key` too, whose `fields` are a list. */
function fieldSets(uses: readonly Record<string, PlainValue>[]): string[] {
  return uses
    .map(({ fields }) => fields)
    .filter((each) => typeof each === "string");
}

/** The fields that another subgraph holds. Those of a key are not among them, since the router needs them from this one. */
export function externalFields(
  { name }: GraphQLNamedType,
  { model }: Api,
): string[] {
  const type = typeNamed(model, name);
  if (type?.type !== "Object") return [];
  const inKeys = fieldSets(usesOf(type, "key", model))
    .join(" ")
    .split(/\W+/);
  return fieldEntries(type)
    .filter(
      ([key, field]) =>
        usesOf(field, "external", model).length > 0 && !inKeys.includes(key),
    )
    .map(([key]) => key);
}

/** What the router sends for an entity: one of its keys, and perhaps fields that are `@requires`d. Undefined for any other type. */
export function referenceOf(
  entity: GraphQLCompositeType,
  types: SchemaTypes,
): TypeNode | undefined {
  const { model } = types.api;
  const type = typeNamed(model, entity.name)!;
  const keys = fieldSets(
    usesOf(type, "key", model).filter(({ resolvable }) => resolvable !== false),
  );
  if (keys.length === 0) return undefined;
  const required = fieldSets(
    fieldEntries(type).flatMap(([, field]) => usesOf(field, "requires", model)),
  );
  const membersOf = (fields: string): PropertySignature[] => {
    const set = selectionOf(fields, entity, types);
    const shapes = new Shapes(
      new Collector(types.api.schema, () => undefined as never, false),
    );
    return set ? variantsOf(shapes.of(set, entity, ""), types)[0]! : [];
  };
  const typename = { name: "__typename", type: literalType(entity.name) };
  const byKey = unionType(
    keys.map((fields) => types.object([typename, ...membersOf(fields)])),
  );
  if (required.length === 0) return byKey;
  const extra = membersOf(required.join(" ")).map((member) => ({
    ...member,
    isOptional: true,
  }));
  return intersectionType([byKey, types.object(extra)]);
}

function variantsOf(
  { variants }: Shape,
  types: SchemaTypes,
): PropertySignature[][] {
  return variants.map(({ fields }) =>
    fields.map(({ key, type, shape }) => ({
      name: key,
      type: types.wrapped(type, (named) =>
        shape
          ? unionType(
              variantsOf(shape, types).map((members) => types.object(members)),
            )
          : types.named(named, "output"),
      ),
    })),
  );
}

function selectionOf(
  fields: string,
  entity: GraphQLCompositeType,
  { api, report }: SchemaTypes,
): SelectionSetNode | undefined {
  try {
    const document = parse(`fragment Fields on ${entity.name} { ${fields}\n}`);
    const [error] = validate(api.schema, document, RULES);
    if (error) throw error;
    return (document.definitions[0] as FragmentDefinitionNode).selectionSet;
  } catch (error) {
    report.error(
      "invalid-directive",
      `${JSON.stringify(fields)} does not select fields of ${entity.name}. ${messageOf(error)}`,
      { location: locate(api.model, [entity.name]) },
    );
    return undefined;
  }
}
