import type { Dialect } from "../../dialect";
import { matchErrorKind } from "../../statementErrors";

/** These are the error numbers of both MySQL and MariaDB, and the state that a `SIGNAL` gives. */
const PATTERNS = {
  unique: /^(1062|1586|176[12])$/,
  reference: /^(121[67]|145[12])$/,
  required: /^(1048|1263|1364)$/,
  value:
    /^(1118|126[457]|127[01]|1292|1300|136[679]|1406|1416|1441|152[56]|1690|3037|314[01]|3157|3819|3854|3988|4025)$/,
  refused: /^(164[34]|45\w{3})$/,
  denied: /^(1044|114[23]|1370)$/,
  busy: /^(1020|1205|1213|1969|3024|3572)$/,
  unwritable: /^(1021|1114|1290|1792|1836|3989)$/,
  down: /^(1040|1047|1053|1203|1226|1317|1927|4031)$/,
};

export const errorKind: Dialect["errorKind"] = ({ errno, sqlState }) =>
  matchErrorKind(PATTERNS, errno, sqlState);
