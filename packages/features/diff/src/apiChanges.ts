import {
  findBreakingChanges,
  findDangerousChanges,
  type GraphQLSchema,
} from "graphql";
import type { ApiChange } from "./changes";
import { furtherChanges, INPUT_DEFAULT_CHANGE } from "./furtherChanges";

/** Every change between two GraphQL APIs, in no order. */
export function apiChanges(
  before: GraphQLSchema,
  after: GraphQLSchema,
): ApiChange[] {
  const at =
    (level: ApiChange["level"]) =>
    ({ type, description }: Omit<ApiChange, "level">): ApiChange => ({
      level,
      type,
      description,
    });
  return [
    ...findBreakingChanges(before, after).map(at("breaking")),
    ...findDangerousChanges(before, after)
      .map(at("dangerous"))
      // Only graphql 17 finds these, so our own check stands in for it on both versions.
      .filter(({ type }) => type !== INPUT_DEFAULT_CHANGE),
    ...furtherChanges(before, after),
  ];
}
