import {
  anyErrorKind,
  type DriverError,
  type ErrorKind,
} from "@schemawright/sql";
import { CrudError, isCrudError, type CrudErrorCode } from "./errors";
import type { Table } from "./model/tables";

interface Thrown extends DriverError {
  name?: string;
  fatal?: boolean;
  column?: string;
  driverError?: Thrown;
}

const ANSWERS: Record<ErrorKind, [CrudErrorCode, string]> = {
  unique: ["conflict", "Another row has the same unique value."],
  reference: ["conflict", "The change would break a reference between rows."],
  required: ["invalid-input", "A required value is missing."],
  value: ["invalid-input", "The database does not accept one of the values."],
  unfilled: ["unavailable", "A materialized view has not been refreshed yet."],
  refused: ["invalid-input", "The database refuses this change."],
  unwritable: ["unavailable", "The database takes no writes now. Try again."],
  denied: ["forbidden", "The database does not allow this."],
  busy: ["unavailable", "The database is busy. Try again."],
  down: ["unavailable", "The database is not available. Try again."],
};

const LOST_CODE =
  /^(E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|PROTOCOL_CONNECTION_LOST)$/;
const LOST_MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Can't add new command when connection is in closed state|Query runner already released|Database connection provided by a query runner)/;

const driverErrorOf = (error: unknown): Thrown =>
  (error as Thrown | undefined)?.driverError ?? Object(error);

function kindOf(error: unknown): ErrorKind | undefined {
  const driverError = driverErrorOf(error);
  const { code, message = "", fatal } = driverError;
  if (fatal || LOST_CODE.test(String(code)) || LOST_MESSAGE.test(message))
    return "down";
  const kind = anyErrorKind(driverError);
  const isFromQuery = (error as Thrown)?.name === "QueryFailedError";
  return isFromQuery || kind === "down" ? kind : undefined;
}

export const isUniqueClash = (error: unknown): boolean =>
  kindOf(error) === "unique";

const ZERO_DATE = /'0000-00-00[^']*' for column/;

function missingProperty(error: unknown, table: Table): string | undefined {
  const { column, message = "" } = driverErrorOf(error);
  const name =
    column ??
    /'([^']+)'|failed: .*\.(.+)$/
      .exec(message.replace(ZERO_DATE, ""))
      ?.slice(1)
      .join("");
  return table.metadata.findColumnWithDatabaseName(name ?? "")?.propertyName;
}

/** What the client may know of a database's error. The driver's own words hold SQL and other rows' values. */
export function explained(
  error: unknown,
  table?: Table,
): CrudError | undefined {
  if (isCrudError(error)) return error;
  // Some modes of MySQL refuse a date of zeros even as a column's own default, so there the column needs a value.
  const lacksDate = table && ZERO_DATE.test(driverErrorOf(error).message ?? "");
  const kind = lacksDate ? "required" : kindOf(error);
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
