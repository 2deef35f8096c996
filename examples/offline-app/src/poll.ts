import { byId, setText } from "./dom";
import type { TaskStore } from "./state";

const POLL_MS = 3000;

/** The store does not poll, so this asks for other users' changes while the page is visible. */
export function poll({ task }: TaskStore): void {
  let timer: number | undefined;
  let isAsking = false;
  let hasLoaded = false;

  /** Gives what the user has to be told, if anything. */
  async function load(): Promise<string> {
    const { local, server } = await task.list();
    if ((await server) !== "offline") hasLoaded = true;
    // Once the list has been loaded, the status line says enough about being offline.
    if (hasLoaded) return "";
    return local.length > 0
      ? "The server cannot be reached, so these are the tasks that this browser has kept."
      : "The tasks could not be loaded. The server cannot be reached.";
  }

  async function refresh(): Promise<void> {
    if (isAsking || document.hidden) return;
    clearTimeout(timer);
    isAsking = true;
    showFailure(
      await load().catch(
        ({ message }: Error) => `The tasks could not be loaded. ${message}`,
      ),
    );
    isAsking = false;
    timer = setTimeout(refresh, POLL_MS);
  }

  document.addEventListener("visibilitychange", refresh);
  addEventListener("online", refresh);
  void refresh();
}

/** An empty text says that the list is loaded. */
export function showFailure(text: string): void {
  byId("loading").classList.toggle("failed", text !== "");
  setText(byId("loading"), text);
}
