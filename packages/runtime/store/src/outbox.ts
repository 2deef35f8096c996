import type { Drain } from "./drain";
import type { Write } from "./layout";
import { change, type Changing, type Parts } from "./parts";
import { retry, supersededIn } from "./retry";
import { DEPENDS, reject } from "./settle";
import type { Outbox, OutboxEntry } from "./types";
import { decode, pick } from "./values";

const GRACE_MS = 200;

export function outboxOf(parts: Parts, drain: Drain): Outbox {
  const { database, tables, tabs } = parts;
  async function entries(isRejected: boolean): Promise<OutboxEntry[]> {
    const all = await database.read(({ outbox }) => outbox.getAll());
    return all
      .filter(({ error }) => Boolean(error) === isRejected)
      .map((write) => {
        const { seq, model, method, id, error } = write;
        const [data, from, theirs] = decode(
          [write.data, write.seen, write.theirs],
          tables.get(model)?.forms,
        );
        const superseded =
          error && Object.keys(pick(write.data, supersededIn(write, all)));
        return {
          seq,
          model,
          method,
          id,
          data: data!,
          from,
          theirs,
          superseded,
          error,
        };
      });
  }

  /** Gives what `work` does, or false if the outbox has no such write. */
  async function changeWrite<Result>(
    seq: number,
    work: (stores: Changing, write: Write) => Promise<Result>,
  ): Promise<Result | false> {
    const result = await change(parts, async (stores) => {
      const write = await stores.outbox.get(seq);
      return write ? work(stores, write) : false;
    });
    tabs.tell({ ids: [] });
    void drain.start();
    return result;
  }

  /** Gives whether no request for the write was on its way. */
  async function discard(seq: number, hasWaited?: boolean): Promise<boolean> {
    let isDropped = false;
    const isInTime = await changeWrite(seq, async (stores, { isSending }) => {
      if (isSending && !hasWaited) return undefined;
      await reject(stores, tables, seq, DEPENDS);
      await stores.outbox.delete(seq);
      isDropped = true;
      return !isSending;
    });
    if (isDropped) tabs.tell({ discarded: seq });
    if (isInTime !== undefined) return isInTime;
    // Without a network a request fails at once, so it is worth a moment's wait.
    await new Promise((resolve) => {
      setTimeout(resolve, GRACE_MS);
      void drain.start().then(resolve);
    });
    return discard(seq, true);
  }

  return {
    get state() {
      return drain.state;
    },
    get reason() {
      return drain.reason;
    },
    pending: () => entries(false),
    rejected: () => entries(true),
    retry: (seq, changes = {}, { from } = {}) =>
      changeWrite(seq, (stores, write) =>
        retry(stores, tables, write, changes, from),
      ),
    discard: (seq) => discard(seq),
    resume: async () => void (await drain.start()),
  };
}
