import type { EntityMetadata, ObjectLiteral } from "typeorm";
import type { Limits } from "../engine/limits";
import type { ValidatorOptions } from "../engine/write/validatorOptions";
import type { ContextWithState, ScopeArgs } from "./context";
import type { HookSchema } from "./hooks";

export type RouteDefaultOperation =
  "create" | "list" | "details" | "update" | "delete";
export type RouteVerb = "get" | "post" | "put" | "patch" | "delete";

/** `next` under Koa, and `res` under Express. */
type NextOrResponse = ObjectLiteral & ((error?: unknown) => Promise<unknown>);

/** A middleware of whichever server is in use. The signature is for one that is written in place, with no types of its own. */
export type Middleware =
  | ((
      first: ObjectLiteral,
      second: NextOrResponse,
      third: NextOrResponse,
    ) => unknown)
  | CallableFunction;

export interface MaxDepthOptions {
  isMaxDepthEnabledByDefault?: boolean;
  defaultMaxDepthLvl?: number;
}

export interface ListDetailsOptions extends MaxDepthOptions {
  withDeleted?: boolean;
  shouldMaxDepthReturnRelationPropsId?: boolean;
}

export interface CreateUpdateOptions {
  shouldAutoReload?: boolean;
  /** The groups that the response is made with. */
  responseOperation?: string;
  validatorOptions?: ValidatorOptions;
}

export interface WriterOptions {
  useIris?: boolean;
  shouldEntityWithOnlyIdBeFlattened?: boolean;
  shouldSetSubresourcesIriOnItem?: boolean;
  shouldSetComputedPropsOnItem?: boolean;
}

export interface SubresourcesOptions {
  defaultSubresourceMaxDepthLvl?: number;
  shouldAllowCircular?: boolean;
}

export interface IdempotencyOptions {
  /** How long a key is remembered. */
  seconds?: number;
  /** Names who sends a request, so that each caller has keys of their own. */
  caller?: (ctx: ContextWithState) => unknown;
}

export interface EntityRouteScopedOptions {
  defaultMaxDepthOptions?: MaxDepthOptions;
  defaultListDetailsOptions?: ListDetailsOptions;
  defaultCreateUpdateOptions?: CreateUpdateOptions;
  defaultWriterOptions?: WriterOptions;
  limits?: Partial<Limits>;
}

export type ScopeResult =
  ObjectLiteral | ObjectLiteral[] | undefined | null | false;

export interface EntityRouteOptions<
  Step = Middleware,
> extends EntityRouteScopedOptions {
  defaultSubresourcesOptions?: SubresourcesOptions;
  allowSoftDelete?: boolean;
  hooks?: HookSchema;
  beforeCtxMiddlewares?: Step[];
  afterCtxMiddlewares?: Step[];
  scopedOptions?: (
    operation: string,
  ) => EntityRouteScopedOptions | undefined | false;
  idempotency?: IdempotencyOptions;
  /** Gets what lies behind a status of 500 or more. By default it is printed. */
  onError?: (error: unknown, ctx: ContextWithState) => unknown;
}

export interface IRouteAction {
  onRequest: Middleware;
}

export interface RouteActionConstructorArgs {
  middlewares: Middleware[];
  entityMetadata: EntityMetadata;
  routeMetadata: RouteMetadata;
}

export interface EntityRouteActionConfig {
  verb: RouteVerb;
  /** Not below the entity's path. */
  path: string;
  name?: string;
  operation?: string;
  handler?: Middleware;
  class?: new (args: RouteActionConstructorArgs) => object;
  method?: string;
  middlewares?: Middleware[];
  beforeCtxMiddlewares?: Middleware[];
  afterCtxMiddlewares?: Middleware[];
}

export interface EntityRouteConfig extends EntityRouteOptions {
  /** The rows that exist for a request, as a TypeORM `where`. Throw to refuse it. */
  scope?: (args: ScopeArgs) => ScopeResult | Promise<ScopeResult>;
  actions?: EntityRouteActionConfig[];
}

export interface RouteMetadata {
  path: string;
  operations: readonly RouteDefaultOperation[];
  options: EntityRouteConfig;
}
