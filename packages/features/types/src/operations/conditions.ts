// Whether an answer has a field depends on the variables of `@skip` and `@include`, and on which deferred fragments have
// arrived. Such a condition is kept as a reduced, ordered binary decision diagram, so two equal conditions are the same number.

export type Condition = number;

export const NEVER: Condition = 0;
export const ALWAYS: Condition = 1;

interface Decision {
  /** The rank of its switch. Lower ones are decided first. */
  rank: number;
  ifOff: Condition;
  ifOn: Condition;
}

export class Conditions {
  readonly #decisions: Decision[] = [NEVER, ALWAYS].map((end) => ({
    rank: Infinity,
    ifOff: end,
    ifOn: end,
  }));
  readonly #ranks = new Map<unknown, number>();
  readonly #known = new Map<string, Condition>();

  /** The condition that a switch is on. Any value can stand for the switch, such as a variable's name. */
  isOn(key: unknown): Condition {
    if (!this.#ranks.has(key)) this.#ranks.set(key, this.#ranks.size);
    return this.#decision(this.#ranks.get(key)!, NEVER, ALWAYS);
  }

  and(a: Condition, b: Condition): Condition {
    return this.#choose(a, b, NEVER);
  }

  or(a: Condition, b: Condition): Condition {
    return this.#choose(a, ALWAYS, b);
  }

  not(a: Condition): Condition {
    return this.#choose(a, NEVER, ALWAYS);
  }

  implies(a: Condition, b: Condition): boolean {
    return this.#choose(a, b, ALWAYS) === ALWAYS;
  }

  /** The ranks of the switches that any of the conditions depends on. */
  switchesOf(conditions: Iterable<Condition>): Set<number> {
    const [reached, ranks] = [new Set(conditions), new Set<number>()];
    for (const condition of reached) {
      if (condition <= ALWAYS) continue;
      const { rank, ifOff, ifOn } = this.#decisions[condition]!;
      ranks.add(rank);
      reached.add(ifOff).add(ifOn);
    }
    return ranks;
  }

  /** What a condition says about some switches alone. */
  about(condition: Condition, switches: ReadonlySet<number>): Condition {
    const done = new Map([
      [NEVER, NEVER],
      [ALWAYS, ALWAYS],
    ]);
    const visit = (each: Condition): Condition => {
      if (!done.has(each)) {
        const { rank, ifOff, ifOn } = this.#decisions[each]!;
        const [off, on] = [visit(ifOff), visit(ifOn)];
        done.set(
          each,
          switches.has(rank) ? this.#decision(rank, off, on) : this.or(off, on),
        );
      }
      return done.get(each)!;
    };
    return visit(condition);
  }

  #choose(test: Condition, then: Condition, otherwise: Condition): Condition {
    if (test === ALWAYS || then === otherwise) return then;
    if (test === NEVER) return otherwise;
    return this.#once(`${test}?${then}:${otherwise}`, () => {
      const operands = [test, then, otherwise];
      const rank = Math.min(
        ...operands.map((each) => this.#decisions[each]!.rank),
      );
      const branch = (side: "ifOff" | "ifOn"): Condition => {
        const [a, b, c] = operands.map((each) => {
          const decision = this.#decisions[each]!;
          return decision.rank === rank ? decision[side] : each;
        });
        return this.#choose(a!, b!, c!);
      };
      return this.#decision(rank, branch("ifOff"), branch("ifOn"));
    });
  }

  #decision(rank: number, ifOff: Condition, ifOn: Condition): Condition {
    if (ifOff === ifOn) return ifOn;
    return this.#once(
      `${rank} ${ifOff} ${ifOn}`,
      () => this.#decisions.push({ rank, ifOff, ifOn }) - 1,
    );
  }

  #once(key: string, make: () => Condition): Condition {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key)!;
  }
}
