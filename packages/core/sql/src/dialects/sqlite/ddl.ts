import type { Column, Index, Named, Table } from "../../table";
import { clauses, Ddl, type TypeNeed } from "../../ddl";

export class SqliteDdl extends Ddl {
  override readonly altersTables = false;
  override readonly namesIndexes = false;

  typeFor({ kind, length, precision, scale }: TypeNeed): string {
    switch (kind) {
      case "boolean":
      case "integer":
      case "date":
      case "time":
        return kind.toUpperCase();
      case "decimal":
        // Beyond 15 digits, only text is exact.
        return precision && precision <= 15
          ? `NUMERIC(${precision},${scale})`
          : "TEXT";
      case "float":
        return "REAL";
      case "bytes":
        return "BLOB";
      case "duration":
        return "TIME";
      case "timestamp":
        return "DATETIME";
      default:
        return length ? `VARCHAR(${length})` : "TEXT";
    }
  }

  /** The catalogue gives an expression without the parentheses that it needs. */
  protected override defaultValue({
    default: sql,
  }: Column): string | undefined {
    return sql && /^('([^']|'')*'|[\w.-]+)$/.test(sql)
      ? sql
      : sql && `(${sql})`;
  }

  /** TypeORM finds a counter only in the definition of its column. */
  protected override columnsAndKey(table: Table): string[] {
    if (!table.columns.some(({ counter }) => counter === "increment"))
      return super.columnsAndKey(table);
    return table.columns.map((column) =>
      column.counter
        ? clauses(
            this.column(column),
            this.constraint(table.primaryKey!.name),
            "PRIMARY KEY AUTOINCREMENT",
          )
        : this.column(column),
    );
  }

  override createTable(table: Table, lineBreak?: string): string {
    return clauses(
      super.createTable(table, lineBreak),
      table.withoutRowid && "WITHOUT ROWID",
    );
  }

  createIndex(table: Named, index: Index): string {
    return clauses(
      index.isUnique ? "CREATE UNIQUE INDEX" : "CREATE INDEX",
      `${this.name(index.name)} ON ${this.path(table)} (${this.parts(index)})`,
      index.where && `WHERE ${index.where}`,
    );
  }
}
