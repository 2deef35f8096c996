import { sender } from "./client";
import { openDatabase, type Database } from "./database";
import { Drain } from "./drain";
import { invalid } from "./errors";
import type {
  Integration,
  Method,
  ModelOptions,
  Served,
  StoreOptions,
  Table,
} from "./model";
import { modelStore } from "./modelStore";
import { outboxOf } from "./outbox";
import { joinTabs, type News } from "./tabs";
import type { OnConflict, Shape, Store } from "./types";
import { decode } from "./values";

export const DEFAULT_NAME = "schemawright";

/** A model cannot be called so. `then` would make a promise of the store. */
export const RESERVED_NAMES: readonly string[] = [
  "outbox",
  "onChange",
  "close",
  "then",
];

/** How many results of one method a late subscriber is given. */
const REMEMBERED = 100;

export function assemble(
  database: Database,
  served: readonly Served[],
  options: StoreOptions & { onConflict?: unknown },
): object {
  const tables = new Map(served.map((table) => [table.name, table]));
  const listeners = new Set<(news: News) => void>();
  const history = new Map<string, News[]>();

  function notify(news: News): void {
    // A listener's error is the application's to see, and must not stop a write.
    for (const listener of listeners)
      queueMicrotask(() => void (listeners.has(listener) && listener(news)));
  }

  const tabs = joinTabs(options.name ?? DEFAULT_NAME, (news, isOwn) => {
    const { model, method, discarded } = news;
    if (method && tables.get(model!)?.canSubscribe) {
      const earlier =
        method === "list" ? [] : (history.get(`${method} ${model}`) ?? []);
      history.set(`${method} ${model}`, [...earlier, news].slice(-REMEMBERED));
    }
    // The tab that wrote may close before it has sent.
    if (!isOwn && !method) drain.later();
    if (discarded) drain.noteDiscarded(discarded);
    notify(news);
  });
  const parts = {
    database,
    tables,
    tabs,
    send: sender(options),
    onConflict: options.onConflict as OnConflict | undefined,
  };
  const drain: Drain = new Drain(parts, () => notify({ ids: [] }));
  function start(): void {
    drain.due = new Set(drain.lists);
    void drain.start();
  }
  globalThis.addEventListener?.("online", start);
  start();

  function listen(listener: (news: News) => void): () => void {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  const members = served.map((table) => {
    function subscribe(
      method: Method,
      callback: (result: unknown) => void,
    ): () => void {
      const { name, forms, canSubscribe } = table;
      if (!canSubscribe) invalid(`Set canSubscribe on ${name} to subscribe.`);
      const listener = (news: News) => {
        if (news.model === name && news.method === method)
          callback(decode(structuredClone(news.result), forms));
      };
      history.get(`${method} ${name}`)?.forEach(listener);
      return listen(listener);
    }
    return [
      table.name,
      { ...modelStore(parts, drain, table), subscribe, key: table.key },
    ];
  });
  return {
    ...Object.fromEntries(members),
    outbox: outboxOf(parts, drain),
    onChange: (callback: (model: string | undefined, ids: unknown[]) => void) =>
      listen(({ model, ids }) => {
        const table = tables.get(model!);
        if (ids) callback(model, decode(ids, table?.forms?.[table.key]));
      }),
    close() {
      globalThis.removeEventListener?.("online", start);
      listeners.clear();
      for (const each of [drain, tabs, database]) each.close();
    },
  };
}

export interface GeneratedOptions<Shapes> extends StoreOptions {
  models?: { [Name in keyof Shapes]?: ModelOptions };
  /** Decides when someone else has changed what a write changes. Without it, the last to arrive wins. */
  onConflict?: OnConflict<Shapes>;
}

/** What a generated `createStore` calls. */
export async function openStore<
  Shapes extends { [Name in keyof Shapes]: Shape },
>(
  tables: readonly Table[],
  integration: Integration,
  options: GeneratedOptions<Shapes>,
): Promise<Store<Shapes>> {
  const served = tables.map((table) => ({
    canSubscribe: true,
    ...options.models?.[table.name as keyof Shapes],
    ...table,
    integration,
  }));
  return assemble(
    await openDatabase(options.name ?? DEFAULT_NAME),
    served,
    options,
  ) as Store<Shapes>;
}
