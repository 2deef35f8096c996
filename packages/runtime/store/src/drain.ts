import { Failure, type Send } from "./client";
import type { Database } from "./database";
import type { Rejection, Write } from "./layout";
import { deliver, hasTemporaryKey } from "./deliver";
import type { Served } from "./model";
import { accept, reject, unlink } from "./settle";
import type { OutboxState, Tabs } from "./tabs";
import { pendingIn, rowIn } from "./view";

export interface Parts {
  database: Database;
  send: Send;
  tabs: Tabs;
  tables: ReadonlyMap<string, Served>;
}

const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [500, 30_000];
/** A write that the server keeps failing at must not hold up the others for good. */
const MOST_FAILURES = 5;

/** Sends the outbox in order, and comes back by itself while anything is left. */
export class Drain {
  state: OutboxState = "idle";
  readonly #parts: Parts;
  readonly #onState: () => void;
  #waiting: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wait = FIRST_WAIT_MS;
  #isClosed = false;

  constructor(parts: Parts, onState: () => void) {
    this.#parts = parts;
    this.#onState = onState;
  }

  /** Makes an attempt that begins after this call. It never rejects. */
  start(): Promise<void> {
    return (this.#waiting ??= this.#parts.tabs
      .inTurn(async () => {
        this.#waiting = undefined;
        await this.inTurn();
      })
      .catch(() => (this.#waiting = undefined)));
  }

  /** For a caller whose turn it is. True if the outbox is empty afterwards. */
  async inTurn(): Promise<boolean> {
    const state = await this.#sendAll().catch((): OutboxState => "offline");
    this.note(state);
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (state === "idle") this.#wait = FIRST_WAIT_MS;
    if (state === "offline") this.later();
    return state === "idle";
  }

  note(state: OutboxState): void {
    if (state === this.state || this.#isClosed) return;
    this.state = state;
    this.#onState();
  }

  later(): void {
    if (this.#isClosed || this.#timer !== undefined) return;
    this.#timer = setTimeout(
      () => {
        this.#wait = Math.min(this.#wait * 2, LONGEST_WAIT_MS);
        void this.start();
      },
      this.#wait * (0.5 + Math.random() / 2),
    );
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }

  async #reject(write: Write, error: Rejection): Promise<void> {
    const { database, tables, tabs } = this.#parts;
    await database.write((stores) => reject(stores, tables, write, error));
    tabs.tell({});
  }

  async #sendAll(): Promise<OutboxState> {
    const { database, tables } = this.#parts;
    while (true) {
      const write = await database.read(async ({ outbox }) => {
        let cursor = await outbox.openCursor();
        while (cursor?.value.error) cursor = await cursor.continue();
        return cursor?.value;
      });
      if (!write) return "idle";
      const table = tables.get(write.model);
      // It is left to a tab that runs a newer version of the application.
      if (!table?.operations[write.method]) return "offline";
      const failure = await this.#send(table, write).catch((error: unknown) => {
        if (error instanceof Failure) return error;
        throw error;
      });
      if (!failure) continue;
      const failures =
        (write.failures ?? 0) + Number(failure.kind === "failed");
      if (failure.kind === "refused" || failures >= MOST_FAILURES) {
        await this.#reject(write, failure.rejection);
        continue;
      }
      if (failure.kind === "failed")
        await database.write(({ outbox }) =>
          outbox.put({ ...write, failures }),
        );
      if (failure.kind === "paused") return "paused";
      for (const each of await database.read(pendingIn))
        if (tables.get(each.model)?.requiresNetwork)
          await this.#reject(each, failure.rejection);
      return "offline";
    }
  }

  async #send(table: Served, write: Write): Promise<void> {
    const { database, send, tabs } = this.#parts;
    const { method, model } = write;
    const answer = await deliver(send, table, write);
    const result = await database.write(async (stores) => {
      if (method === "remove") await unlink(stores, this.#parts.tables, write);
      const row = await accept(stores, table, write, answer);
      return (
        (method !== "remove" && (await rowIn(stores, model, row[table.key]))) ||
        row
      );
    });
    tabs.tell({ model, method, result });
    // Other models may have had its id.
    if (hasTemporaryKey(write) || method === "remove") tabs.tell({});
  }
}
