import type { ObjectLiteral } from "typeorm";
import type { Table } from "../engine/model/tables";

interface Batch {
  parents: ObjectLiteral[];
  results: Promise<unknown[]>;
}

const waiting = new WeakMap<object, Map<Table, Map<string, Batch>>>();

/** Joins the calls with the same `owner`, table and `key` that are made before the event loop turns. Nothing is cached, since a mutation may follow. */
export function batched(
  owner: object,
  [table, key]: [Table, string],
  parent: ObjectLiteral,
  load: (parents: ObjectLiteral[]) => Promise<unknown[]>,
): Promise<unknown> {
  if (!waiting.has(owner)) waiting.set(owner, new Map());
  const byTable = waiting.get(owner)!;
  if (!byTable.has(table)) byTable.set(table, new Map());
  const batches = byTable.get(table)!;
  let batch = batches.get(key);
  if (!batch) {
    const parents: ObjectLiteral[] = [];
    const results = new Promise((resolve) => setImmediate(resolve)).then(() => {
      batches.delete(key);
      return load(parents);
    });
    batches.set(key, (batch = { parents, results }));
  }
  const index = batch.parents.push(parent) - 1;
  return batch.results.then((results) => results[index]);
}
