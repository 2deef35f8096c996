import type { Entry, Field } from "@schemawright/schema";

/** Alphabetical without regard to case, and the same in every locale. */
function compareNames(a: string, b: string): number {
  const [left, right] =
    a.toLowerCase() === b.toLowerCase()
      ? [a, b]
      : [a.toLowerCase(), b.toLowerCase()];
  return left < right ? -1 : left > right ? 1 : 0;
}

function rank({ definition: { type } }: Entry): number {
  return type === "Schema" ? 0 : type === "Directive" ? 1 : 2;
}

/** Orders definitions and fields by name. Enum values and arguments stay, since their order often has a meaning. */
export function sortEntries(entries: readonly Entry[]): Entry[] {
  const isExtension = ({ definition }: Entry): number =>
    Number(definition.isExtension ?? false);
  return entries
    .toSorted(
      (a, b) =>
        rank(a) - rank(b) ||
        compareNames(a.name, b.name) ||
        isExtension(a) - isExtension(b),
    )
    .map(({ name, definition }) => {
      const spaced = { ...definition, blankLineBefore: true };
      if (
        spaced.type === "Object" ||
        spaced.type === "Interface" ||
        spaced.type === "Input"
      )
        spaced.fields = sortFields(spaced.fields);
      return { name, definition: spaced };
    });
}

function sortFields(fields: Record<string, Field>): Record<string, Field> {
  const list = Object.values(fields);
  // Groups lose their meaning, but a blank line between all fields is a style and is kept.
  const gaps = list
    .slice(1)
    .filter((_, index) => list[index]!.comments?.inline === undefined);
  const blankLineBefore =
    gaps.length > 0 && gaps.every((field) => field.blankLineBefore);
  // Comments above the closing brace are about no field, and stay there.
  const closing = list.flatMap((field) => field.comments?.after ?? []);
  const sorted = Object.entries(fields).sort(([a], [b]) => compareNames(a, b));
  return Object.fromEntries(
    sorted.map(([name, field], index) => [
      name,
      {
        ...field,
        blankLineBefore,
        comments: {
          ...field.comments,
          after: index === list.length - 1 ? closing : [],
        },
      },
    ]),
  );
}

/** Takes from the first definition the comments that other tools read only at the top of a file. */
export function takeTopLines(
  entries: readonly Entry[],
): [lines: string[], entries: readonly Entry[]] {
  const comments = entries[0]?.definition.comments;
  const lines = comments?.before ?? [];
  const count =
    lines.findLastIndex((line) =>
      /^#\s*(import\s.*["']|@(no)?(format|prettier)\s*$)/.test(line),
    ) + 1;
  if (count === 0) return [[], entries];
  const { name, definition } = entries[0]!;
  const rest = {
    ...definition,
    comments: { ...comments, before: lines.slice(count) },
  };
  return [lines.slice(0, count), entries.with(0, { name, definition: rest })];
}
