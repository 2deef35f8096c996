import { addToGroup } from "@schemawright/diagnostics";

/**
 * TypeORM refuses tables that require each other, since no first row could be inserted. This gives the references that
 * close such cycles, and so have to be optional. The search starts from each of `tables` in turn.
 */
export function findCycleClosers<
  Table,
  Reference extends { from: Table; to: Table },
>(tables: Iterable<Table>, required: readonly Reference[]): Reference[] {
  const waiting = new Map<Table, Reference[]>();
  for (const each of required) addToGroup(waiting, each.from, each);
  const closers: Reference[] = [];
  const isOpen = new Map<Table, boolean>();
  for (const start of tables) {
    if (isOpen.has(start)) continue;
    isOpen.set(start, true);
    // A chain of references may be too long for recursion.
    for (const stack = [start]; stack.length > 0;) {
      const next = waiting.get(stack.at(-1)!)?.shift();
      if (!next) isOpen.set(stack.pop()!, false);
      else if (isOpen.get(next.to)) closers.push(next);
      else if (!isOpen.has(next.to)) {
        isOpen.set(next.to, true);
        stack.push(next.to);
      }
    }
  }
  return closers;
}
