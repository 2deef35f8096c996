// Queries that count, before anything is changed, the rows that a migration would fail on or take a value from.

import type { Dialect, Named, TablePart } from "@schemawright/sql";
import type { TablePair } from "../compare/changes";
import { mentions } from "../mentions";
import { pathOf, type MappedColumn } from "../snapshot/snapshot";
import { subjectOf, type Context } from "./context";
import type { RowCheck } from "./step";

const countOf = (from: string, where?: string): string =>
  `SELECT COUNT(*) AS count FROM ${from}${where ? ` WHERE ${where}` : ""}`;

/** The condition for a row of `child` whose reference names no row of `parent`. */
export function isOrphan(
  { columns, targetColumns }: { columns: string[]; targetColumns: string[] },
  parent: string | undefined,
  { quoteName }: Dialect,
): string {
  const own = columns.map((name) => `child.${quoteName(name)}`);
  const joins = own.map(
    (sql, at) => `parent.${quoteName(targetColumns[at]!)} = ${sql}`,
  );
  return [
    ...own.map((sql) => `${sql} IS NOT NULL`),
    ...(parent
      ? [
          `NOT EXISTS (SELECT 1 FROM ${parent} parent WHERE ${joins.join(" AND ")})`,
        ]
      : []),
  ].join(" AND ");
}

export class RowChecks {
  readonly #dialect: Dialect;

  constructor(readonly context: Context) {
    this.#dialect = context.dialect;
  }

  /** The rows of a dropped table, or those with a value in a dropped column. */
  dropped(table: Named, column?: MappedColumn): RowCheck {
    const { ddl, quoteName } = this.#dialect;
    return {
      effect: "loses",
      subject: subjectOf(table, column),
      reason: `the ${column ? "column" : "table"} is dropped`,
      sql: countOf(
        ddl.path(table),
        column && `${quoteName(column.name)} IS NOT NULL`,
      ),
    };
  }

  /** The rows for which a condition holds, which speaks of them by their new names. */
  where(
    effect: RowCheck["effect"],
    table: TablePair,
    column: MappedColumn,
    reason: string,
    condition: string | undefined,
  ): RowCheck {
    return {
      effect,
      subject: subjectOf(table.after, column),
      reason,
      sql: condition && countOf(this.#renamedRows(table), condition),
    };
  }

  /** The old rows under their new names, as a fill sees them. */
  #renamedRows({ before, after, columns, dropped }: TablePair): string {
    const { ddl, quoteName } = this.#dialect;
    const alias = quoteName(after.name);
    if (columns.every((pair) => pair.before.name === pair.after.name))
      return ddl.path(before) + (before.name === after.name ? "" : ` ${alias}`);
    const list = [
      ...columns.map((pair) => [pair.before.name, pair.after.name]),
      ...dropped.map((each) => [each.name, this.context.lastNameOf(each)]),
    ].map((names) => [...new Set(names)].map(quoteName).join(" AS "));
    return `(SELECT ${list.join(", ")} FROM ${ddl.path(before)}) ${alias}`;
  }

  /** A fill, unless it reads what only the migration itself makes. */
  #readable(table: TablePair, sql: string): string | undefined {
    const { tables, changes } = this.context;
    const named = tables.filter(
      ({ after }) => mentions(sql, "select") && mentions(sql, after.name),
    );
    const isAhead =
      changes.created.some(
        ({ name }) => mentions(sql, "select") && mentions(sql, name),
      ) ||
      named.some(
        ({ before, after, columns }) =>
          pathOf(before) !== pathOf(after) ||
          columns.some((each) => each.before.name !== each.after.name),
      ) ||
      [table, ...named].some(({ added }) =>
        added.some(({ column }) => mentions(sql, column.name)),
      );
    return isAhead ? undefined : sql;
  }

  /** SQL for the value that a row will have in a column. Undefined where that cannot be known beforehand. */
  valueOf(table: TablePair, name: string): string | undefined {
    const { alterations, quoteName } = this.#dialect;
    const column = table.after.columns.find((each) => each.name === name)!;
    const given = (sql: string): string | undefined =>
      this.#readable(table, sql) && alterations.typed(sql, column);
    const added = table.added.find((each) => each.column === column);
    if (added) {
      if (added.source ?? added.depth) return undefined;
      if (added.fill) return given(added.fill);
      // The function of a default may come with an extension that is not there yet.
      if (
        column.computed ||
        column.counter ||
        /uuid/i.test(column.default ?? "")
      )
        return undefined;
      return alterations.typed(column.default ?? "NULL", column);
    }
    const { before, conversion, values, replacement, depth, fill } =
      table.columns.find(({ after }) => after === column)!;
    if (replacement) return depth ? undefined : given(replacement);
    let sql = quoteName(name);
    if (before.enum && !before.isArray)
      sql = alterations.mapped(alterations.typed(sql, before), values);
    else if (conversion.needsCast) sql = alterations.typed(sql, column);
    sql = conversion.rounded?.(sql) ?? sql;
    return fill ? given(fill) && `COALESCE(${sql}, ${given(fill)})` : sql;
  }

  /** These columns of the rows, as they will be. */
  #future(table: TablePair, names: readonly string[]): string | undefined {
    const values = names.map((name) => this.valueOf(table, name));
    if (values.includes(undefined)) return undefined;
    const list = names.map((name, at) =>
      [...new Set([values[at], this.#dialect.quoteName(name)])].join(" AS "),
    );
    return `(SELECT ${list.join(", ") || "1"} FROM ${this.#renamedRows(table)})`;
  }

  /** The rows that would break a new key or rule. Undefined if none can. */
  part(table: TablePair, part: TablePart): RowCheck | undefined {
    const dialect = this.#dialect;
    const { kind, item } = part;
    const inSql = (sql: string | undefined): string[] =>
      table.after.columns.flatMap(({ name }) =>
        mentions(sql, name) ? name : [],
      );
    const fails = (reason: string, sql: string | undefined): RowCheck => ({
      effect: "fails",
      subject: `${pathOf(table.after)}${"columns" in item ? ` (${item.columns.join(", ")})` : ""}`,
      reason,
      sql,
    });
    if (kind === "exclusion") return fails(`it breaks ${item.name}`, undefined);
    if (kind === "check") {
      const rows = this.#future(table, inSql(item.expression));
      return fails(
        `it breaks the check ${item.expression}`,
        rows &&
          countOf(
            `${rows} ${dialect.quoteName(table.after.name)}`,
            `NOT ${dialect.alterations.expression(item.expression)}`,
          ),
      );
    }
    // A link that follows its key breaks nothing that the key does not.
    const isInPart = ({ name }: { name: string }): boolean =>
      (item as { columns: string[] }).columns.includes(name);
    if (
      table.added.some(({ column, depth }) => depth && isInPart(column)) ||
      table.columns.some(({ after, depth }) => depth && isInPart(after))
    )
      return undefined;
    // A new column without values breaks no key, and one with a counter has different ones.
    const isHarmless = table.added.some(
      ({ column, fill, source }) =>
        isInPart(column) &&
        !(fill ?? source ?? column.computed) &&
        (column.default === undefined ||
          (kind !== "foreign key" && /uuid/i.test(column.default))),
    );
    if (isHarmless || (part.kind === "index" && !part.item.isUnique))
      return undefined;
    if (part.kind === "foreign key") {
      const { columns, target, targetColumns } = part.item;
      const pair = this.context.pairOfNew(target);
      const isNew = this.context.changes.created.some(
        (each) => pathOf(each) === pathOf(target),
      );
      const rows = this.#future(table, columns);
      const parent =
        pair && !pair.isSkipped
          ? this.#future(pair, targetColumns)
          : dialect.ddl.path(target);
      return fails(
        `it refers to no row of ${pathOf(target)}`,
        rows &&
          parent &&
          countOf(
            `${rows} child`,
            isOrphan(part.item, isNew ? undefined : parent, dialect),
          ),
      );
    }
    const { columns, where } = item as { columns: string[]; where?: string };
    const rows = this.#future(table, [
      ...new Set([...columns, ...inSql(where)]),
    ]);
    const names = columns.map(dialect.quoteName);
    const tests = [
      ...names.map((name) => `${name} IS NOT NULL`),
      ...(where ? [`(${where})`] : []),
    ];
    return fails(
      "another row has the same value",
      rows &&
        `SELECT COALESCE(SUM(n), 0) AS count FROM (SELECT COUNT(*) AS n FROM ${rows} t WHERE ${tests.join(" AND ")} GROUP BY ${names.join(", ")} HAVING COUNT(*) > 1) twins`,
    );
  }
}
