import { styleText } from "node:util";
import {
  count,
  formatDiagnostic,
  Reporter,
  type Diagnostic,
} from "@schemawright/diagnostics";
import type { Outcome } from "@schemawright/engine";
import { EXIT, exitStatusOf } from "./exitStatus";

export function paint(
  colour: "red" | "yellow" | "green" | "cyan",
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  return stream.isTTY && stream.hasColors()
    ? styleText(colour, text, { validateStream: false })
    : text;
}

export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Prints warnings first, so that the errors end up nearest the prompt. */
function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const wanted of ["warning", "error"]) {
    for (const diagnostic of diagnostics.filter(
      ({ severity }) => severity === wanted,
    )) {
      say(
        `${formatDiagnostic(diagnostic, (severity) => paint(severity === "error" ? "red" : "yellow", severity))}\n`,
      );
    }
  }
}

/** Prints a run's diagnostics, then its summary or why it has none. */
export function printOutcome(
  report: Reporter,
  summary: string | undefined,
): void {
  printDiagnostics(report.diagnostics);
  const errors = report.diagnostics.length - report.warnings.length;
  if (summary) say(summary);
  else if (errors > 0) say(`Stopped by ${count(errors, "error")}.`);
}

/** Shows a line while work is under way, on a terminal only. */
export async function withProgress<T>(
  line: string,
  work: () => Promise<T>,
): Promise<T> {
  showProgress(line);
  return work().finally(() => showProgress(""));
}

/** Replaces that line. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY && process.env.TERM !== "dumb")
    process.stderr.write(`\r\u001B[K${line}`);
}

export async function withoutStdout<T>(step: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await step();
  } finally {
    process.stdout.write = write;
  }
}

/** Runs a command's work, then prints its diagnostics and its summary, and gives the exit status. */
export async function runCommand(
  work: (report: Reporter) => Promise<Outcome | void>,
): Promise<number> {
  const report = new Reporter();
  const outcome = await work(report).catch((error: unknown) =>
    report.absorb(error),
  );
  printOutcome(report, outcome?.summary);
  return (
    exitStatusOf(report.diagnostics) ||
    (outcome?.hasFailed ? EXIT.badInput : EXIT.done)
  );
}
