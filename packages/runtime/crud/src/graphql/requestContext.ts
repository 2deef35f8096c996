import { randomUUID } from "node:crypto";
import type { ObjectLiteral } from "typeorm";
import type { ContextWithState } from "../rest/context";

/** Whether the GraphQL context leads to the request, wherever the usual servers put it. */
export const requestIn = (context: ObjectLiteral): ObjectLiteral | undefined =>
  [context.req, context.request, context.ctx, context].find(
    (each) => each?.headers,
  );

/** Makes a GraphQL context look like that of a REST route, so that one scope serves both. */
export function contextFrom(context: ObjectLiteral): ContextWithState {
  const request = requestIn(context) ?? {};
  // graphql-http wraps the server's own request.
  const req = request.raw ?? request;
  const { headers = {} } = request;
  const requestId = randomUUID();
  const user = context.user ?? req.user;
  return {
    method: request.method ?? "POST",
    path: String(request.url ?? "").split("?")[0]!,
    headers:
      typeof headers.entries === "function"
        ? Object.fromEntries(headers.entries())
        : headers,
    params: {},
    query: {},
    searchParams: new URLSearchParams(),
    requestBody: undefined,
    status: 200,
    responseBody: undefined,
    responseHeaders: new Headers(),
    ...(req instanceof Request ? { request: req } : { req, res: req.res }),
    state: {
      ...req.res?.locals,
      ...(context.ctx ?? context).state,
      ...context,
      ...(user !== undefined && { user }),
      requestId,
      requestContext: {
        requestId,
        operation: "graphql",
        queryParams: {},
        isUpdateOrCreate: false,
      },
    },
  };
}
