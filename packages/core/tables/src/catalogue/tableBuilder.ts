import {
  emptyTable,
  type Dialect,
  type Index,
  type Named,
  type Table,
  type TypeormVersion,
} from "@schemawright/sql";
import { defaultConstraintName, type ConstraintKind } from "../constraintNames";
import type {
  Deferral,
  EntityColumn,
  EntityIndex,
  EntityRule,
  ReferentialOptions,
  TableOptions,
} from "../entity";
import type { Join } from "../joinColumns";
import { columnNameOf } from "../naming";
import { catalogueColumn } from "./columns";

/** Adds to a table what TypeORM would, under the names that it gives, as far as the dialect has such things. */
export class TableBuilder {
  readonly table: Table;

  constructor(
    named: Named,
    kind: Table["kind"],
    readonly dialect: Dialect,
    readonly version: TypeormVersion | undefined,
  ) {
    this.table = emptyTable(named, kind);
  }

  usualName(
    kind: ConstraintKind,
    columns: readonly string[],
    where?: string,
  ): string {
    return defaultConstraintName(
      this.version,
      kind,
      this.table.name,
      columns,
      where,
    );
  }

  addColumn(column: EntityColumn): void {
    const made = catalogueColumn(column, this.table, this.dialect);
    this.table.columns.push(made);
    const values = column.enum?.values?.map((value) =>
      this.dialect.quoteText(String(value)),
    );
    // Where there is no enum type, a check stands in for it.
    if (values && column.type === "simple-enum" && !made.enum)
      this.table.checks.push({
        expression: `${this.dialect.quoteName(made.name)} IN (${values.join(",")})`,
      });
    if (column.isUnique) this.addUnique([made.name]);
    if (column.isIndexed) this.addIndex([made.name]);
  }

  setPrimaryKey(columns: string[], given: string | undefined): void {
    const { table, dialect } = this;
    const usual = this.usualName("PK", columns);
    const name = dialect.abilities.namesPrimaryKeys
      ? (given ?? usual)
      : undefined;
    table.primaryKey = { name, columns };
    const [key, second] = table.columns.filter((each) =>
      columns.includes(each.name),
    );
    // A lone key of SQLite's type `integer` is the row's own number.
    if (dialect.abilities.hasTypeAffinity && !second && key?.type === "integer")
      key.counter ??= "rowid";
  }

  addUnique(columns: string[], name?: string, deferrable?: Deferral): void {
    const { table, dialect } = this;
    if (!dialect.abilities.hasUniqueConstraints)
      return this.addIndex(columns, name, { unique: true });
    name ??= this.usualName("UQ", columns);
    if (table.uniques.some((each) => each.name === name)) return;
    table.uniques.push({ name, columns, deferrable });
  }

  addIndex(
    columns: string[],
    name?: string,
    options: EntityIndex["options"] = {},
  ): void {
    const { table, dialect } = this;
    const { reads } = dialect.typeorm;
    name ??= this.usualName("IDX", columns, options.where);
    if (table.indexes.some((each) => each.name === name)) return;
    table.indexes.push({
      name,
      columns,
      isUnique: options.unique === true,
      method: dialect.typeorm.indexMethod(options),
      where: reads.has("where") ? options.where : undefined,
    });
  }

  addRule(kind: "Check" | "Exclusion", { name, expression }: EntityRule): void {
    const { table, dialect } = this;
    if (!dialect.typeorm.reads.has(kind)) return;
    const [list, prefix] =
      kind === "Check"
        ? [table.checks, "CHK" as const]
        : [table.exclusions, "XCL" as const];
    list.push({
      name: name ?? this.usualName(prefix, [expression]),
      expression,
    });
  }

  addForeignKey(
    joins: readonly Join[],
    target: Named,
    options: ReferentialOptions & { name?: string; unnamed?: boolean },
  ): void {
    const { table, dialect } = this;
    const columns = joins.map(({ name }) => name);
    const name = options.name ?? this.usualName("FK", columns);
    table.foreignKeys.push({
      name: options.unnamed ? undefined : name,
      columns,
      target,
      targetColumns: joins.map(({ referenced }) => columnNameOf(referenced)),
      onDelete: options.onDelete ?? "NO ACTION",
      onUpdate: options.onUpdate ?? "NO ACTION",
      deferrable: dialect.typeorm.reads.has("deferrable")
        ? options.deferrable
        : undefined,
    });
  }

  /** The table, with its options and the indexes that the server adds by itself. */
  finish(
    options: Pick<TableOptions, "comment" | "engine" | "withoutRowid"> = {},
  ): Table {
    const { table, dialect } = this;
    const { reads } = dialect.typeorm;
    if (reads.has("comment")) table.comment = options.comment || undefined;
    if (reads.has("engine") && options.engine !== "InnoDB")
      table.engine = options.engine;
    if (reads.has("withoutRowid")) table.withoutRowid = options.withoutRowid;
    const keys = table.foreignKeys.toSorted(
      (a, b) => b.columns.length - a.columns.length,
    );
    for (const { name, columns } of dialect.abilities.indexesForeignKeys
      ? keys
      : []) {
      const serves = (index: Pick<Index, "columns"> | undefined): boolean =>
        columns.every((column, at) => index?.columns[at] === column);
      if (![table.primaryKey, ...table.indexes].some(serves))
        this.addIndex(columns, name);
    }
    return table;
  }
}
