import type { Method } from "./model";

export type OutboxState = "idle" | "offline" | "paused";

/** What every tab is told. With no model, the outbox or its state has changed. */
export interface News {
  model?: string;
  /** The keys of the rows that may have changed. It is missing from news that is only for subscribers. */
  ids?: unknown[];
  /** The server has answered this method, with this row or these rows. */
  method?: Method;
  result?: unknown;
  /** The `seq` of a write that was discarded. */
  discarded?: number;
}

export interface Tabs {
  /** Runs when no other task of any tab does in that lane. The outbox has the default one, and each list has its own. */
  inTurn<Result>(task: () => Promise<Result>, lane?: string): Promise<Result>;
  tell(news: News): void;
  close(): void;
}

/** Without Web Locks, the stores of one page still take turns. */
const queues = /* @__PURE__ */ new Map<string, Promise<unknown>>();

export function joinTabs(
  name: string,
  onNews: (news: News, isOwn: boolean) => void,
): Tabs {
  const topic = `schemawright ${name}`;
  let channel = globalThis.BroadcastChannel && new BroadcastChannel(topic);
  channel?.addEventListener("message", ({ data }) =>
    onNews(data as News, false),
  );
  return {
    inTurn<Result>(task: () => Promise<Result>, lane = "") {
      const locks = globalThis.navigator?.locks;
      const lock = topic + lane;
      if (locks) return locks.request(lock, task) as Promise<Result>;
      const result = (queues.get(lock) ?? Promise.resolve()).then(task);
      queues.set(
        lock,
        result.catch(() => {}),
      );
      return result;
    },
    tell(news) {
      // oxlint-disable-next-line require-post-message-target-origin
      channel?.postMessage(news);
      onNews(news, true);
    },
    close() {
      channel?.close();
      channel = undefined!;
    },
  };
}
