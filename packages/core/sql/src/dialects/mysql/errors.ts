import type { Dialect } from "../../dialect";
import { matchErrorKind } from "../../statementErrors";

/** These are the error numbers of both MySQL and MariaDB. */
const PATTERNS = {
  unique: /^(1062|1586)$/,
  reference: /^(121[67]|145[12])$/,
  required: /^(1048|1364)$/,
  value: /^(126[457]|1270|1292|136[67]|1406|1416|1690|3140|3819|4025)$/,
  denied: /^114[23]$/,
  busy: /^(1020|1205|1213)$/,
  down: /^(1040|1053|1317|1927)$/,
};

export const errorKind: Dialect["errorKind"] = ({ errno }) =>
  matchErrorKind(PATTERNS, errno);
