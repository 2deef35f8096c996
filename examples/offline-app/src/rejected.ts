import { describe, discard } from "./changes";
import { actions, button, element, type View } from "./dom";
import type { Change, TaskStore } from "./state";

type ValidationErrors = { task?: { constraints: Record<string, string> }[] };

const validatorsSay = ({ error }: Change): string[] =>
  (error!.validationErrors as ValidationErrors | undefined)?.task?.flatMap(
    ({ constraints }) => Object.values(constraints),
  ) ?? [];

/** Shows a change that was not saved, with the reason and the ways to settle it. */
export function rejectedView(
  store: TaskStore,
  change: Change,
  correct: () => void,
): View<Change> {
  const { seq, method, data, theirs = {} } = change;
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
      element(
        "p",
        { hidden: !isConflict },
        `Theirs – ${describe(theirs, fields)}`,
      ),
      actions(...choices()),
    ),
  };
}
