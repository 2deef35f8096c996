import { createStore } from "./store";

const { task, outbox, onChange } = await createStore({
  url: "/graphql",
  name: "tasks",
});

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function render(): Promise<void> {
  const [tasks, pending, rejected] = await Promise.all([
    task.peek(),
    outbox.pending(),
    outbox.rejected(),
  ]);
  document.querySelector("#tasks")!.replaceChildren(
    ...tasks.map(({ id, title, isDone }) =>
      element(
        "li",
        {},
        element(
          "label",
          {},
          element("input", {
            type: "checkbox",
            checked: isDone,
            onchange: () => task.update({ id, isDone: !isDone }),
          }),
          title,
        ),
        element("button", { onclick: () => task.remove({ id }) }, "Remove"),
      ),
    ),
  );
  document
    .querySelector("#rejected")!
    .replaceChildren(
      ...rejected.map(({ seq, data, error }) =>
        element(
          "li",
          {},
          element(
            "span",
            {},
            `Not saved: ${data.title ?? "a change"}. ${error!.message}`,
          ),
          element("button", { onclick: () => outbox.discard(seq) }, "Discard"),
        ),
      ),
    );
  document.querySelector("[role=status]")!.textContent =
    pending.length > 0
      ? `Changes waiting for the server: ${pending.length}`
      : "Nothing is waiting.";
}

const form = document.querySelector("form")!;
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const title = String(new FormData(form).get("title"));
  form.reset();
  await task.insert({ title });
});

onChange(render);
await render();
await task.list();
await navigator.serviceWorker.register("/worker.js");
