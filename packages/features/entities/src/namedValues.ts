import {
  formatPath,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import type { CarriedOption, NamedOption } from "./application";

/** A join column is read in the same way whether it stands alone or first in a list. */
const keyOf = (path: ObjectPath): string =>
  formatPath(path).replace(
    /(?<=^relations\..+[jJ]oinColumn)s?(\[0\])?(?=\.\w+$)/,
    "",
  );

/** Keeps track of one schema's named options, so that each either stays a name or is reported. Paths start below the schema. */
export class NamedValues {
  readonly #byPath: Map<string, NamedOption>;
  readonly #results = new Map<NamedOption, CarriedOption>();
  readonly #kept = new Set<NamedOption | undefined>();

  constructor(readonly options: readonly NamedOption[] = []) {
    this.#byPath = new Map(options.map((each) => [keyOf(each.path), each]));
  }

  at(path: ObjectPath): NamedOption | undefined {
    return this.options.length > 0 ? this.#byPath.get(keyOf(path)) : undefined;
  }

  /** The caller has to write the code that it gets, in place of `value`. */
  carry(path: ObjectPath, value: unknown): CarriedOption | undefined {
    const option = this.at(path);
    if (!option) return undefined;
    const result = option.carry(value);
    this.#results.set(option, result);
    if (result.code) this.#kept.add(option);
    return result;
  }

  /** For an option that stays code in another way. */
  keep(path: ObjectPath): void {
    this.#kept.add(this.at(path));
  }

  /** Warns of those that became values, once for each cause in a file. */
  warnOfRest(isInClass: (path: ObjectPath) => boolean, report: Reporter): void {
    for (const option of this.options) {
      if (this.#kept.has(option) || !isInClass(option.path)) continue;
      const { text, location, isFromEnvironment } = option;
      const { missing, reason } = this.#results.get(option) ?? {};
      if (!report.isFirst(`value of ${missing ?? text} in ${location.file}`))
        continue;
      const why = missing ? `${missing} cannot be imported` : reason;
      report.warning(
        "inexpressible",
        `${text}${isFromEnvironment ? " comes from the environment, and" : ""} is written as the value of this run${why ? `, since ${why}` : ""}.`,
        {
          location,
          fix: missing
            ? `Move ${missing} to a TypeScript module that neither has nor imports a schema or the DataSource, and export it as a constant.`
            : "If the class has to follow it, put the expression there; --merge keeps it.",
        },
      );
    }
  }
}
