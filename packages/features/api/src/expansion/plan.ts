import type { Arguments, Field, Model } from "@schemawright/schema";

export const OPERATIONS = [
  "create",
  "list",
  "details",
  "update",
  "delete",
] as const;

/** A table whose rows a delete only hides also has `restore` with it, and `purge` if that is asked for. */
export const ALL_OPERATIONS = [...OPERATIONS, "restore", "purge"] as const;
export type CrudOperation = (typeof ALL_OPERATIONS)[number];

export type Writing = "create" | "update";

/** A use of `@access` or `@set`. Its functions go by their names in the imports map. */
export interface RuleUse {
  name: string;
  args: Arguments;
  /** Where it is written, which may be in an interface. */
  path: string[];
  read?: string;
  write?: string;
  set?: { value: string; on: Writing[] };
}

/** A column that the schema shows. */
export interface ApiColumn {
  name: string;
  field: Field;
  isKey: boolean;
  isGuarded: boolean;
  /** A rule may keep it from a caller. */
  isWithheld: boolean;
  /** A rule may keep from a caller a member of the objects that it holds. */
  holdsWithheld: boolean;
  isComparable: boolean;
  isJson: boolean;
  /** The engine sets it to the time of every write. */
  isUpdateTime: boolean;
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
  /** A rule may keep it from a caller. */
  isWithheld: boolean;
  isSetByServer: boolean;
  /** The other side, if the schema shows it. */
  inverse?: ApiRelation;
  /** The other side is the server's to set, shown or not. */
  isSetFromTarget: boolean;
  isOwner: boolean;
  isOneToOne: boolean;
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
  hasCrud: boolean;
  scope?: string;
  isGuarded: boolean;
  /** Empty unless all of the key is shown to everyone, since an id in an argument is a filter on it. */
  key: ApiColumn[];
  fillsKey: boolean;
  isSoftDeleting: boolean;
  /** A scope or a soft delete may hide a row that another refers to. */
  canHideRows: boolean;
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
    | "deleteRow"
    | "restoreRow"
    | "purgeRow";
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
  /** Keyed by `Type.field`. */
  rules: Map<string, RuleUse[]>;
  /** Each `Type.field` that clients may get as null, whatever the schema says. */
  mayBeNull: Set<string>;
}

// A symbol survives the shallow copies that later steps make, and is in no JSON.
const PLAN = Symbol("crud");

export const planOf = (model: Model): CrudPlan | undefined =>
  Reflect.get(model, PLAN) as CrudPlan | undefined;

export const withPlan = (model: Model, plan: CrudPlan): Model =>
  Object.assign(model, { [PLAN]: plan });

/** Whether a relation is set from this side without changing rows that the API may not change. */
export const canLink = ({
  isOwner,
  isSetFromTarget,
  target,
}: ApiRelation): boolean =>
  isOwner || (target.operations.has("update") && !isSetFromTarget);

/** The columns that a rule withholds, in whole or in part. */
export const withheldColumns = ({ columns }: ApiTable): string[] =>
  columns.flatMap((each) =>
    each.isWithheld || each.holdsWithheld ? each.name : [],
  );
