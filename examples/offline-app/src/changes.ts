// Waiting and rejected changes are described and discarded in the same way.
import { notify } from "./dom";
import type { Change, TaskStore } from "./state";
import type { LocalTask } from "./store";

const LABELS = { title: "Title", note: "Note", isDone: "Done" };

/** Gives a text such as `Title: “Buy milk”` for each of the fields that a user edits. */
export function describe(
  values: Partial<LocalTask>,
  fields = Object.keys(values),
): string {
  return Object.entries(LABELS)
    .filter(([field]) => fields.includes(field))
    .map(([field, label]) => {
      const value = values[field as keyof typeof LABELS];
      if (typeof value === "boolean")
        return `${label}: ${value ? "yes" : "no"}`;
      return `${label}: “${value}”`;
    })
    .join(", ");
}

export async function discard(
  { outbox }: TaskStore,
  { seq, id, method }: Change,
): Promise<void> {
  if (!(await outbox.discard(seq)))
    notify("That change was already on its way, so the server may have it.");
  // The later changes to a task that is never added have nothing to apply to.
  else if (method === "insert")
    for (const later of await outbox.rejected())
      if (later.id === id) await outbox.discard(later.seq);
}
