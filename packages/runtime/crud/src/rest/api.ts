import { randomUUID } from "node:crypto";
import type { DataSource, ObjectLiteral } from "typeorm";
import { routeOf } from "../declare/declarations";
import type { QueryParams } from "../declare/filterConfig";
import { tableOf } from "../engine/model/tables";
import { answer } from "./answer/answer";
import { Call } from "./answer/call";
import { mapping } from "./answer/mapping";
import type {
  Context,
  ContextWithState,
  EntityId,
  RequestContext,
} from "./context";
import { Exposures, register } from "./exposure/exposures";
import { isWrite } from "./exposure/views";
import { idOf, keyInSegment } from "./ids";
import type { EntityRouteOptions, Middleware } from "./options";
import { routesOf, type Route } from "./routes";

export interface MakeEntityRouters<Step = Middleware> {
  connection: DataSource;
  /** Those with `@EntityRoute` get routes. By default, all of the connection's. */
  entities?: readonly unknown[];
  options?: EntityRouteOptions<Step>;
}

function checkClashes(routes: readonly Route[]): void {
  const seen = new Map<string, Route>();
  for (const route of routes.filter(({ isAlias }) => !isAlias)) {
    const place = `${route.verb} ${route.path.replace(/:\w+/g, ":").toLowerCase()}`;
    const rival = seen.get(place);
    if (rival)
      throw new Error(
        `${route.verb.toUpperCase()} ${route.path} is both ${rival.name} and ${route.name}.`,
      );
    seen.set(place, route);
  }
}

/** The routes of some entities, checked, and ready for any server. */
export class Api {
  readonly exposures: Exposures;
  /** A list for each entity. */
  readonly routes: readonly (readonly Route[])[];

  constructor({ connection, entities, options }: MakeEntityRouters) {
    this.exposures = new Exposures(connection, options);
    const all = connection.entityMetadatas.map(({ target }) => target);
    const routed = [...new Set(entities ?? all)].filter(
      routeOf,
    ) as ObjectLiteral[];
    this.routes = routed.map((target) => {
      const metadata = connection.entityMetadatas.find(
        (each) => each.target === target,
      );
      if (!metadata)
        throw new Error(
          `${target.name} is not among the entities of the connection.`,
        );
      return routesOf(this.exposures, tableOf(metadata));
    });
    checkClashes(this.routes.flat());
    register(this.exposures, false);
  }

  /** Answers on the context. Not for an action, which is the server's own kind of handler. */
  async serve(
    { exposure, chain, isMapping }: Route,
    ctx: ContextWithState,
  ): Promise<void> {
    const call = new Call(this.exposures, exposure!, chain, ctx);
    if (!isMapping) return answer(call);
    ctx.status = 200;
    ctx.responseBody = mapping(call);
  }
}

/** Fixed segments go before parameters, so that `/user/me` is not taken for a key. */
export function inMatchingOrder(routes: readonly Route[]): Route[] {
  const rank = ({ path, isAlias }: Route) =>
    isAlias ? Infinity : path.split(":").length;
  return routes.toSorted((a, b) => rank(a) - rank(b) || 0);
}

export type Ids = ReadonlyMap<string, EntityId>;

/** Undefined if the path is not for this route after all. Routers decode too early for a key that has commas. */
export function idsIn(
  route: Route,
  { path, params }: Pick<Context, "path" | "params">,
): Ids | undefined {
  const ids = new Map<string, EntityId>();
  const sent = path.replace(/\/$/, "").split("/").toReversed();
  const declared = route.path.split("/").toReversed();
  for (const [name, expected] of route.parameters) {
    if (expected instanceof RegExp) {
      if (!expected.test(params[name] ?? "")) return undefined;
      continue;
    }
    const key = keyInSegment(
      expected,
      sent[declared.indexOf(`:${name}`)] ?? "",
    );
    if (!key) return undefined;
    ids.set(name, idOf(expected, key));
  }
  return ids;
}

/** Many clients send a list as `id[]=1&id[]=2`. */
function withoutBrackets(query: QueryParams): QueryParams {
  for (const key of Object.keys(query).filter((each) => each.endsWith("[]"))) {
    const name = key.slice(0, -2);
    const values = [
      Object.hasOwn(query, name) ? query[name]! : [],
      query[key]!,
    ].flat();
    Object.defineProperty(query, name, {
      value: values,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return query;
}

/** Gives the context its `state.requestContext`. */
export function withState(
  route: Route,
  ctx: Context,
  ids: Ids,
): ContextWithState {
  const { operation, chain, action } = route;
  const [parent] = route.parameters.keys();
  const actionId =
    action && ctx.params.id !== undefined
      ? keyInSegment(route.table, encodeURIComponent(ctx.params.id))
      : undefined;
  const requestContext: RequestContext = {
    requestId: randomUUID(),
    operation,
    entityId: actionId ? idOf(route.table, actionId) : ids.get("id"),
    values: ctx.requestBody as ObjectLiteral | undefined,
    queryParams: withoutBrackets(ctx.query),
    isUpdateOrCreate: isWrite(operation),
    subresourceRelations: chain?.links.map(({ name, relation }, index) => ({
      ...(index === 0
        ? { id: ids.get(parent!), param: parent! }
        : { param: null }),
      propertyName: name,
      relation,
    })),
  };
  // Not enumerable, or the state could not be logged as JSON.
  Object.defineProperty(requestContext, "ctx", { value: ctx });
  Object.assign(ctx.state, {
    requestId: requestContext.requestId,
    requestContext,
  });
  return ctx as ContextWithState;
}
