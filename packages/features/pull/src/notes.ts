import type { DiagnosticCode, Reporter } from "@schemawright/diagnostics";

interface Note {
  code: DiagnosticCode;
  fix?: string;
  names: Set<string>;
}

/** All in which the output differs from the database. Things with the same trouble share one warning. */
export class Notes {
  readonly #byWords = new Map<string, Note>();

  add(code: DiagnosticCode, words: string, name: string, fix?: string): void {
    if (!this.#byWords.has(words))
      this.#byWords.set(words, { code, fix, names: new Set() });
    this.#byWords.get(words)!.names.add(name);
  }

  /** `kind` is in the plural. */
  leftOut(kind: string, name: string): void {
    this.add("left-out", `The output leaves out ${kind}`, name);
  }

  /** What needs a decision comes last, and so nearest the prompt. */
  report(report: Reporter): void {
    const order = ["left-out", "inexpressible", "not-synchronized"];
    const notes = [...this.#byWords].sort(
      ([, a], [, b]) => order.indexOf(a.code) - order.indexOf(b.code),
    );
    for (const [words, { code, fix, names }] of notes)
      report.warning(code, `${words}: ${[...names].join(", ")}.`, { fix });
  }
}
