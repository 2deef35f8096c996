import type { IncomingMessage, ServerResponse } from "node:http";
import type {
  ErrorRequestHandler,
  Request,
  RequestHandler,
  Response,
  Router,
} from "express";
import type { QueryParams } from "../declare/filterConfig";
import { isCrudError } from "../engine/errors";
import {
  Api,
  idsIn,
  inMatchingOrder,
  withState,
  type MakeEntityRouters,
} from "../rest/api";
import {
  holdContext,
  type Context,
  type ContextWithState,
} from "../rest/context";
import { remember } from "../rest/openApi/makeOpenApi";
import type { Route } from "../rest/routes";
import {
  answerFailure,
  describe,
  missingServer,
  queryIn,
  type EntityRouter,
} from "./common";

/** A router of Express, described here so that its types need not be installed. */
export type ExpressRouterInstance = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void;

const locationOf = (req: Request) => ({
  // The first releases of Express 4 have no `baseUrl`.
  path:
    req.baseUrl === undefined
      ? req.originalUrl.split("?")[0]!
      : req.baseUrl + req.path,
  params: req.params as Context["params"],
});

const contextOf = (req: Request, res: Response): Context => ({
  ...locationOf(req),
  req,
  res,
  method: req.method,
  headers: req.headers,
  // Express 5 drops keys after the thousandth. In Express 4, a middleware may have edited the query.
  query: Object.hasOwn(req, "query")
    ? (req.query as QueryParams)
    : queryIn(req.url.replace(/^[^?]*/, "")),
  searchParams: new URLSearchParams(req.url.replace(/^[^?]*/, "")),
  requestBody: req.body,
  state: res.locals,
  status: 200,
  responseBody: undefined,
  responseHeaders: new Headers(),
});

function send(res: Response, ctx: Context): void {
  // This is Node's own method, since Express has `append` only from 4.11.
  for (const [name, value] of ctx.responseHeaders)
    res.appendHeader(name, value);
  res.status(ctx.status).json(ctx.responseBody);
}

function handlersFor(api: Api, route: Route): RequestHandler[] {
  const contexts = new WeakMap<Request, ContextWithState>();
  const match: RequestHandler = (req, _res, next) =>
    next(idsIn(route, locationOf(req)) ? undefined : "route");
  const open: RequestHandler = (req, res, next) => {
    const ctx = withState(
      route,
      contextOf(req, res),
      idsIn(route, locationOf(req))!,
    );
    contexts.set(req, ctx);
    if (!res.closed) res.once("close", holdContext(ctx));
    next();
  };
  const serve: RequestHandler = (req, res, next) => {
    const ctx = contexts.get(req)!;
    api
      .serve(route, ctx)
      .then(() => send(res, ctx))
      .catch(next);
  };
  const recover: ErrorRequestHandler = (error, req, res, next) => {
    if (!isCrudError(error)) return next(error);
    const ctx = contextOf(req, res);
    answerFailure(route, ctx, error)
      .then(() => send(res, ctx))
      .catch(next);
  };
  return [
    match,
    ...route.before,
    open,
    ...route.after,
    route.action ?? serve,
    recover,
  ] as RequestHandler[];
}

async function loadExpress(): Promise<{ Router(): Router }> {
  // Bundlers follow an import within a `try`, and pass over it where the package is not installed.
  try {
    const loaded = await import("express");
    return loaded.default ?? loaded;
  } catch (cause) {
    throw missingServer("express", cause);
  }
}

/** A router for each entity. Mount `instance` after a body parser. */
export async function makeExpressEntityRouters(
  args: MakeEntityRouters,
): Promise<EntityRouter<ExpressRouterInstance>[]> {
  const express = await loadExpress();
  const api = new Api(args);
  const routers = api.routes.map((routes) => {
    const router = express.Router();
    for (const route of inMatchingOrder(routes))
      router[route.verb](route.path, handlersFor(api, route));
    return {
      instance: router as unknown as ExpressRouterInstance,
      routes: describe(routes),
    };
  });
  return remember(routers, api);
}
