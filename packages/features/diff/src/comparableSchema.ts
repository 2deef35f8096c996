import type { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { printModel } from "@schemawright/sdl";
import {
  buildSchema,
  isScalarType,
  isSpecifiedScalarType,
  type GraphQLSchema,
} from "graphql";

/** A schema with its defaults, for graphql's comparison. It need not be one that a server would take, and may have no root. */
export function comparableSchema(api: Model, report: Reporter): GraphQLSchema {
  const schema = buildSchema(printModel(api, {}, report), {
    assumeValid: true,
  });
  // graphql 16 prints each default to compare it, and throws on a scalar whose value is an object or a list.
  for (const type of Object.values(schema.getTypeMap()))
    if (isScalarType(type) && !isSpecifiedScalarType(type))
      type.serialize = (value) =>
        typeof value === "object" ? JSON.stringify(value) : value;
  return schema;
}
