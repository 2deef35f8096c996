import { byId, keyedList } from "./dom";
import { rowView, type Row } from "./row";
import type { State, TaskStore } from "./state";

const PAGE_SIZE = 50;

const timeOf = ({ addedAt }: Row["shown"]) =>
  addedAt?.getTime() ?? Number.MAX_VALUE;
const newestFirst = (a: Row["shown"], b: Row["shown"]) =>
  timeOf(b) - timeOf(a) || (a.id! < b.id! ? -1 : 1);

/** Gives a function that shows the newest tasks. The others stay out of the document until the user asks for them. */
export function listView(store: TaskStore): (state: State) => void {
  const [list, more] = [byId("tasks"), byId("more")];
  let limit = PAGE_SIZE;
  let state: State;
  const drawRows = keyedList<Row>(
    list,
    byId("new-task"),
    ({ id }) => id,
    (row) => rowView(store, row, draw),
  );
  const idsOfRows = (selector: string) =>
    [...list.querySelectorAll<HTMLElement>(`[data-id]${selector}`)].map(
      ({ dataset }) => dataset.id!,
    );

  function rowOf(id: string): Row {
    const task = state.tasks.get(id);
    const rejected = state.rejected.filter((change) => change.id === id);
    const [first] = rejected;
    const shown = task ??
      state.gone.get(id) ??
      first?.from ??
      first?.data ?? { id };
    return { id, task, shown, rejected };
  }

  function draw(): void {
    const newest = [...state.tasks.values()].sort(newestFirst).slice(0, limit);
    const ids = new Set([
      ...newest.map(({ id }) => id),
      // A row stays in sight while it needs the user, or while the user is in it.
      ...state.rejected.map(({ id }) => id),
      ...idsOfRows(":has(form)"),
      ...idsOfRows(":focus-within").filter((id) => state.tasks.has(id)),
    ]);
    drawRows([...ids].map(rowOf).sort((a, b) => newestFirst(a.shown, b.shown)));
    more.hidden = state.tasks.size <= limit;
  }

  more.addEventListener("click", () => {
    const before = new Set(list.children);
    limit += PAGE_SIZE;
    draw();
    const first = [...list.children].find((row) => !before.has(row));
    ((first ?? list.lastChild) as HTMLElement).focus();
  });

  return (next) => {
    state = next;
    draw();
  };
}
