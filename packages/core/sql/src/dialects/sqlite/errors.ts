import type { Dialect } from "../../dialect";
import { matchErrorKind } from "../../statementErrors";

/** These are messages, since sql.js gives no code. A trigger has a message of its own, so only a code can tell that. */
const PATTERNS = {
  unique: /^UNIQUE constraint/,
  reference: /^FOREIGN KEY constraint/,
  required: /^NOT NULL constraint/,
  value:
    /^(CHECK constraint|datatype mismatch|LIKE or GLOB pattern|cannot store \w+ value|string or blob too big|malformed JSON)/,
  refused: /^SQLITE_CONSTRAINT(_TRIGGER)?$/,
  busy: /^database (table |schema )?is locked/,
  unwritable:
    /^(attempt to write a readonly database|database or disk is full)/,
};

export const errorKind: Dialect["errorKind"] = ({ code, message }) =>
  matchErrorKind(PATTERNS, String(message).replace(/^SQLITE_\w+: /, ""), code);
