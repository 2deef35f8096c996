import type { Send } from "./client";
import type { Data, Method, Served } from "./model";
import { isObject } from "./values";

/** Runs a model's operation. `isFound` is false if it met no row. */
export async function run(
  send: Send,
  table: Served,
  method: Method,
  {
    id,
    data = {},
    idempotencyKey,
  }: { id?: unknown; data?: Data; idempotencyKey?: string },
): Promise<{ rows: Data[]; isFound: boolean }> {
  const { key, nested = [] } = table;
  const {
    query,
    args,
    input,
    omit = [],
    isWrapped,
  } = table.operations[method]!;
  const fields: Data = { [key]: id, ...data };
  for (const name of omit) delete fields[name];
  const all = method === "insert" ? fields : { ...fields, id };
  const made = table.integration[method]?.variables;
  const variables = Object.fromEntries(
    args.map((name) => [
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
  const result = await send(query, variables, idempotencyKey);
  const { returning, affected_rows: count } = (
    isWrapped ? (result ?? {}) : { returning: result }
  ) as Data;
  const found = [returning ?? []].flat().filter((each) => each !== false);
  const rows = found.filter(isObject).filter((row) => row[key] !== undefined);
  const idOf = (value: unknown) => (isObject(value) ? value.id : value);
  for (const row of rows)
    for (const name of nested)
      row[name] = Array.isArray(row[name])
        ? row[name].map(idOf)
        : idOf(row[name]);
  return { rows, isFound: Boolean(count) || found.length > 0 };
}
