import { withLineFeeds } from "@schemawright/diagnostics";
import { paint } from "./terminal";

/** The search is quadratic in the number of changes, and nobody reads a diff of this size. */
const MOST_EDITS = 2000;

/** How many more lines of each length the old text has: a least number of lines that it loses. */
function surplusLines(old: string, fresh: string): number {
  const surplus = new Map<number, number>();
  const count = (text: string, step: number): void => {
    for (
      let start = 0, end;
      (end = text.indexOf("\n", start)) >= 0;
      start = end + 1
    )
      surplus.set(end - start, (surplus.get(end - start) ?? 0) + step);
  };
  count(old, 1);
  count(fresh, -1);
  return [...surplus.values()].reduce(
    (sum, each) => sum + Math.max(0, each),
    0,
  );
}

/** Tells cheaply what the search would take a second to find out. */
function losesMoreLines(old: string, fresh: string, most: number): boolean {
  if (surplusLines(old, fresh) > most) return true;
  const kept = new Set(fresh.split("\n"));
  let lost = 0;
  return old.split("\n").some((line) => !kept.has(line) && ++lost > most);
}

/** Prints a unified diff to stdout. Undefined stands for a file that does not exist. */
export async function showDiff(
  name: string,
  before: string | undefined,
  after: string | undefined,
): Promise<void> {
  const [old, fresh] = [before, after].map((text) =>
    withLineFeeds(text ?? ""),
  ) as [string, string];
  const lines = [
    `--- ${before === undefined ? "/dev/null" : name}`,
    `+++ ${after === undefined ? "/dev/null" : name}`,
  ];
  if (old.includes("\0") || fresh.includes("\0"))
    return void process.stdout.write(
      `${lines.join("\n")}\n(the file is binary)\n`,
    );
  const maxEditLength = old && fresh ? MOST_EDITS : Infinity;
  const patch = losesMoreLines(old, fresh, maxEditLength)
    ? undefined
    : (await import("diff")).structuredPatch("", "", old, fresh, "", "", {
        context: 3,
        maxEditLength,
      });
  if (!patch) lines.push("(too many lines differ to show)");
  else if (old === fresh) lines.push("(only the line ends differ)");
  for (const hunk of patch?.hunks ?? []) {
    lines.push(
      paint(
        "cyan",
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        process.stdout,
      ),
    );
    for (const line of hunk.lines)
      lines.push(
        /^[-+]/.test(line)
          ? paint(line[0] === "+" ? "green" : "red", line, process.stdout)
          : line,
      );
  }
  process.stdout.write(`${lines.join("\n")}\n`);
}
