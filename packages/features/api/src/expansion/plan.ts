import type { Field, Model } from "@schemawright/schema";

export const OPERATIONS = [
  "create",
  "list",
  "details",
  "update",
  "delete",
] as const;
export type CrudOperation = (typeof OPERATIONS)[number];

/** A column that the schema shows. */
export interface ApiColumn {
  name: string;
  field: Field;
  isKey: boolean;
  isGuarded: boolean;
  isComparable: boolean;
  isJson: boolean;
  canCreate: boolean;
  canUpdate: boolean;
  /** Whether a new row has no other way to get it. */
  isRequired: boolean;
}

/** A relation that the schema shows. */
export interface ApiRelation {
  name: string;
  field: Field;
  target: ApiTable;
  isGuarded: boolean;
  isOwner: boolean;
  /** Its foreign key is in the target's table. */
  isKeyInTarget: boolean;
  hasInverse: boolean;
  /** The shown fields that hold its foreign key, if they hold all of it. */
  foreignKey: ApiColumn[];
  isInKey: boolean;
  isRequired: boolean;
  /** False where the schema gives it arguments of its own, and so a resolver is written by hand. */
  isResolved: boolean;
  /** The input field that links it by ids, once that has been made. */
  idsName?: string;
}

export interface ApiTable {
  name: string;
  singular: string;
  plural: string;
  /** Empty without `@crud`. It lacks those for which the schema has a field of its own. */
  operations: Set<CrudOperation>;
  scope?: string;
  isGuarded: boolean;
  /** Empty unless all of the key is shown to everyone, since an id in an argument is a filter on it. */
  key: ApiColumn[];
  fillsKey: boolean;
  isSoftDeleting: boolean;
  columns: ApiColumn[];
  relations: ApiRelation[];
  /** Fields of `@RelationId`, which the engine does not load. */
  unloaded: string[];
}

export interface RootField {
  /** The export of `schemawright/crud` that resolves it. */
  resolver:
    | "findRow"
    | "listRows"
    | "countRows"
    | "createRow"
    | "updateRow"
    | "deleteRow";
  table: ApiTable;
}

/** What the expansion has decided, for the presets and for `serve`. */
export interface CrudPlan {
  tables: Map<string, ApiTable>;
  /** Keyed by `Query.books`. */
  rootFields: Map<string, RootField>;
  /** The operations that a guard on `Query` or `Mutation` stands before. */
  guardedOperations: Set<CrudOperation>;
  /** For each type that was added, the one that it derives from. */
  sources: Map<string, string>;
  /** The fields of inputs that are optional only because a nested write may stand in for them. */
  neededAtTop: Set<Field>;
  /** The object types that are stored in JSON columns which the schema shows. */
  typesInJson: Set<string>;
}

// A symbol survives the shallow copies that later steps make, and is in no JSON.
const PLAN = Symbol("crud");

export const planOf = (model: Model): CrudPlan | undefined =>
  Reflect.get(model, PLAN) as CrudPlan | undefined;

export const withPlan = (model: Model, plan: CrudPlan): Model =>
  Object.assign(model, { [PLAN]: plan });

/** Whether a relation is set from this side without changing rows that the API may not change. */
export const canLink = ({ isOwner, target }: ApiRelation): boolean =>
  isOwner || target.operations.has("update");
