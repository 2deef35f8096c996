import { CrudError } from "./errors";

export interface Limits {
  /** Rows in a page. */
  pageSize: number;
  /** Rows in one nested collection, read or written. */
  nestedRows: number;
  /** Rows in a response or a body, nested ones included. */
  responseRows: number;
  /** Bytes in the values of a response. */
  responseBytes: number;
  /** Tests and orders in a request. */
  filterTerms: number;
  /** Values in all the tests of a request. */
  filterValues: number;
  /** Relations on a path, and brackets in a filter. */
  depth: number;
  /** Milliseconds of waiting for a connection. */
  connectionWaitMs: number;
  /** Milliseconds for which a write waits for a lock. */
  lockWaitMs: number;
  /** Milliseconds for one statement. */
  statementMs: number;
}

/** What programs know as `Limits`. They may have spelt out every key of an earlier release, so the later ones are optional. */
export type StatedLimits = Partial<Limits> &
  Omit<Limits, "responseBytes" | `${string}Ms`>;

export const DEFAULT_LIMITS: Limits = {
  pageSize: 1000,
  nestedRows: 1000,
  responseRows: 20_000,
  responseBytes: 16 * 1024 * 1024,
  filterTerms: 50,
  filterValues: 1000,
  depth: 8,
  connectionWaitMs: 10_000,
  lockWaitMs: 5000,
  statementMs: 30_000,
};

type Size = Exclude<keyof Limits, `${string}Ms`>;

const EXCESS: Record<Size, (limit: number) => string> = {
  pageSize: (limit) => `A page has at most ${limit} rows`,
  nestedRows: (limit) => `A nested collection has at most ${limit} rows`,
  responseRows: (limit) => `A response or a body has at most ${limit} rows`,
  responseBytes: (limit) => `A response has at most ${limit} bytes`,
  filterTerms: (limit) => `A request has at most ${limit} tests and orders`,
  filterValues: (limit) => `A filter has at most ${limit} values`,
  depth: (limit) => `Nesting is at most ${limit} deep`,
};

export const excess = (limits: Limits, name: Size): CrudError =>
  new CrudError(
    "limit-exceeded",
    `${EXCESS[name](limits[name])} (limits.${name}).`,
  );

export function checkLimit(limits: Limits, name: Size, count: number): void {
  if (count > limits[name]) throw excess(limits, name);
}
