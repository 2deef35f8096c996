import { fail, limits, type Location } from "@schemawright/diagnostics";

// What takes about as much memory as one member does.
const VALUES_PER_MEMBER = limits.tokens / limits.members;
const CHARACTERS_PER_MEMBER = 200;

/** Holds what a generator builds to the member limit. A small schema can ask for a great many copies. */
export class MemberCount {
  #count = 0;
  readonly #weights = new Map<object, number>();

  constructor(
    /** What is being counted, as the subject of a sentence. */
    readonly subject: string,
    readonly fix: string,
  ) {}

  add(members: number, where: () => Location): void {
    if ((this.#count += members) <= limits.members) return;
    fail(
      "limit-exceeded",
      `${this.subject} pass the member limit of ${limits.members.toLocaleString("en")} here.`,
      { location: where(), fix: this.fix },
    );
  }

  /** How many members a copy of a name, a value or a piece of the model counts as. */
  weigh(value: unknown): number {
    if (typeof value === "string")
      return Math.max(
        1 / VALUES_PER_MEMBER,
        value.length / CHARACTERS_PER_MEMBER,
      );
    if (typeof value !== "object" || !value) return 1 / VALUES_PER_MEMBER;
    // Remembered, since a value whose parts are shared can be exponentially larger than it looks.
    let weight = this.#weights.get(value);
    if (weight === undefined) {
      weight = 1 / VALUES_PER_MEMBER;
      for (const [key, item] of Object.entries(value))
        weight += key.length / CHARACTERS_PER_MEMBER + this.weigh(item);
      this.#weights.set(value, weight);
    }
    return weight;
  }
}

/** One member, or more when its name is very long. */
export function weighName(length: number): number {
  return Math.max(1, length / CHARACTERS_PER_MEMBER);
}
