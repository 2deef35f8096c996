import {
  didYouMean,
  fail,
  formatPath,
  limits,
  own,
} from "@schemawright/diagnostics";
import type { OperationOptions, Skeleton } from "./options";
import type { Choice, Choices, SchemaIndex } from "./schemaIndex";

export interface Selection extends Choice {
  /** Undefined for a scalar or an enum. */
  children?: Selection[];
}

interface Pending {
  choice: Choice;
  parent?: Pending;
  depth: number;
  skeleton?: Skeleton;
  /** Set once it is taken. */
  selection?: Selection;
}

/**
 * Chooses what to select below a root field. It goes breadth first, so that the bound on fields cuts
 * off what is farthest away. No field appears below itself, unless a skeleton asks for that.
 */
export function select(
  root: Choice,
  index: SchemaIndex,
  options: OperationOptions,
  skeleton?: Skeleton,
): Selection {
  const { depthLimit = 5, maxFields = 300 } = options;
  if (!index.isComposite(root.field!.type)) return root;
  const queue: Pending[] = [{ choice: root, depth: 1, skeleton }];
  let room = maxFields;

  for (const pending of queue) {
    const { choice, parent, depth } = pending;
    const choices = choice.field
      ? index.choicesOn(choice.field.type)
      : index.choicesOn(choice.name, parent!.choice.field!.type);
    if (depth > limits.nesting)
      fail(
        "limit-exceeded",
        `The selection is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
      );
    if (pending.skeleton && choice.field)
      checkSkeleton(pending, choices, index);
    const isWanted = ({ name, field }: Choice): boolean =>
      !pending.skeleton || !field || Boolean(own(pending.skeleton, name));
    let leaves = choices.leaves.filter(isWanted);

    if (!pending.skeleton) {
      const isAskedFor =
        !parent ||
        (parent.skeleton !== undefined && choice.field !== undefined);
      if (!isAskedFor && leaves.length + 1 > room) continue;
      leaves = leaves.slice(0, Math.max(0, room - 1));
      room -= leaves.length + 1;
    }
    pending.selection = {
      ...choice,
      children: leaves.map((leaf) => ({ ...leaf })),
    };
    parent?.selection!.children!.push(pending.selection);

    for (const branch of choices.branches.filter(isWanted)) {
      const inner = branch.field
        ? own(pending.skeleton, branch.name)
        : pending.skeleton;
      const next = {
        choice: branch,
        parent: pending,
        depth: branch.field ? depth + 1 : depth,
        skeleton: typeof inner === "object" ? inner : undefined,
      };
      if (
        pending.skeleton ||
        (room > 0 &&
          next.depth <= depthLimit &&
          !(branch.field && isBelow(pending, branch.id)))
      )
        queue.push(next);
    }
  }

  // Children come later in the queue, so going backwards settles them first.
  for (const { selection, choice, parent } of queue.toReversed()) {
    if (!selection) continue;
    const position = index.order(choice.field?.type ?? choice.name);
    selection.children = selection
      .children!.filter(({ children }) => children?.length !== 0)
      .sort((a, b) => position(a) - position(b));
    const isNeeded =
      choice.field !== undefined && (!parent || parent.skeleton !== undefined);
    if (isNeeded && selection.children.length === 0)
      selection.children.push({
        name: "__typename",
        id: "",
        field: { type: "String", isNullable: false, isList: false },
      });
  }
  return queue[0]!.selection!;
}

function isBelow(start: Pending, id: string): boolean {
  for (
    let pending: Pending | undefined = start;
    pending;
    pending = pending.parent
  )
    if (pending.choice.id === id) return true;
  return false;
}

function checkSkeleton(
  pending: Pending,
  { leaves, branches }: Choices,
  index: SchemaIndex,
): void {
  const type = pending.choice.field!.type;
  const known = [...leaves, ...branches].flatMap(({ name, field }) =>
    field ? [name] : index.fieldsOf(name).map(([key]) => key),
  );
  const stranger = Object.keys(pending.skeleton!).find(
    (key) => !known.includes(key),
  );
  if (stranger === undefined) return;
  const path = [stranger];
  for (let at = pending; at.parent; at = at.parent)
    if (at.choice.field) path.unshift(at.choice.name);
  fail("invalid-option", `${type} has no field "${stranger}".`, {
    location: { path: formatPath(["skeleton", ...path]) },
    fix: didYouMean(stranger, known),
  });
}
