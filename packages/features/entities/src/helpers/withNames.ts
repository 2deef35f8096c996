/** For each method of a naming strategy, names by `table(columns)`. Null stands for no name. */
export type PinnedNames = Record<string, Record<string, string | null>>;

export const WITH_NAMES = `
/** The default naming strategy, apart from these names. Null stands for none. */
export function $self(
  names: $Record<string, $Record<string, string | null>>,
): $DefaultNamingStrategy {
  const usual = new $DefaultNamingStrategy();
  const strategy = $Object.create(usual);
  for (const [method, known] of $Object.entries(names)) {
    const fallback = strategy[method].bind(usual);
    strategy[method] = (...args: [string | { name: string }, string[]]) => {
      const path = typeof args[0] === "string" ? args[0] : args[0].name;
      const key = \`\${path.split(".").pop()}(\${[...args[1]].sort()})\`;
      return key in known ? (known[key] ?? undefined) : fallback(...args);
    };
  }
  return strategy;
}`;

export function keyOfName(table: string, columns: readonly string[]): string {
  return `${table.split(".").pop()}(${columns.toSorted()})`;
}

/** What `WITH_NAMES` does, for trying it on a database without compiling it. */
export function withNames(names: PinnedNames, usual: object): object {
  const strategy = Object.create(usual);
  for (const [method, known] of Object.entries(names)) {
    const fallback = strategy[method].bind(usual);
    strategy[method] = (...args: [string | { name: string }, string[]]) => {
      const path = typeof args[0] === "string" ? args[0] : args[0].name;
      const key = keyOfName(path, args[1]);
      return key in known ? (known[key] ?? undefined) : fallback(...args);
    };
  }
  return strategy;
}
