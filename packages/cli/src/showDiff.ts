import { withLineFeeds } from "@schemawright/diagnostics";
import { paint } from "./terminal";

/** Prints a unified diff to stdout. Undefined stands for a file that does not exist. */
export async function showDiff(
  name: string,
  before: string | undefined,
  after: string | undefined,
): Promise<void> {
  const { structuredPatch } = await import("diff");
  const [old, fresh] = [before, after].map((text) =>
    withLineFeeds(text ?? ""),
  ) as [string, string];
  const lines = [
    `--- ${before === undefined ? "/dev/null" : name}`,
    `+++ ${after === undefined ? "/dev/null" : name}`,
  ];
  if (`${old}${fresh}`.includes("\0"))
    return void process.stdout.write(
      `${lines.join("\n")}\n(the file is binary)\n`,
    );
  // The search is quadratic in the number of changes, and nobody reads a diff of that size.
  const patch = structuredPatch("", "", old, fresh, "", "", {
    context: 3,
    maxEditLength: old && fresh ? 2000 : Infinity,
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
