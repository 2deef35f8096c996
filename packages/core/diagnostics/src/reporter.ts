import type { Diagnostic, DiagnosticCode, WarningOptions } from "./diagnostic";
import { limits } from "./limits";
import { missingPeer } from "./missingPeer";
import { SchemawrightError } from "./schemawrightError";

export type Details = Pick<Diagnostic, "location" | "fix" | "related">;

/** A diagnostic longer than this, as JSON, counts as several. */
const DIAGNOSTIC_LENGTH = 1000;

/** Collects diagnostics, so that a run reports all of them and not only the first. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();
  readonly #onWarning: WarningOptions["onWarning"];
  #count = 0;
  /** Where the limit was passed. It stays the same, so that the limit is reported once. */
  #overflow: Details | undefined;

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

  /** Throws past the diagnostic limit, since a diagnostic takes far more memory than the token it is about. */
  add(diagnostic: Diagnostic): void {
    const key = JSON.stringify(diagnostic);
    if (this.#seen.has(key)) return;
    this.#count += Math.max(1, key.length / DIAGNOSTIC_LENGTH);
    if (this.#count > limits.diagnostics)
      fail(
        "limit-exceeded",
        `The problems pass the diagnostic limit of ${limits.diagnostics.toLocaleString("en")} here.`,
        (this.#overflow ??= { location: diagnostic.location }),
      );
    this.#record(diagnostic, key);
  }

  #record(diagnostic: Diagnostic, key = JSON.stringify(diagnostic)): void {
    if (!this.isFirst(key)) return;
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
      { onWarning: (warning) => this.#record(warning) },
      step,
    ).catch((error: unknown) => this.absorb(error));
  }

  /** Takes over the diagnostics of a `SchemawrightError`, explains a missing peer, and rethrows anything else. */
  absorb(error: unknown): void {
    if (error instanceof SchemawrightError)
      for (const diagnostic of error.diagnostics) this.#record(diagnostic);
    else {
      const diagnostic = missingPeer(error);
      if (!diagnostic) throw error;
      this.#record(diagnostic);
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
