// The statements for columns, on a server that changes most of a table only by making it anew.

import { fail } from "@schemawright/diagnostics";
import type { RebuildingAlterations, Statement } from "@schemawright/sql";
import { presentName, stagingOf, type TablePair } from "../compare/changes";
import { pathOf } from "../snapshot/snapshot";
import type { ColumnFacts } from "./columnFacts";
import { stagingSteps, type ColumnSteps } from "./columnSteps";
import type { Context } from "./context";
import { step, type Step } from "./step";

export function rebuild(
  facts: ColumnFacts,
  sql: RebuildingAlterations,
): ColumnSteps {
  const { context, parts } = facts;
  const constrained = new Set(
    parts.changes
      .filter(({ before, after }) => (before ?? after)!.kind !== "index")
      .map(({ table }) => table),
  );
  const rebuilt = context.tables.filter(
    (table) =>
      constrained.has(table) ||
      Boolean(table.before.withoutRowid) !==
        Boolean(table.after.withoutRowid) ||
      table.columns.some((pair) => context.isModified(pair)) ||
      table.added.some(
        ({ column, fill, source }) => fill || source || !sql.canAdd(column),
      ),
  );
  /** The rebuild does the work of the steps for its table. */
  const unless = (table: TablePair, ...statements: Statement[]): Statement[] =>
    rebuilt.includes(table) ? [] : statements;
  const dropSteps = (isEarly: boolean): Step[] =>
    context.tables.flatMap((table) =>
      table.dropped
        .filter((column) => context.dropsEarly(table, column) === isEarly)
        .map((column) =>
          facts.dropped(
            table,
            column,
            isEarly
              ? [sql.dropColumn(table.before, column.name)]
              : unless(
                  table,
                  sql.dropColumn(table.after, context.lastNameOf(column)),
                ),
          ),
        ),
    );

  const copies = rebuilt.map((pair) => ({
    pair,
    table: pair.after,
    copy: context.names.next(pair.after.name, "new"),
  }));
  const paths = copies.map(({ table }) => pathOf(table)).join(", ");
  const orphans = rebuilt.flatMap((table) =>
    table.columns
      .filter((pair) => context.changesValues(pair))
      .flatMap(({ after }) => parts.keptOver(table, after.name))
      .flatMap((part) =>
        part.kind === "foreign key"
          ? parts.refuseOrphans(table.after, part)
          : [],
      ),
  );
  return {
    rebuildsTables: copies.length > 0,
    guards:
      copies.length + context.changes.dropped.length > 0
        ? guardsOf(context, sql)
        : [],
    hasAdded: () => false,
    counterDrops: [],
    computedDrops: dropSteps(true),
    adds: context.tables.flatMap((table) =>
      table.added.map((each) =>
        facts.added(
          table,
          each,
          unless(table, ...sql.addColumn(table.after, each.column)),
        ),
      ),
    ),
    // Every table is copied before any is replaced, so that a fill can read the old columns of another.
    changes: [
      ...stagingSteps(
        rebuilt,
        ({ isFollowed }) => Boolean(isFollowed),
        ({ after: table }, { after, replacement }, name) => [
          ...sql.addColumn(table, {
            name,
            type: after.type,
            declaredType: after.declaredType,
            isNullable: true,
          }),
          sql.update(table, name, replacement!),
        ],
      ),
      ...context.tables.flatMap((table) =>
        table.columns
          .filter((pair) => context.isModified(pair))
          .map((pair) =>
            facts.changed(table, pair, facts.guard(table, pair), false),
          ),
      ),
      ...copies.map(({ pair, copy }) =>
        step(
          `Copy the rows of ${pathOf(pair.after)} into a table of the new form`,
          copyOf(pair, copy, facts, sql),
          { locks: true },
        ),
      ),
    ],
    drops: [
      ...dropSteps(false),
      ...(copies.length > 0
        ? [
            step(
              `Put the copy in the place of ${paths}, with the indexes and triggers`,
              [
                ...sql.replaceTables(copies),
                sql.checkDependents(copies[0]!.table),
                ...orphans,
              ],
              { locks: true },
            ),
          ]
        : []),
    ],
  };
}

function copyOf(
  table: TablePair,
  copy: string,
  facts: ColumnFacts,
  sql: RebuildingAlterations,
): Statement[] {
  const { context } = facts;
  const { quoteName } = context.dialect;
  const [other] = table.before.others;
  if (other)
    fail(
      "inexpressible",
      `The table ${pathOf(table.before)} has to be rebuilt, which would lose its ${other.kind}.`,
      { fix: "Change this table in a migration of your own." },
    );
  const values = new Map<string, string>();
  const staged: string[] = [];
  for (const pair of table.columns) {
    const { after, conversion, replacement, fill } = pair;
    const name = quoteName(after.name);
    if (pair.isFollowed) staged.push(stagingOf(table, pair));
    const value = pair.isFollowed
      ? quoteName(staged.at(-1)!)
      : (replacement ??
        conversion.rounded?.(name) ??
        sql.mapped(name, pair.values));
    if (!after.computed)
      values.set(after.name, fill ? `COALESCE(${value}, ${fill})` : value);
  }
  for (const { column, fill, source } of table.added)
    if (!column.computed)
      values.set(
        column.name,
        fill ??
          (source
            ? quoteName(context.lastNameOf(source))
            : (column.default ?? "NULL")),
      );
  const known = [
    ...staged.map((name) => ({
      name,
      type: "",
      declaredType: "",
      isNullable: true,
    })),
    ...table.before.columns
      .filter(
        (each) =>
          !table.dropped.includes(each) || !context.dropsEarly(table, each),
      )
      .map((each) => ({ ...each, name: presentName(table, each) })),
  ];
  const filled = [
    ...table.columns
      .filter(({ replacement, fill }) => replacement ?? fill)
      .map(({ after }) => after),
    ...table.added
      .filter(({ fill, isPlaceholder }) => fill && !isPlaceholder)
      .map(({ column }) => column),
  ];
  return [
    ...sql.copyTable(table.after, copy, known, values),
    ...filled.flatMap((column) =>
      facts.refuseMisfits(table, column, { name: copy }),
    ),
  ];
}

/** What has to hold before foreign keys may be off while tables are dropped or rebuilt. */
function guardsOf(
  { changes, tables }: Context,
  sql: RebuildingAlterations,
): Statement[] {
  const ours = [...tables.map(({ before }) => before), ...changes.dropped];
  const losingKeys = tables
    .filter(({ before, columns }) =>
      before.primaryKey?.columns.some(
        (name) =>
          !columns.some(
            (pair) => pair.before.name === name && !pair.replacement,
          ),
      ),
    )
    .map(({ before }) => before);
  return [
    sql.refuseForeignKeys,
    ...[...changes.dropped, ...losingKeys]
      .filter(({ linkedBy }) => !linkedBy)
      .map((table) =>
        sql.refuseReferences(
          table,
          ours.filter(({ foreignKeys }) =>
            foreignKeys.some(({ target }) => target.name === table.name),
          ),
        ),
      ),
  ];
}
