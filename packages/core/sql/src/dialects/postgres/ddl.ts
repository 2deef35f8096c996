import type {
  Column,
  Enforcement,
  Index,
  Indexed,
  Key,
  Named,
  Table,
} from "../../table";
import { clauses, Ddl, integerType, type TypeNeed } from "../../ddl";
import { quoteText } from "../../quoting";

const SERIALS: Readonly<Record<string, string>> = {
  smallint: "smallserial",
  int: "serial",
  bigint: "bigserial",
};

export class PostgresDdl extends Ddl {
  typeFor({ kind, bits, length, precision, scale, hasZone }: TypeNeed): string {
    switch (kind) {
      case "boolean":
      case "date":
      case "time":
      case "json":
      case "uuid":
        return kind;
      case "integer":
        return integerType(bits!);
      case "decimal":
        return precision ? `numeric(${precision},${scale})` : "numeric";
      case "float":
        return bits === 32 ? "real" : "double precision";
      case "bytes":
        return "bytea";
      case "duration":
        return "interval";
      case "timestamp":
        return hasZone ? "timestamptz" : "timestamp";
      default:
        return length ? `varchar(${length})` : "text";
    }
  }

  override canCount({ primaryKey }: Table, column: Column): boolean {
    return (
      !column.domain &&
      (!column.isNullable || Boolean(primaryKey?.columns.includes(column.name)))
    );
  }

  protected override type(column: Column): string {
    const { counter, collation } = column;
    if (counter === "increment") return SERIALS[column.type]!;
    return clauses(
      column.declaredType,
      collation && `COLLATE ${this.name(collation)}`,
      counter && `GENERATED ${counter} AS IDENTITY`,
    );
  }

  /** A serial column brings its own. */
  protected override defaultValue(column: Column): string | undefined {
    return column.counter ? undefined : column.default;
  }

  protected override enforcement(rule: Enforcement): string | undefined {
    return (
      super.enforcement(rule) ?? (rule.isUnchecked ? "NOT VALID" : undefined)
    );
  }

  #included({ include }: Indexed): string | undefined {
    return include && `INCLUDE (${this.list(include)})`;
  }

  override key(kind: "PRIMARY KEY" | "UNIQUE", key: Key): string {
    return clauses(
      this.constraint(key.name),
      kind,
      key.nullsNotDistinct && "NULLS NOT DISTINCT",
      `(${clauses(this.parts(key), key.hasPeriod && "WITHOUT OVERLAPS")})`,
      this.#included(key),
      key.parameters && `WITH (${key.parameters})`,
      this.deferral(key),
    );
  }

  createIndex(table: Named, index: Index): string {
    return clauses(
      index.isUnique ? "CREATE UNIQUE INDEX" : "CREATE INDEX",
      index.name && this.name(index.name),
      `ON ${this.path(table)} USING ${this.name(index.method)} (${this.parts(index)})`,
      this.#included(index),
      index.nullsNotDistinct && "NULLS NOT DISTINCT",
      index.parameters && `WITH (${index.parameters})`,
      index.where && `WHERE ${index.where}`,
    );
  }

  override comments(table: Table): string[] {
    const path = this.path(table);
    const on = (subject: string, comment: string | undefined): string[] =>
      comment ? [`COMMENT ON ${subject} IS ${quoteText(comment)}`] : [];
    return [
      ...on(`TABLE ${path}`, table.comment),
      ...table.columns.flatMap(({ name, comment }) =>
        on(`COLUMN ${path}.${this.name(name)}`, comment),
      ),
    ];
  }
}
