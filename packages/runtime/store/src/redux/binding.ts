import type { StoreMembers } from "../types";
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

const modelsOf = (
  store: StoreMembers,
): [string, { peek(): Promise<unknown[]> }][] =>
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
  const refreshers = modelsOf(store).map(([key, model]) => {
    // A row that has not changed stays the same object, so that nothing renders it again.
    let known = new Map<string, unknown>();
    let [isBusy, isStale] = [false, false];
    return async (changed: string | undefined) => {
      isStale ||= (changed ?? key) === key;
      if (isBusy) return;
      for (isBusy = true; isStale;) {
        isStale = false;
        // A store that is closed or blocked says so to its callers.
        const found = await model.peek().catch(() => undefined);
        const rows = found?.map((row) => [textOf(row), row] as const);
        if (
          !rows ||
          !isBound ||
          `${rows.map(([text]) => text)}` === `${[...known.keys()]}`
        )
          continue;
        known = new Map(
          rows.map(([text, row]) => [text, known.get(text) ?? row]),
        );
        const next = [...known.values()];
        queueMicrotask(() => void dispatch({ type: TYPE, key, rows: next }));
      }
      isBusy = false;
    };
  });
  const refresh = (model?: string) =>
    refreshers.forEach((each) => void each(model));
  const stop = store.onChange(refresh);
  refresh();
  return () => {
    isBound = false;
    stop();
  };
}
