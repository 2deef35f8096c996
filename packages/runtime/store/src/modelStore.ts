import { baseOf, changesOf } from "./changes";
import type { Stores, Write } from "./layout";
import type { Drain } from "./drain";
import { invalid, refusal } from "./errors";
import { randomUuid, temporaryId } from "./ids";
import type { Data, Method, Served } from "./model";
import { change, type Parts } from "./parts";
import { readsOf } from "./reads";
import { missing } from "./settle";
import type { ModelStore, Result } from "./types";
import { decode, encode } from "./values";
import {
  applied,
  rowIn,
  rowsIn,
  withRealIds,
  writesTo,
  type Choice,
} from "./view";

type Draft = Omit<Write, "seq" | "idempotencyKey" | "model" | "method">;

const DISCARDED = { code: "DISCARDED", message: "The write was discarded." };

export function modelStore(
  parts: Parts,
  drain: Drain,
  table: Served,
): Omit<ModelStore, "subscribe"> {
  const { database } = parts;
  const reads = readsOf(parts, drain, table);
  const { name: model, key, forms, cache = 0 } = table;
  const openedAt = Date.now();

  function result<Local, Remote>(
    local: unknown,
    remote: Promise<unknown>,
  ): Result<Local, Remote> {
    const server = remote.then((value) =>
      value === "offline" ? value : decode(value, forms),
    );
    // A rejection is kept in the outbox, so it is no fault that nobody listens.
    server.catch(() => {});
    return { local: decode(local, forms), server } as Result<Local, Remote>;
  }

  function need(method: Method): string[] {
    const operation =
      table.operations[method] ??
      invalid(`The server has no ${method} for ${model}.`);
    return operation.omit ?? [];
  }

  const idIn = (data: Data): unknown =>
    data[key] ?? invalid(`The ${key} of the ${model} is missing.`);

  /** Whichever tab has sent it, the database says what became of it. */
  const outcomeOf = (seq: number, id: unknown) =>
    database.read(async (stores) => {
      const write = await stores.outbox.get(seq);
      const cause = drain.discarded.has(seq) ? DISCARDED : write?.error;
      if (cause) throw refusal(cause);
      if (write) return "offline";
      const real = await withRealIds(stores, id);
      return (
        (await rowIn(stores, model, real)) ??
        (await stores.rows.get([model, `${real}`]))?.row ?? { [key]: real }
      );
    });

  /** An update that changes nothing still gets the server's word. */
  async function confirm(id: unknown): Promise<unknown> {
    const row = await reads.get(id);
    if (row) return row;
    throw refusal(missing(model).rejection);
  }

  /** `draft` gives nothing where there is nothing to send. */
  async function queue<Local, Remote>(
    method: Write["method"],
    given: object,
    draft: (
      data: Data,
      current: Data | undefined,
      omit: string[],
      stores: Stores,
    ) => Draft | Promise<Draft | undefined>,
  ): Promise<Result<Local, Remote>> {
    // A conflict is found by reading the row.
    if (parts.onConflict && method !== "insert") need("get");
    const omit = need(method);
    const encoded = encode(given, forms);
    const { local, seq, id } = await change(parts, async (stores) => {
      const data = await withRealIds(stores, encoded);
      const id = data[key];
      const current = id == null ? undefined : await rowIn(stores, model, id);
      const write = await draft(data, current, omit, stores);
      // With nothing to add, it stands or falls with the last write to its row.
      if (!write) {
        const earlier = await writesTo(stores, model, id);
        const last = earlier.filter(({ error }) => !error).at(-1);
        return { local: current, seq: last?.seq, id };
      }
      const entry = { ...write, model, method, idempotencyKey: randomUuid() };
      stores.touch(model, write.id);
      return {
        id: write.id,
        seq: await stores.outbox.add(entry as Write),
        local: method === "remove" ? current : applied(current, entry as Write),
      };
    });
    if (seq === undefined) return result(local, confirm(id));
    return result(
      local,
      drain.start().then(() => outcomeOf(seq, id)),
    );
  }

  const rows = ({ ids, limit }: Choice = {}) =>
    database.read(async (stores) => {
      const keys = encode({ [key]: ids }, forms)[key] as unknown[] | undefined;
      return rowsIn(stores, model, {
        ids: await withRealIds(stores, keys),
        limit,
      });
    });

  return {
    peek: async (choice) => decode(await rows(choice), forms) as never,

    async list() {
      need("list");
      return result(await rows(), reads.list());
    },

    async get(given) {
      need("get");
      const asked = idIn(encode(given, forms));
      const [local, at = -Infinity] = await database.read(async (stores) => {
        const id = await withRealIds(stores, asked);
        const stored = await stores.rows.get([model, `${id}`]);
        return [await rowIn(stores, model, id), stored?.at] as const;
      });
      const isFresh =
        cache === "close"
          ? at >= openedAt
          : Date.now() - at < (cache === "forever" ? Infinity : cache * 60_000);
      return result(
        local,
        local && isFresh ? Promise.resolve(local) : reads.get(asked),
      );
    },

    insert: (row) =>
      queue("insert", row, (data, current, omit) => {
        if (current) invalid(`There is a ${model} with that ${key} already.`);
        if (data[key] != null && omit.includes(key))
          invalid(`The server gives a ${model} its ${key}, so leave that out.`);
        if (table.needsKey && !table.isKeyUuid) idIn(data);
        const id =
          data[key] ??
          (table.needsKey ? randomUuid() : temporaryId(table.isKeyNumeric));
        return { id, data: { ...data, [key]: id } };
      }),

    async update(changes, { force, from } = {}) {
      // At once, since the caller may go on to change it.
      const start = from && encode(from, forms);
      return queue("update", changes, async (given, current, omit, stores) => {
        const id = idIn(given);
        for (const name of [key, ...omit]) delete given[name];
        const seen = await withRealIds(stores, start);
        if (seen && `${seen[key] ?? id}` !== `${id}`)
          invalid(`"from" is another ${model}.`);
        const row = current ?? (seen && { [key]: id });
        const write = row
          ? await changesOf(stores, table, given, row, { from: seen, force })
          : { data: given };
        return Object.keys(write.data).length > 0 ||
          !current ||
          !table.operations.get
          ? { id, ...write }
          : undefined;
      });
    },

    remove: (given) =>
      queue("remove", given, async (data, current, _, stores) => ({
        id: idIn(data),
        data: {},
        seen: current,
        base: current && (await baseOf(stores, table, current)),
        wasLocal: Boolean(current),
      })),
  };
}
