import { withLineFeeds } from "@schemawright/diagnostics";
import { paint } from "./terminal";

/** The search is quadratic in the number of changes, and nobody reads a diff of this size. */
const MOST_EDITS = 2000;

/** Tells cheaply what the search would take a second to find out. */
function losesMoreLines(old: string, fresh: string, most: number): boolean {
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
