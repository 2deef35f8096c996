import { count, type Reporter } from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import { formatFiles, type FormatRequest } from "./formatFiles";

/** Formats, and prints the text or the differences. */
export async function runFormat(
  request: FormatRequest,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome> {
  const { files, ignored } = await formatFiles(request, report);
  const skipped = ignored > 0 ? `, ${ignored} ignored` : "";
  if (request.mode === "print") {
    for (const { after } of files) process.stdout.write(after);
    return ignored > 0
      ? { summary: `${count(files.length, "file")} printed${skipped}.` }
      : {};
  }
  const changed = files.filter(({ before, after }) => before !== after);
  const rest = `${files.length - changed.length} already formatted${skipped}.`;
  if (request.mode === "write")
    return { summary: `${count(changed.length, "file")} written, ${rest}` };
  for (const { name, before, after } of changed)
    await host.showDiff(name, before, after);
  return {
    hasFailed: changed.length > 0,
    summary: `${count(changed.length, "file")} to format, ${rest}`,
  };
}
