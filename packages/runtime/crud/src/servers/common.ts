import type { QueryParams } from "../declare/filterConfig";
import { fail } from "../rest/answer/failure";
import type { Context, ContextWithState } from "../rest/context";
import type { RouteVerb } from "../rest/options";
import type { Route } from "../rest/routes";

export interface RouteDescription {
  name: string;
  path: string;
  methods: RouteVerb[];
  operation: string;
}

/** The router of one entity. */
export interface EntityRouter<Instance> {
  instance: Instance;
  routes: RouteDescription[];
}

export const describe = (routes: readonly Route[]): RouteDescription[] =>
  routes
    .filter(({ isAlias }) => !isAlias)
    .map(({ name, path, verb, operation }) => ({
      name,
      path,
      methods: [verb],
      operation,
    }));

export function queryIn(search: string): QueryParams {
  const query: QueryParams = Object.create(null);
  for (const [key, value] of new URLSearchParams(search)) {
    const earlier = query[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else query[key] = earlier === undefined ? value : [earlier, value];
  }
  return query;
}

export type Step<Ctx> = (ctx: Ctx, next: () => Promise<unknown>) => unknown;

/** Runs middlewares in Koa's manner: each around the rest. */
export async function runSteps<Ctx>(
  ctx: Ctx,
  [step, ...rest]: readonly Step<Ctx>[],
  last: () => Promise<unknown> = async () => {},
): Promise<unknown> {
  let hasGoneOn = false;
  const next = async () => {
    if (hasGoneOn) throw new Error("A middleware called next() twice.");
    hasGoneOn = true;
    return runSteps(ctx, rest, last);
  };
  return step ? step(ctx, next) : last();
}

export const missingServer = (name: string, cause: unknown): Error =>
  new Error(`${name} cannot be loaded. Run: npm install ${name}`, { cause });

/** For an error from outside our own handlers: from a middleware, an action or the reading of a body. */
export async function answerFailure(
  { operation, table, settings }: Route,
  ctx: Context,
  error: unknown,
): Promise<void> {
  const context = await fail(ctx as ContextWithState, settings, error);
  ctx.responseBody = {
    "@context": { operation, entity: table.metadata.tableName, ...context },
  };
}
