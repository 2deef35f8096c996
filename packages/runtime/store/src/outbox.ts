import type { Stores, Write } from "./database";
import type { Drain, Parts } from "./drain";
import { invalid } from "./errors";
import { DEPENDS, dependsOn, reject } from "./settle";
import type { Outbox, OutboxEntry } from "./types";
import { decode, encode } from "./values";
import { withRealIds } from "./view";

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
      change(seq, async (stores, write) => {
        const { outbox } = stores;
        if (!write.error) return false;
        const given = await withRealIds(
          stores,
          encode(changes, formsOf(write)),
        );
        const { key = "" } = tables.get(write.model) ?? {};
        if (key in given && given[key] !== write.id)
          invalid("A retry cannot change the key.");
        const again = [{ ...write, data: { ...write.data, ...given } }];
        for (const other of await outbox.getAll()) {
          const isWaiting =
            other.seq !== seq &&
            (other.error?.code ?? DEPENDS.code) === DEPENDS.code;
          if (isWaiting && again.some((each) => dependsOn(other, each, tables)))
            again.push(other);
        }
        // They go to the end, after whatever was written to put things right.
        for (const { seq: old, error: _, failures: __, ...each } of again) {
          await outbox.delete(old);
          await outbox.add(each as Write);
        }
        return true;
      }),
    discard: (seq) =>
      change(seq, async (stores, write) => {
        await reject(stores, tables, write, DEPENDS);
        await stores.outbox.delete(seq);
        return true;
      }),
    resume: () => drain.start(),
  };
}
