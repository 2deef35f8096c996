import type { Drain, Parts } from "./drain";
import type { Stores, Write } from "./layout";
import { retry } from "./retry";
import { DEPENDS, reject } from "./settle";
import type { Outbox, OutboxEntry } from "./types";
import { decode } from "./values";

export function outboxOf(
  { database, tables, tabs }: Parts,
  drain: Drain,
): Outbox {
  const formsOf = ({ model }: Write) => tables.get(model)?.forms;
  const entries = async (isRejected: boolean): Promise<OutboxEntry[]> =>
    (await database.read(({ outbox }) => outbox.getAll()))
      .filter(({ error }) => Boolean(error) === isRejected)
      .map((write) => {
        const { seq, model, method, id, data, error } = write;
        return {
          seq,
          model,
          method,
          id,
          data: decode(data, formsOf(write)),
          error,
        };
      });

  /** In turn, since the write must not be on its way. */
  async function change(
    seq: number,
    work: (stores: Stores, write: Write) => Promise<boolean>,
  ): Promise<boolean> {
    const isDone = await tabs.inTurn(() =>
      database.write(async (stores) => {
        const write = await stores.outbox.get(seq);
        return write ? work(stores, write) : false;
      }),
    );
    tabs.tell({});
    void drain.start();
    return isDone;
  }

  return {
    get state() {
      return drain.state;
    },
    pending: () => entries(false),
    rejected: () => entries(true),
    retry: (seq, changes = {}) =>
      change(seq, (stores, write) => retry(stores, tables, write, changes)),
    discard: (seq) =>
      change(seq, async (stores, write) => {
        await reject(stores, tables, write, DEPENDS);
        await stores.outbox.delete(seq);
        return true;
      }),
    resume: () => drain.start(),
  };
}
