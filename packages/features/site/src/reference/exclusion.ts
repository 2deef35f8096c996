import { didYouMean, type Reporter } from "@schemawright/diagnostics";

/** The `exclude` option, over names such as `Book`, `Book.title` and `@auth`. */
export class Exclusion {
  readonly #patterns: { text: string; pattern: RegExp; isUsed?: true }[];
  readonly #names = new Set<string>();

  constructor(patterns: readonly string[] = []) {
    this.#patterns = patterns.map((text) => ({
      text,
      pattern: new RegExp(
        `^${text.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "\\w*")}$`,
      ),
    }));
  }

  has(name: string): boolean {
    if (this.#patterns.length === 0) return false;
    this.#names.add(name);
    const matching = this.#patterns.filter(({ pattern }) => pattern.test(name));
    for (const each of matching) each.isUsed = true;
    return matching.length > 0;
  }

  /** A misspelt name would publish what it was meant to keep back. */
  checkAllUsed(report: Reporter): void {
    for (const { text } of this.#patterns.filter(({ isUsed }) => !isUsed))
      report.error(
        "invalid-option",
        `"exclude" names ${text}, which is not in the schema.`,
        { fix: didYouMean(text, this.#names) },
      );
  }
}
