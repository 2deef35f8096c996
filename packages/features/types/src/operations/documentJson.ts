import {
  Kind,
  visit,
  type ExecutableDefinitionNode,
  type FieldNode,
} from "graphql";

const TYPENAME: FieldNode = {
  kind: Kind.FIELD,
  name: { kind: Kind.NAME, value: "__typename" },
};
const MAY_BE_ABSENT = new Set([
  "arguments",
  "directives",
  "variableDefinitions",
]);

/** A watcher writes the same definitions again and again. */
const texts = {
  plain: new WeakMap<object, string>(),
  withTypename: new WeakMap<object, string>(),
};

/** A definition's syntax tree as JSON, without what a client does not read. */
export function documentJson(
  node: ExecutableDefinitionNode,
  addsTypename: boolean,
): string {
  const known = addsTypename ? texts.withTypename : texts.plain;
  if (!known.has(node))
    known.set(
      node,
      JSON.stringify(addsTypename ? withTypename(node) : node, withoutSurplus),
    );
  return known.get(node)!;
}

/** Few servers accept a description in a request. */
function withoutSurplus(key: string, value: unknown): unknown {
  const isEmpty =
    MAY_BE_ABSENT.has(key) && (value as unknown[] | undefined)?.length === 0;
  return isEmpty || key === "loc" || key === "description" ? undefined : value;
}

function withTypename(
  node: ExecutableDefinitionNode,
): ExecutableDefinitionNode {
  return visit(node, {
    Field: {
      leave({ selectionSet, ...field }) {
        const isSelected = selectionSet?.selections.some(
          (each) =>
            each.kind === "Field" &&
            (each.alias ?? each.name).value === "__typename" &&
            !each.directives?.length,
        );
        if (!selectionSet || isSelected) return undefined;
        const selections = [TYPENAME, ...selectionSet.selections];
        return { ...field, selectionSet: { ...selectionSet, selections } };
      },
    },
  });
}
