import { mysql, type Column } from "@schemawright/sql";
import { mysqlExpression } from "./mysqlExpression";

export interface ColumnRow {
  COLUMN_NAME: string;
  DATA_TYPE: string;
  COLUMN_TYPE: string;
  IS_NULLABLE: string;
  COLUMN_DEFAULT: string | null;
  EXTRA: string;
  GENERATION_EXPRESSION: string | null;
  CHARACTER_SET_NAME: string | null;
  COLLATION_NAME: string | null;
  COLUMN_COMMENT: string;
}

const CLOCK = /^current_timestamp(\(\d*\))?$/i;

export function mysqlColumn(
  row: ColumnRow,
  isMariaDb: boolean,
  usualCollation: string,
): Column {
  const { COLUMN_TYPE: text, EXTRA: extra, COLLATION_NAME: collation } = row;
  const type = row.DATA_TYPE.toLowerCase().replace("geomcoll", "geometrycoll");
  const isListed = type === "enum" || type === "set";
  const isUsual = collation === null || collation === usualCollation;
  const sql = row.GENERATION_EXPRESSION;
  return {
    name: row.COLUMN_NAME,
    type,
    declaredType: text,
    isNullable: row.IS_NULLABLE === "YES",
    ...(isListed ? { enum: { values: valuesIn(text) } } : sizeOf(type, text)),
    isUnsigned: !isListed && text.includes("unsigned"),
    isZerofill: !isListed && text.includes("zerofill"),
    default: defaultOf(row, isMariaDb),
    onUpdate: /on update ([^\s,]+)/i.exec(extra)?.[1]?.toUpperCase(),
    counter: extra.includes("auto_increment") ? "increment" : undefined,
    computed: sql
      ? {
          sql: isMariaDb ? sql : mysqlExpression(sql),
          isStored: !extra.includes("VIRTUAL"),
        }
      : undefined,
    charset: isUsual ? undefined : row.CHARACTER_SET_NAME!,
    collation: isUsual ? undefined : collation,
    comment: row.COLUMN_COMMENT || undefined,
  };
}

function valuesIn(text: string): string[] {
  return text
    .match(/'(?:[^'\\]|''|\\[^])*'/g)!
    .map((each) => mysql.readText(each)!);
}

function sizeOf(type: string, text: string): Partial<Column> {
  const [, size, scale] = /\((\d+)(?:,(\d+))?\)/.exec(text) ?? [];
  if (size === undefined || type === "year") return {};
  if (/int$|^bit$/.test(type)) return { width: Number(size) };
  if (/char|binary|vector/.test(type)) return { length: Number(size) };
  return {
    precision: Number(size),
    scale: scale === undefined ? scale : Number(scale),
  };
}

/** MariaDB gives SQL, and MySQL the bare value. */
function defaultOf(row: ColumnRow, isMariaDb: boolean): string | undefined {
  const { COLUMN_DEFAULT: text, DATA_TYPE: type } = row;
  if (text === null || (isMariaDb && text === "NULL")) return undefined;
  if (CLOCK.test(text) && (isMariaDb || /^(datetime|timestamp)$/.test(type)))
    return text.toUpperCase();
  if (isMariaDb) return text;
  if (row.EXTRA.includes("DEFAULT_GENERATED"))
    return `(${mysqlExpression(text)})`;
  const isBare =
    /int$|^(decimal|float|double|bit)$/.test(type) ||
    (type.endsWith("binary") && /^0x[\dA-F]+$/.test(text));
  return isBare ? text : mysql.quoteText(text);
}
