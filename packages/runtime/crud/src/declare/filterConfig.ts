// What a filter is declared with, and what it is given.
import type {
  EntityMetadata,
  ObjectLiteral,
  SelectQueryBuilder,
} from "typeorm";
import type { AliasHandler } from "./aliasHandler";

export type QueryParams = Record<string, string | string[]>;

/** A path, alone or with its default. */
export type FilterProperty<Default = string> =
  string | readonly [string, Default];

export interface DefaultFilterOptions {
  /** Every readable path. */
  all?: boolean;
  /** Every readable path without a dot. */
  allShallow?: boolean;
  /** Every readable path with a dot. */
  allNested?: boolean;
}

export interface AbstractFilterApplyArgs {
  queryParams: QueryParams;
  /** The entity's alias is its table's name. */
  qb: SelectQueryBuilder<ObjectLiteral>;
  aliasHandler: AliasHandler;
}

export interface AbstractFilterConstructor {
  entityMetadata: EntityMetadata;
  config: { properties: FilterProperty[]; options: object };
  /** Whether a list shows what is at this path. */
  isReadable?: (path: string) => boolean;
}

export interface AbstractFilterConfig<
  Options = DefaultFilterOptions,
  Default = string,
> {
  class: new (args: AbstractFilterConstructor) => {
    apply(args: AbstractFilterApplyArgs): unknown;
  };
  properties: FilterProperty<Default>[];
  options: Options;
}

type Camel<Name extends string> = Name extends `${infer Head}_${infer Rest}`
  ? `${Lowercase<Head>}${Capitalize<Camel<Rest>>}`
  : Lowercase<Name>;

export const STRATEGIES = [
  "EXACT",
  "IN",
  "IS",
  "EXISTS",
  "CONTAINS",
  "STARTS_WITH",
  "ENDS_WITH",
  "BETWEEN",
  "BETWEEN_STRICT",
  "LESS_THAN",
  "LESS_THAN_OR_EQUAL",
  "GREATER_THAN",
  "GREATER_THAN_OR_EQUAL",
] as const;

export type Strategy = (typeof STRATEGIES)[number];

export type StrategyType = Strategy | Camel<Strategy>;

export type OrderDirection = "asc" | "desc" | "ASC" | "DESC";

export interface SearchFilterOptions extends DefaultFilterOptions {
  defaultWhereStrategy?: StrategyType;
}

export interface PaginationFilterOptions extends DefaultFilterOptions {
  defaultOrderBys?: string | readonly string[];
  defaultOrderDirection?: OrderDirection;
  defaultRetrievedItemsLimit?: number;
  /** Orders by every listed property, before what the request asks for. */
  autoApplyOrderBys?: boolean;
}
