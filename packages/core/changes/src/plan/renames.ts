import type { Named } from "@schemawright/sql";

export interface Move<Subject> {
  subject: Subject;
  from: Named;
  to: Named;
}

/** Gives names that nothing else in a migration has, and that are short enough for any server. */
export class TemporaryNames {
  readonly #given = new Set<string>();

  next(name: string, ending: "old" | "new"): string {
    const start = `${/^\w{0,40}/.exec(name)![0]}__${ending}`;
    let free = start;
    for (let n = 2; this.#given.has(free.toLowerCase()); n++) free = start + n;
    this.#given.add(free.toLowerCase());
    return free;
  }
}

/** Some servers ignore the case of names, so two that differ only in it count as one. */
export const keyOf = ({ schema = "", name }: Named): string =>
  `${schema}\0${name}`.toLowerCase();

/** Orders renames so that each new name is free by then. Where two trade names, one goes by a third. */
export function inSafeOrder<Subject>(
  moves: readonly Move<Subject>[],
  names: TemporaryNames,
): Move<Subject>[] {
  const waiting = moves.filter(
    ({ from, to }) => from.name !== to.name || from.schema !== to.schema,
  );
  const ordered: Move<Subject>[] = [];
  while (waiting.length > 0) {
    const taken = new Set(waiting.map(({ from }) => keyOf(from)));
    const at = waiting.findIndex(({ to }) => !taken.has(keyOf(to)));
    const [move] = waiting.splice(Math.max(at, 0), 1) as [Move<Subject>];
    const to =
      at >= 0
        ? move.to
        : { ...move.from, name: names.next(move.from.name, "old") };
    ordered.push({ ...move, to });
    if (at < 0) waiting.push({ ...move, from: to });
  }
  return ordered;
}
