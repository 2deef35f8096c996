import { inherited, lineage } from "../../declare/declarations";
import type { View } from "../../engine/model/exposure";
import { hasHiddenMembers } from "../../engine/model/jsonTypes";
import {
  isSettable,
  type Field,
  type Link,
  type Table,
} from "../../engine/model/tables";
import { isSetByServer } from "../../engine/rules/fieldRules";
import type { Settings } from "../settings";
import { exposedMembers, type Audience } from "./groups";

/** Each relation of a view costs a query, and relations that all expose each other multiply. */
const MOST_RELATIONS = 500;

const byName = (fields: readonly Field[]): Map<string, Field> =>
  new Map(fields.map((field) => [field.name, field]));

const viewOf = (table: Table, fields: readonly Field[]): View => ({
  table,
  fields: byName(fields),
  links: new Map(),
  computed: [],
});

export const isBlank = ({ fields, links, computed }: View): boolean =>
  fields.size + links.size + computed.length === 0;

export const isWrite = (operation: string): operation is "create" | "update" =>
  operation === "create" || operation === "update";

export const isRemoval = (operation: string): boolean =>
  ["delete", "restore", "purge"].includes(operation);

function depthLimit(source: Table, link: Link, settings: Settings): number {
  const general = settings.defaultMaxDepthOptions;
  const {
    isMaxDepthEnabledByDefault = general.isMaxDepthEnabledByDefault,
    defaultMaxDepthLvl = general.defaultMaxDepthLvl,
  } = settings.defaultListDetailsOptions;
  return (
    inherited(source.metadata.target, (each) => each.memberDepths).get(
      link.name,
    ) ??
    lineage(link.target.metadata.target).findLast(
      (each) => each.maxDepth !== undefined,
    )?.maxDepth ??
    (isMaxDepthEnabledByDefault ? defaultMaxDepthLvl : Infinity)
  );
}

/** At the end of a path a read shows only the key. A write still takes all columns, but can only link further rows. */
function lastView(table: Table, audience: Audience, settings: Settings): View {
  const { fields, links, computed } = exposedMembers(table, audience);
  if (isWrite(audience.operation))
    return {
      ...viewOf(table, fields),
      computed,
      links: new Map(
        links.map((link) => [
          link.name,
          { link, view: viewOf(link.target, []) },
        ]),
      ),
    };
  const isShown =
    settings.defaultListDetailsOptions.shouldMaxDepthReturnRelationPropsId;
  return viewOf(
    table,
    fields.filter(({ column }) => isShown && column.isPrimary),
  );
}

/** All that the groups expose, at every depth. */
export function groupsView(audience: Audience, settings: Settings): View {
  let relations = 0;
  function build(table: Table, path: readonly Table[]): View {
    const { fields, links, computed } = exposedMembers(table, audience);
    relations += links.length;
    if (relations > MOST_RELATIONS)
      throw new Error(
        `The groups of ${audience.root.name} expose over ${MOST_RELATIONS} relations to "${audience.operation}". Stop some with @MaxDepth(1).`,
      );
    const below = (link: Link): View => {
      const next = [...path, link.target];
      const occurrences = next.filter((each) => each === link.target).length;
      if (
        occurrences < depthLimit(table, link, settings) &&
        path.length <= settings.limits.depth
      )
        return build(link.target, next);
      return lastView(link.target, audience, settings);
    };
    return {
      ...viewOf(table, fields),
      links: new Map(
        links.map((link) => [link.name, { link, view: below(link) }]),
      ),
      computed,
    };
  }
  return build(audience.root, [audience.root]);
}

function mapLinks(
  view: View,
  map: (link: Link, inner: View) => View | undefined,
): View["links"] {
  return new Map(
    [...view.links].flatMap(([name, { link, view: inner }]) => {
      const mapped = map(link, inner);
      return mapped ? [[name, { link, view: mapped }]] : [];
    }),
  );
}

/** Leaves out the relations that would show nothing. */
export function readable(view: View, withComputed: boolean): View {
  const links = mapLinks(view, (_, inner) => {
    const shown = readable(inner, withComputed);
    return isBlank(shown) ? undefined : shown;
  });
  const taken = new Set([...view.fields.values()].map(({ path }) => path[0]));
  for (const { key, member } of view.computed) {
    if (taken.has(key) || links.has(key))
      throw new Error(
        `${view.table.name}.${member}: "${key}" is already a key of the response. Give @Groups an alias.`,
      );
    taken.add(key);
  }
  return { ...view, links, computed: withComputed ? view.computed : [] };
}

/** What a body can set. A relation with a blank view can only be linked. */
export function writable(
  view: View,
  operation: "create" | "update",
  canCreateThrough: (link: Link) => boolean,
): View {
  return {
    ...viewOf(
      view.table,
      [...view.fields.values()].filter(
        (field) =>
          isSettable(field, operation) &&
          !hasHiddenMembers(field) &&
          !isSetByServer(view.table, field.name),
      ),
    ),
    computed: view.computed.filter((each) => each.isSettable),
    links: mapLinks(view, (link, inner) => {
      if (
        isSetByServer(view.table, link.name) ||
        (link.holdsKey &&
          !link.own.some((field) => isSettable(field, operation)))
      )
        return undefined;
      // Whether a nested row is new shows only later, and an update leaves its key alone anyway.
      return canCreateThrough(link) || link.relation.isCascadeUpdate
        ? writable(inner, "create", canCreateThrough)
        : viewOf(link.target, []);
    }),
  };
}
