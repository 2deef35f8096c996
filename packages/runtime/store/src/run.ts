import {
  failureOf,
  type Send,
  type ServerError,
  type Translating,
} from "./client";
import { both } from "./filters";
import type { Data, Method, Served } from "./model";
import { isObject } from "./values";

/** The frameworks have no common code for a guard's refusal. */
const IS_FORBIDDEN =
  /^(FORBIDDEN|UNAUTHORIZED) |Forbidden resource|Access denied/;

/** The field of a row that an error is about, if it says that the user may not read it. */
function forbiddenField(
  { guarded = [] }: Served,
  { message, path = [], extensions, forbidden }: ServerError,
): string | undefined {
  const code = `${extensions?.code}`;
  const field = path.slice(1).find((part) => typeof part === "string");
  return IS_FORBIDDEN.test(`${code} ${message}`) ||
    (guarded.includes(field!) && !/UNAVAILABLE|LIMIT_EXCEEDED/.test(code))
    ? field
    : forbidden;
}

/** The field that a text begins with, such as the selection `tagIds: tags { id }`. */
export const nameIn = (selection: string): string => /\w+/.exec(selection)![0];

/** Gives the data of a request, less the fields that the user may not read, or throws a `Failure`. */
async function readable(
  send: Send,
  table: Served,
  query: string,
  variables: Data,
  idempotencyKey: string | undefined,
): Promise<Data> {
  for (let { selections = [] } = table; ;) {
    const given = await send(query, variables, idempotencyKey);
    const reply =
      (table.integration as Translating).translate?.(given) ?? given;
    const { data, errors } = reply;
    if (errors.length === 0 && data?.result !== undefined) return data;
    const fields = errors.map((error) => forbiddenField(table, error));
    // A mutation has been applied if only the fields of its answer failed.
    if (
      idempotencyKey &&
      errors.length > 0 &&
      errors.every(({ path = [] }) => path.length > 1)
    )
      return { result: data?.result ?? true };
    const isForbidden = fields.every((field) => field && field !== table.key);
    if (isForbidden && data?.result) return data;
    // A field that cannot be null takes the whole answer with it, so it has to be left out.
    const others = selections.filter((each) => !fields.includes(nameIn(each)));
    const next = query.replace(
      `{ ${selections.join(" ")} }`,
      `{ ${others.join(" ")} }`,
    );
    if (!isForbidden || next === query) throw failureOf(reply);
    query = next;
    selections = others;
  }
}

export interface Request {
  id?: unknown;
  data?: Data;
  idempotencyKey?: string;
  /** Narrows the rows that the operation reaches. */
  where?: Data;
  take?: number;
  /** Gives the query with more root fields, and adds their variables. */
  extend?(query: string, variables: Data): string;
}

/** Runs a model's operation. `isFound` is false if it met no row, and `answer` has every root field. */
export async function run(
  send: Send,
  table: Served,
  method: Method,
  { id, data, idempotencyKey, where, take, extend }: Request,
): Promise<{ rows: Data[]; isFound: boolean; answer: Data }> {
  const { key, nested = [] } = table;
  const {
    query,
    input,
    omit = [],
    isWrapped,
    filter,
    size,
  } = table.operations[method]!;
  const fields: Data = { [key]: id, ...data };
  for (const name of omit) delete fields[name];
  const all = method === "insert" ? fields : { ...fields, id };
  const made = table.integration[method]?.variables;
  const variables = Object.fromEntries(
    (query.match(/\w+(?=: \$)/g) ?? []).map((name) => [
      name,
      made?.[name]
        ? made[name](all, key)
        : name === input
          ? fields
          : name === key && method !== "insert"
            ? id
            : all[name],
    ]),
  );
  if (where)
    variables[filter!] = both(table, variables[filter!] as Data, where);
  if (size)
    variables[size] = Math.min(take!, (variables[size] ?? take) as number);
  const text = extend?.(query, variables) ?? query;
  const answer = await readable(send, table, text, variables, idempotencyKey);
  const { result } = answer;
  const { returning, affected_rows: count } = (
    isWrapped && result !== true ? (result ?? {}) : { returning: result }
  ) as Data;
  const found = [returning ?? []].flat().filter((each) => each !== false);
  const rows = found.filter(isObject).filter((row) => row[key] !== undefined);
  const idOf = (value: unknown) => (isObject(value) ? value.id : value);
  for (const row of rows)
    for (const name of nested.filter((each) => each in row))
      row[name] = Array.isArray(row[name])
        ? row[name].map(idOf)
        : idOf(row[name]);
  return { rows, isFound: Boolean(count) || found.length > 0, answer };
}
