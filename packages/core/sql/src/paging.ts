import type { Bind } from "./queries";

/** What it takes for a server to read a page from an index. */
export interface Paging {
  /** A subquery in `FROM` can refer to the tables before it. */
  readonly hasLateral: boolean;
  /** An index can give the first column of an order, while the server sorts only the rows that tie in it. */
  readonly sortsTiesApart: boolean;
  /**
   * For `a = x ORDER BY b`, the planner may walk an index of `b` alone, to its end if `x` is rare. It is held to an
   * index of both by `a BETWEEN x AND x ORDER BY a, b`.
   */
  readonly pinsByRange: boolean;
  /** A `SELECT` with an order and a limit of its own, as a member of a `UNION ALL`. */
  unionMember(select: string): string;
  /** Selects `name` and `part` for each column of each ordered index over all of a table's rows, in the columns' order. */
  indexPartsSql(
    table: string,
    namespace: string | undefined,
    bind: Bind,
  ): string;
}
