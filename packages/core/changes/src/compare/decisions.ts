import { didYouMean, fail } from "@schemawright/diagnostics";

/** What a person has said of the changes that two schemas alone leave open. */
export interface Decisions {
  /** The new name of each type, field or value, by its old one. */
  renames: ReadonlyMap<string, string>;
  drops: ReadonlySet<string>;
  /** The SQL for each field. */
  fills: ReadonlyMap<string, string>;
  /** Every loss is allowed, for a caller that reports or counts them itself. */
  allowsLosses?: boolean;
}

export const NO_DECISIONS: Decisions = {
  renames: new Map(),
  drops: new Set(),
  fills: new Map(),
};

/** A change that would lose values, with the flags of which one would settle it. */
export interface Question {
  problem: string;
  answers: {
    flag: "rename" | "drop" | "fill";
    value: string;
    effect: string;
  }[];
}

/** Stands in a suggested fill for SQL that only a person can write. */
export const ANY_SQL = "…";

export const renameTo = (
  from: string,
  names: readonly string[],
): Question["answers"] =>
  [...new Set(names)].map((name) => ({
    flag: "rename",
    value: `${from}=${name}`,
    effect: `keeps them as ${name}`,
  }));

export const fillWith = (name: string, sql = ANY_SQL): Question["answers"] => [
  {
    flag: "fill",
    value: `${name}=${sql}`,
    effect: "gives each row the value of this SQL",
  },
];

/** Looks decisions up by any of a thing's names, and remembers which were of use. */
export class Decider {
  readonly questions: Question[] = [];
  readonly #asked = {
    rename: new Set<string>(),
    drop: new Set<string>(),
    fill: new Set<string>(),
  };

  constructor(readonly decisions: Decisions) {}

  #find(
    flag: "rename" | "drop" | "fill",
    given: { has(name: string): boolean },
    names: readonly string[],
  ): string | undefined {
    for (const name of names) this.#asked[flag].add(name);
    return names.find((name) => given.has(name));
  }

  rename(names: readonly string[]): { from: string; to: string } | undefined {
    const { renames } = this.decisions;
    const from = this.#find("rename", renames, names);
    return from === undefined ? from : { from, to: renames.get(from)! };
  }

  fill(names: readonly string[]): string | undefined {
    const { fills } = this.decisions;
    return fills.get(this.#find("fill", fills, names) ?? "");
  }

  isDropped(names: readonly string[]): boolean {
    return this.#find("drop", this.decisions.drops, names) !== undefined;
  }

  /** Notes a question unless the loss is allowed. The first of `names` is the one to suggest. */
  needsConsent(
    names: readonly string[],
    problem: string,
    effect: string,
    others: Question["answers"] = [],
  ): void {
    if (this.isDropped(names) || this.decisions.allowsLosses) return;
    if (this.questions.some((each) => each.problem === problem)) return;
    const answers: Question["answers"] = [
      ...others,
      { flag: "drop", value: names[0]!, effect },
    ];
    this.questions.push({ problem, answers });
  }

  /** A flag that nothing has asked for is a mistake, and may hide a loss. */
  refuseUnused(): void {
    const { renames, drops, fills } = this.decisions;
    for (const [flag, names, what] of [
      ["rename", renames.keys(), "had a table, a column or a value before"],
      ["drop", drops, "this change would lose"],
      ["fill", fills.keys(), "is new, newly required or of a new type"],
    ] as const)
      for (const name of names)
        if (!this.#asked[flag].has(name))
          fail(
            "invalid-option",
            `--${flag} ${name} names nothing that ${what}.`,
            {
              fix: didYouMean(name, this.#asked[flag]),
            },
          );
  }
}
