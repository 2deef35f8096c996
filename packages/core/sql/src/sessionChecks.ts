import type { Bind } from "./queries";

/** A row as the driver gives it. */
export type ServerRow = Readonly<Record<string, unknown>>;

/** The hours of these moments tell a zone's offset in both seasons. They are in seconds since 1970. */
export const SEASONS: readonly number[] = [1579089600, 1594814400];

/** How to find the settings of a connection that would change values, where we did not open it ourselves. */
export interface SessionChecks {
  /**
   * Selects one row. It has what `findRisks` reads, and as `offset0` and `offset1` how many minutes the session's
   * zone is ahead of UTC in each of the `SEASONS`.
   */
  readonly settingsSql: string;
  /** A warning for each such setting but the zone, with its cure. */
  findRisks(settings: ServerRow): string[];
  /** How to bring the session and the driver into one zone. */
  readonly zoneCure: string;
  /** Only a server that can be set to cut values has these. */
  readonly values?: ValueChecks;
}

/** They go by the columns that the server has, since an entity need not state a length or a size. */
export interface ValueChecks {
  /** Selects a row for each column. It has `name`, `isRequired`, and what `findMisfit` reads. */
  columnsSql(table: { database?: string; name: string }, bind: Bind): string;
  /** If the column would not keep the value, what completes "must be". `holds` has the server test a condition. */
  findMisfit(
    column: ServerRow,
    value: unknown,
    holds: (condition: (bind: Bind) => string) => Promise<boolean>,
  ): Promise<string | undefined>;
}
