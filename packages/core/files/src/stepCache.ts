import { Reporter, type Diagnostic } from "@schemawright/diagnostics";
import { noteLog, ReadLog } from "./readLog";

interface Entry {
  log: ReadLog;
  result: unknown;
  diagnostics: readonly Diagnostic[];
}

/** Keeps the result of each step of a job for as long as the files that it read are unchanged, so that a watcher repeats less. */
export class StepCache {
  readonly #entries = new Map<string, Entry>();

  /** `key` has to say all that the result depends on besides files. A step that throws gives undefined, with its errors reported. */
  async run<Result>(
    key: string,
    report: Reporter,
    step: (report: Reporter) => Promise<Result>,
  ): Promise<Result | undefined> {
    let entry = this.#entries.get(key);
    if (!entry?.log.isRepeatable || entry.log.hasChanged()) {
      const [log, own] = [new ReadLog(), new Reporter()];
      const result = await log
        .record(() => step(own))
        .catch((error: unknown) => own.absorb(error));
      entry = { log, result, diagnostics: own.diagnostics };
      this.#entries.set(key, entry);
    }
    noteLog(entry.log);
    for (const diagnostic of entry.diagnostics) report.add(diagnostic);
    return entry.result as Result | undefined;
  }
}
