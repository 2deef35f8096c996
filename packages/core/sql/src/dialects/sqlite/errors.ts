import type { Dialect } from "../../dialect";
import { matchErrorKind } from "../../statementErrors";

/** These are messages, since sql.js gives no code. */
const PATTERNS = {
  unique: /^UNIQUE constraint/,
  reference: /^FOREIGN KEY constraint/,
  required: /^NOT NULL constraint/,
  value: /^(CHECK constraint|datatype mismatch|LIKE or GLOB pattern)/,
  busy: /^database is locked/,
};

export const errorKind: Dialect["errorKind"] = ({ message }) =>
  matchErrorKind(PATTERNS, String(message).replace(/^SQLITE_\w+: /, ""));
