import type { Diagnostic } from "./diagnostic";
import { formatDiagnostic } from "./formatDiagnostic";

/** The one error thrown for bad input. It carries every diagnostic of the failed call. */
export class SchemawrightError extends TypeError {
  override readonly name: string = "SchemawrightError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(errors.map((error) => formatDiagnostic(error)).join("\n\n"));
    this.diagnostics = diagnostics;
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
