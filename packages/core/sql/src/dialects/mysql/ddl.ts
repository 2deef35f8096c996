import type { Column, Index, Named, Table } from "../../table";
import { clauses, Ddl, integerType, type TypeNeed } from "../../ddl";
import { quoteName, quoteText } from "./quoting";

/** InnoDB indexes 3,072 bytes, at four to a character. */
const KEY_CHARACTERS = 768;

/** The types on which even a constant default must be written as an expression. */
const LARGE = /(text|blob|json)$/;
const CONSTANT = /^(-?[\d.]|[bx]?'|(NULL|TRUE|FALSE)$)/i;

export class MysqlDdl extends Ddl {
  override readonly isTransactional = false;
  override readonly currentTime = "CURRENT_TIMESTAMP(6)";
  override readonly exactCollation: string = "utf8mb4_0900_bin";
  /** The word that hides an index from the planner. */
  protected readonly hidden: string = "INVISIBLE";

  typeFor({
    kind,
    bits,
    length,
    precision,
    scale,
    keyWidth,
  }: TypeNeed): string {
    const room = keyWidth && Math.floor(KEY_CHARACTERS / keyWidth);
    const text =
      room || (length && length <= 255)
        ? `varchar(${Math.min(length || 255, room || 255)})`
        : "longtext";
    switch (kind) {
      case "boolean":
        return "tinyint(1)";
      case "integer":
        return integerType(bits!);
      case "decimal":
        return precision && precision <= 65 && scale! <= 30
          ? `decimal(${precision},${scale})`
          : "decimal(65,30)";
      case "float":
        return bits === 32 ? "float" : "double";
      case "bytes":
        return room ? `varbinary(${room})` : "longblob";
      case "date":
        return "date";
      case "time":
      case "duration":
        return "time(6)";
      case "timestamp":
        return "datetime(6)";
      case "json":
        return room ? text : "json";
      case "uuid":
        return "char(36)";
      default:
        return text;
    }
  }

  protected override name(name: string): string {
    return quoteName(name);
  }

  /** A collation implies its character set. */
  protected override type(column: Column): string {
    const { charset, collation } = column;
    return clauses(
      super.type(column),
      charset && !collation && `CHARACTER SET ${charset}`,
    );
  }

  protected override defaultValue({
    default: sql,
    type,
  }: Column): string | undefined {
    if (sql === undefined || /^(\(|CURRENT_TIMESTAMP)/.test(sql)) return sql;
    return CONSTANT.test(sql) && !LARGE.test(type) ? sql : `(${sql})`;
  }

  override column(column: Column): string {
    const { isNullable, computed, onUpdate, counter, comment } = column;
    return clauses(
      super.column(column),
      // Under an old setting, a timestamp is NOT NULL unless it is told otherwise.
      column.type === "timestamp" && isNullable && !computed && "NULL",
      onUpdate && `ON UPDATE ${onUpdate}`,
      counter && "AUTO_INCREMENT",
      comment && `COMMENT ${quoteText(comment)}`,
    );
  }

  /** Nothing can be deferred. */
  protected override deferral(): undefined {}

  /** InnoDB has no SET DEFAULT. */
  protected override action(event: string, action: string): string | undefined {
    return super.action(event, action === "SET DEFAULT" ? "RESTRICT" : action);
  }

  /** A column that names no collation gets the table's. */
  override createTable(table: Table, lineBreak?: string): string {
    return clauses(
      super.createTable(table, lineBreak),
      `ENGINE = ${table.engine ?? "InnoDB"}`,
      table.collation && `COLLATE ${table.collation}`,
      table.comment && `COMMENT ${quoteText(table.comment)}`,
    );
  }

  createIndex(table: Named, index: Index): string {
    const { method } = index;
    return clauses(
      `ALTER TABLE ${this.path(table)} ADD`,
      index.isUnique && "UNIQUE",
      (method === "fulltext" || method === "spatial") && method.toUpperCase(),
      "KEY",
      index.name && this.name(index.name),
      `(${this.parts(index)})`,
      method === "hash" && "USING HASH",
      index.isHidden && this.hidden,
    );
  }

  /** `SET DEFAULT` does not take the present time. */
  override setDefault(table: Named, column: Column): string {
    return `ALTER TABLE ${this.path(table)} MODIFY ${this.column(column)}`;
  }
}
