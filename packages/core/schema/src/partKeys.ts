/** The keys under `parts` for the directives of one member: `@key`, `@s`, `@key#2`. */
export function directivePartKeys(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? `@${name}` : `@${name}#${count}`;
  });
}
