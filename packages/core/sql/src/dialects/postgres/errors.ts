import type { Dialect } from "../../dialect";
import { matchErrorKind } from "../../statementErrors";

/** These are SQLSTATE codes, and messages where the code is shared with our own mistakes. */
const PATTERNS = {
  unique: /^(23505|23P01)$/,
  reference: /^(23503|23001)$/,
  required: /^23502$/,
  value:
    /^(22\w{3}|23514|44000|54000)$|^(syntax error|no operand) in ts(vector|query)/,
  unfilled: /^materialized view .* has not been populated/,
  refused: /^(P000[1-3]|23000|45\w{3})$/,
  denied: /^42501$/,
  busy: /^(40001|40P01|55P03|57014|53200|53400)$/,
  unwritable: /^(25006|53100)$/,
  down: /^(08[\dP]{3}|57P0[1-5]|25P0[34]|53300)$/,
};

export const errorKind: Dialect["errorKind"] = ({ code, message }) =>
  matchErrorKind(PATTERNS, code, message);
