import { describe, discard } from "./changes";
import { actions, button, element, setText, type View } from "./dom";
import type { Change, TaskStore } from "./state";
import type { LocalTask } from "./store";

type ValidationErrors = { task?: { constraints: Record<string, string> }[] };

export interface Rejected {
  change: Change;
  task?: LocalTask;
}

const validatorsSay = ({ error }: Change): string[] =>
  (error!.validationErrors as ValidationErrors | undefined)?.task?.flatMap(
    ({ constraints }) => Object.values(constraints),
  ) ?? [];

/** Shows a change that was not saved, with the reason and the ways to settle it. */
export function rejectedView(
  store: TaskStore,
  change: Change,
  correct: () => void,
): View<Rejected> {
  const { seq, method, data } = change;
  const { code, message, fields = [] } = change.error!;
  const isConflict = code === "CONFLICT" && fields.length > 0;
  const complaints = validatorsSay(change);
  const retry = () => store.outbox.retry(seq);
  const drop = () => discard(store, change);

  function keepTheirs(): Promise<unknown> {
    if (Object.keys(data).every((field) => fields.includes(field)))
      return drop();
    // The user's other fields met no conflict, so they are still sent.
    const leftOut = Object.fromEntries(
      fields.map((field) => [field, undefined]),
    );
    return store.outbox.retry(seq, leftOut);
  }

  function choices(): HTMLElement[] {
    if (isConflict)
      return [button("Keep mine", retry), button("Keep theirs", keepTheirs)];
    const last = button("Discard", drop);
    if (complaints.length > 0) return [button("Correct", correct), last];
    // The task is not on the server, so another attempt would fail too.
    if (code === "NOT_FOUND" || code === "DEPENDS") return [last];
    return [button("Try again", retry), last];
  }

  const mine =
    method === "remove"
      ? "Removed"
      : describe(data, isConflict ? fields : undefined);
  const theirs = element("p");
  return {
    node: element(
      "li",
      { tabIndex: -1 },
      element(
        "p",
        { role: "alert" },
        `Not saved: ${complaints.join("; ") || message}`,
      ),
      element("p", { hidden: method === "insert" }, `Mine – ${mine}`),
      theirs,
      actions(...choices()),
    ),
    draw({ task }) {
      // After a conflict, the local row has the other user's values.
      if (isConflict)
        setText(
          theirs,
          `Theirs – ${task ? describe(task, fields) : "Removed"}`,
        );
    },
  };
}
