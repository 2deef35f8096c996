// What becomes of the links to a table whose key changes. A link has to name the same row afterwards, whatever its columns are.

import type { Dialect, Named } from "@schemawright/sql";
import {
  pathOf,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";
import {
  presentName,
  stagingOf,
  type Changes,
  type ColumnPair,
  type TablePair,
} from "./changes";

/** The columns of one relation or foreign key, and those that they refer to. */
interface Reference {
  columns: MappedColumn[];
  target: Named;
  targetColumns: string[];
  /** It has a constraint. */
  isChecked?: boolean;
}

function referencesOf(table: MappedTable): Reference[] {
  const references = table.foreignKeys.map(
    ({ columns, target, targetColumns }) => ({
      columns: columns.map((name) =>
        table.columns.find((each) => each.name === name)!,
      ),
      target,
      targetColumns,
      isChecked: true,
    }),
  );
  // A relation need not have a constraint.
  const unchecked = new Map<unknown, Reference>();
  for (const column of table.columns)
    for (const { table: target, column: name, relation } of column.unchecked ??
      []) {
      const reference = unchecked.get(relation) ?? {
        columns: [],
        target,
        targetColumns: [],
      };
      reference.columns.push(column);
      reference.targetColumns.push(name);
      unchecked.set(relation, reference);
    }
  return [...references, ...unchecked.values()];
}

export type Fate =
  /** Its values name the same rows as they are. */
  | { kind: "kept"; key: ColumnPair }
  /** Each row gets the value from the row that it names now. `depth` keys have to get theirs first. */
  | { kind: "followed"; sql: string; depth: number }
  | { kind: "lost"; target: string }
  /** Its key changes, but it serves more than this link, so only a person can say what it should hold. */
  | { kind: "unsure" }
  /** It was no link before. */
  | { kind: "new" };

export class Links {
  readonly #dialect: Dialect;
  readonly #byOldPath: ReadonlyMap<string, TablePair>;
  readonly #references = new Map<MappedTable, Reference[]>();

  /** `settle` decides what becomes of a key, before any link to it is looked at. */
  constructor(
    { pairs, after }: Pick<Changes, "pairs" | "after">,
    readonly settle: (table: TablePair, key: ColumnPair) => void,
  ) {
    this.#dialect = after.dialect;
    this.#byOldPath = new Map(pairs.map((pair) => [pathOf(pair.before), pair]));
  }

  #referencesOf(table: MappedTable): Reference[] {
    if (!this.#references.has(table))
      this.#references.set(table, referencesOf(table));
    return this.#references.get(table)!;
  }

  /** The old reference that has become this one. They have a column in common, and it has not become another. */
  #formerOf(table: TablePair, next: Reference): Reference | undefined {
    const shared = (old: Reference, other: Reference): number =>
      table.columns.filter(
        ({ before, after }) =>
          old.columns.includes(before) && other.columns.includes(after),
      ).length;
    // The same table counts for more than any number of columns.
    const likeness = (old: Reference, other: Reference): number =>
      shared(old, other) &&
      shared(old, other) + (this.#leadsTo(old, other) ? 100 : 0);
    const news = this.#referencesOf(table.after);
    return this.#referencesOf(table.before)
      .filter(
        (old) =>
          likeness(old, next) > 0 &&
          news.every((other) => likeness(old, other) <= likeness(old, next)),
      )
      .sort((a, b) => likeness(b, next) - likeness(a, next))[0];
  }

  #leadsTo(old: Reference, next: Reference): boolean {
    const owner = this.#byOldPath.get(pathOf(old.target));
    return owner !== undefined && pathOf(owner.after) === pathOf(next.target);
  }

  /** The column of the key that a new link refers to, if the rows had it before. */
  keyOf(
    old: Named,
    next: Named,
    name: string,
  ): { owner: TablePair; key: ColumnPair } | undefined {
    const owner = this.#byOldPath.get(pathOf(old));
    if (!owner || pathOf(owner.after) !== pathOf(next)) return undefined;
    const key = owner.columns.find(({ after }) => after.name === name);
    if (key && !owner.isSkipped) this.settle(owner, key);
    return key && owner.columns.includes(key) ? { owner, key } : undefined;
  }

  /** Undefined for a column that is no link. A column is rewritten only if one link is all that it is for. */
  fateOf(table: TablePair, column: MappedColumn): Fate | undefined {
    const references = this.#referencesOf(table.after).filter(({ columns }) =>
      columns.includes(column),
    );
    const own = table.columns.find(({ after }) => after === column);
    const isShared =
      own !== undefined &&
      (references.length > 1 ||
        this.#referencesOf(table.before).filter(({ columns }) =>
          columns.includes(own.before),
        ).length > 1 ||
        // A field of its own, such as a tenant's id, has a value also where the rest of the link is empty.
        (references[0]?.columns.length !== 1 &&
          [own.before, column].some(({ fields = [] }) => fields.length > 1)));
    const fates = references.map((next) =>
      this.#fateIn(table, column, own, next, isShared),
    );
    const isUnsure = fates.some(
      ({ kind }) => kind === "unsure" || (kind === "lost" && isShared),
    );
    if (isUnsure) return { kind: "unsure" };
    const changed = fates.filter(
      ({ kind }) => kind !== "kept" && kind !== "new",
    );
    // Two links could give a new column two values.
    if (changed.length > 1)
      return { kind: "lost", target: pathOf(references[0]!.target) };
    return changed[0] ?? fates.find(({ kind }) => kind === "kept") ?? fates[0];
  }

  #fateIn(
    table: TablePair,
    column: MappedColumn,
    own: ColumnPair | undefined,
    next: Reference,
    isShared: boolean,
  ): Fate {
    const old = this.#formerOf(table, next);
    if (!old) return { kind: "new" };
    const name = next.targetColumns[next.columns.indexOf(column)]!;
    const found = this.keyOf(old.target, next.target, name);
    if (!found)
      return { kind: "lost", target: `${pathOf(next.target)}.${name}` };
    const { owner, key } = found;
    const at = own ? old.columns.indexOf(own.before) : -1;
    if (old.targetColumns[at] === key.before.name && !key.replacement)
      return { kind: "kept", key };
    // The link comes to include a column that has its own values. If all else stays, a constraint proves those right.
    if (own && at < 0)
      return {
        kind:
          next.isChecked &&
          !key.replacement &&
          old.columns.length < next.columns.length
            ? "new"
            : "unsure",
      };
    if (isShared) return { kind: "unsure" };
    return {
      kind: "followed",
      sql: this.#lookUp(table, old, owner, key),
      depth: (key.depth ?? 0) + 1,
    };
  }

  /** The dropped columns of links that lose nothing by it. One that is a field too does not count. */
  superseded(table: TablePair): MappedColumn[] {
    return this.#referencesOf(table.after).flatMap((next) =>
      next.columns.every((column) =>
        /kept|followed/.test(this.fateOf(table, column)!.kind),
      )
        ? (this.#formerOf(table, next)?.columns.filter(
            (each) =>
              table.dropped.includes(each) && (each.fields?.length ?? 0) < 2,
          ) ?? [])
        : [],
    );
  }

  #lookUp(
    table: TablePair,
    old: Reference,
    owner: TablePair,
    key: ColumnPair,
  ): string {
    const { alterations, ddl, quoteName } = this.#dialect;
    const name = quoteName(key.after.name);
    // The values are worked out once, so that the key and its links get the same ones.
    if (key.fill)
      [key.replacement, key.fill] = [
        `COALESCE(${name}, ${key.fill})`,
        undefined,
      ];
    key.isFollowed = key.replacement !== undefined;
    const value = key.replacement
      ? quoteName(stagingOf(owner, key))
      : key.before.enum
        ? alterations.mapped(alterations.typed(name, key.before), key.values)
        : name;
    const keys = old.targetColumns.map((each, at) => {
      const column = owner.before.columns.find((other) => other.name === each)!;
      return `${quoteName(presentName(owner, column))} AS was${at}`;
    });
    const tests = old.columns.map(
      (each, at) =>
        `was${at} = ${quoteName(table.after.name)}.${quoteName(presentName(table, each))}`,
    );
    // MySQL reads the table that it updates only through a copy, which DISTINCT makes.
    const rows = `SELECT ${owner === table ? "DISTINCT " : ""}${keys.join(", ")}, ${value} AS becomes FROM ${ddl.path(owner.after)}`;
    return `(SELECT becomes FROM (${rows}) followed WHERE ${tests.join(" AND ")})`;
  }
}
