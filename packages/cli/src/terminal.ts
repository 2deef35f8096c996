import { styleText } from "node:util";
import {
  formatDiagnostic,
  Reporter,
  type Diagnostic,
} from "@schemawright/diagnostics";
import { exitStatusOf } from "./exitStatus";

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

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Prints warnings first, so that the errors end up nearest the prompt. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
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

export interface Outcome {
  status?: number;
  summary?: string;
}

/** Runs a command's work, then prints its diagnostics and its summary, and gives the exit status. */
export async function runCommand(
  work: (report: Reporter) => Promise<Outcome | void>,
): Promise<number> {
  const report = new Reporter();
  const outcome = await work(report).catch((error: unknown) =>
    report.absorb(error),
  );
  printDiagnostics(report.diagnostics);
  const status = exitStatusOf(report.diagnostics);
  if (outcome?.summary) say(outcome.summary);
  else if (status !== 0)
    say(
      `Stopped by ${count(report.diagnostics.length - report.warnings.length, "error")}.`,
    );
  return status || (outcome?.status ?? 0);
}
