import { count, fail, type Reporter } from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import { LEVELS, type Changes } from "./changes";
import { compareSchemas, type CompareOptions } from "./compareSchemas";
import { printChanges } from "./printChanges";

export interface DiffFlags extends CompareOptions {
  json?: boolean;
}

export async function runDiff(
  inputs: readonly [before: string, after: string],
  flags: DiffFlags,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome | void> {
  const changes = await host
    .withoutStdout(async () => {
      if (inputs.every((input) => input === "-"))
        fail("invalid-option", "Only one side can be standard input.");
      return compareSchemas(inputs, flags, host.jobKinds, report);
    })
    .catch((error: unknown) => void report.absorb(error));
  const ok =
    changes !== undefined &&
    changes.api.every(({ level }) => level !== "breaking");
  if (flags.json) {
    const result = {
      ok,
      api: [],
      operations: [],
      tables: [],
      ...changes,
      diagnostics: report.diagnostics,
    };
    process.stdout.write(`${JSON.stringify(result)}\n`);
  } else if (changes) process.stdout.write(printChanges(changes));
  return changes && { hasFailed: !ok, summary: summaryOf(changes, flags) };
}

function summaryOf(
  { api, operations, tables }: Changes,
  { documents }: DiffFlags,
): string {
  const levels = LEVELS.map(
    (level) =>
      `${api.filter((change) => change.level === level).length} ${level}`,
  );
  const parts = [
    api.length > 0
      ? `Changes to the API: ${levels.join(", ")}`
      : "No change to the API",
    ...(documents ? [count(operations.length, "broken operation")] : []),
    ...(tables.length > 0
      ? [`${count(tables.length, "change")} to the tables`]
      : []),
  ];
  return `${parts.join("; ")}.`;
}
