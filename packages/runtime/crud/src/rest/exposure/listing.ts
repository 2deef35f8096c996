import { coversPath } from "../../declare/abstractFilter";
import { crudOf } from "../../declare/crudOptions";
import { inherited, lineage, type Enabling } from "../../declare/declarations";
import type {
  AbstractFilterApplyArgs,
  DefaultFilterOptions,
  PaginationFilterOptions,
  Strategy,
} from "../../declare/filterConfig";
import { strategyNamed } from "../../declare/filterDecorators";
import {
  pathInTable,
  pathInView,
  showsKey,
  type View,
} from "../../engine/model/exposure";
import type { Field, Link, Table } from "../../engine/model/tables";
import { isComparable } from "../../engine/model/values";
import { isAskable } from "../../engine/rules/fieldRules";
import type { Order } from "../../engine/sql/orderSql";
import { warn } from "../../engine/warn";

/** Something that a list shows, and so may be asked about. */
export interface Target {
  links: readonly Link[];
  /** Undefined for a relation whose key is hidden or has several parts. */
  field?: Field;
  /** Whose field it is. */
  table: Table;
}

/** How the lists of an entity can be narrowed and ordered. */
export interface Listing {
  search: Map<string, Target & { strategy: Strategy }>;
  orders: Map<string, Order>;
  /** Before the request's own. */
  firstOrders: Order[];
  defaultOrders: Order[];
  isPaginated: boolean;
  /** The table's columns and relations, where a filter or an order that cannot be applied is refused and not passed over. */
  strictNames?: ReadonlySet<string>;
  /** Where a list is strict, a path may go on through these relations with what their own lists offer. */
  related: Map<string, { link: Link; listing(): Listing | undefined }>;
  defaultTake: number;
  filters: { apply(args: AbstractFilterApplyArgs): unknown }[];
}

/** Every path of a view. A relation and its key are two names for one target. */
function targetsOf(
  view: View,
  links: readonly Link[] = [],
): [string, Target][] {
  const prefix = links.map(({ name }) => `${name}.`).join("");
  const { table } = view;
  const own = [...view.fields].map(([name, field]): [string, Target] => [
    prefix + name,
    { links, field, table },
  ]);
  if (links.length > 0) {
    const isNamed = showsKey(view) && table.key.length === 1;
    const key = own.find(([, { field }]) => isNamed && field === table.key[0]);
    own.unshift([prefix.slice(0, -1), key?.[1] ?? { links, table }]);
  }
  return [
    ...own,
    ...[...view.links.values()].flatMap((next) =>
      targetsOf(next.view, [...links, next.link]),
    ),
  ];
}

function checkPath(view: View, decorator: string, path: string): void {
  const { table } = view;
  if (!pathInTable(table, path))
    throw new Error(
      `${table.name}: ${decorator} names "${path}", which is no column or relation.`,
    );
  if (!pathInView(view, path))
    warn(
      `${table.name}: ${decorator} names "${path}", which lists do not show to everyone, so it has no effect. It needs the "list" group, and no rule for reading.`,
    );
}

/** The enabled paths, each with the default that it was listed with. */
function enabled(
  view: View,
  decorator: string,
  listed: ReadonlyMap<string, string | undefined>,
  options: DefaultFilterOptions,
): [string, Target, string | undefined][] {
  for (const path of listed.keys()) checkPath(view, decorator, path);
  const targets = targetsOf(view);
  const defaults = new Map<Target, string | undefined>();
  for (const [path, target] of targets)
    if (listed.has(path) || coversPath(options, path))
      defaults.set(target, listed.get(path) ?? defaults.get(target));
  return targets.flatMap(([path, target]) =>
    defaults.has(target) ? [[path, target, defaults.get(target)]] : [],
  );
}

function combined<Options extends object>(all: readonly Enabling<Options>[]) {
  const listed = all
    .flatMap(({ properties }) => properties)
    .map((each) =>
      typeof each === "string" ? (each.split(":") as [string, string?]) : each,
    );
  return {
    // A path that is listed again with no default keeps the one that it has.
    listed: new Map(
      listed.map(([path]) => [
        path,
        listed.findLast((each) => each[0] === path && each[1])?.[1],
      ]),
    ),
    options: Object.assign({}, ...all.map(({ options }) => options)) as Options,
  };
}

export const isDescending = (direction: string): boolean | undefined =>
  /^(asc|desc)$/i.test(direction)
    ? direction.toLowerCase() === "desc"
    : undefined;

function orderTo(
  view: View,
  { links, field }: Target,
  direction: string,
): Order[] {
  const descending = isDescending(direction);
  if (descending === undefined)
    throw new Error(
      `${view.table.name}: "${direction}" is no direction. Use asc or desc.`,
    );
  return field && isComparable(field)
    ? [{ links, field, isDescending: descending }]
    : [];
}

function defaultOrdersOf(
  view: View,
  options: PaginationFilterOptions,
): Order[] {
  const { defaultOrderBys = "id", defaultOrderDirection = "asc" } = options;
  const { table } = view;
  const targets = new Map(targetsOf(view));
  return [defaultOrderBys].flat().flatMap((entry) => {
    const [path, direction = defaultOrderDirection] = entry.split(":") as [
      string,
      string?,
    ];
    // The key orders every list in the end, shown or not.
    const field = table.fields.get(path);
    const key = field?.column.isPrimary
      ? [field]
      : path === "id" && !field
        ? table.key
        : undefined;
    if (key)
      return key.flatMap((part) =>
        orderTo(view, { links: [], field: part, table }, direction),
      );
    checkPath(view, "defaultOrderBys", path);
    return targets.has(path)
      ? orderTo(view, targets.get(path)!, direction)
      : [];
  });
}

function searchOf(view: View): Listing["search"] {
  const { listed, options } = combined(
    lineage(view.table.metadata.target).flatMap((each) => each.search),
  );
  return new Map(
    enabled(view, "@Search", listed, options).map(([path, target, first]) => {
      const name = first ?? options.defaultWhereStrategy ?? "EXACT";
      const strategy = strategyNamed(name);
      if (!strategy)
        throw new Error(
          `${view.table.name}: @Search has no strategy "${name}".`,
        );
      return [path, { ...target, strategy }];
    }),
  );
}

/** The part of a view that every client sees whole. A filter or an order on the rest would give its values away. */
const askable = (view: View): View => ({
  ...view,
  fields: new Map(
    [...view.fields].filter(([name]) => isAskable(view.table, name)),
  ),
  links: new Map(
    [...view.links]
      .filter(([name]) => isAskable(view.table, name))
      .map(([name, next]) => [name, { ...next, view: askable(next.view) }]),
  ),
});

/** Made from what a list shows, so that nothing else can be asked about. */
export function listingOf(
  shown: View,
  pageSize: number,
  listingOfTarget: (link: Link) => Listing | undefined,
): Listing {
  const view = askable(shown);
  const { metadata } = view.table;
  const declared = lineage(metadata.target);
  const paginations = declared.flatMap((each) => each.pagination);
  const { listed, options } = combined(paginations);
  const orders = new Map(
    enabled(view, "@Pagination", listed, options).flatMap(
      ([path, target, first]) =>
        orderTo(
          view,
          target,
          first ?? options.defaultOrderDirection ?? "asc",
        ).map((order) => [path, order] as const),
    ),
  );
  const isReadable = (path: string) => pathInView(view, path) !== undefined;
  const isStrict = crudOf(metadata.target)?.isStrict;
  const subresources = inherited(metadata.target, (each) => each.subresources);
  const related = [...view.table.links.values()].filter(
    ({ name }) =>
      isStrict &&
      isAskable(view.table, name) &&
      (view.links.has(name) || subresources.has(name)),
  );
  return {
    search: searchOf(view),
    related: new Map(
      related.map((link) => [
        link.name,
        { link, listing: () => listingOfTarget(link) },
      ]),
    ),
    orders,
    firstOrders: options.autoApplyOrderBys
      ? [...listed.keys()].flatMap((path) => orders.get(path) ?? [])
      : [],
    defaultOrders: defaultOrdersOf(view, options),
    isPaginated: paginations.length > 0,
    strictNames: isStrict
      ? new Set([...view.table.fields.keys(), ...view.table.links.keys()])
      : undefined,
    defaultTake: Math.min(options.defaultRetrievedItemsLimit || 100, pageSize),
    filters: declared
      .flatMap((each) => each.filters)
      .map(
        (config) =>
          new config.class({ config, entityMetadata: metadata, isReadable }),
      ),
  };
}

/** The filter or the order at a path: one of the list's own, or one of a related list. */
export function findInListing<Found extends { links: readonly Link[] }>(
  listing: Listing | undefined,
  path: string,
  pick: (listing: Listing) => ReadonlyMap<string, Found>,
): Found | undefined {
  const own = listing && pick(listing).get(path);
  const [name, ...rest] = path.split(".");
  const next = listing?.related.get(name!);
  if (own || !next) return own;
  const { link } = next;
  // A relation stands for its key.
  const below =
    rest.join(".") ||
    (link.target.key.length === 1 ? link.target.key[0]!.name : "");
  const found = findInListing(next.listing(), below, pick);
  return found && { ...found, links: [link, ...found.links] };
}
