import { reporting } from "@schemawright/diagnostics";
import type {
  GraphQLField,
  GraphQLNamedType,
  GraphQLSchema,
  GraphQLType,
} from "graphql";
import { mergeEntries } from "../blocks/mergeEntries";
import type { Model } from "../model";
import { readSchema } from "./readSchema";

/** The model of all that one field of a built schema leads to, with the field on an object called `owner`. */
export function modelAroundField(
  field: GraphQLField<never, never>,
  owner: string,
): Model {
  const root = {
    name: owner,
    [Symbol.toStringTag]: "GraphQLObjectType",
    getFields: () => ({ [field.name]: field }),
    getInterfaces: () => [],
  };
  const types = new Set([root as unknown as GraphQLNamedType]);
  const add = (type: GraphQLType): void =>
    "ofType" in type ? add(type.ofType) : void types.add(type);
  for (const type of types) {
    for (const each of "getFields" in type
      ? Object.values<{
          type: GraphQLType;
          args?: readonly { type: GraphQLType }[];
        }>(type.getFields())
      : []) {
      for (const typed of [each, ...(each.args ?? [])]) add(typed.type);
    }
    ("getTypes" in type
      ? type.getTypes()
      : "getInterfaces" in type
        ? type.getInterfaces()
        : []
    ).forEach(add);
  }
  const none = (): undefined => undefined;
  const schema = {
    getTypeMap: () => ({ ...[...types] }),
    getDirectives: () => [],
    getQueryType: none,
    getMutationType: none,
    getSubscriptionType: none,
  };
  return reporting({}, (report) =>
    mergeEntries(
      [readSchema(schema as unknown as GraphQLSchema, report)],
      report,
    ),
  );
}
