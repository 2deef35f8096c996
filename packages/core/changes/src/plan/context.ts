import type { Dialect, Named } from "@schemawright/sql";
import {
  presentName,
  type Changes,
  type ColumnPair,
  type TablePair,
} from "../compare/changes";
import {
  pathOf,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";
import { keyOf, TemporaryNames } from "./renames";

/** What every part of a plan asks about the changes. */
export class Context {
  readonly dialect: Dialect;
  readonly names: TemporaryNames = new TemporaryNames();
  /** The pairs that are ours to change. */
  readonly tables: readonly TablePair[];
  /** The columns whose enum type is changed where it is, so that they need no step. */
  readonly keptEnums: Set<ColumnPair> = new Set();
  readonly #byOldPath: ReadonlyMap<string, TablePair>;
  readonly #byNewPath: ReadonlyMap<string, TablePair>;
  readonly #setAside = new Map<MappedTable | MappedColumn, string>();

  constructor(readonly changes: Changes) {
    const { after, pairs, dropped } = changes;
    this.dialect = after.dialect;
    this.tables = pairs.filter(({ isSkipped }) => !isSkipped);
    this.#byOldPath = new Map(pairs.map((each) => [pathOf(each.before), each]));
    this.#byNewPath = new Map(pairs.map((each) => [pathOf(each.after), each]));
    // What is dropped stays until the fills have read it, under another name if a newcomer wants its own.
    const wanted = new Set(after.tables.map(keyOf));
    for (const table of dropped)
      if (wanted.has(keyOf(table)))
        this.#setAside.set(table, this.names.next(table.name, "old"));
    for (const pair of this.tables)
      for (const column of pair.dropped)
        this.#setAside.set(column, presentName(pair, column));
  }

  pairOfOld(table: Named): TablePair | undefined {
    return this.#byOldPath.get(pathOf(table));
  }

  pairOfNew(table: Named): TablePair | undefined {
    return this.#byNewPath.get(pathOf(table));
  }

  /** The name that a dropped table or column has after the renames. */
  lastNameOf(dropped: MappedTable | MappedColumn): string {
    return this.#setAside.get(dropped) ?? dropped.name;
  }

  /** A computed column would stop any change to what it is computed from. */
  dropsEarly({ added }: TablePair, column: MappedColumn): boolean {
    return (
      Boolean(column.computed) && !added.some(({ source }) => source === column)
    );
  }

  isRetyped(pair: ColumnPair): boolean {
    return (
      !this.keptEnums.has(pair) &&
      (pair.conversion.kind !== "same" ||
        pair.values.size > 0 ||
        pair.replacement !== undefined)
    );
  }

  /** Its values may be others afterwards, and not only of another type. */
  changesValues(pair: ColumnPair): boolean {
    const { replacement, fill, values, conversion } = pair;
    return (
      replacement !== undefined ||
      fill !== undefined ||
      (values.size > 0 && !this.keptEnums.has(pair)) ||
      conversion.kind === "rounding" ||
      pair.before.collation !== pair.after.collation
    );
  }

  /** Anything but its name changes. */
  isModified(pair: ColumnPair): boolean {
    const { before, after } = pair;
    return (
      this.isRetyped(pair) ||
      (
        ["isNullable", "default", "onUpdate", "comment", "counter"] as const
      ).some((key) => before[key] !== after[key])
    );
  }
}

export const subjectOf = (table: Named, column?: { name: string }): string =>
  column ? `${pathOf(table)}.${column.name}` : pathOf(table);
