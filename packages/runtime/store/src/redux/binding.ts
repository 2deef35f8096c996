import type { Data } from "../model";
import type { ModelStore, StoreMembers } from "../types";
import type { KeyedAction } from "./switchback";

const TYPE = "schemawright/rows";

export interface RowsAction {
  type: typeof TYPE;
  key: string;
  rows: unknown[];
}

type Slices<Of> = {
  [Name in Exclude<keyof Of, keyof StoreMembers>]: Of[Name] extends {
    peek(): Promise<infer Rows>;
  }
    ? (state: Rows | undefined, action: KeyedAction) => Rows
    : never;
};

type Member = Pick<ModelStore, "peek"> & { key: string };

const modelsOf = (store: StoreMembers): [string, Member][] =>
  Object.entries(store).filter(([, member]) => "peek" in member);

/** A reducer for each model, whose state is its local rows. */
export function storeReducers<Of extends StoreMembers>(store: Of): Slices<Of> {
  const reducers = modelsOf(store).map(([name]) => [
    name,
    (state: unknown[] = [], { type, key, rows }: RowsAction) =>
      type === TYPE && key === name ? rows : state,
  ]);
  return Object.fromEntries(reducers) as Slices<Of>;
}

const textOf = (row: unknown): string =>
  JSON.stringify(row, (_, value: unknown) =>
    typeof value === "bigint" ? `${value}` : value,
  );

/** Keeps those slices up to date, with one keyed action for each model that has changed. Gives what ends that. */
export function bindStore(
  store: StoreMembers,
  dispatch: (
    action: RowsAction & KeyedAction & Record<string, unknown>,
  ) => unknown,
): () => void {
  let isBound = true;
  const followers = modelsOf(store).map(([key, model]) => {
    const byId = (rows: Data[]) =>
      new Map(rows.map((row) => [textOf(row[model.key]), row]));
    let known = byId([]);
    let [changed, isBusy, isWhole] = [[] as unknown[], false, true];

    /** An edit reads only its rows. A new row needs the others too, for its place among them. */
    async function read(ids: unknown[]): Promise<Map<string, Data>> {
      const found = byId(isWhole ? [] : await model.peek({ ids }));
      if (isWhole || [...found.keys()].some((id) => !known.has(id)))
        return byId(await model.peek());
      const rows = new Map([...known, ...found]);
      for (const id of ids.map(textOf)) if (!found.has(id)) rows.delete(id);
      return rows;
    }

    async function follow(ids: unknown[]): Promise<void> {
      changed = changed.concat(ids);
      if (isBusy) return;
      isBusy = true;
      do {
        // A store that is closed or blocked says so to its callers.
        const rows = await read(changed.splice(0)).catch(() => undefined);
        isWhole = !rows;
        if (!rows || !isBound) continue;
        // A row that has not changed stays the same object, so that nothing renders it again.
        for (const [id, row] of rows) {
          const old = known.get(id);
          if (old && old !== row && textOf(old) === textOf(row))
            rows.set(id, old);
        }
        const [before, next] = [[...known.values()], [...rows.values()]];
        known = rows;
        if (
          next.length !== before.length ||
          next.some((row, at) => row !== before[at])
        )
          queueMicrotask(() => void dispatch({ type: TYPE, key, rows: next }));
      } while (changed.length > 0);
      isBusy = false;
    }
    void follow([]);
    return store.onChange((name, ids) => name === key && follow(ids));
  });
  return () => {
    isBound = false;
    for (const stop of followers) stop();
  };
}
