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
  parent?: Taken;
  depth: number;
  skeleton?: Skeleton;
}

interface Taken extends Pending {
  selection: Selection;
}

/**
 * Chooses what to select below a root field. It goes breadth first, so that the bound on fields cuts
 * off what is farthest away. No field appears below itself, unless a skeleton asks for that.
 */
export function select(
  root: Choice,
  index: SchemaIndex,
  options: OperationOptions,
  count: (nameLength: number) => void,
  skeleton?: Skeleton,
): Selection {
  const { depthLimit = 5, maxFields = 300 } = options;
  if (!index.isComposite(root.field!.type)) return root;
  const taken: Taken[] = [];
  let room = maxFields;
  const choicesOf = ({ choice, parent }: Pending): Choices =>
    choice.field
      ? index.choicesOn(choice.field.type)
      : index.choicesOn(choice.name, parent!.choice.field!.type);

  /** One at a time, since wide types have far more branches than there is room for. */
  function* candidates(): Generator<Pending> {
    yield { choice: root, depth: 1, skeleton };
    for (const parent of taken) {
      for (const choice of wanted(choicesOf(parent).branches, parent)) {
        if (!parent.skeleton && room <= 0) break;
        const inner = choice.field
          ? own(parent.skeleton, choice.name)
          : parent.skeleton;
        const depth = choice.field ? parent.depth + 1 : parent.depth;
        if (
          parent.skeleton ||
          (depth <= depthLimit && !(choice.field && isBelow(parent, choice.id)))
        )
          yield {
            choice,
            parent,
            depth,
            skeleton: typeof inner === "object" ? inner : undefined,
          };
      }
    }
  }

  for (const pending of candidates()) {
    const { choice, parent, depth } = pending;
    const choices = choicesOf(pending);
    if (depth > limits.nesting)
      fail(
        "limit-exceeded",
        `The selection is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
      );
    if (pending.skeleton && choice.field)
      checkSkeleton(pending, choices, index);
    let leaves = wanted(choices.leaves, pending);

    if (!pending.skeleton) {
      const isAskedFor =
        !parent ||
        (parent.skeleton !== undefined && choice.field !== undefined);
      if (!isAskedFor && leaves.length + 1 > room) continue;
      leaves = leaves.slice(0, Math.max(0, room - 1));
      room -= leaves.length + 1;
    }
    for (const { name, alias = "" } of [choice, ...leaves])
      count(name.length + alias.length);
    const selection: Selection = {
      ...choice,
      children: leaves.map((leaf) => ({ ...leaf })),
    };
    parent?.selection.children!.push(selection);
    taken.push(Object.assign(pending, { selection }));
  }

  // Children come later in the list, so going backwards settles them first.
  for (const { selection, choice, parent } of taken.toReversed()) {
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
  return taken[0]!.selection;
}

function wanted(choices: Choice[], { skeleton }: Pending): Choice[] {
  return skeleton
    ? choices.filter(
        ({ name, field }) => !field || Boolean(own(skeleton, name)),
      )
    : choices;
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
