import type { Method } from "./model";

export type OutboxState = "idle" | "offline" | "paused";

/** What every tab is told. With no model, any may have changed. */
export interface News {
  model?: string;
  /** The server has answered this method, with this row or these rows. */
  method?: Method;
  result?: unknown;
}

export interface Tabs {
  /** Runs when no other task of any tab does. */
  inTurn<Result>(task: () => Promise<Result>): Promise<Result>;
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
    inTurn<Result>(task: () => Promise<Result>) {
      const locks = globalThis.navigator?.locks;
      if (locks) return locks.request(topic, task) as Promise<Result>;
      const result = (queues.get(topic) ?? Promise.resolve()).then(task);
      queues.set(
        topic,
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
