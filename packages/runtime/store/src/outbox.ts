import type { Drain } from "./drain";
import type { Write } from "./layout";
import { change, type Changing, type Parts } from "./parts";
import { retry, supersededIn } from "./retry";
import { DEPENDS, reject } from "./settle";
import type { Outbox, OutboxEntry } from "./types";
import { decode } from "./values";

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
        const superseded = error && supersededIn(write, all);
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

  /** Gives whether no request for the write was on its way. If one is, it does nothing unless `isFinal`. */
  async function drop(
    seq: number,
    isFinal?: boolean,
  ): Promise<boolean | undefined> {
    let isDropped = false;
    const isInTime = await changeWrite(seq, async (stores, { isSending }) => {
      if (isSending && !isFinal) return undefined;
      await reject(stores, tables, seq, DEPENDS);
      await stores.outbox.delete(seq);
      isDropped = true;
      return !isSending;
    });
    if (isDropped) tabs.tell({ discarded: seq });
    return isInTime;
  }

  /** Without a network a request fails at once, so it is worth a moment's wait. */
  function dropAfterAttempt(seq: number): Promise<boolean> {
    return new Promise((resolve, fail) => {
      let dropping: Promise<void> | undefined;
      const finish = () =>
        (dropping ??= drop(seq, true).then((is) => resolve(is!), fail));
      setTimeout(finish, GRACE_MS);
      tabs.inTurn(finish).catch(finish);
    });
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
    discard: async (seq) => (await drop(seq)) ?? dropAfterAttempt(seq),
    resume: async () => void (await drain.start()),
  };
}
