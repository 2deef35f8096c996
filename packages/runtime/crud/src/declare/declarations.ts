import type { RuleArgs } from "../rest/context";
import type { RouteMetadata } from "../rest/options";
import type {
  AbstractFilterConfig,
  FilterProperty,
  PaginationFilterOptions,
  SearchFilterOptions,
} from "./filterConfig";

export type GroupsOperationOrShortcuts = readonly string[] | "all" | "basic";
/** Keyed by the table of the route that the request came to. */
export type GroupsDecoratorArg = Record<string, GroupsOperationOrShortcuts>;

export interface GroupsDeclaration {
  member: string;
  groups: GroupsOperationOrShortcuts | GroupsDecoratorArg;
  alias?: string;
  isMethod: boolean;
  isSettable: boolean;
}

export type SubresourceOperation = "create" | "list" | "details" | "delete";

export interface SubresourceOptions {
  path?: string;
  operations?: readonly SubresourceOperation[];
  /** How many segments a chain may have from this one on. */
  maxDepth?: number;
  canBeNested?: boolean;
  canHaveNested?: boolean;
}

export interface Enabling<Options> {
  properties: readonly FilterProperty[];
  options: Options;
}

export type RuleFunction = (args: RuleArgs<never>) => unknown;

/** What one `@Access` or `@SetByServer` says of a member. */
export interface RuleDeclaration {
  member: string;
  read?: RuleFunction;
  write?: RuleFunction;
  set?: { value: RuleFunction; on: readonly string[] };
}

/** What the decorators of one class say, without what it inherits. */
export interface Declarations {
  route?: RouteMetadata;
  /** Whether the route's path was made of the name of the class. */
  hasImpliedPath?: boolean;
  maxDepth?: number;
  groups: GroupsDeclaration[];
  rules: RuleDeclaration[];
  memberDepths: Map<string, number>;
  inputs: Map<string, readonly string[]>;
  subresources: Map<string, SubresourceOptions & { target: () => unknown }>;
  search: Enabling<SearchFilterOptions>[];
  pagination: Enabling<PaginationFilterOptions>[];
  filters: AbstractFilterConfig<object>[];
}

// On the class itself, so that the ES module and the CommonJS one read the same.
const KEY = Symbol.for("schemawright.crud");

export function ownDeclarations(target: object): Declarations {
  if (!Object.hasOwn(target, KEY)) {
    const value: Declarations = {
      groups: [],
      rules: [],
      memberDepths: new Map(),
      inputs: new Map(),
      subresources: new Map(),
      search: [],
      pagination: [],
      filters: [],
    };
    Object.defineProperty(target, KEY, { value });
  }
  return Reflect.get(target, KEY) as Declarations;
}

/** Those of the class and of its ancestors, the eldest first. */
export function lineage(target: unknown): Declarations[] {
  if (typeof target !== "function") return [];
  const above = lineage(Object.getPrototypeOf(target));
  return Object.hasOwn(target, KEY)
    ? [...above, ownDeclarations(target)]
    : above;
}

/** A subclass's word on a member replaces its parent's. */
export const inherited = <Value>(
  target: unknown,
  pick: (declarations: Declarations) => Map<string, Value>,
): Map<string, Value> =>
  new Map(lineage(target).flatMap((each) => [...pick(each)]));

/** Undefined for a class that has none of its own. */
export const declaredBy = (target: unknown): Declarations | undefined =>
  typeof target === "function" && Object.hasOwn(target, KEY)
    ? ownDeclarations(target)
    : undefined;

export const routeOf = (target: unknown): RouteMetadata | undefined =>
  declaredBy(target)?.route;
