// What becomes of the values of each column. Where any would be lost and nobody has said so, this asks.

import { fail } from "@schemawright/diagnostics";
import type { Dialect } from "@schemawright/sql";
import {
  pathOf,
  referenceOf,
  TREE,
  type MappedColumn,
  type MappedTable,
  type Referred,
} from "../snapshot/snapshot";
import {
  removedValues,
  unpair,
  type AddedColumn,
  type Carry,
  type Changes,
  type ColumnPair,
  type TablePair,
} from "./changes";
import { conversionOf, typeOf } from "./conversions";
import { renewComputed } from "./computedColumns";
import { fillWith, renameTo, type Decider } from "./decisions";
import { settleContents, settleEnum } from "./enumsAndJson";
import { fieldNames, memberLabels, tableLabels } from "./labels";
import { Links } from "./links";
import { suggestedFill } from "./suggestedFill";

export class ValueSettler {
  readonly #dialect: Dialect;
  readonly #links: Links;
  /** The tables in which a column starts afresh. */
  readonly #broken = new Set<TablePair>();
  readonly #settled = new Set<ColumnPair>();

  constructor(
    readonly changes: Changes,
    readonly decider: Decider,
  ) {
    this.#dialect = changes.after.dialect;
    this.#links = new Links(changes, (table, key) =>
      this.#settleColumn(table, key),
    );
  }

  settle(): void {
    const { changes, decider } = this;
    const tables = changes.pairs.filter(({ isSkipped }) => !isSkipped);
    // A key may be settled ahead of its table, so what the schema itself has added and removed is noted first.
    const given = new Map(
      tables.map((table) => [
        table,
        {
          removed: [...table.dropped],
          fresh: table.added.map(({ column }) => column),
        },
      ]),
    );
    for (const table of changes.dropped) this.#settleDropped(table);
    // A field that has become a list of something else has no links to carry.
    changes.carries = changes.carries.filter((carry) => this.#canCarry(carry));
    for (const table of tables) {
      const { removed, fresh } = given.get(table)!;
      for (const pair of table.columns) this.#settleColumn(table, pair);
      for (const added of table.added)
        this.#settleAdded(table, added, fresh.includes(added.column));
      if (removed.length > 0) table.superseded = this.#links.superseded(table);
      for (const column of removed)
        if (!table.superseded!.includes(column))
          this.#settleRemoved(table, column, fresh);
      this.#settlePaths(table);
    }
    for (const table of tables) {
      renewComputed(table);
      // A link without one of its ends is none, so the table starts empty.
      if (table.after.linkedBy && this.#broken.has(table)) {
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
    const renamedOwner = changes.pairs.find(
      ({ before }) => owner && before.entity === owner.entity,
    )?.after.entity;
    // The paths of a tree go with its rows.
    if (owner?.field === TREE && !renamedOwner) return;
    const names = [
      ...tableLabels(table).filter((name) => !name.endsWith(TREE)),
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

  /** Whether a list refers to the very rows and values that a to-one field did. */
  #canCarry({ from, columns, link, side }: Carry): boolean {
    const far = link.columns.filter((each) => each.side !== side);
    const keyOf = (
      old: Referred | undefined,
      next: Referred | undefined,
    ): ColumnPair | undefined =>
      old && next && this.#links.keyOf(old.table, next.table, next.column)?.key;
    const keys = columns.map((column, at) => {
      const old = referenceOf(from.before, column);
      const key = far[at] && keyOf(old, referenceOf(link, far[at]));
      return key?.before.name === old?.column ? key : undefined;
    });
    if (far.length !== columns.length || keys.includes(undefined)) return false;
    const own = link.columns
      .filter((each) => each.side === side)
      .map((each) =>
        keyOf({ table: from.before, column: "" }, referenceOf(link, each)),
      );
    if (
      [...keys, ...own].some(
        (key) => !key || key.replacement || key.values.size > 0,
      )
    )
      fail(
        "inexpressible",
        `The links of ${tableLabels(from.before)[0]}.${fieldNames(...columns)[0]} cannot go into a list while a key of theirs gets new values.`,
        { fix: "Make the two changes in two migrations." },
      );
    return true;
  }

  #askForLinks(
    table: TablePair,
    names: readonly string[],
    target: string,
  ): void {
    this.decider.needsConsent(
      table.after.linkedBy ? tableLabels(table.after, table.before) : names,
      `${names[0]} refers to ${target} now, and its old values do not say which row that is.`,
      "drops the links",
      fillWith(names[0]!),
    );
  }

  #settleAdded(table: TablePair, added: AddedColumn, isFresh: boolean): void {
    const { column } = added;
    if (column.computed) return;
    const names = memberLabels(
      tableLabels(table.after, table.before),
      fieldNames(column),
    );
    const fate = isFresh ? this.#links.fateOf(table, column) : undefined;
    if (fate?.kind === "followed")
      return void Object.assign(added, { fill: fate.sql, depth: fate.depth });
    // Each column of a link goes by its own name, since the field's stands for all of them.
    const own =
      fate?.kind === "lost"
        ? names.filter((name) => name.endsWith(`.${column.name}`))
        : names;
    added.fill = this.#fill(own);
    if (fate?.kind !== "lost" || added.fill) return;
    this.#askForLinks(table, own, fate.target);
    this.#broken.add(table);
  }

  /** A materialized path spells out the keys of a row's ancestors. */
  #settlePaths(table: TablePair): void {
    const pair = table.columns.find(({ after }) => after.name === "mpath");
    const isStale = table.after.primaryKey?.columns.some(
      (name) =>
        !table.columns.some(
          ({ after, replacement }) => after.name === name && !replacement,
        ),
    );
    if (!pair || !isStale) return;
    const names = memberLabels(tableLabels(table.after, table.before), [
      "mpath",
    ]);
    pair.replacement = this.#fill(names);
    if (pair.replacement) return;
    this.decider.needsConsent(
      names,
      `${names[0]} has the paths of the tree by its old keys.`,
      "empties them, for you to work out again",
      fillWith(names[0]!),
    );
    unpair(table, pair);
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
    // One flag allows one loss, so a name that a removed field had stays that field's.
    const taken = memberLabels(
      tableLabels(table.after, table.before),
      fieldNames(
        ...table.dropped.filter(
          (each) =>
            !fieldNames(each).some((other) =>
              fieldNames(before).includes(other),
            ),
        ),
      ),
    );
    const drops = names.filter((each) => !taken.includes(each));
    if (after.computed)
      return decider.needsConsent(
        drops,
        `${name} is computed now, and its stored values would be lost.`,
        "drops them",
      );

    const fate = this.#links.fateOf(table, after);
    if (fate?.kind === "followed")
      return void Object.assign(pair, {
        replacement: fate.sql,
        depth: fate.depth,
      });
    if (fate?.kind === "kept" && fate.key.values.size > 0)
      return void (pair.values = fate.key.values);
    if (fate?.kind === "unsure") {
      pair.replacement = this.#fill(names);
      if (pair.replacement) return;
      pair.isInDoubt = true;
      decider.needsConsent(
        drops,
        `${name} is part of a link whose key changes, and it serves more than that link.`,
        "keeps its values, though they may then name other rows",
        fillWith(name!),
      );
    }
    // A plain column that becomes a link keeps its values, unless a flag says that they name something else.
    if (fate?.kind === "new") {
      pair.replacement = this.#fill(names);
      if (pair.replacement) return;
      if (decider.isDropped(drops)) return unpair(table, pair);
    }
    const { kind } = pair.conversion;
    const quoted = dialect.quoteName(after.name);
    const types = `${typeOf(before, dialect)} to ${typeOf(after, dialect)}`;

    if (fate?.kind === "lost" || kind === "unknown" || kind === "rounding") {
      pair.replacement = this.#fill(names);
      if (pair.replacement) return void decider.isDropped(names);
      const lost = table.after.linkedBy
        ? tableLabels(table.after, table.before)
        : drops;
      if (fate?.kind === "lost") this.#askForLinks(table, drops, fate.target);
      else if (kind === "unknown")
        decider.needsConsent(
          lost,
          `${name} changes from ${types}, and there is no one way to convert its values.`,
          "drops them all",
          fillWith(name!, suggestedFill(table, pair, dialect)),
        );
      else
        return decider.needsConsent(
          drops,
          `${name} changes from ${types}, which would round its values.`,
          "lets them be rounded",
          fillWith(name!),
        );
      this.#broken.add(table);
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
}
