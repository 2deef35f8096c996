// No server reads `a > x OR (a = x AND b > y)` from an index in every case. So a page is cut into stretches, each of
// which is one range of an index and has a limit of its own, and the few rows that they give are sorted.
import type { Paging } from "@schemawright/sql";
import type { Field } from "../model/tables";
import { conditionSql, reach } from "./conditionSql";
import {
  canBeNull,
  directionOf,
  mergedSql,
  orderColumns,
  orderedValue,
  orderSql,
  unionSql,
  type ScopedOrder,
} from "./orderSql";
import type { Statement } from "./statement";

/** The row after which a page starts. Its values stay in the database, since a Date would lose their microseconds. */
export interface Cursor {
  /** The SQL for the row's value in an order. Undefined if that is NULL. */
  valueIn(statement: Statement, order: ScopedOrder): string | undefined;
}

/** Each function writes SQL for the table under an alias. */
export interface Page {
  columns(alias: string): string;
  tables(alias: string): string;
  where(alias: string): string;
  /** Whether one statement has room for so many copies of the tables and the condition. */
  canRepeat(times: number): boolean;
  /** What orders the rows before `orders` do. A page that has it has no cursor. */
  rank?: string;
  orders: readonly ScopedOrder[];
  cursor?: Cursor;
  take: number;
  skip: number;
}

type Write = (alias: string) => string;
type Test = (value: string) => string;

interface Stretch {
  /** In how many of the first orders all its rows tie. */
  tied: number;
  where: Write;
  /** The rows are sorted by the next order alone, and after the limit, those with this value in it are left out. */
  until?: string;
}

/** Without an index, each stretch is a pass over the table. So only this many orders get stretches of their own. */
const MOST_SPLIT = 4;

/** Whether the entity declares an index that has these fields in a row. */
function haveIndex(fields: readonly Field[]): boolean {
  const { indices, uniques, primaryColumns } = fields[0]!.column.entityMetadata;
  return [...indices, ...uniques, { columns: primaryColumns }].some(
    ({ columns }) =>
      columns.some((_, start) =>
        fields.every(({ column }, at) => columns[start + at] === column),
      ),
  );
}

class PageWriter {
  readonly #statement: Statement;
  readonly #paging: Paging;
  readonly #page: Page;

  constructor(statement: Statement, paging: Paging, page: Page) {
    this.#statement = statement;
    this.#paging = paging;
    this.#page = page;
  }

  write(): string {
    const { columns, orders, take, skip } = this.#page;
    const statement = this.#statement;
    const limit = `LIMIT ${statement.value(take)} OFFSET ${statement.value(skip)}`;
    let stretches = this.#stretches();
    // A stretch has the condition once itself, and up to twice in its subqueries.
    if (stretches.length > 1 && !this.#page.canRepeat(3 * stretches.length))
      stretches = [this.#restFrom(0)];
    const alias = statement.alias();
    if (stretches.length === 1)
      return `SELECT ${columns(alias)} ${this.#rows(alias, stretches[0]!)} ${limit}`;
    const selects = stretches.map((stretch) => {
      const select = `SELECT ${columns(alias)}, ${orderColumns(statement, alias, orders)} ${this.#rows(alias, stretch)} ${this.#limitOfStretch()}`;
      return stretch.until
        ? `SELECT * FROM (${select}) head WHERE o${stretch.tied} <> ${stretch.until}`
        : select;
    });
    return `${mergedSql(unionSql(this.#paging, selects), columns(alias), orders)} ${limit}`;
  }

  #limitOfStretch(): string {
    return `LIMIT ${this.#statement.value(this.#page.take + this.#page.skip)}`;
  }

  #rows(alias: string, { tied, where, until }: Stretch): string {
    const { rank, orders, tables } = this.#page;
    const free = orders.slice(tied, until ? tied + 1 : undefined);
    const pinned = orders
      .slice(0, this.#paging.pinsByRange ? tied : 0)
      .filter(({ links }) => links.length === 0)
      .map((order) => ({
        ...order,
        isDescending: free[0]?.isDescending ?? false,
      }));
    const terms = [
      ...(rank ? [rank] : []),
      ...orderSql(this.#statement, alias, [...pinned, ...free]),
    ];
    const order = terms.length > 0 ? `ORDER BY ${terms.join(", ")}` : "";
    return `FROM ${tables(alias)} WHERE ${this.#page.where(alias)} AND ${where(alias)} ${order}`;
  }

  #stretches(): Stretch[] {
    const { orders, cursor, rank } = this.#page;
    if (!cursor)
      return !rank &&
        orders.length > 0 &&
        (this.#isJoined(0) || this.#turnsAfter(0))
        ? this.#stretchesAt(0)
        : [this.#restFrom(0)];
    const stretches: Stretch[] = [];
    for (const [at, { links }] of orders.entries()) {
      if (at === MOST_SPLIT || (links.length > 0 && !this.#isJoined(at)))
        return [...stretches, this.#restFrom(at)];
      stretches.push(...this.#stretchesAt(at));
    }
    return stretches;
  }

  /** One stretch in place of all those for the orders from this one on. */
  #restFrom(at: number): Stretch {
    const where: Write = (alias) =>
      this.#page.cursor
        ? `${this.#tiesBefore(alias, at)} AND ${this.#isLater(alias, at)}`
        : "1 = 1";
    return { tied: at, where };
  }

  /** The rows that tie with the cursor in the orders before this one, and follow it in this one. */
  #stretchesAt(at: number): Stretch[] {
    const { orders, take, skip } = this.#page;
    const { test, hasNulls } = this.#following(at);
    const stretch = (tied: number, where: Write): Stretch => ({
      tied,
      where: (alias) =>
        `${this.#tiesBefore(alias, at, tied === at)} AND ${where(alias)}`,
    });
    const passing = (tied: number, each: Test) =>
      stretch(tied, (alias) => this.#passes(alias, at, each));
    const nulls = (gate = "") =>
      hasNulls
        ? [stretch(at + 1, (alias) => gate + this.#isNull(alias, at))]
        : [];
    if (!test) return nulls();
    if (this.#isJoined(at)) {
      const values = this.#firstValues(at, test);
      // No index finds the rows that lack a related one, so they are looked for only if the page has room for them.
      const hasRoom = `(SELECT COUNT(*) FROM ${values}) < ${this.#statement.value(take + skip)} AND `;
      return [
        passing(at, (value) => `${value} IN (SELECT o FROM ${values})`),
        ...nulls(this.#areNullsLast(at) ? hasRoom : ""),
      ];
    }
    if (!this.#turnsAfter(at)) return [passing(at, test), ...nulls()];
    // Fewer rows than the page has come before its last value, and the index gives those at that value in order.
    const back = orders[at]!.isDescending ? "ASC" : "DESC";
    const last = `(SELECT o FROM ${this.#firstValues(at, test)} ORDER BY o ${back} LIMIT 1)`;
    return [
      { ...passing(at, test), until: last },
      passing(at + 1, (value) => this.#pin(value, last)),
      ...nulls(),
    ];
  }

  /** What follows the cursor in one order: the values that pass a test, and perhaps NULL. */
  #following(at: number): { test?: Test; hasNulls: boolean } {
    const { orders, cursor } = this.#page;
    const order = orders[at]!;
    const start = cursor?.valueIn(this.#statement, order);
    const isAny: Test = (value) => `${value} IS NOT NULL`;
    if (!cursor) return { test: isAny, hasNulls: canBeNull(order) };
    if (start === undefined)
      return {
        test: this.#areNullsLast(at) ? undefined : isAny,
        hasNulls: false,
      };
    return {
      test: (value) => `${value} ${order.isDescending ? "<" : ">"} ${start}`,
      hasNulls: canBeNull(order) && this.#areNullsLast(at),
    };
  }

  #areNullsLast(at: number): boolean {
    const { sortsNullsLast } = this.#statement.queries;
    return sortsNullsLast !== this.#page.orders[at]!.isDescending;
  }

  /** As one condition, the rows that follow the cursor in the orders from this one on. */
  #isLater(alias: string, at: number): string {
    const { test, hasNulls } = this.#following(at);
    const ways = [
      test && this.#passes(alias, at, test),
      hasNulls && this.#isNull(alias, at),
      at + 1 < this.#page.orders.length &&
        `(${this.#ties(alias, at)} AND ${this.#isLater(alias, at + 1)})`,
    ];
    return `(${ways.filter(Boolean).join(" OR ") || "1 = 0"})`;
  }

  /** A scan of an index ends early only at the first range among its columns, so just the last tie may be pinned. */
  #tiesBefore(alias: string, end: number, pinsLast = false): string {
    const ties = Array.from({ length: end }, (_, at) =>
      this.#ties(alias, at, pinsLast && at === end - 1),
    );
    return ties.join(" AND ") || "1 = 1";
  }

  #ties(alias: string, at: number, isPinned = false): string {
    const { orders, cursor } = this.#page;
    const start = cursor!.valueIn(this.#statement, orders[at]!);
    if (start === undefined) return this.#isNull(alias, at);
    return this.#passes(alias, at, (value) =>
      isPinned && !this.#isJoined(at)
        ? this.#pin(value, start)
        : `${value} = ${start}`,
    );
  }

  #pin(value: string, to: string): string {
    return this.#paging.pinsByRange
      ? `${value} BETWEEN ${to} AND ${to}`
      : `${value} = ${to}`;
  }

  /** Whether the order is read from the far end of its relation, where its index is. */
  #isJoined(at: number): boolean {
    const { links } = this.#page.orders[at]!;
    return at === 0 && links.length === 1 && !links[0]!.isMany;
  }

  /** The rows at the far end of a joined order. */
  #far(alias: string, at: number) {
    const order = this.#page.orders[at]!;
    const far = reach(this.#statement, order.links[0]!, alias);
    return {
      ...far,
      visible: conditionSql(this.#statement, far.alias, order.visible[0]!),
      value: orderedValue(this.#statement, far.alias, order, 1),
    };
  }

  #passes(alias: string, at: number, test: Test): string {
    const [statement, order] = [this.#statement, this.#page.orders[at]!];
    if (!this.#isJoined(at)) return test(orderedValue(statement, alias, order));
    const [link, far] = [order.links[0]!, this.#far(alias, at)];
    const list = (from: string, fields: readonly Field[]) =>
      fields.map((field) => statement.column(from, field)).join(", ");
    return `(${list(alias, link.own)}) IN (SELECT ${list(far.alias, link.far)} FROM ${far.tables} WHERE ${far.visible} AND ${test(far.value)})`;
  }

  #isNull(alias: string, at: number): string {
    if (!this.#isJoined(at))
      return this.#passes(alias, at, (value) => `${value} IS NULL`);
    const { tables, tie, visible, value } = this.#far(alias, at);
    return `NOT EXISTS (SELECT 1 FROM ${tables} WHERE ${tie} AND ${visible} AND ${value} IS NOT NULL)`;
  }

  /** Whether the next order has the other direction, and the server would then not make full use of this one's index. */
  #turnsAfter(at: number): boolean {
    const [order, next] = this.#page.orders.slice(at);
    if (!next || order!.links.length > 0) return false;
    const fields = [order!.field, next.field];
    return (
      order!.isDescending !== next.isDescending &&
      haveIndex(this.#paging.sortsTiesApart ? fields : fields.slice(0, 1))
    );
  }

  /** A table of the values that the first rows of a stretch have in one order. */
  #firstValues(at: number, test: Test): string {
    const [statement, { tables, where, orders }] = [
      this.#statement,
      this.#page,
    ];
    const [alias, order] = [statement.alias(), orders[at]!];
    const far = this.#isJoined(at) && this.#far(alias, at);
    const value = far ? far.value : orderedValue(statement, alias, order);
    return [
      `(SELECT ${value} AS o FROM ${tables(alias)}`,
      far ? `JOIN ${far.tables} ON ${far.tie} AND ${far.visible}` : "",
      `WHERE ${where(alias)} AND ${this.#tiesBefore(alias, at)} AND ${test(value)}`,
      `ORDER BY 1 ${directionOf(order)} ${this.#limitOfStretch()}) ${statement.alias()}`,
    ].join(" ");
  }
}

export const pageSql = (
  statement: Statement,
  paging: Paging,
  page: Page,
): string => new PageWriter(statement, paging, page).write();
