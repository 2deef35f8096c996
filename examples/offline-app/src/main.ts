import { byId, notify } from "./dom";
import { listView } from "./list";
import { outboxView } from "./outbox";
import { poll, showFailure } from "./poll";
import { watch, type TaskStore } from "./state";
import { createStore } from "./store";

async function add({ task }: TaskStore): Promise<void> {
  const input = byId<HTMLInputElement>("new-task");
  const title = input.value;
  input.value = "";
  try {
    // The page gives the id, so there is no temporary one to swap later.
    const id = crypto.randomUUID();
    await task.insert({
      id,
      title,
      note: "",
      isDone: false,
      addedAt: new Date(),
    });
  } catch (error) {
    input.value ||= title;
    throw error;
  }
}

async function start(): Promise<void> {
  const store = await createStore({
    url: "/graphql",
    name: "offline-app",
    // A conflict then waits among the rejected changes until the user settles it.
    onConflict: () => "reject",
  });
  const views = [listView(store), outboxView(store)];
  await watch(store, (state) => views.forEach((draw) => draw(state)));
  byId("add").addEventListener("submit", (event) => {
    event.preventDefault();
    void add(store);
  });
  byId("controls").hidden = false;
  poll(store);
}

document.addEventListener(
  "click",
  (event) => {
    if (event.detail < 2) return notify("");
    // The first click of a double click may have moved another row under the second.
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

// Any call to the store can fail, for instance if the disk is full.
addEventListener("unhandledrejection", ({ reason }) =>
  notify((reason as Error).message),
);

start().catch(({ message }: Error) =>
  showFailure(`The tasks could not be opened. ${message}`),
);
void navigator.serviceWorker?.register("/worker.js");
