import { abortable, Failure } from "./client";
import { deliver } from "./deliver";
import { invalid } from "./errors";
import type { Rejection, Write } from "./layout";
import { change, type Parts } from "./parts";
import { accept, amend, reject } from "./settle";
import type { OutboxState } from "./tabs";
import { pendingIn, rowIn } from "./view";

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 30_000;
/** A write that the server keeps failing at must not hold up the others for good. */
const MOST_FAILURES = 5;

/** Sends the outbox in order, and comes back by itself while a write or a list is left to do. */
export class Drain {
  state: OutboxState = "idle";
  reason: Rejection | undefined;
  /** The writes that any tab has discarded since this store was opened. */
  readonly discarded: Set<number> = new Set();
  /** What refreshes each list that the application has asked for. */
  readonly lists: Set<() => void> = new Set();
  /** Those of the lists that have not been refreshed since the connection was lost. */
  due: Set<() => void> = new Set();
  readonly #parts: Parts;
  readonly #onState: () => void;
  #waiting: Promise<boolean> | undefined;
  #sending: [seq: number, AbortController] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wait = FIRST_WAIT_MS;
  #isEmpty = true;
  #isClosed = false;

  constructor(parts: Parts, onState: () => void) {
    this.#parts = parts;
    this.#onState = onState;
  }

  /** Makes an attempt that begins after this call, and gives whether it has emptied the outbox. It never rejects. */
  start(): Promise<boolean> {
    return (this.#waiting ??= this.#parts.tabs
      .inTurn(() => this.#attempt())
      .catch(() => Boolean((this.#waiting = undefined))));
  }

  /** Takes note of how a read has ended. A write that is stuck says more than a read that is not. */
  noteRead(failure?: Failure): void {
    if (!this.#isEmpty) return;
    this.#note(failure);
    if (this.state === "offline" && this.lists.size > 0) this.later();
  }

  /** The writes behind a discarded one do not wait for its answer. */
  noteDiscarded(seq: number): void {
    this.discarded.add(seq);
    if (this.#sending?.[0] === seq) this.#sending[1].abort();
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
    this.#sending?.[1].abort();
  }

  #note(failure: Failure | undefined): void {
    const state = !failure
      ? "idle"
      : failure.kind === "paused"
        ? "paused"
        : "offline";
    this.reason = failure?.rejection;
    if (failure) this.due = new Set(this.lists);
    else this.#wait = FIRST_WAIT_MS;
    if (state === this.state || this.#isClosed) return;
    this.state = state;
    this.#onState();
  }

  async #attempt(): Promise<boolean> {
    this.#waiting = this.#sending = undefined;
    const failure = await this.#sendAll().catch(
      ({ message }: Error) =>
        new Failure("offline", { code: "OFFLINE", message }),
    );
    this.#isEmpty = !failure;
    // An attempt that has sent nothing has learnt nothing of the connection, and the lists are about to.
    if (failure || this.#sending || this.lists.size === 0) this.#note(failure);
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!failure) for (const refresh of this.due) refresh();
    else if (this.state === "offline") this.later();
    return !failure;
  }

  async #reject({ seq }: Write, error: Rejection): Promise<void> {
    const parts = this.#parts;
    await change(parts, (stores) => reject(stores, parts.tables, seq, error));
    parts.tabs.tell({ ids: [] });
  }

  /** Gives what has stopped it, if anything has. */
  async #sendAll(): Promise<Failure | undefined> {
    const { database, tables } = this.#parts;
    while (true) {
      const [write] = await database.read(pendingIn);
      if (!write) return undefined;
      // It is left to a tab that runs a newer version of the application.
      if (!tables.get(write.model)?.operations[write.method])
        invalid(`The server has no ${write.method} for ${write.model}.`);
      const controller = new AbortController();
      this.#sending = [write.seq, controller];
      const failure = await abortable(
        this.#send(write),
        controller.signal,
      ).catch((error: unknown) => {
        if (error instanceof Failure) return error;
        throw error;
      });
      if (!failure) continue;
      const { kind, rejection } = failure;
      const failures = (write.failures ?? 0) + Number(kind === "failed");
      const isKept = await database.write((stores) =>
        amend(stores, write.seq, { failures, isSending: false }),
      );
      if (!isKept) continue;
      if (kind === "refused" || failures >= MOST_FAILURES) {
        await this.#reject(write, rejection);
        continue;
      }
      if (kind === "paused") return failure;
      for (const each of await database.read(pendingIn))
        if (tables.get(each.model)?.requiresNetwork)
          await this.#reject(each, rejection);
      return failure;
    }
  }

  async #send(queued: Write): Promise<void> {
    const parts = this.#parts;
    const answer = await deliver(parts, queued);
    const news = await change(parts, async (stores) => {
      // The answer to a discarded write may be older than that to the next one.
      const write = await stores.outbox.get(queued.seq);
      if (!write) return undefined;
      const { method, model } = write;
      const row = await accept(stores, parts.tables, write, answer);
      const id = row[parts.tables.get(model)!.key];
      const result =
        (method !== "remove" && (await rowIn(stores, model, id))) || row;
      return { model, method, result };
    });
    if (news) parts.tabs.tell(news);
  }
}
