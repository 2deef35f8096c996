import { nullableType, unionType, type TypeNode } from "@schemawright/emit";
import {
  getNullableType,
  isListType,
  isNonNullType,
  typeFromAST,
  type GraphQLNamedType,
  type GraphQLType,
  type OperationDefinitionNode,
} from "graphql";
import type { Definition } from "../documents/parseDocument";
import type { Validator } from "../documents/validator";
import type { SchemaTypes } from "../schema/schemaTypes";

/** What a client may send as an operation's variables. */
export function variablesType(
  definition: Definition,
  validator: Validator,
  types: SchemaTypes,
): TypeNode {
  // A server takes one item in the place of a list, at each level.
  const given = (type: GraphQLType): TypeNode => {
    const inner = getNullableType(type)!;
    if (!isListType(inner))
      return types.named(inner as GraphQLNamedType, "input");
    const item = given(inner.ofType);
    return unionType([
      types.list(isNonNullType(inner.ofType) ? item : nullableType(item)),
      item,
    ]);
  };
  const { variableDefinitions = [] } =
    definition.node as OperationDefinitionNode;
  return types.object(
    variableDefinitions.map(({ variable, type: written, defaultValue }) => {
      const name = variable.name.value;
      const type = typeFromAST(types.api.schema, written)!;
      const takesNull =
        !isNonNullType(type) && !validator.neverNull(definition).has(name);
      return {
        name,
        type: takesNull ? nullableType(given(type)) : given(type),
        isOptional: !isNonNullType(type) || defaultValue !== undefined,
      };
    }),
  );
}
