import { CrudError, isCrudError, type CrudErrorCode } from "./errors";
import type { Table } from "./model/tables";

interface DriverError {
  name?: string;
  message?: string;
  code?: unknown;
  errno?: unknown;
  fatal?: boolean;
  column?: string;
  driverError?: DriverError;
}

/** Each is matched against PostgreSQL's state, `#` and MySQL's number, or the start of SQLite's message. */
const KINDS = {
  unique: /^(23505|23P01|#1062|#1586|UNIQUE constraint)/,
  reference: /^(23503|23001|#121[67]|#145[12]|FOREIGN KEY constraint)/,
  required: /^(23502|#1048|#1364|NOT NULL constraint)/,
  value:
    /^(22\w{3}|(syntax error|no operand) in ts(vector|query)|23514|54000|#126[45]|#1292|#1366|#1367|#1406|#1416|#1690|#3140|#3819|#4025|#1267|#1270|CHECK constraint|datatype mismatch|LIKE or GLOB pattern)/,
  unfilled: /^materialized view .* has not been populated/,
  denied: /^(42501|#114[23])/,
  busy: /^(40001|40P01|55P03|57014|#1205|#1213|#1020|database is locked)/,
  down: /^(08[\dP]{3}|57P0[1-3]|53300|#1040|#1053|#1927|#1317)/,
};

const ANSWERS: Record<keyof typeof KINDS, [CrudErrorCode, string]> = {
  unique: ["conflict", "Another row has the same unique value."],
  reference: ["conflict", "The change would break a reference between rows."],
  required: ["invalid-input", "A required value is missing."],
  value: ["invalid-input", "The database does not accept one of the values."],
  unfilled: ["unavailable", "A materialized view has not been refreshed yet."],
  denied: ["forbidden", "The database does not allow this."],
  busy: ["unavailable", "The database is busy. Try again."],
  down: ["unavailable", "The database is not available. Try again."],
};

const LOST_CODE =
  /^(E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|PROTOCOL_CONNECTION_LOST)$/;
const LOST_MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Can't add new command when connection is in closed state|Query runner already released|Database connection provided by a query runner)/;

const driverErrorOf = (error: unknown): DriverError =>
  (error as DriverError | undefined)?.driverError ?? Object(error);

function kindOf(error: unknown): keyof typeof KINDS | undefined {
  const { code, errno, message = "", fatal } = driverErrorOf(error);
  if (fatal || LOST_CODE.test(String(code)) || LOST_MESSAGE.test(message))
    return "down";
  const signs = [
    String(code),
    `#${errno}`,
    String(message).replace(/^SQLITE_\w+: /, ""),
  ];
  const isFromQuery = (error as DriverError)?.name === "QueryFailedError";
  return (Object.keys(KINDS) as (keyof typeof KINDS)[]).find(
    (kind) =>
      (isFromQuery || kind === "down") &&
      signs.some((sign) => KINDS[kind].test(sign)),
  );
}

export const isUniqueClash = (error: unknown): boolean =>
  kindOf(error) === "unique";

function missingProperty(error: unknown, table: Table): string | undefined {
  const { column, message = "" } = driverErrorOf(error);
  const name =
    column ?? /'([^']+)'|failed: .*\.(.+)$/.exec(message)?.slice(1).join("");
  return table.metadata.findColumnWithDatabaseName(name ?? "")?.propertyName;
}

/** What the client may know of a database's error. The driver's own words hold SQL and other rows' values. */
export function explained(
  error: unknown,
  table?: Table,
): CrudError | undefined {
  if (isCrudError(error)) return error;
  if ((error as DriverError)?.name === "NestedSetMultipleRootError")
    return new CrudError("conflict", "This tree has a root already.");
  const kind = kindOf(error);
  if (!kind) return undefined;
  const [code, message] = ANSWERS[kind];
  const property =
    kind === "required" && table && missingProperty(error, table);
  return new CrudError(
    code,
    property ? `${table.name}.${property} needs a value.` : message,
    { cause: error },
  );
}
