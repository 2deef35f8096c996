import type KoaRouter from "@koa/router";
import type { Context as KoaContext } from "koa";
import type { ObjectLiteral } from "typeorm";
import type { QueryParams } from "../declare/filterConfig";
import { isCrudError } from "../engine/errors";
import {
  Api,
  idsIn,
  inMatchingOrder,
  withState,
  type MakeEntityRouters,
} from "../rest/api";
import { holdContext, type Context } from "../rest/context";
import { remember } from "../rest/openApi/makeOpenApi";
import type { Route } from "../rest/routes";
import {
  answerFailure,
  describe,
  missingServer,
  runSteps,
  type EntityRouter,
  type Step,
} from "./common";

type KoaMiddleware = (
  ctx: object,
  next: () => Promise<unknown>,
) => Promise<unknown>;

/** A router of @koa/router, described here so that its types need not be installed. */
export interface KoaRouterInstance extends ObjectLiteral {
  routes(): KoaMiddleware;
  allowedMethods(options?: object): KoaMiddleware;
  prefix(prefix: string): KoaRouterInstance;
}

const contextOf = (koa: KoaContext): Context => ({
  ctx: koa,
  req: koa.req,
  res: koa.res,
  method: koa.method,
  path: koa.path,
  headers: koa.headers,
  params: koa.params,
  query: koa.query as QueryParams,
  searchParams: new URLSearchParams(koa.querystring),
  requestBody: (koa.request as { body?: unknown }).body,
  get state() {
    return koa.state;
  },
  status: 200,
  responseBody: undefined,
  responseHeaders: new Headers(),
});

function send(koa: KoaContext, ctx: Context): void {
  koa.status = ctx.status;
  koa.body = ctx.responseBody;
  for (const [name, value] of ctx.responseHeaders) koa.append(name, value);
}

function middlewareFor(api: Api, route: Route): Step<KoaContext> {
  const [before, after] = [route.before, route.after] as Step<KoaContext>[][];
  return async (koa, next) => {
    const ids = idsIn(route, koa as KoaContext & Pick<Context, "params">);
    if (!ids) return next();
    try {
      await runSteps(koa, before!, async () => {
        const ctx = withState(route, contextOf(koa), ids);
        const serve = () => api.serve(route, ctx).then(() => send(koa, ctx));
        const release = holdContext(ctx);
        const last = (route.action as Step<KoaContext> | undefined) ?? serve;
        return runSteps(koa, [...after!, last], next).finally(release);
      });
    } catch (error) {
      if (!isCrudError(error)) throw error;
      const ctx = contextOf(koa);
      await answerFailure(route, ctx, error);
      send(koa, ctx);
    }
  };
}

async function loadRouter(): Promise<typeof KoaRouter> {
  // Bundlers follow an import within a `try`, and pass over it where the package is not installed.
  try {
    const loaded = await import("@koa/router");
    const exported = loaded.default ?? loaded;
    return Reflect.get(exported, "default") ?? exported;
  } catch (cause) {
    throw missingServer("@koa/router", cause);
  }
}

/** A router for each entity. Mount `instance.routes()` after a body parser. */
export async function makeKoaEntityRouters(
  args: MakeEntityRouters,
): Promise<EntityRouter<KoaRouterInstance>[]> {
  const Router = await loadRouter();
  const api = new Api(args);
  const routers = api.routes.map((routes) => {
    const router = new Router();
    for (const route of inMatchingOrder(routes))
      router.register(route.path, [route.verb], middlewareFor(api, route), {
        name: route.name,
      });
    return {
      instance: router as unknown as KoaRouterInstance,
      routes: describe(routes),
    };
  });
  return remember(routers, api);
}
