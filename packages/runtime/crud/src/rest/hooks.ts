import type {
  DeleteResult,
  EntityManager,
  EntityMetadata,
  ObjectLiteral,
  SelectQueryBuilder,
} from "typeorm";
import type { AliasHandler } from "../declare/aliasHandler";
import type { EntityErrorResults } from "../engine/errors";
import type { ValidatorOptions } from "../engine/write/validatorOptions";
import type {
  ContextWithState,
  EntityId,
  SubresourceRelation,
} from "./context";

export interface RouteResponse extends ObjectLiteral {
  "@context": ObjectLiteral & { operation: string; entity: string };
}

type Hook<Args> = (args: Args) => unknown;

export interface DataHookArgs {
  requestId: string;
  /** That of the transaction, during a write. */
  manager: EntityManager;
}

export interface CleanOptions {
  rootMetadata: EntityMetadata;
  operation: string;
  values: ObjectLiteral;
}

export interface ReadOptions {
  entityMetadata: EntityMetadata;
  operation: string;
  entityId?: EntityId;
  /** Conditions added to it narrow the read, as those of a custom filter do. */
  readonly qb: SelectQueryBuilder<ObjectLiteral>;
  readonly aliasHandler: AliasHandler;
}

export interface ReadRef {
  result?: ObjectLiteral;
  /** The count is NaN if the request has left it out. */
  results?: [rows: ObjectLiteral[], count: number];
}

interface Validating {
  options: ValidatorOptions;
  item: ObjectLiteral;
}

interface Removing {
  entityId?: EntityId;
  subresourceRelation?: SubresourceRelation;
}

interface Responding {
  ctx: ContextWithState;
  response: RouteResponse;
  /** What the response was made of, or the error. A replayed write has none. */
  result: unknown;
}

export interface DataHooks {
  beforeClean: { options: CleanOptions };
  afterClean: { options: CleanOptions; result: ObjectLiteral };
  beforeValidate: Validating;
  afterValidate: Validating & { ref: { errors: EntityErrorResults } };
  beforePersist: { item: ObjectLiteral };
  afterPersist: { result: ObjectLiteral };
  beforeRead: { options: ReadOptions };
  afterRead: { options: ReadOptions; ref: ReadRef };
  beforeRemove: Removing;
  afterRemove: Removing & { result: DeleteResult };
}

export type HookSchema = {
  [Name in keyof DataHooks]?: Hook<DataHooks[Name] & DataHookArgs>;
} & {
  beforeHandle?: Hook<ContextWithState>;
  afterHandle?: Hook<ContextWithState>;
  beforeRespond?: Hook<Responding>;
  afterRespond?: Hook<Responding>;
};

export const HOOK_NAMES: string[] = [
  "Handle",
  "Clean",
  "Validate",
  "Persist",
  "Read",
  "Remove",
  "Respond",
].flatMap((step) => [`before${step}`, `after${step}`]);
