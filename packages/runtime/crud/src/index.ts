export {
  AbstractFilter,
  registerFilterDecorator,
  type FilterDefaultConfig,
} from "./declare/abstractFilter";
export type {
  AbstractFilterApplyArgs,
  AbstractFilterConfig,
  AbstractFilterConstructor,
  DefaultFilterOptions,
  FilterProperty,
  QueryParams,
} from "./declare/filterConfig";
export { AliasHandler } from "./declare/aliasHandler";
export type { SubresourceOptions } from "./declare/declarations";
export { Crud } from "./declare/crudOptions";
export {
  CRUD_OPERATIONS,
  DependsOn,
  EntityRoute,
  Groups,
  MaxDepth,
  Subresource,
  type EntityRouteArgs,
} from "./declare/decorators";
export { OrderBy, Pagination, Search } from "./declare/filterDecorators";
export type {
  OrderDirection,
  PaginationFilterOptions,
  SearchFilterOptions,
  StrategyType,
} from "./declare/filterConfig";
export { Access, SetByServer, type AccessRule } from "./declare/ruleDecorators";
export { scopeOf } from "./declare/scopeOf";
export {
  CrudError,
  type CrudErrorCode,
  type EntityError,
  type EntityErrorResults,
} from "./engine/errors";
export type { StatedLimits as Limits } from "./engine/limits";
export { IdempotencyRecord } from "./engine/write/idempotency";
export { setEntityValidatorsDefaultOption } from "./engine/write/validate";
export { connectCrud, type ConnectCrud } from "./graphql/connect";
export { execute } from "./graphql/executor/execute";
export { withExecutor } from "./graphql/executor/withExecutor";
export { loadRelation, readField } from "./graphql/fieldResolvers";
export {
  countRows,
  createRow,
  deleteRow,
  findRow,
  listRows,
  purgeRow,
  restoreRow,
  updateRow,
} from "./graphql/resolvers";
export { validated } from "./graphql/validated";
export type { MakeEntityRouters } from "./rest/api";
export {
  getRequestContext,
  type Context,
  type ContextWithState,
  type RequestContext,
  type RuleArgs,
  type ScopeArgs,
} from "./rest/context";
export type { HookSchema, RouteResponse } from "./rest/hooks";
export {
  makeOpenApi,
  type OpenApiDocument,
  type OpenApiOptions,
} from "./rest/openApi/makeOpenApi";
export type {
  EntityRouteActionConfig,
  EntityRouteConfig,
  EntityRouteOptions,
  EntityRouteScopedOptions,
  IRouteAction,
  Middleware,
  RouteActionConstructorArgs,
  RouteDefaultOperation,
  RouteVerb,
} from "./rest/options";
export { makeExpressEntityRouters } from "./servers/express";
export {
  makeFetchHandler,
  type FetchHandler,
  type FetchMiddleware,
} from "./servers/fetch";
export { makeKoaEntityRouters } from "./servers/koa";
export { transaction } from "./transaction/transaction";
export type {
  RowValues,
  Transaction,
  TransactionOptions,
} from "./transaction/types";
