// Reads the text of a query as an executor will. This package may be used without graphql, so it imports only its types.
import type {
  FieldNode,
  GraphQLObjectType,
  GraphQLResolveInfo,
  GraphQLUnionType,
  SelectionNode,
} from "graphql";
import { grouped } from "../engine/grouped";

/** A condition that cannot be read counts as met, since it does no harm to read too much. */
function isIncluded(
  { directives = [] }: SelectionNode,
  { variableValues }: GraphQLResolveInfo,
): boolean {
  return directives.every(({ name, arguments: given }) => {
    if (name.value !== "skip" && name.value !== "include") return true;
    const node = given?.[0]?.value;
    // graphql 17 keeps the values one level down.
    const value: unknown =
      node?.kind === "Variable"
        ? (Object(variableValues)[node.name.value] ??
          Object(variableValues.coerced)[node.name.value])
        : Object(node).value;
    return value !== (name.value === "skip");
  });
}

/** The fields that some nodes select, by their keys in the response. Without a type, every fragment applies. */
export function namedFields(
  info: GraphQLResolveInfo,
  nodes: readonly FieldNode[],
  type?: GraphQLObjectType,
): Map<string, FieldNode[]> {
  const { schema, fragments } = info;
  const fields: FieldNode[] = [];
  const spread = new Set<string>();
  const applies = (name?: string): boolean => {
    if (!type || name === undefined || name === type.name) return true;
    const other = schema.getType(name)!;
    return (
      "resolveType" in other &&
      schema.isSubType(other as GraphQLUnionType, type)
    );
  };
  function visit(selections: readonly SelectionNode[] = []): void {
    for (const each of selections) {
      if (!isIncluded(each, info)) continue;
      if (each.kind === "Field") {
        fields.push(each);
        continue;
      }
      if (each.kind === "FragmentSpread") {
        if (spread.has(each.name.value)) continue;
        spread.add(each.name.value);
      }
      const fragment =
        each.kind === "FragmentSpread" ? fragments[each.name.value] : each;
      if (applies(fragment?.typeCondition?.name.value))
        visit(fragment?.selectionSet.selections);
    }
  }
  // An application that runs graphql-jit itself hands over the nodes that are skipped too.
  for (const node of nodes)
    if (isIncluded(node, info)) visit(node.selectionSet?.selections);
  return grouped(fields, ({ alias, name }) => (alias ?? name).value);
}

/** The keys in the response that lead to the field which is being resolved, its own included. */
export function keysTo({ path }: GraphQLResolveInfo): string[] {
  const keys: string[] = [];
  for (let step: typeof path | undefined = path; step; step = step.prev)
    if (typeof step.key === "string") keys.unshift(step.key);
  return keys;
}
