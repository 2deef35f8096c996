import type { Diagnostic, DiagnosticCode, WarningOptions } from "./diagnostic";
import { missingPeer } from "./missingPeer";
import { SchemawrightError } from "./schemawrightError";

export type Details = Pick<Diagnostic, "location" | "fix" | "related">;

/** Collects diagnostics, so that a run reports all of them and not only the first. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();
  readonly #onWarning: WarningOptions["onWarning"];

  constructor({ onWarning }: WarningOptions = {}) {
    this.#onWarning = onWarning;
  }

  get warnings(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === "warning");
  }

  error(code: DiagnosticCode, message: string, details?: Details): void {
    this.add({ severity: "error", code, message, ...details });
  }

  warning(code: DiagnosticCode, message: string, details?: Details): void {
    this.add({ severity: "warning", code, message, ...details });
  }

  add(diagnostic: Diagnostic): void {
    if (!this.isFirst(JSON.stringify(diagnostic))) return;
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "warning") this.#onWarning?.(diagnostic);
  }

  /** True once for each key: for problems that are reported once for each name. */
  isFirst(key: string): boolean {
    return this.#seen.size < this.#seen.add(key).size;
  }

  /** Runs a step, and records what it fails with so that the next step can still run. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.absorb(error);
      return undefined;
    }
  }

  /** Runs a step with a reporter of its own, so that errors from before do not stop it, and takes over its diagnostics. */
  async separately(step: (report: Reporter) => Promise<void>): Promise<void> {
    await reportingAsync(
      { onWarning: (warning) => this.add(warning) },
      step,
    ).catch((error: unknown) => this.absorb(error));
  }

  /** Takes over the diagnostics of a `SchemawrightError`, explains a missing peer, and rethrows anything else. */
  absorb(error: unknown): void {
    if (error instanceof SchemawrightError)
      for (const diagnostic of error.diagnostics) this.add(diagnostic);
    else {
      const diagnostic = missingPeer(error);
      if (!diagnostic) throw error;
      this.add(diagnostic);
    }
  }

  throwIfErrors(): void {
    if (this.diagnostics.some(({ severity }) => severity === "error")) {
      throw new SchemawrightError(this.diagnostics);
    }
  }
}

/** Runs a public call with a fresh reporter, and throws if the call reported an error. */
export function reporting<T>(
  options: WarningOptions | undefined,
  run: (report: Reporter) => T,
): T {
  const report = new Reporter(options);
  const result = report.attempt(() => run(report));
  report.throwIfErrors();
  return result as T;
}

export async function reportingAsync<T>(
  options: WarningOptions | undefined,
  run: (report: Reporter) => Promise<T>,
): Promise<T> {
  const report = new Reporter(options);
  const result = await run(report).catch((error: unknown) =>
    report.absorb(error),
  );
  report.throwIfErrors();
  return result as T;
}

/** Throws one error, where there is nothing more to find out. */
export function fail(
  code: DiagnosticCode,
  message: string,
  details?: Details,
): never {
  throw new SchemawrightError([
    { severity: "error", code, message, ...details },
  ]);
}
