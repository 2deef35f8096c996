import {
  NEXT_LINE,
  RebuildingAlterations,
  type Statement,
} from "../../alterations";
import type { ValueKind } from "../../columnType";
import type { Column, Named, Table } from "../../table";

const CONSTANT = /^('([^']|'')*'|-?[\d.]+|null|true|false)$/i;

export class SqliteAlterations extends RebuildingAlterations {
  readonly refuseForeignKeys: Statement = {
    refuse: "SELECT 1 FROM pragma_foreign_keys WHERE foreign_keys",
    because:
      "Foreign keys are on, so SQLite would delete the rows that refer to a table which this migration drops or rebuilds. Run it outside any other transaction.",
  };

  refuseReferences(table: Named, known: readonly Named[]): Statement {
    const names = known.map(({ name }) => this.text(name)).join(", ");
    return {
      refuse: `SELECT 1 FROM sqlite_master t, pragma_foreign_key_list(t.name) k${NEXT_LINE}WHERE t.type = 'table' AND k."table" = ${this.text(table.name)} COLLATE NOCASE AND t.name COLLATE NOCASE NOT IN (${names})`,
      because: `A table that the schema does not have refers to ${table.name}, and would lose its links.`,
    };
  }

  /** TypeORM knows an enum only by a check in this place and form. */
  #withCheck(column: Column): Column {
    const values = column.enum?.values.map((value) => this.text(value));
    if (!values) return column;
    const check = `CHECK( ${this.name(column.name)} IN (${values.join(",")}) )`;
    return { ...column, declaredType: `${column.declaredType} ${check}` };
  }

  override createTable(table: Table): string[] {
    const columns = table.columns.map((column) => this.#withCheck(column));
    return super.createTable({ ...table, columns });
  }

  override addColumn(table: Table, column: Column): string[] {
    return super.addColumn(table, this.#withCheck(column));
  }

  override triggersOf({ name }: Named): string {
    return `SELECT 1 FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ${this.text(name)} COLLATE NOCASE`;
  }

  canAdd({ computed, counter, default: sql, isNullable }: Column): boolean {
    return (
      !computed &&
      !counter &&
      (sql === undefined ? isNullable : CONSTANT.test(sql))
    );
  }

  copyTable(
    table: Table,
    copy: string,
    known: readonly Column[],
    values: ReadonlyMap<string, string>,
  ): Statement[] {
    const [name, text] = [this.name(table.name), this.text(table.name)];
    const listOf = (columns: readonly Column[]): string =>
      columns.map((each) => this.text(each.name)).join(", ");
    const unknownSettings = [
      `SELECT 1 FROM pragma_table_xinfo(${text}) WHERE dflt_value <> 'NULL' COLLATE NOCASE AND name COLLATE NOCASE NOT IN (${listOf(known.filter((each) => each.default !== undefined))})`,
      ...(/collat/i.test(JSON.stringify([known, table]))
        ? []
        : [
            `SELECT 1 FROM sqlite_master WHERE name = ${text} AND sql LIKE '% COLLATE %'`,
          ]),
    ];
    const statements: Statement[] = [
      {
        refuse: `SELECT 1 FROM (SELECT COUNT(*) AS found, SUM(name COLLATE NOCASE IN (${listOf(known)})) AS known FROM pragma_table_xinfo(${text}))${NEXT_LINE}WHERE found <> known OR known <> ${known.length}`,
        because: `The table ${table.name} has other columns than this migration knows, so a rebuild could lose values.`,
      },
      {
        refuse: unknownSettings.join(`${NEXT_LINE}UNION ALL `),
        because: `The table ${table.name} has a default or a collation that the schema lacks, and a rebuild would lose it.`,
      },
      ...this.createTable({ ...table, name: copy }),
    ];
    // The counter starts where the old one stands, so that the ids of deleted rows are not given out again.
    if (table.columns.some(({ counter }) => counter === "increment"))
      statements.push(
        `INSERT INTO sqlite_sequence (name, seq) SELECT ${this.text(copy)}, seq FROM sqlite_sequence WHERE name = ${text}`,
      );
    const targets = [...values.keys()].map((each) => this.name(each));
    return [
      ...statements,
      [
        `INSERT INTO ${this.name(copy)} (${targets.join(", ")})`,
        `SELECT ${[...values.values()].join(", ")} FROM ${name}`,
      ].join(NEXT_LINE),
    ];
  }

  replaceTables(
    copies: readonly { table: Table; copy: string }[],
  ): Statement[] {
    const names = copies.map(({ table }) => this.text(table.name)).join(", ");
    return [
      `CREATE TEMP TABLE kept_objects AS SELECT sql FROM sqlite_master${NEXT_LINE}WHERE type IN ('index', 'trigger') AND sql IS NOT NULL AND tbl_name COLLATE NOCASE IN (${names})`,
      // Otherwise a view of the table would stop the rename, since the table is missing just then.
      "PRAGMA legacy_alter_table = ON",
      ...copies.flatMap(({ table, copy }) => [
        this.dropTable(table),
        ...this.renameTable({ name: copy }, table),
      ]),
      "PRAGMA legacy_alter_table = OFF",
      { forEach: "SELECT sql FROM temp.kept_objects ORDER BY rowid" },
      "DROP TABLE temp.kept_objects",
    ];
  }

  /** Any rename makes SQLite read every trigger and view again. */
  checkDependents(table: Table): Statement {
    const column = table.columns[0]!;
    return this.renameColumn(table, column, column.name);
  }

  /** SQLite takes an unknown name in double quotes for a text, but refuses one in backticks. */
  override expression(sql: string): string {
    return super.expression(
      sql.replace(
        /'[^']*'|`[^`]*`|--.*|"((?:[^"]|"")*)"/g,
        (other, name?: string) =>
          name === undefined
            ? other
            : `\`${name.replaceAll('""', '"').replaceAll("`", "``")}\``,
      ),
    );
  }

  override asNumber(sql: string): string {
    return `CAST(${sql} AS NUMERIC)`;
  }

  /** A column takes any value, so only these conditions keep out what its field could not read. */
  malformed(
    kind: ValueKind | "json list",
  ): ((sql: string) => string) | undefined {
    const hasOtherThan = (signs: string, sql: string): string =>
      `(${sql} GLOB '?*[^${signs}]*' OR ${sql} GLOB '[^0-9.+-]*' OR ${sql} NOT GLOB '*[0-9]*')`;
    const hex = (count: number): string => "[0-9a-f]".repeat(count);
    switch (kind) {
      case "boolean":
        return (sql) => `${this.exactText(sql)} NOT IN ('0', '1')`;
      case "integer":
        return (sql) =>
          `IIF(typeof(${sql}) = 'real', ${sql} <> ROUND(${sql}), ${hasOtherThan("0-9", sql)})`;
      case "decimal":
      case "float":
        return (sql) => hasOtherThan("0-9.eE+-", sql);
      case "uuid":
        return (sql) =>
          `LOWER(${sql}) NOT GLOB '${[8, 4, 4, 4, 12].map(hex).join("-")}'`;
      case "date":
      case "time":
      case "timestamp":
        return (sql) =>
          `(${sql} NOT GLOB '[0-9]*[-:]*' OR (${sql} IS NOT NULL AND julianday(${sql}) IS NULL))`;
      case "json":
        return (sql) => `(${sql} IS NOT NULL AND NOT json_valid(${sql}))`;
      case "json list":
        return (sql) =>
          `(LTRIM(${sql}) NOT LIKE '[%' OR (${sql} IS NOT NULL AND NOT json_valid(${sql})))`;
      default:
        return undefined;
    }
  }

  readonly randomUuid: string = `LOWER(${[
    "HEX(RANDOMBLOB(4))",
    "HEX(RANDOMBLOB(2))",
    "'4' || SUBSTR(HEX(RANDOMBLOB(2)), 2)",
    "'8' || SUBSTR(HEX(RANDOMBLOB(2)), 2)",
    "HEX(RANDOMBLOB(6))",
  ].join(" || '-' || ")})`;

  override characterCount(sql: string): string {
    return `LENGTH(${sql})`;
  }

  protected placeOfRecord(): Record<string, string> {
    return {};
  }
}
