import { actions, button, element } from "./dom";

export interface Values {
  title: string;
  note: string;
}

/** Opens a form at the end of `parent`, and resolves when it has closed. If `save` throws, the form stays open. */
export function edit(
  parent: HTMLElement,
  values: Partial<Values>,
  save: (values: Values) => Promise<unknown>,
): Promise<void> {
  // The fields have no maxLength, so that the server's validator has something to say.
  const title = element("input", { value: values.title ?? "", required: true });
  const note = element("textarea", { value: values.note ?? "", rows: 2 });
  const form = element(
    "form",
    { className: "editor" },
    element("label", {}, "Title", title),
    element("label", {}, "Note", note),
  );
  parent.append(form);
  title.focus();

  return new Promise((resolve) => {
    let isSaving = false;
    function close(): void {
      form.remove();
      resolve();
    }
    form.append(
      actions(
        element("button", { className: "primary" }, "Save"),
        button("Cancel", close),
      ),
    );
    form.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Escape" && !isComposing) close();
    });
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (isSaving) return;
      isSaving = true;
      await save({ title: title.value, note: note.value }).finally(
        () => (isSaving = false),
      );
      close();
    });
  });
}
