import { describe, discard } from "./changes";
import { button, byId, element, keyedList, setText } from "./dom";
import type { Change, State, TaskStore } from "./state";

const CONNECTION = {
  idle: "Online.",
  offline: "Offline.",
  paused: "The server wants a login.",
};

function summarize({ method, data, from }: Change): string {
  const title = data.title ?? from?.title;
  const name = title === undefined ? "a task" : `“${title}”`;
  if (method === "insert") return `Add ${name}`;
  if (method === "remove") return `Remove ${name}`;
  return `Change ${"title" in data ? "a task" : name}. ${describe(data)}`;
}

/** Gives a function that shows the connection, and the changes that wait for it. */
export function outboxView(store: TaskStore): (state: State) => void {
  const drawWaiting = keyedList<{ change: Change; text: string }>(
    byId("waiting"),
    document.querySelector("summary")!,
    ({ change }) => change.seq,
    ({ change }) => {
      const label = element("span");
      const drop = button("Discard", () => discard(store, change));
      return {
        node: element("li", { tabIndex: -1 }, label, drop),
        draw({ text }) {
          setText(label, text);
          drop.ariaLabel = `Discard: ${text}`;
        },
      };
    },
  );

  return (state) => {
    const { pending, rejected } = state;
    const parts = [
      CONNECTION[store.outbox.state],
      pending.length > 0
        ? `Changes waiting: ${pending.length}.`
        : "Nothing is waiting.",
      ...(rejected.length > 0 ? [`Not saved: ${rejected.length}.`] : []),
    ];
    setText(byId("status"), parts.join(" "));
    drawWaiting(pending.map((change) => ({ change, text: summarize(change) })));
  };
}
