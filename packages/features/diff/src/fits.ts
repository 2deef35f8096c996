import { isListType, isNonNullType, type GraphQLType } from "graphql";

/** Whether every value of one type is a value of another. They may be of two schemas, so names are compared. */
export function fits(type: GraphQLType, wider: GraphQLType): boolean {
  if (isNonNullType(type))
    return fits(type.ofType, isNonNullType(wider) ? wider.ofType : wider);
  if (isListType(type))
    return isListType(wider) && fits(type.ofType, wider.ofType);
  return String(type) === String(wider);
}
