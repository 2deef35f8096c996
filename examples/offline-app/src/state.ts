// The page draws from a copy of what the store holds, and this file keeps that copy up to date.
import type { OutboxEntry, Store } from "schemawright/store";
import type { LocalTask, Models } from "./store";

export type TaskStore = Store<Models>;

export interface Change extends OutboxEntry {
  id: string;
  data: Partial<LocalTask>;
  from?: Partial<LocalTask>;
  theirs?: Partial<LocalTask>;
}

export interface State {
  tasks: Map<string, LocalTask>;
  /** A change may be about a task that has gone, and the page still has to name it. */
  gone: Map<string, LocalTask>;
  pending: Change[];
  rejected: Change[];
}

/** Calls `draw` now, and after each change in any tab. After the first time, it reads only the rows that have changed. */
export async function watch(
  { task, outbox, onChange }: TaskStore,
  draw: (state: State) => void,
): Promise<void> {
  const tasks = new Map<string, LocalTask>();
  const gone = new Map<string, LocalTask>();
  const stale = new Set<string>();
  let hasAll = false;
  let latest = 0;

  async function read(): Promise<void> {
    const turn = ++latest;
    const [rows, pending, rejected] = await Promise.all([
      task.peek(hasAll ? { ids: [...stale] } : {}),
      outbox.pending() as Promise<Change[]>,
      outbox.rejected() as Promise<Change[]>,
    ]);
    // A change between those reads could make them disagree, so the newer call draws instead.
    if (turn !== latest) return;
    hasAll = true;
    for (const id of stale) {
      if (tasks.has(id)) gone.set(id, tasks.get(id)!);
      tasks.delete(id);
    }
    stale.clear();
    for (const row of rows) {
      tasks.set(row.id, row);
      gone.delete(row.id);
    }
    draw({ tasks, gone, pending, rejected });
  }

  onChange((_model, ids) => {
    for (const id of ids) stale.add(id as string);
    void read();
  });
  await read();
}
