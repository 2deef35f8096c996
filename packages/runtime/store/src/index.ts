/// <reference lib="dom" />
export { create, type CreateOptions } from "./create";
export type { Rejection } from "./layout";
export { StoreError, type StoreErrorCode } from "./errors";
export { crud, hasura } from "./integrations";
export { Method } from "./model";
export type {
  Forms,
  Form,
  Integration,
  IntegrationMethod,
  Model,
  ModelOptions,
  StoreOptions,
  Table,
} from "./model";
export { openStore, RESERVED_NAMES, type GeneratedOptions } from "./openStore";
export { bindStore, storeReducers } from "./redux/binding";
export {
  adaptiveDispatch,
  configureAdaptiveStore,
  type IAdpDispatchOptions,
  type IAdpStoreOptions,
} from "./redux/dispatch";
export { switchback, type ISwitchbackOpt } from "./redux/switchback";
export { describeTables, type Described } from "./schema/describeTables";
export {
  isRequired,
  isSameName,
  nameOf,
  type Member,
  type Schema,
  type TypeRef,
} from "./schema/introspection";
export type { RowField } from "./schema/rowFields";
export { trackedBy } from "./tracking/changedRows";
export type {
  Conflict,
  ModelStore,
  Outbox,
  OutboxEntry,
  Result,
  Store,
} from "./types";
