// Without a strict mode, the server stores the nearest value that fits, and gives only a warning.
import { plainNumber } from "../../numberText";
import type { ServerRow, ValueChecks } from "../../sessionChecks";
import { COLUMN_TYPES } from "./columnTypes";

const LARGEST_FLOAT = 3.4028234663852886e38;

const isUnsigned = ({ definition }: ServerRow): boolean =>
  String(definition).includes("unsigned");

/** The number times ten to the `scale`, rounded as the server rounds it: a half goes away from zero. */
function scaled(number: string, scale: number): bigint {
  const [whole, fraction = ""] = number.replace("-", "").split(".");
  const tenths = BigInt(
    whole + fraction.padEnd(scale + 1, "0").slice(0, scale + 1),
  );
  return ((tenths + 5n) / 10n) * (number.startsWith("-") ? -1n : 1n);
}

function integerMisfit(
  column: ServerRow,
  whole: bigint,
  bits: number,
): string | undefined {
  const count = 2n ** BigInt(bits);
  const least = isUnsigned(column) ? 0n : -count / 2n;
  return whole < least || whole >= least + count
    ? `from ${least} to ${least + count - 1n}`
    : undefined;
}

function numberMisfit(column: ServerRow, number: string): string | undefined {
  const { kind, name, bits } = COLUMN_TYPES.get(String(column.type)) ?? {};
  const [digits, scale] = [Number(column.digits), Number(column.scale)];
  if (name === "year")
    return Number(number) === 0 ||
      (Number(number) >= 1901 && Number(number) <= 2155)
      ? undefined
      : "a year from 1901 to 2155";
  if (kind === "integer")
    return integerMisfit(column, scaled(number, 0), bits!);
  if (kind === "bits")
    return integerMisfit({ definition: "unsigned" }, scaled(number, 0), digits);
  if (kind !== "decimal" && kind !== "float") return undefined;
  if (isUnsigned(column) && number.startsWith("-")) return "at least 0";
  if (
    column.scale !== null &&
    scaled(number.replace("-", ""), scale) >= 10n ** BigInt(digits)
  )
    return `a number with at most ${digits - scale} digits before the point`;
  return bits === 32 && Math.abs(Number(number)) > LARGEST_FLOAT
    ? "a number that a 32-bit float holds"
    : undefined;
}

function timeMisfit(
  { type, version }: ServerRow,
  value: unknown,
): string | undefined {
  if (type === "time" && Math.abs(parseInt(String(value))) > 838)
    return "a time of at most 838 hours";
  if (!(value instanceof Date)) return undefined;
  if (type !== "timestamp")
    return value.getUTCFullYear() > 9999 ? "before the year 10000" : undefined;
  // From 11.5 on, MariaDB counts the seconds without a sign.
  const hasAllBits = /^(11\.[5-9]|1[2-9]|[2-9]\d).*maria/i.test(`${version}`);
  const end = new Date(2 ** (hasAllBits ? 32 : 31) * 1000);
  return value.getTime() < 1000 || value >= end
    ? `after the start of 1970 and before ${end.toISOString()}`
    : undefined;
}

export const valueChecks: ValueChecks = {
  columnsSql({ database, name }, bind) {
    const inTable = (schema: string, table: string) =>
      `${schema} = ${database ? bind(database) : "DATABASE()"} AND ${table} = ${bind(name)}`;
    // A strict server asks for a required value itself. A trigger may fill a column, and a view does not say what does.
    return `SELECT COLUMN_NAME AS name, DATA_TYPE AS type, COLUMN_TYPE AS definition, CHARACTER_SET_NAME AS charset,
        CHARACTER_MAXIMUM_LENGTH AS length, NUMERIC_PRECISION AS digits, NUMERIC_SCALE AS scale, VERSION() AS version,
        LOCATE('STRICT_', CAST(@@sql_mode AS BINARY)) = 0 AND IS_NULLABLE = 'NO' AND COLUMN_DEFAULT IS NULL AND LENGTH(EXTRA) = 0 AND DATA_TYPE <> 'enum'
          AND NOT EXISTS (SELECT 1 FROM information_schema.TRIGGERS WHERE ${inTable("EVENT_OBJECT_SCHEMA", "EVENT_OBJECT_TABLE")})
          AND NOT EXISTS (SELECT 1 FROM information_schema.VIEWS WHERE ${inTable("TABLE_SCHEMA", "TABLE_NAME")}) AS isRequired
      FROM information_schema.COLUMNS WHERE ${inTable("TABLE_SCHEMA", "TABLE_NAME")}`;
  },

  async findMisfit(column, value, holds) {
    const { kind, size } = COLUMN_TYPES.get(String(column.type)) ?? {};
    if (kind !== "text" && kind !== "bytes") {
      const number = plainNumber(value);
      return number ? numberMisfit(column, number) : timeMisfit(column, value);
    }
    const text = String(value);
    const length = Number(column.length);
    // Unicode's other encodings and the older character sets are left to the server, which has their tables.
    const isConverted =
      kind === "text" && column.charset !== "utf8mb4" && /[^ -~]/.test(text);
    const converted = (sql: string) =>
      `CONVERT(${sql} USING ${column.charset})`;
    if (
      isConverted &&
      !(await holds(
        (bind) =>
          `HEX(CONVERT(${converted(bind(text))} USING utf8mb4)) = HEX(${bind(Buffer.from(text))})`,
      ))
    )
      return `text that the character set ${column.charset} has`;
    if (kind === "text" && size === "length")
      return [...text].length > length
        ? `at most ${length} characters long`
        : undefined;
    const fits = isConverted
      ? await holds((bind) => `LENGTH(${converted(bind(text))}) <= ${length}`)
      : Buffer.byteLength(value instanceof Uint8Array ? value : text) <= length;
    return fits ? undefined : `at most ${length} bytes long`;
  },
};
