/** Why a server did not carry out a statement. */
export type ErrorKind =
  | "unique"
  | "reference"
  | "required"
  | "value"
  /** A materialized view has no rows yet. */
  | "unfilled"
  /** A trigger has raised an error of its own. */
  | "refused"
  | "denied"
  | "busy"
  /** The server is read-only, as during a failover, or has no room left. */
  | "unwritable"
  | "down";

/** The members in which the drivers say what went wrong. */
export interface DriverError {
  message?: string;
  code?: unknown;
  errno?: unknown;
  sqlState?: unknown;
}

/** The first kind whose pattern matches one of the signs of an error. */
export const matchErrorKind = (
  patterns: Partial<Record<ErrorKind, RegExp>>,
  ...signs: unknown[]
): ErrorKind | undefined =>
  (Object.keys(patterns) as ErrorKind[]).find((kind) =>
    signs.some((sign) => patterns[kind]!.test(String(sign))),
  );
