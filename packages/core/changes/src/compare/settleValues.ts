// What becomes of the values of each column. Where any would be lost and nobody has said so, this asks.

import { fail } from "@schemawright/diagnostics";
import type { Dialect, ValueMap } from "@schemawright/sql";
import { mentions } from "../mentions";
import {
  pathOf,
  TREE,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";
import type { Changes, ColumnPair, TablePair } from "./changes";
import { conversionOf, kindOf } from "./conversions";
import type { Decider, Question } from "./decisions";
import { fieldNames, isNamed, memberLabels, tableLabels } from "./labels";

export function referenceOf(
  table: MappedTable,
  column: MappedColumn,
): MappedColumn["refers"] {
  const key = table.foreignKeys.find(({ columns }) =>
    columns.includes(column.name),
  );
  return (
    column.refers ??
    (key && {
      table: key.target,
      column: key.targetColumns[key.columns.indexOf(column.name)]!,
    })
  );
}

/** Makes a paired column one that is dropped and added again. */
export function unpair(table: TablePair, pair: ColumnPair): void {
  table.columns = table.columns.filter((each) => each !== pair);
  table.dropped.push(pair.before);
  table.added.push({ column: pair.after });
}

/** SQL that renames the values of an enum in a JSON list. Each first gets a mark, so that two can trade names. */
export function renamedItems(
  { after, values }: ColumnPair,
  { alterations, quoteName, quoteText }: Dialect,
): string {
  let sql = alterations.typed(quoteName(after.name), {
    ...after,
    type: "text",
  });
  for (const [from, to] of values)
    sql = `REPLACE(${sql}, ${quoteText(`"${from}"`)}, ${quoteText(`"${to}!"`)})`;
  return alterations.typed(`REPLACE(${sql}, '!"', '"')`, after);
}

const listedItems = ({ contents }: MappedColumn): string[] | undefined =>
  contents?.every((line) => /^(\[\])+ = /.test(line))
    ? contents.map((line) => line.split(" = ")[1]!)
    : undefined;

const renameTo = (
  from: string,
  names: readonly string[],
): Question["answers"] =>
  [...new Set(names)].map((name) => ({
    flag: "rename",
    value: `${from}=${name}`,
    effect: `keeps them as ${name}`,
  }));

export class ValueSettler {
  readonly #dialect: Dialect;
  readonly #byOldPath: ReadonlyMap<string, TablePair>;
  readonly #settled = new Set<ColumnPair>();

  constructor(
    readonly changes: Changes,
    readonly decider: Decider,
  ) {
    this.#dialect = changes.after.dialect;
    this.#byOldPath = new Map(
      changes.pairs.map((pair) => [pathOf(pair.before), pair]),
    );
  }

  settle(): void {
    const { changes, decider } = this;
    const tables = changes.pairs.filter(({ isUnmanaged }) => !isUnmanaged);
    for (const table of changes.dropped) this.#settleDropped(table);
    // A field that has become a list of something else has no links to carry.
    changes.carries = changes.carries.filter(
      ({ from, columns, link, side }) => {
        const far = link.columns.filter((each) => each.side !== side);
        return (
          far.length === columns.length &&
          columns.every((column, at) =>
            this.#namesSameRows(
              referenceOf(from.before, column),
              referenceOf(link, far[at]!),
            ),
          )
        );
      },
    );
    for (const table of tables) {
      const [removed, fresh] = [[...table.dropped], [...table.added]];
      for (const pair of table.columns) this.#settleColumn(table, pair);
      for (const column of removed)
        this.#settleRemoved(
          table,
          column,
          fresh.map((each) => each.column),
        );
      for (const added of table.added)
        if (!added.column.computed)
          added.fill = this.#fill(
            memberLabels(
              tableLabels(table.after, table.before),
              fieldNames(added.column),
            ),
          );
      renewComputed(table);
      // A link without one of its ends is none, so the table starts empty.
      if (table.after.linkedBy && table.dropped.length > removed.length) {
        changes.pairs = changes.pairs.filter((each) => each !== table);
        changes.dropped.push(table.before);
        changes.created.push(table.after);
      }
    }
    // The name of an enum is in no table, so renaming it takes no step.
    for (const { columns } of changes.before.tables)
      for (const { enumType } of columns)
        if (enumType) decider.rename([enumType]);
  }

  #fill(names: readonly string[]): string | undefined {
    const sql = this.decider.fill(names);
    return sql && this.#dialect.alterations.expression(sql);
  }

  #settleDropped(table: MappedTable): void {
    const { changes, decider } = this;
    const [owner] = table.linkedBy ?? [];
    if (owner?.field === TREE) return;
    const renamedOwner = changes.pairs.find(
      ({ before }) => owner && before.entity === owner.entity,
    )?.after.entity;
    const names = [
      ...tableLabels(table),
      ...(renamedOwner ? [`${renamedOwner}.${owner!.field}`] : []),
    ];
    const candidates = changes.created.flatMap(({ entity, linkedBy = [] }) =>
      owner
        ? linkedBy
            .filter(
              (each) => each.entity === renamedOwner && each.field !== TREE,
            )
            .map(({ field }) => field)
        : (entity ?? []),
    );
    decider.needsConsent(
      names,
      `${names[0]} is gone, and its ${owner ? "links" : "rows"} would be lost.`,
      `drops the table ${pathOf(table)}`,
      renameTo(names[0]!, candidates),
    );
  }

  #settleRemoved(
    table: TablePair,
    column: MappedColumn,
    fresh: readonly MappedColumn[],
  ): void {
    const { changes, decider } = this;
    if (column.computed) return;
    if (changes.carries.some(({ columns }) => columns.includes(column))) return;
    const names = memberLabels(
      tableLabels(table.before, table.after),
      fieldNames(column),
    );
    const rename = decider.rename(names);
    if (rename)
      fail(
        "invalid-option",
        `--rename ${rename.from}=${rename.to}: the list does not refer to the rows that ${rename.from} refers to.`,
      );
    const lists = referenceOf(table.before, column)
      ? changes.created
          .flatMap(({ linkedBy = [] }) => linkedBy)
          .filter(
            ({ entity, field }) =>
              entity === table.after.entity && field !== TREE,
          )
      : [];
    decider.needsConsent(
      names,
      `${names[0]} is gone, and its values would be lost.`,
      "drops them",
      renameTo(names[0]!, [
        ...fresh.flatMap((each) => (each.computed ? [] : fieldNames(each)[0]!)),
        ...lists.map(({ field }) => field),
      ]),
    );
  }

  /** Whether a value that named a row by the old reference names the same row by the new one. */
  #namesSameRows(
    old: MappedColumn["refers"],
    next: MappedColumn["refers"],
  ): boolean {
    if (!old || !next) return false;
    const table = this.#byOldPath.get(pathOf(old.table));
    if (!table || pathOf(table.after) !== pathOf(next.table)) return false;
    const key = table.columns.find(({ before }) => before.name === old.column);
    if (key?.after.name !== next.column) return false;
    if (!table.isUnmanaged) this.#settleColumn(table, key);
    return table.columns.includes(key);
  }

  #settleColumn(table: TablePair, pair: ColumnPair): void {
    if (this.#settled.has(pair)) return;
    this.#settled.add(pair);
    const { decider } = this;
    const dialect = this.#dialect;
    const { before, after } = pair;
    pair.conversion = conversionOf(before, after, dialect);
    if (before.computed) return;
    const names = memberLabels(
      tableLabels(table.after, table.before),
      fieldNames(after, before),
    );
    const [name] = names;
    if (after.computed)
      return decider.needsConsent(
        names,
        `${name} is computed now, and its stored values would be lost.`,
        "drops them",
      );

    const [old, next] = [
      referenceOf(table.before, before),
      referenceOf(table.after, after),
    ];
    pair.isRetargeted = old && next && !this.#namesSameRows(old, next);
    const { kind } = pair.conversion;
    const quoted = dialect.quoteName(after.name);
    const fillWith = (sql: string): Question["answers"] => [
      {
        flag: "fill",
        value: `${name}=${sql}`,
        effect: "gives each row the value of this SQL",
      },
    ];
    const types = `${typeOf(before, dialect)} to ${typeOf(after, dialect)}`;
    const cast = fillWith(
      dialect.alterations.suggestedCast(quoted, before, after),
    );

    if (pair.isRetargeted || kind === "unknown" || kind === "rounding") {
      pair.replacement = this.#fill(names);
      if (pair.replacement) return void decider.isDropped(names);
      const lost = table.after.linkedBy
        ? tableLabels(table.after, table.before)
        : names;
      if (pair.isRetargeted)
        decider.needsConsent(
          lost,
          `${name} refers to ${pathOf(next!.table)}.${next!.column} now, where its old values would name other rows.`,
          "drops the links",
          fillWith("…"),
        );
      else if (kind === "unknown")
        decider.needsConsent(
          lost,
          `${name} changes from ${types}, and there is no one way to convert its values.`,
          "drops them all",
          cast,
        );
      else
        return decider.needsConsent(
          names,
          `${name} changes from ${types}, which would round its values.`,
          "lets them be rounded",
          fillWith("…"),
        );
      return unpair(table, pair);
    }

    const gone = this.#settleContents(pair, names);
    if (gone.length > 0) {
      pair.replacement = this.#fill(names);
      if (pair.replacement) return;
      decider.needsConsent(
        names,
        `${name} holds JSON, in which the schema no longer has ${gone.join(", ")}.`,
        "leaves the JSON as it is",
        fillWith("…"),
      );
    }
    if (before.enum && after.enum && before.type !== "set")
      pair.values = this.#enumValues(
        pair,
        names,
        before.enum.values,
        after.enum.values,
        true,
      );
    const hasGaps =
      (before.isNullable && !after.isNullable) ||
      (!after.isArray && [...pair.values.values()].includes(null));
    if (hasGaps) pair.fill = this.#fill(names);
    else if (kind !== "same" && pair.values.size === 0)
      pair.replacement ??= this.#fill(names);
  }

  /** Renames the values in a JSON list of an enum, and gives what else the JSON may hold that the new schema has not. */
  #settleContents(pair: ColumnPair, names: readonly string[]): string[] {
    const { before, after } = pair;
    if (!before.contents || !after.contents) return [];
    const [olds, news] = [listedItems(before), listedItems(after)];
    if (olds && news)
      pair.values = this.#enumValues(pair, names, olds, news, false);
    if (pair.values.size > 0)
      pair.replacement = renamedItems(pair, this.#dialect);
    return before.contents
      .filter((line) => !after.contents!.includes(line))
      .filter((line) => !pair.values.has(line.split(" = ")[1]!))
      .map((line) => `"${line.replace(/^(\[\]|\.| = |: )+/, "")}"`);
  }

  #enumValues(
    { before, after }: ColumnPair,
    columnNames: readonly string[],
    olds: readonly string[],
    news: readonly string[],
    canRemove: boolean,
  ): ValueMap {
    const { decider } = this;
    // A value may be renamed for one field, or for all that have the enum.
    const types = [before.enumType ?? [], after.enumType ?? []].flat();
    const values = new Map<string, string | null>();
    for (const value of olds) {
      const rename = decider.rename(
        memberLabels([...columnNames, ...types], [value]),
      );
      const names = memberLabels([...types, ...columnNames], [value]);
      if (rename) {
        const to =
          news.find((each) => isNamed(rename.to, types, [each])) ??
          fail(
            "invalid-option",
            `--rename ${rename.from}=${rename.to}: ${columnNames[0]} has no such value.`,
            { fix: `Its values are ${news.join(", ")}.` },
          );
        if (to !== value) values.set(value, to);
      } else if (canRemove && !news.includes(value)) {
        const fresh = news.filter((each) => !olds.includes(each));
        decider.needsConsent(
          names,
          `${names[0]} is gone, and rows may still have it.`,
          "takes it out of them",
          renameTo(names[0]!, fresh.length > 0 ? fresh : news),
        );
        values.set(value, null);
      }
    }
    return values;
  }
}

/** The type for a message, where two may be stored alike. */
export const typeOf = (column: MappedColumn, dialect: Dialect): string =>
  column.enum
    ? `${column.enum.name ?? kindOf(column, dialect)}${column.isArray ? "[]" : ""}`
    : column.holds
      ? `${column.declaredType} (${column.holds})`
      : column.declaredType;

/** A computed column is made anew whenever it, or what it is computed from, changes. */
export function renewComputed(table: TablePair): void {
  const changed = [
    ...table.dropped,
    ...table.columns
      .filter(
        ({ before, after, conversion, replacement }) =>
          before.name !== after.name ||
          conversion.kind !== "same" ||
          replacement,
      )
      .map(({ before }) => before),
  ];
  for (const pair of table.columns) {
    const { before, after } = pair;
    if (!before.computed && !after.computed) continue;
    const isSame =
      before.computed?.sql === after.computed?.sql &&
      before.computed!.isStored === after.computed!.isStored &&
      before.isNullable === after.isNullable &&
      !changed.some(
        (each) => each === before || mentions(before.computed!.sql, each.name),
      );
    if (isSame) continue;
    unpair(table, pair);
    if (!after.computed) table.added.at(-1)!.source = before;
  }
}
