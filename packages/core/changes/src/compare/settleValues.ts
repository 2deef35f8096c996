// What becomes of the values of each column. Where any would be lost and nobody has said so, this asks.

import { fail } from "@schemawright/diagnostics";
import type { Dialect } from "@schemawright/sql";
import {
  pathOf,
  referenceOf,
  TREE,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";
import {
  removedValues,
  stagingOf,
  unpair,
  type Changes,
  type ColumnPair,
  type TablePair,
} from "./changes";
import { conversionOf, typeOf } from "./conversions";
import { renewComputed } from "./computedColumns";
import { fillWith, renameTo, type Decider } from "./decisions";
import { settleContents, settleEnum } from "./enumsAndJson";
import { fieldNames, memberLabels, tableLabels } from "./labels";
import { suggestedFill } from "./suggestedFill";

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
            this.#keyOf(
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
    for (const { from, columns, link } of changes.carries)
      if (
        link.columns.some((each) => this.#isReplaced(referenceOf(link, each)))
      )
        fail(
          "inexpressible",
          `The links of ${tableLabels(from.before)[0]}.${fieldNames(...columns)[0]} cannot go into a list while a key of theirs gets new values.`,
          {
            fix: "Make the two changes in two migrations.",
          },
        );
    // The name of an enum is in no table, so renaming it takes no step.
    for (const { columns } of changes.before.tables)
      for (const { enumType } of columns)
        if (enumType) decider.rename([enumType]);
  }

  #isReplaced(reference: MappedColumn["refers"]): boolean {
    return this.changes.pairs.some(
      ({ after, columns }) =>
        reference &&
        pathOf(after) === pathOf(reference.table) &&
        columns.some(
          (each) => each.after.name === reference.column && each.replacement,
        ),
    );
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

  /** The key that both references lead to. Undefined if the old values would name other rows by the new one. */
  #keyOf(
    old: MappedColumn["refers"],
    next: MappedColumn["refers"],
  ): Key | undefined {
    const owner = old && this.#byOldPath.get(pathOf(old.table));
    if (!owner || !next || pathOf(owner.after) !== pathOf(next.table))
      return undefined;
    const key = owner.columns.find(({ before }) => before.name === old.column);
    if (key?.after.name !== next.column) return undefined;
    if (!owner.isUnmanaged) this.#settleColumn(owner, key);
    return owner.columns.includes(key) ? { owner, key } : undefined;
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
    const key = this.#keyOf(old, next);
    pair.isRetargeted = old && next && !key;
    if (key?.key.replacement) return this.#follow(table, pair, key);
    // A plain column that becomes a link keeps its values, unless a flag says that they name something else.
    if (next && !old) {
      pair.replacement = this.#fill(names);
      if (pair.replacement) return;
      if (decider.isDropped(names)) return unpair(table, pair);
    }
    const { kind } = pair.conversion;
    const quoted = dialect.quoteName(after.name);
    const types = `${typeOf(before, dialect)} to ${typeOf(after, dialect)}`;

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
          fillWith(name!),
        );
      else if (kind === "unknown")
        decider.needsConsent(
          lost,
          `${name} changes from ${types}, and there is no one way to convert its values.`,
          "drops them all",
          fillWith(name!, suggestedFill(table, pair, dialect)),
        );
      else
        return decider.needsConsent(
          names,
          `${name} changes from ${types}, which would round its values.`,
          "lets them be rounded",
          fillWith(name!),
        );
      return unpair(table, pair);
    }

    if (before.contents && after.contents) {
      settleContents(pair, names, decider, dialect);
      if (pair.replacement) return;
    }
    if (before.enum && after.enum && before.type !== "set")
      pair.values = settleEnum(
        pair,
        names,
        before.enum.values,
        after.enum.values,
        decider,
      );
    const removed = after.isArray ? [] : removedValues(pair);
    if (!after.isNullable && (before.isNullable || removed.length > 0))
      pair.fill = this.#fill(names);
    else if (removed.length > 0) {
      // The rows that were empty before stay so.
      const { alterations, quoteText } = dialect;
      const [fill, text] = [
        this.#fill(names),
        alterations.typed(quoted, before),
      ];
      pair.replacement =
        fill &&
        `CASE WHEN ${text} IN (${removed.map(quoteText).join(", ")}) THEN ${alterations.typed(fill, after)} ELSE ${alterations.mapped(text, pair.values)} END`;
    } else if (kind !== "same" && pair.values.size === 0)
      pair.replacement = this.#fill(names);
  }

  /** Gives a link the new value of the key that it names. */
  #follow(table: TablePair, pair: ColumnPair, { owner, key }: Key): void {
    const { ddl, quoteName } = this.#dialect;
    key.isFollowed = true;
    pair.depth = (key.depth ?? 0) + 1;
    const keys = `${quoteName(key.after.name)} AS was, ${quoteName(stagingOf(owner, key))} AS becomes`;
    // MySQL reads the table that it updates only through a copy, which DISTINCT makes.
    pair.replacement = `(SELECT becomes FROM (SELECT ${owner === table ? "DISTINCT " : ""}${keys} FROM ${ddl.path(owner.after)}) followed WHERE was = ${quoteName(table.after.name)}.${quoteName(pair.after.name)})`;
  }
}

interface Key {
  owner: TablePair;
  key: ColumnPair;
}
