import { revised } from "./changes";
import type { Stores, Write } from "./layout";
import type { Drain, Parts } from "./drain";
import { invalid } from "./errors";
import { dependantsOf, DEPENDS, reject } from "./settle";
import type { Outbox, OutboxEntry } from "./types";
import { setUnsent, unsentIn } from "./unsent";
import { decode, encode, isSame } from "./values";
import { rowIn, withRealIds } from "./view";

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
        const { key = "", nested = [] } = tables.get(write.model) ?? {};
        if (key in changes && given[key] !== write.id)
          invalid("A retry cannot change the key.");
        // Nothing says which of another list's ids are meant as changes.
        const row = await rowIn(stores, write.model, write.id);
        const others = nested.filter(
          (field) =>
            write.method === "update" &&
            Array.isArray(given[field]) &&
            !(field in write.data),
        );
        for (const field of others)
          if (!isSame(given[field], row?.[field]))
            invalid(`The write has no ${field}. Change that with an update.`);
        const fields = Object.keys(changes).filter(
          (each) => !others.includes(each),
        );
        const changed = revised(write, given, fields);
        const all = await outbox.getAll();
        // It would only be rejected again, and lose its place among the others.
        const upcoming = all.map((each) => (each.seq === seq ? changed : each));
        if (
          all.some(
            (each) =>
              each.error &&
              each.method === "insert" &&
              dependantsOf(each, upcoming, tables).includes(changed),
          )
        )
          return false;
        const waiting = all.filter(
          ({ error = DEPENDS }) => error.code === DEPENDS.code,
        );
        const again = [
          changed,
          ...dependantsOf(write, all, tables).filter((each) =>
            waiting.includes(each),
          ),
        ];
        await setUnsent(
          stores,
          (await unsentIn(stores)).filter(
            (each) => !again.some((one) => one.seq === each.seq),
          ),
        );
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
