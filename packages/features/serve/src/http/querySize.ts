import {
  GraphQLError,
  Kind,
  type DocumentNode,
  type SelectionSetNode,
} from "graphql";
import type { ServerLimits } from "../limits";

export type QueryLimits = Pick<ServerLimits, "queryDepth" | "queryFields">;

/** What the usual introspection query needs, with room to spare. */
const INTROSPECTION_DEPTH = 20;

// graphql 16.2 would take the constructor's options for a list of nodes.
export const exceeded = (message: string): GraphQLError =>
  Object.assign(new GraphQLError(message), {
    extensions: { code: "LIMIT_EXCEEDED" },
  });

/** Comes before validation, whose time grows with the square of the fields. It stops counting at the limit, so a cycle of fragments ends too. */
export function checkSize(
  { definitions }: DocumentNode,
  { queryDepth, queryFields }: QueryLimits,
): void {
  const fragments = new Map(
    definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION
        ? [[each.name.value, each.selectionSet] as const]
        : [],
    ),
  );
  const [open, spread] = [
    new Set<SelectionSetNode>(),
    new Set<SelectionSetNode>(),
  ];
  let fields = 0;

  function visit(set: SelectionSetNode | undefined, room: number): void {
    if (!set || open.has(set)) return;
    if (room === 0)
      throw exceeded(
        `A query is at most ${queryDepth} deep (--limit queryDepth).`,
      );
    open.add(set);
    spread.add(set);
    for (const each of set.selections) {
      if (++fields > queryFields)
        throw exceeded(
          `A query has at most ${queryFields} fields (--limit queryFields).`,
        );
      if (each.kind === Kind.FIELD)
        visit(
          each.selectionSet,
          /^__(schema|type)$/.test(each.name.value)
            ? INTROSPECTION_DEPTH
            : room - 1,
        );
      else
        visit(
          each.kind === Kind.INLINE_FRAGMENT
            ? each.selectionSet
            : fragments.get(each.name.value),
          room,
        );
    }
    open.delete(set);
  }

  for (const each of definitions)
    if (each.kind === Kind.OPERATION_DEFINITION)
      visit(each.selectionSet, queryDepth);
  for (const each of definitions)
    if (
      each.kind === Kind.FRAGMENT_DEFINITION &&
      !spread.has(each.selectionSet)
    )
      visit(each.selectionSet, queryDepth);
}
