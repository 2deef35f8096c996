import {
  columnNameOf,
  tableNameOf,
  type Entity,
  type JoinColumn,
} from "@schemawright/tables";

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

function keyOfName(table: string, columns: readonly string[]): string {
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

/** The names that only a naming strategy can give, or withhold. */
export function pinnedNames(entities: readonly Entity[]): PinnedNames {
  const names: PinnedNames = {};
  function pin(
    method: string,
    table: string,
    joins: readonly { name?: string }[],
    name: string | null | undefined,
  ): void {
    const columns = joins.map((join) => String(join.name));
    if (name !== undefined)
      (names[method] ??= {})[keyOfName(table, columns)] = name;
  }
  function pinSide(table: string, joins: readonly JoinColumn[] = []): void {
    for (const { indexName, unnamed } of joins) {
      pin("indexName", table, joins, indexName);
      if (unnamed) pin("foreignKeyName", table, joins, null);
    }
  }

  for (const entity of entities) {
    const table = tableNameOf(entity);
    const joinOf = (property: string): JoinColumn => ({
      name: columnNameOf(entity.columns.find(({ name }) => name === property)!),
    });
    for (const { columnNames = [], options } of entity.foreignKeys)
      if (options.unnamed)
        pin("foreignKeyName", table, columnNames.map(joinOf), null);
    for (const { joinColumns, joinTable } of entity.relations) {
      pinSide(table, joinColumns);
      if (!joinTable) continue;
      const sides = [
        joinTable.joinColumns ?? [],
        joinTable.inverseJoinColumns ?? [],
      ];
      for (const side of sides) pinSide(joinTable.name!, side);
      pin(
        "primaryKeyName",
        joinTable.name!,
        sides.flat(),
        joinTable.primaryKeyConstraintName,
      );
    }
  }
  return names;
}
