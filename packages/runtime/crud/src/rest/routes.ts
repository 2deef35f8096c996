import { declaredBy, routeOf } from "../declare/declarations";
import { isMinified } from "../engine/model/names";
import type { Table } from "../engine/model/tables";
import type { Chain } from "./answer/call";
import { canPurge, canSoftDelete } from "./answer/removals";
import type { Exposure, Exposures } from "./exposure/exposures";
import { isRemoval } from "./exposure/views";
import type {
  EntityRouteActionConfig,
  Middleware,
  RouteMetadata,
  RouteVerb,
} from "./options";
import type { Settings } from "./settings";
import { subresourceEnds } from "./subresources";

export interface Route {
  name: string;
  path: string;
  verb: RouteVerb;
  operation: string;
  table: Table;
  settings: Settings;
  /** What the parameters of the path must be: the key of a table, or text of a pattern. */
  parameters: ReadonlyMap<string, Table | RegExp>;
  before: readonly Middleware[];
  after: readonly Middleware[];
  /** Undefined for an action. */
  exposure?: Exposure;
  action?: Middleware;
  chain?: Chain;
  isMapping?: boolean;
  /** A second path to a route, which is served but not listed. */
  isAlias?: boolean;
}

const SHAPES: Partial<Record<string, [verbs: RouteVerb[], suffix: string]>> = {
  create: [["post"], ""],
  list: [["get"], ""],
  details: [["get"], "/:id"],
  update: [["put", "patch"], "/:id"],
  delete: [["delete"], "/:id"],
  restore: [["put"], "/:id/restore"],
  purge: [["delete"], "/:id/purge"],
};

/** Those of every entity on the way, each once. */
function middlewaresOf(
  exposures: Exposures,
  tables: readonly Table[],
): Pick<Route, "before" | "after"> {
  const settings = tables.map((table) => exposures.settingsOf(table));
  return {
    before: [...new Set(settings.flatMap((each) => each.beforeCtxMiddlewares))],
    after: [...new Set(settings.flatMap((each) => each.afterCtxMiddlewares))],
  };
}

function ownRoutes(
  exposures: Exposures,
  table: Table,
  { path, operations, options }: RouteMetadata,
): Route[] {
  const isSoft = canSoftDelete(table, exposures.settingsOf(table));
  if (options.allowSoftDelete && !isSoft)
    throw new Error(
      `${table.name}: allowSoftDelete needs a @DeleteDateColumn.`,
    );
  const all = [
    ...operations,
    ...(isSoft && operations.includes("delete") ? ["restore"] : []),
    ...(canPurge(table) && operations.includes("delete") ? ["purge"] : []),
  ];
  return [...new Set(all)].flatMap((operation) => {
    const [verbs, suffix = ""] = SHAPES[operation] ?? [];
    if (
      !verbs ||
      (operation === "restore" && !isSoft) ||
      (operation === "purge" && !canPurge(table))
    )
      throw new Error(
        `${table.name}: @EntityRoute has no operation "${operation}".`,
      );
    const exposure = exposures.of(table, operation);
    const name = `${table.metadata.tableName}_${operation}`.toLowerCase();
    const route: Route = {
      name,
      path: path + suffix,
      verb: verbs[0]!,
      operation,
      table,
      exposure,
      settings: exposure.settings,
      parameters: new Map(suffix ? [["id", table]] : []),
      ...middlewaresOf(exposures, [table]),
    };
    const mapping = {
      ...route,
      name: `${name}_mapping`,
      path: `${route.path}/mapping`,
      isMapping: true,
    };
    const routes = isRemoval(operation) ? [route] : [route, mapping];
    return verbs.flatMap((verb, index) =>
      routes.map((each) => ({
        ...each,
        verb,
        name: index > 0 ? `${each.name}_${verb}` : each.name,
      })),
    );
  });
}

function subresourceRoutes(
  exposures: Exposures,
  root: Table,
  base: string,
): Route[] {
  const parameter = `${root.name}Id`;
  return subresourceEnds(exposures, root).flatMap(
    ({ links, segments, operations }) =>
      operations.flatMap((operation) => {
        const { target: table, isMany, name: property } = links.at(-1)!;
        const exposure = exposures.of(table, operation);
        const hasId = isMany && operation === "delete";
        const below = (...rest: string[]) =>
          [base, `:${parameter}`, ...rest].join("/");
        const route: Route = {
          name: [
            root.metadata.tableName,
            ...links.map(({ name }) => name),
            operation,
          ]
            .join("_")
            .toLowerCase(),
          path: below(...segments, ...(hasId ? [":id"] : [])),
          verb: SHAPES[operation]![0][0]!,
          operation,
          table,
          exposure,
          settings: exposure.settings,
          chain: { root, links },
          parameters: new Map<string, Table>([
            [parameter, root],
            ...(hasId ? [["id", table] as const] : []),
          ]),
          ...middlewaresOf(exposures, [
            root,
            ...links.map(({ target }) => target),
          ]),
        };
        // A response links to a subresource by its property's name, whatever its path.
        const isRenamed =
          links.length === 1 &&
          route.verb === "get" &&
          segments[0]!.toLowerCase() !== property.toLowerCase();
        return isRenamed
          ? [
              route,
              {
                ...route,
                name: `${route.name}_alias`,
                path: below(property),
                isAlias: true,
              },
            ]
          : [route];
      }),
  );
}

function handlerOf(table: Table, action: EntityRouteActionConfig): Middleware {
  const {
    class: Class,
    method = "onRequest",
    middlewares = [],
    handler,
  } = action;
  const routeMetadata = routeOf(table.metadata.target)!;
  const instance =
    Class &&
    new Class({ middlewares, entityMetadata: table.metadata, routeMetadata });
  const found: unknown = instance ? Reflect.get(instance, method) : handler;
  if (typeof found !== "function")
    throw new Error(
      `${table.name}: the action at ${action.path} needs a handler, or a class with the method ${method}.`,
    );
  return found.bind(instance);
}

function actionRoute(
  exposures: Exposures,
  table: Table,
  action: EntityRouteActionConfig,
): Route {
  const { before, after } = middlewaresOf(exposures, [table]);
  const {
    operation = "custom",
    beforeCtxMiddlewares = [],
    afterCtxMiddlewares = [],
    middlewares = [],
  } = action;
  // Today's routers refuse a pattern within a path, so it is taken out and checked in code.
  const parameters = new Map<string, RegExp>();
  const path = action.path.replace(
    /:(\w+)\(([^/]+)\)(?=\/|$)/g,
    (_, name: string, pattern: string) => {
      parameters.set(name, new RegExp(`^(?:${pattern})$`));
      return `:${name}`;
    },
  );
  return {
    name:
      action.name ??
      [...(path.match(/\w+/g) ?? []), action.operation ?? action.verb]
        .join("_")
        .toLowerCase(),
    path,
    verb: action.verb.toLowerCase() as RouteVerb,
    operation,
    table,
    settings: exposures.settingsOf(table),
    parameters,
    before: [...before, ...beforeCtxMiddlewares],
    after: [...after, ...afterCtxMiddlewares, ...middlewares],
    action: handlerOf(table, action),
  };
}

export function routesOf(exposures: Exposures, table: Table): Route[] {
  const { target, name } = table.metadata;
  const metadata = routeOf(target)!;
  if (declaredBy(target)!.hasImpliedPath && isMinified(table.metadata))
    throw new Error(
      `The path of ${table.name} would be ${metadata.path}, since the build has renamed its class to ${name}. Give @EntityRoute a path.`,
    );
  return [
    ...ownRoutes(exposures, table, metadata),
    ...subresourceRoutes(exposures, table, metadata.path),
    ...exposures
      .settingsOf(table)
      .actions.map((action) => actionRoute(exposures, table, action)),
  ];
}
