import {
  Api,
  idsIn,
  inMatchingOrder,
  withState,
  type Ids,
  type MakeEntityRouters,
} from "../rest/api";
import { holdContext, type Context } from "../rest/context";
import { decoded } from "../rest/ids";
import { remember } from "../rest/openApi/makeOpenApi";
import type { Route } from "../rest/routes";
import {
  answerFailure,
  describe,
  queryIn,
  runSteps,
  type RouteDescription,
  type Step,
} from "./common";
import { isParsed, readBody } from "./readBody";

/** As in Koa. It answers by setting `ctx.status` and `ctx.responseBody`, or by returning a `Response`. */
export type FetchMiddleware = (
  ctx: Context,
  next: () => Promise<unknown>,
) => unknown;

export interface MakeFetchHandler extends MakeEntityRouters<
  FetchMiddleware | CallableFunction
> {
  /** Where the routes are mounted, such as `/api`. */
  basePath?: string;
  maxBodyBytes?: number;
}

export interface FetchHandler {
  (request: Request): Promise<Response>;
  routes: RouteDescription[];
}

interface Match {
  route: Route;
  params: Record<string, string>;
  ids: Ids;
}

function matcherFor(route: Route, basePath: string): (path: string) => Match[] {
  const segments = (basePath.replace(/\/$/, "") + route.path)
    .replace(/\/$/, "")
    .split("/");
  if (segments.some((segment) => /^(?!:\w+$).*[:*?(){}]/.test(segment)))
    throw new Error(
      `${route.path}: under the fetch handler, each segment of a path is plain text or one :parameter.`,
    );
  return (path) => {
    const sent = path.replace(/\/$/, "").split("/");
    if (sent.length !== segments.length) return [];
    const params: Record<string, string> = {};
    for (const [index, segment] of segments.entries()) {
      const text = sent[index]!;
      if (segment.startsWith(":") && text)
        params[segment.slice(1)] = decoded(text) ?? text;
      else if (text.toLowerCase() !== encodeURI(segment).toLowerCase())
        return [];
    }
    const ids = idsIn(route, { path, params });
    return ids ? [{ route, params, ids }] : [];
  };
}

function responseOf(ctx: Context): Response {
  const { responseBody: body, responseHeaders, status } = ctx;
  if (body instanceof Response) {
    const copy = new Response(body.body, body);
    for (const [name, value] of responseHeaders)
      copy.headers.append(name, value);
    return copy;
  }
  const init = { status, headers: responseHeaders };
  return body === undefined || typeof body === "string"
    ? new Response(body, init)
    : Response.json(body, init);
}

function unrouted(others: readonly Match[]): Response {
  const allow = [
    ...new Set(others.map(({ route }) => route.verb.toUpperCase())),
  ].join(", ");
  const context = allow
    ? { error: `This path takes ${allow}.`, code: "invalid-input" }
    : { error: "There is no such route.", code: "not-found" };
  return Response.json(
    { "@context": context },
    allow ? { status: 405, headers: { allow } } : { status: 404 },
  );
}

async function respond(
  api: Api,
  request: Request,
  { route, params, ids }: Match,
  limit: number,
): Promise<Response> {
  const url = new URL(request.url);
  const ctx = {
    request,
    params,
    method: request.method,
    path: url.pathname,
    headers: Object.fromEntries(request.headers),
    query: queryIn(url.search),
    searchParams: url.searchParams,
    requestBody: undefined as unknown,
    state: {},
    status: 200,
    responseBody: undefined as unknown,
    responseHeaders: new Headers(),
  };
  const steps = (list: readonly unknown[]) =>
    (list as FetchMiddleware[]).map(
      (step): Step<Context> =>
        async (_, next) => {
          const result = await step(ctx, next);
          if (result instanceof Response) ctx.responseBody = result;
        },
    );
  try {
    // An action may want an upload, and reads that from the request itself.
    if (!route.action || isParsed(request))
      ctx.requestBody = await readBody(request, limit);
    await runSteps<Context>(ctx, steps(route.before), () => {
      const opened = withState(route, ctx, ids);
      const last = route.action ?? (() => api.serve(route, opened));
      return runSteps<Context>(ctx, steps([...route.after, last])).finally(
        holdContext(opened),
      );
    });
    return responseOf(ctx);
  } catch (error) {
    await answerFailure(route, ctx, error);
    return responseOf(ctx);
  }
}

/** All routes as one function from a `Request` to a `Response`. */
export async function makeFetchHandler(
  args: MakeFetchHandler,
): Promise<FetchHandler> {
  const { basePath = "", maxBodyBytes = 1024 * 1024 } = args;
  const api = new Api(args as MakeEntityRouters);
  const routes = api.routes.flat();
  const matchers = inMatchingOrder(routes).map((route) =>
    matcherFor(route, basePath.replace(/^(?=[^/])/, "/")),
  );
  const handler = async (request: Request): Promise<Response> => {
    const { pathname } = new URL(request.url);
    const matches = matchers.flatMap((matcher) => matcher(pathname));
    const isHead = request.method === "HEAD";
    const verb = isHead ? "get" : request.method.toLowerCase();
    const match = matches.find(({ route }) => route.verb === verb);
    const response = match
      ? await respond(api, request, match, maxBodyBytes)
      : unrouted(matches);
    return isHead ? new Response(null, response) : response;
  };
  return remember(Object.assign(handler, { routes: describe(routes) }), api);
}
