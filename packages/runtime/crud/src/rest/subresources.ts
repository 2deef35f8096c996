import {
  inherited,
  routeOf,
  type SubresourceOperation,
} from "../declare/declarations";
import type { Link, Table } from "../engine/model/tables";
import { isWithheldFromSome } from "../engine/rules/fieldRules";
import type { Exposures } from "./exposure/exposures";

export interface SubresourceEnd {
  links: readonly Link[];
  segments: readonly string[];
  operations: readonly SubresourceOperation[];
}

const ALL: readonly SubresourceOperation[] = [
  "create",
  "list",
  "details",
  "delete",
];

function linkFor(table: Table, name: string, target: unknown): Link {
  const fail = (problem: string): never => {
    throw new Error(`${table.name}.${name}: @Subresource ${problem}.`);
  };
  const link = table.links.get(name) ?? fail("belongs on a relation");
  if (link.target.metadata.target !== target)
    fail(`must name ${link.target.name}, as the relation does`);
  if (!link.inverse) fail(`needs an inverse side in ${link.target.name}`);
  if (!routeOf(target))
    fail(`needs @EntityRoute on ${link.target.name}, even with no operations`);
  return link;
}

/** Every chain of subresources that starts at an entity. */
export function subresourceEnds(
  exposures: Exposures,
  root: Table,
): SubresourceEnd[] {
  const optionsOf = (table: Table) =>
    exposures.settingsOf(table).defaultSubresourcesOptions;

  /** `room` is how many more segments those before allow. */
  function follow(
    table: Table,
    above: Omit<SubresourceEnd, "operations">,
    room: number,
  ): SubresourceEnd[] {
    const previous = above.links.at(-1);
    return [
      ...inherited(table.metadata.target, (each) => each.subresources),
    ].flatMap(([name, options]) => {
      const {
        path = name,
        operations = ALL,
        canBeNested = true,
        canHaveNested = true,
      } = options;
      const link = linkFor(table, name, options.target());
      const unknown = operations.find((operation) => !ALL.includes(operation));
      if (unknown)
        throw new Error(
          `${table.name}.${name}: @Subresource has no operation "${unknown}".`,
        );
      const recurs = [
        root,
        ...above.links.map(({ target }) => target),
      ].includes(link.target);
      // Only the first relation of a chain has one row whose rule can be asked.
      const isRuled = isWithheldFromSome(table, name);
      if (
        previous &&
        (!canBeNested || isRuled || (previous.isMany && !link.isMany))
      )
        return [];
      if (previous && recurs && !optionsOf(link.target).shouldAllowCircular)
        return [];
      const read = link.isMany ? "list" : "details";
      const end = {
        links: [...above.links, link],
        segments: [...above.segments, path.replace(/^\/|\/$/g, "")],
        operations: operations.filter(
          (each) =>
            each === read ||
            (!previous && (each === "create" || each === "delete")),
        ),
      };
      const left =
        Math.min(
          room,
          options.maxDepth ?? optionsOf(table).defaultSubresourceMaxDepthLvl,
        ) - 1;
      return [
        end,
        ...(canHaveNested && left > 0 ? follow(link.target, end, left) : []),
      ];
    });
  }

  return follow(
    root,
    { links: [], segments: [] },
    exposures.settingsOf(root).limits.depth,
  );
}
