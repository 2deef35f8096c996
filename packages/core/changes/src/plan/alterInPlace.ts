// The statements for columns, on a server that can change them where they are.

import type {
  Column,
  InPlaceAlterations,
  Statement,
  Table,
} from "@schemawright/sql";
import {
  removedValues,
  stagingOf,
  type AddedColumn,
  type ColumnPair,
  type TablePair,
} from "../compare/changes";
import { pathOf } from "../snapshot/snapshot";
import type { ColumnFacts } from "./columnFacts";
import { stagingSteps, type ColumnSteps } from "./columnSteps";
import { subjectOf } from "./context";
import { step, type Step } from "./step";

/** A column while it waits for its values. */
const unfilled = (column: Column, name = column.name): Column => ({
  ...column,
  name,
  isNullable: true,
  default: undefined,
  onUpdate: undefined,
  counter: undefined,
});

export function alterInPlace(
  facts: ColumnFacts,
  sql: InPlaceAlterations,
): ColumnSteps {
  const tables = facts.context.tables.map(
    (table) => new TableAlteration(table, facts, sql),
  );
  // A fill sees every table before any column is converted, and can read the new columns that have defaults.
  const adds = [
    ...tables.flatMap((each) => each.adds()),
    ...tables.flatMap((each) => each.fills(false)),
    ...stagingSteps(
      facts.context.tables,
      () => true,
      (table, pair, name) =>
        tables.find((each) => each.table === table)!.stage(pair, name),
    ),
    ...tables.flatMap((each) => each.fills(true)),
  ];
  return {
    counterDrops: tables.flatMap((each) => each.counterDrops()),
    computedDrops: tables.flatMap((each) => each.computedDrops()),
    rebuildsTables: false,
    guards: tables.flatMap((each) => each.guards()),
    adds,
    changes: tables.flatMap((each) => each.changes()),
    drops: tables.flatMap((each) => each.drops()),
    hasAdded: ({ table, after }) =>
      after?.kind === "primary key" &&
      tables.some(
        (each) => each.table === table && each.newCounters().length > 0,
      ),
  };
}

class TableAlteration {
  constructor(
    readonly table: TablePair,
    readonly facts: ColumnFacts,
    readonly sql: InPlaceAlterations,
  ) {}

  #losesCounter(before: Column, pair?: ColumnPair): boolean {
    const { table, facts, sql } = this;
    if (!before.counter) return false;
    if (sql.counterNeedsKey && facts.parts.changesKey(table, "before"))
      return true;
    return (
      pair !== undefined &&
      (pair.after.counter !== before.counter || pair.replacement !== undefined)
    );
  }

  /** A new column with a counter numbers the rows by itself, but may have to wait for its key. */
  #waitsForKey({ column, fill }: AddedColumn): boolean {
    return Boolean(column.counter) && !fill && this.sql.counterNeedsKey;
  }

  newCounters(): Column[] {
    const { columns, added } = this.table;
    return [
      ...columns
        .filter(
          (pair) =>
            !pair.before.counter || this.#losesCounter(pair.before, pair),
        )
        .map(({ after }) => after),
      ...added
        .filter((each) => each.fill || this.#waitsForKey(each))
        .map(({ column }) => column),
    ].filter(({ counter }) => counter);
  }

  /** The table between the adds and the drops. An `UPDATE` has to know each column that the server would stamp with the time. */
  #midway(): Table {
    const { table, facts } = this;
    const columns = [
      ...table.columns.map(({ before, after }) => ({
        ...after,
        onUpdate: before.onUpdate ?? after.onUpdate,
      })),
      ...table.dropped.map((each) => ({
        ...each,
        name: facts.context.lastNameOf(each),
      })),
      ...table.added.map((each) => each.column),
    ].filter(({ computed }) => !computed);
    return { ...table.after, columns };
  }

  #update(column: string, value: string, where?: string): string {
    return this.sql.update(this.#midway(), column, value, where);
  }

  /** A fill as a value that an enum column takes. */
  #assignable(value: string, column: Column): string {
    return column.enum?.name
      ? `CAST(${value} AS ${column.declaredType})`
      : value;
  }

  guards(): Statement[] {
    const { table, facts, sql } = this;
    const { context } = facts;
    const leaving = table.before.columns.filter(
      ({ name }) => !table.after.columns.some((each) => each.name === name),
    );
    const triggers = leaving.map((column) => ({
      refuse: sql.triggersNaming(table.before, column.name),
      because: `A trigger names ${subjectOf(table.before, column)}, and would fail without it. Change the trigger in this migration, and remove this test.`,
    }));
    // A dialect may rename a JSON column by stating it anew.
    const isRestated = ({ before, after }: ColumnPair): boolean =>
      before.type === "json" && before.name !== after.name;
    const settings = table.columns.flatMap((pair) => {
      const refuse =
        (context.isModified(pair) || isRestated(pair)) &&
        sql.unknownSettings(
          table.before,
          pair.before,
          pair.after,
          context.isRetyped(pair),
        );
      const because = `${subjectOf(table.before, pair.before)} has a collation, comment, default or check that the schema lacks, and would lose it. Put it into the schema, or into this migration in the place of this test.`;
      return refuse ? { refuse, because } : [];
    });
    return [...triggers, ...settings];
  }

  counterDrops(): Step[] {
    const { table, sql } = this;
    const { before, columns } = table;
    return before.columns
      .filter((column) =>
        this.#losesCounter(
          column,
          columns.find((each) => each.before === column),
        ),
      )
      .map((column) =>
        step(
          `Stop the counter of ${subjectOf(before, column)}`,
          sql.dropCounter(before, column),
          {
            locks: sql.counterNeedsKey,
          },
        ),
      );
  }

  computedDrops(): Step[] {
    const { table, facts, sql } = this;
    return table.dropped
      .filter((column) => facts.context.dropsEarly(table, column))
      .map((column) =>
        facts.dropped(table, column, [
          sql.dropColumn(table.before, column.name),
        ]),
      );
  }

  #needsValues(added: AddedColumn): boolean {
    const { column, fill, source } = added;
    if (column.counter) return Boolean(fill);
    return (
      Boolean(fill ?? source) ||
      (!column.isNullable && column.default === undefined)
    );
  }

  adds(): Step[] {
    const { table, facts, sql } = this;
    const added = table.added.filter(
      (each) => !each.column.computed && !this.#waitsForKey(each),
    );
    const empty = added.filter((each) => this.#needsValues(each));
    return [
      ...added
        .filter((each) => !empty.includes(each))
        .map((each) =>
          facts.added(table, each, sql.addColumn(table.after, each.column)),
        ),
      // MySQL would make up a value for each row of a required column.
      ...empty.map(({ column }) =>
        step(
          `Add the column ${subjectOf(table.after, column)}, still empty`,
          sql.addColumn(table.after, unfilled(column)),
        ),
      ),
    ];
  }

  /** The columns of links come after the keys that they follow. */
  fills(ofLinks: boolean): Step[] {
    const { table, facts, sql } = this;
    const { context } = facts;
    return table.added
      .filter(
        (each) =>
          !each.column.computed &&
          this.#needsValues(each) &&
          Boolean(each.depth) === ofLinks,
      )
      .map((each) => {
        const { column, source } = each;
        const fill =
          each.fill ??
          (source && context.dialect.quoteName(context.lastNameOf(source)));
        return facts.added(
          table,
          each,
          [
            ...(fill
              ? [
                  this.#update(column.name, this.#assignable(fill, column)),
                  ...(each.isPlaceholder
                    ? []
                    : facts.refuseMisfits(table, column)),
                ]
              : []),
            ...(column.counter
              ? []
              : sql.changeColumn(table.after, unfilled(column), column)),
          ],
          "Complete",
        );
      });
  }

  stage({ after, replacement }: ColumnPair, name: string): string[] {
    return [
      ...this.sql.addColumn(this.table.after, unfilled(after, name)),
      this.#update(name, this.#assignable(replacement!, after)),
    ];
  }

  changes(): Step[] {
    const { table, facts, sql } = this;
    const steps = table.columns
      .filter((pair) => facts.context.isModified(pair))
      .map((pair) => this.#change(pair));
    const options = sql.changeTable(table.before, table.after);
    if (options.length > 0)
      steps.push(
        step(
          `Change the options of the table ${pathOf(table.after)}`,
          options,
          {
            locks: table.before.engine !== table.after.engine,
          },
        ),
      );
    return steps;
  }

  #change(pair: ColumnPair): Step {
    const { table, facts, sql } = this;
    const { context } = facts;
    const { before, after, conversion, values, fill } = pair;
    const counter = this.#losesCounter(before, pair)
      ? undefined
      : before.counter;
    const isRetyped = context.isRetyped(pair);
    const source = pair.replacement && stagingOf(table, pair);
    const goal = { ...after, counter };
    const statements: Statement[] = facts.guard(table, pair);
    let column: Column = { ...before, name: after.name, counter };
    if (isRetyped) {
      const isNullable =
        after.isNullable || (!after.isArray && removedValues(pair).length > 0);
      const altered = source
        ? sql.takeValues(this.#midway(), column, unfilled(after, source))
        : sql.retype(this.#midway(), {
            before: column,
            after: { ...goal, isNullable },
            needsCast: Boolean(conversion.needsCast),
            values,
            rounded: conversion.rounded,
          });
      statements.push(...altered.statements);
      column = altered.column;
    }
    if (fill)
      statements.push(
        this.#update(
          after.name,
          this.#assignable(fill, after),
          `${context.dialect.quoteName(after.name)} IS NULL`,
        ),
      );
    if (fill ?? pair.replacement)
      statements.push(...facts.refuseMisfits(table, after));
    statements.push(...sql.changeColumn(table.after, column, goal));
    const isQuick =
      (!isRetyped ||
        (!source && values.size === 0 && sql.retypesQuickly(before, after))) &&
      (before.isNullable === after.isNullable ||
        (after.isNullable && !sql.counterNeedsKey));
    return facts.changed(table, pair, statements, isQuick);
  }

  drops(): Step[] {
    const { table, facts, sql } = this;
    const { context, parts } = facts;
    const key = parts.changesKey(table, "after")
      ? table.after.primaryKey
      : undefined;
    return [
      ...table.dropped
        .filter((column) => !context.dropsEarly(table, column))
        .map((column) =>
          facts.dropped(table, column, [
            sql.dropColumn(table.after, context.lastNameOf(column)),
          ]),
        ),
      ...this.newCounters().map((column, at) =>
        step(
          `Start the counter of ${subjectOf(table.after, column)}`,
          sql.addCounter(
            table.after,
            column,
            at === 0 ? key : undefined,
            table.added.some((each) => each.column === column && !each.fill),
          ),
          { locks: true },
        ),
      ),
      ...table.added
        .filter(({ column }) => column.computed)
        .map((each) =>
          facts.added(table, each, sql.addColumn(table.after, each.column)),
        ),
    ];
  }
}
