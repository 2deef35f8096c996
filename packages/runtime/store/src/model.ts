export const Method = {
  list: "list",
  get: "get",
  insert: "insert",
  update: "update",
  remove: "remove",
} as const;
export type Method = keyof typeof Method;

export type Data = Record<string, unknown>;

export interface IntegrationMethod {
  /** The root field, in which `SINGULAR` and `PLURAL` stand for the model's name. */
  name: string;
  /** The root type. */
  root?: string;
  /** Makes an argument of the call's data, whose `id` is the key. For a list, `id` is that of the last row so far. */
  variables?: Record<string, (data: Data, key: string) => unknown>;
  /** The list is asked again, until a page is empty. */
  isPaged?: boolean;
}

export type Integration = Partial<Record<Method, IntegrationMethod>>;

export interface ModelOptions {
  canSubscribe?: boolean;
  /** How long `get` trusts a local row: minutes, until the store is opened anew, or for ever. By default, not at all. */
  cache?: number | "close" | "forever";
  /** Rejects what cannot be sent at once. */
  requiresNetwork?: boolean;
  /** The minutes after which `list` reads a table with an update time whole again. By default, a day's. */
  rereadAfter?: number;
}

export interface Model extends ModelOptions {
  name: string;
  integration?: Integration;
  /** Where English rules do not give it. */
  plural?: string;
  /** The field that is the key. By default, `id`. */
  key?: string;
  /** The field that the database sets to the time of each write, where the API does not say so. */
  updateTime?: string;
}

/** How a value travels, where JSON has no such type. An object has the forms of its fields. */
export type Form = "time" | "day" | "epoch" | "bigint" | "bytes" | Forms;
export interface Forms {
  [field: string]: Form;
}

export interface Operation {
  query: string;
  /** Nothing reads this. A client from an earlier release has it, and must still compile. */
  args?: string[];
  /** The variable that takes the whole row, unless the integration makes it. */
  input?: string;
  /** Fields of the row that it does not take. */
  omit?: string[];
  /** The rows are in the result's `returning`. */
  isWrapped?: boolean;
  /** The variable that takes a filter: the rows that a list gives, or the condition of a write. */
  filter?: string;
  /** The variable that takes the size of a page. */
  size?: string;
}

/** How the filters of a table differ from those of `@crud`, if they do. */
export interface Filters {
  /** What stands before each operator, as in Hasura's `_eq`. */
  prefix?: string;
  /** The test for null, if it is not `isNull`. */
  isNull?: string;
  /** The fields that no filter compares exactly, such as floats, JSON and lists. */
  incomparable?: string[];
}

/** What it takes to read only the rows that have changed. */
export interface UpdateTime {
  /** The field that has a row's update time. */
  field: string;
  /** The type of a filter. */
  type: string;
  /** The root field that counts rows. Its `$` stands for a filter. */
  count: string;
  /** The root field that gives the row with the latest time, of those that pass the filter `$`. */
  latest: string;
}

/** All that the store knows of a model's side of the API. */
export interface Table {
  name: string;
  key: string;
  isKeyNumeric?: boolean;
  /** The server does not make a key. */
  needsKey?: boolean;
  /** The key is a UUID, so the store may make one itself. */
  isKeyUuid?: boolean;
  operations: Partial<Record<Method, Operation>>;
  /** The model that a field refers to. */
  links?: Record<string, string>;
  /** Links that arrive as `{ id }`. */
  nested?: string[];
  forms?: Forms;
  /** What the operations select for each field of a row. A client from an earlier release has none. */
  selections?: string[];
  /** The fields that a guard may refuse. */
  guarded?: string[];
  filters?: Filters;
  /** It comes from `trackedBy`. */
  tracking?: UpdateTime;
}

export interface Served extends Table, ModelOptions {
  integration: Integration;
  /** The largest page that the server and the connection are known to allow. */
  pageSize?: number;
}

/** The fields that an update may change without sending them, such as a version. */
export const setByServer = ({ operations, tracking }: Served): string[] =>
  [tracking?.field ?? [], operations.update?.omit ?? []].flat();

export interface StoreOptions {
  url: string;
  /** Of the database. Give each user, and each server, another. */
  name?: string;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** A function is asked before each request. */
  headers?:
    | Record<string, string>
    | (() => Record<string, string> | Promise<Record<string, string>>);
}
