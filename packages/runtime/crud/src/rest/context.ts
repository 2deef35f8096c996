import type { IncomingMessage, ServerResponse } from "node:http";
import type { EntityManager, ObjectLiteral } from "typeorm";
import type { QueryParams } from "../declare/filterConfig";
import type { Relation } from "../engine/model/tables";

/** The value of the key, or an object with its parts. */
export type EntityId = string | number | ObjectLiteral;

export interface SubresourceRelation {
  /** Only the first of a chain has the parent's id, and the name of its parameter. */
  id?: EntityId;
  param: string | null;
  propertyName: string;
  relation: Relation;
}

export interface RequestContext {
  requestId: string;
  operation: string;
  entityId?: EntityId;
  /** The body. */
  values?: ObjectLiteral;
  queryParams: QueryParams;
  subresourceRelations?: SubresourceRelation[];
  isUpdateOrCreate: boolean;
  readonly ctx?: ContextWithState;
}

/** A request, the same under every server. */
export interface Context {
  readonly method: string;
  /** As it was sent, without the query. */
  readonly path: string;
  /** With names in lower case. */
  readonly headers: Record<string, string | string[] | undefined>;
  readonly params: Record<string, string>;
  readonly query: QueryParams;
  readonly searchParams: URLSearchParams;
  readonly requestBody: unknown;
  /** Koa's `ctx.state`, or Express's `res.locals`. */
  readonly state: ObjectLiteral;
  status: number;
  responseBody: unknown;
  readonly responseHeaders: Headers;
  /** Under Koa and Express. */
  readonly req?: IncomingMessage;
  readonly res?: ServerResponse;
  /** Koa's own context. */
  readonly ctx?: ObjectLiteral;
  /** Under the fetch handler. */
  readonly request?: Request;
}

export interface ContextWithState extends Context {
  readonly state: ObjectLiteral & {
    requestId: string;
    requestContext: RequestContext;
  };
}

export interface ScopeArgs {
  /** What is being done to the rows: list, details, create, update, delete, restore or purge. */
  operation: string;
  ctx: ContextWithState;
  /** That of the transaction, during a write. */
  manager: EntityManager;
}

/** What the function of `@Access` or `@SetByServer` gets. */
export interface RuleArgs<Row = ObjectLiteral> extends ScopeArgs {
  /** The stored row, or on a create the new one. It has every column, and the key of each row that it refers to. */
  row: Row;
}

/** Whether the client has closed its connection before it had an answer. */
export const hasLeft = ({ req, res, request }: Context): boolean =>
  request
    ? request.signal.aborted
    : req?.socket?.destroyed === true && !res?.writableEnded;

const open = new Map<string, { ctx: ContextWithState; holders: number }>();

/** The context of a request that is under way. */
export const getRequestContext = (
  requestId: string,
): ContextWithState | undefined => open.get(requestId)?.ctx;

/** Keeps a context findable until the result is called. A write may go on after its client has left. */
export function holdContext(ctx: ContextWithState): () => void {
  const { requestId } = ctx.state.requestContext;
  const entry = open.get(requestId) ?? { ctx, holders: 0 };
  open.set(requestId, entry);
  entry.holders++;
  return () => void (--entry.holders === 0 && open.delete(requestId));
}
