// The names that the output exports. By default they are graphql-code-generator's, so that code written for it keeps compiling.
import type { Location, Reporter } from "@schemawright/diagnostics";
import {
  capitalise,
  generatedSymbol,
  NameSet,
  UNEXPORTABLE_NAMES,
  type CodeSymbol,
} from "@schemawright/emit";
import type { Naming } from "./job/jobOptions";

/** Unlike the `pascalCase` of classes, it lowers capitals in a row: `URLMap` gives `UrlMap`. */
function joinedWords(name: string): string {
  return name
    .split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/)
    .filter(Boolean)
    .map((word, index) =>
      index > 0 && /^\d/.test(word)
        ? `_${word.toLowerCase()}`
        : capitalise(word.toLowerCase()),
    )
    .join("");
}

/** Hands out one space of names for all files, since the index exports them together. Whatever asks first keeps its name. */
export class Names {
  readonly #taken = new NameSet(UNEXPORTABLE_NAMES);

  constructor(
    readonly naming: Naming,
    readonly report: Reporter,
  ) {}

  cased(name: string): string {
    const { types = "pascal" } = this.naming;
    if (types === "keep") return name;
    return types === "joined"
      ? joinedWords(name).replace(/^(?![A-Z])/, "_")
      : name.split("_").map(joinedWords).join("_");
  }

  typeName(name: string): string {
    const { prefix = "", suffix = "" } = this.naming;
    return prefix + this.cased(name) + suffix;
  }

  valueName(name: string): string {
    return this.cased(name) + (this.naming.suffix ?? "");
  }

  /** An operation's or a fragment's name with its `kind` after it. */
  withKind(name: string, kind: string): string {
    const { operationSuffix = "always" } = this.naming;
    const isLeftOut =
      operationSuffix === "never" ||
      (operationSuffix === "once" &&
        name.toLowerCase().endsWith(kind.toLowerCase()));
    return isLeftOut ? name : name + kind;
  }

  /** Values that would get one name, such as `desc` and `DESC`, keep their own. So does `_1`, since no member may be named by a number. */
  enumKeys(values: readonly string[]): string[] {
    const { enumValues = "pascal" } = this.naming;
    const keys = values.map((value) =>
      enumValues === "keep"
        ? value
        : enumValues === "upper"
          ? value.toUpperCase()
          : joinedWords(value),
    );
    const counts = new Map<string, number>();
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    const taken = new NameSet();
    return keys.map((key, index) =>
      taken.claim(
        counts.get(key) === 1 && Number.isNaN(Number(key))
          ? key
          : values[index]!,
      ),
    );
  }

  /** With `source`, a name that is taken gets a warning at the place that it was made from. */
  claim(file: string, wanted: string, source?: () => Location): CodeSymbol {
    const name = this.#taken.claim(wanted);
    if (source && name !== wanted)
      this.report.warning(
        "reserved-name",
        `The name ${wanted} is taken, so this is exported as ${name}.`,
        { location: source() },
      );
    return generatedSymbol(file, name);
  }
}
