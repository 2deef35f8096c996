import { actions, button, element, keyedList, setText, type View } from "./dom";
import { edit, type Values } from "./editor";
import { rejectedView } from "./rejected";
import type { Change, TaskStore } from "./state";
import type { LocalTask } from "./store";

export interface Row {
  id: string;
  /** It is missing if the task was removed, or if the server has refused to add it. */
  task?: LocalTask;
  /** This is the task, or else what is still known of it. */
  shown: Partial<LocalTask>;
  rejected: Change[];
}

/** Shows one task with its rejected changes. It calls `onClose` after its form has closed. */
export function rowView(
  store: TaskStore,
  row: Row,
  onClose: () => void,
): View<Row> {
  const { id } = row;
  const isDone = element("input", {
    type: "checkbox",
    onchange: () => store.task.update({ id, isDone: isDone.checked }),
  });
  const title = element("span", { className: "title" });
  const note = element("p", { className: "note" });
  const editButton = button("Edit", editTask);
  const removeButton = button("Remove", remove);
  const buttons = actions(editButton, removeButton);
  const problems = element("ul", { className: "rejected" });
  const node = element(
    "li",
    { tabIndex: -1 },
    element(
      "div",
      { className: "line" },
      element("label", {}, isDone, title),
      buttons,
    ),
    note,
    problems,
  );
  node.dataset.id = id;

  async function remove(): Promise<void> {
    const { rejected } = row;
    await store.task.remove({ id });
    // The task's rejected changes would keep its row in sight.
    for (const { seq } of rejected) await store.outbox.discard(seq);
  }

  async function openForm(
    values: Partial<Values>,
    save: (values: Values) => Promise<unknown>,
  ): Promise<void> {
    await edit(node, values, save);
    (row.task ? editButton : node).focus();
    onClose();
  }

  function editTask(): Promise<void> {
    // The row may change while the form is open. With `from`, only what the user has changed is sent.
    const from = row.task!;
    return openForm(from, (values) =>
      store.task.update({ id, ...values }, { from }),
    );
  }

  function correct(seq: number): Promise<void> {
    const { data, superseded } = row.rejected.find((each) => each.seq === seq)!;
    // A field that a later change has set keeps that value.
    const mine = Object.entries(data).filter(
      ([field]) => !superseded?.includes(field),
    );
    const from = { ...row.shown, ...Object.fromEntries(mine) };
    // The user may have mended a new task since, in changes that wait for it.
    const later = row.rejected.filter(({ error }) => error?.code === "DEPENDS");
    return openForm(
      Object.assign({}, from, ...later.map((each) => each.data)),
      async (values) => {
        if (!(await store.outbox.retry(seq, { ...values }, { from })))
          throw new Error(
            "Another tab has settled that change, so this form was not saved.",
          );
      },
    );
  }

  const drawRejected = keyedList<Change>(
    problems,
    node,
    ({ seq }) => seq,
    (change) => rejectedView(store, change, () => correct(change.seq)),
  );

  return {
    node,
    draw(next) {
      row = next;
      const { task, shown, rejected } = row;
      const name = shown.title ?? "A removed task";
      // A control that is hidden or disabled would drop the focus.
      if (!task && node.querySelector(".line :focus")) node.focus();
      isDone.disabled = buttons.hidden = !task;
      isDone.checked = shown.isDone ?? false;
      setText(title, name);
      setText(note, shown.note ?? "");
      editButton.ariaLabel = `Edit ${name}`;
      removeButton.ariaLabel = `Remove ${name}`;
      drawRejected(rejected);
    },
  };
}
