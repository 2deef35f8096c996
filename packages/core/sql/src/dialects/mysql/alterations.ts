import {
  InPlaceAlterations,
  NEXT_LINE,
  UUID_PATTERN,
  type Altered,
  type Retyping,
  type TablePart,
  type TypeormRecord,
} from "../../alterations";
import type { ValueKind } from "../../columnType";
import type { Column, Key, Named, Table } from "../../table";

export class MysqlAlterations extends InPlaceAlterations {
  override readonly counterNeedsKey = true;
  /** Without these modes, the server would cut values to fit, and give a new number to a row whose counter is 0. */
  override readonly settings: InPlaceAlterations["settings"] = {
    set: [
      "SET @mode_before_migration = @@sql_mode, sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')",
    ],
    reset: ["SET sql_mode = @mode_before_migration"],
  };

  override changeTable(before: Table, after: Table): string[] {
    return [
      before.comment !== after.comment &&
        `COMMENT ${this.text(after.comment ?? "")}`,
      before.engine !== after.engine && `ENGINE = ${after.engine ?? "InnoDB"}`,
    ].flatMap((action) => (action ? this.alter(after, action) : []));
  }

  /** On a table that is in use, MariaDB may fail to carry the check of a JSON column over a plain rename. */
  override renameColumn(table: Named, column: Column, to: string): string {
    return column.type === "json"
      ? this.alter(
          table,
          `CHANGE ${this.name(column.name)} ${this.ddl.column({ ...column, name: to })}`,
        )
      : super.renameColumn(table, column, to);
  }

  override dropPart(table: Named, part: TablePart): string {
    const { kind, item } = part;
    if (kind === "primary key") return this.alter(table, "DROP PRIMARY KEY");
    return kind === "index" || kind === "foreign key"
      ? this.alter(table, `DROP ${kind.toUpperCase()} ${this.name(item.name!)}`)
      : super.dropPart(table, part);
  }

  override partRenamer(
    kind: TablePart["kind"],
  ): ReturnType<InPlaceAlterations["partRenamer"]> {
    if (kind !== "index") return undefined;
    return (table, from, to) =>
      this.alter(table, `RENAME INDEX ${this.name(from)} TO ${this.name(to)}`);
  }

  #modify(table: Named, column: Column): string {
    return this.alter(table, `MODIFY ${this.ddl.column(column)}`);
  }

  /** MariaDB converts its own type for a UUID only from and to a text. */
  #throughText(table: Named, before: Column, after: Column): string[] {
    const others = [before, after].filter(({ type }) => type !== "uuid");
    return others.length === 1 && !/char|text/.test(others[0]!.type)
      ? [
          this.#modify(table, {
            name: after.name,
            type: "varchar",
            declaredType: "varchar(36)",
            isNullable: before.isNullable,
          }),
        ]
      : [];
  }

  retype(table: Table, { before, after, values }: Retyping): Altered {
    const column = {
      ...after,
      isNullable: before.isNullable || after.isNullable,
    };
    if (values.size === 0 && !(before.enum && !after.enum))
      return {
        statements: [
          ...this.#throughText(table, before, column),
          this.#modify(table, column),
        ],
        column,
      };
    // One enum cannot have both `red` and `RED`, and a cast would take a value's position for the value.
    const longest = Math.max(
      ...[...before.enum!.values, ...(after.enum?.values ?? [])].map(
        ({ length }) => length,
      ),
    );
    const text = {
      ...column,
      type: "varchar",
      declaredType: `varchar(${longest})`,
      default: undefined,
    };
    const sql = this.mapped(this.name(after.name), values);
    return {
      statements: [
        this.#modify(table, text),
        ...(values.size > 0 ? [this.update(table, after.name, sql)] : []),
        this.#modify(table, column),
      ],
      column,
    };
  }

  /** The column is emptied and filled again, since dropping it would take it out of every index. */
  takeValues(table: Table, before: Column, source: Column): Altered {
    const { name } = before;
    const column = { ...source, name };
    return {
      statements: [
        ...this.changeColumn(table, before, { ...before, isNullable: true }),
        this.update(table, name, "NULL"),
        ...this.#throughText(table, { ...before, isNullable: true }, column),
        this.#modify(table, column),
        this.update(table, name, this.name(source.name)),
        this.dropColumn(table, source.name),
      ],
      column,
    };
  }

  changeColumn(table: Named, before: Column, after: Column): string[] {
    return this.ddl.column(before) === this.ddl.column(after)
      ? []
      : [this.#modify(table, after)];
  }

  dropCounter(table: Named, column: Column): string[] {
    return [this.#modify(table, { ...column, counter: undefined })];
  }

  addCounter(
    table: Named,
    column: Column,
    key: Key | undefined,
    isNew: boolean,
  ): string[] {
    const more = key ? `, ADD ${this.ddl.key("PRIMARY KEY", key)}` : "";
    return [
      this.alter(
        table,
        `${isNew ? "ADD" : "MODIFY"} ${this.ddl.column(column)}${more}`,
      ),
    ];
  }

  #schemaOf({ schema }: Named): string {
    return schema ? this.text(schema) : "DATABASE()";
  }

  triggersNaming(table: Named, column: string): string {
    return `SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ${this.#schemaOf(table)}${NEXT_LINE}AND EVENT_OBJECT_TABLE = ${this.text(table.name)} AND LOWER(ACTION_STATEMENT) REGEXP ${this.rowReference(column, "`")}`;
  }

  /** `MODIFY` states a column anew. MariaDB names a column's own check after it, and gives JSON one and a collation. */
  unknownSettings(table: Named, before: Column, after: Column): string {
    const lacks = (key: keyof Column): boolean =>
      before[key] === undefined && after[key] === undefined;
    const isJson = [before, after].some(({ type }) => type === "json");
    const place = `TABLE_SCHEMA = ${this.#schemaOf(table)} AND TABLE_NAME = ${this.text(table.name)}`;
    const tests = [
      lacks("comment") && "COLUMN_COMMENT <> ''",
      lacks("default") && "COLUMN_DEFAULT <> 'NULL'",
      lacks("collation") &&
        lacks("charset") &&
        !isJson &&
        `COLLATION_NAME <> (SELECT TABLE_COLLATION FROM information_schema.TABLES WHERE ${place})`,
      !isJson &&
        `EXISTS (SELECT 1 FROM information_schema.TABLE_CONSTRAINTS WHERE ${place} AND CONSTRAINT_TYPE = 'CHECK' AND CONSTRAINT_NAME = ${this.text(before.name)})`,
    ].filter(Boolean);
    return `SELECT 1 FROM information_schema.COLUMNS WHERE ${place} AND COLUMN_NAME = ${this.text(before.name)}${NEXT_LINE}AND (${tests.join(`${NEXT_LINE}OR `) || "FALSE"})`;
  }

  retypesQuickly(before: Column, after: Column): boolean {
    return (
      before.enum?.values.every(
        (value, at) => after.enum?.values[at] === value,
      ) ?? false
    );
  }

  override exactText(sql: string): string {
    return `CAST(CONVERT(${sql} USING utf8mb4) AS BINARY)`;
  }

  malformed(
    kind: ValueKind | "json list",
  ): ((sql: string) => string) | undefined {
    const unlike = (pattern: string) => (sql: string) =>
      `CAST(${sql} AS CHAR) NOT REGEXP '${pattern}'`;
    switch (kind) {
      case "boolean":
      case "integer":
      case "decimal":
      case "float":
        return unlike(
          "^ *[-+]?([0-9]+[.]?|[0-9]*[.][0-9]+)([eE][-+]?[0-9]+)? *$",
        );
      case "uuid":
        return unlike(UUID_PATTERN);
      case "date":
      case "timestamp":
        return (sql) =>
          `(${sql} IS NOT NULL AND CAST(${sql} AS DATETIME) IS NULL)`;
      case "json":
        return (sql) => `NOT JSON_VALID(${sql})`;
      case "json list":
        return (sql) =>
          `(NOT JSON_VALID(${sql}) OR LEFT(TRIM(${sql}), 1) <> '[')`;
      default:
        return undefined;
    }
  }

  readonly randomUuid = "UUID()";

  override createRecords(records: Named): string {
    return super.createRecords(records, "varchar(255)");
  }

  protected placeOfRecord({ owner }: TypeormRecord): Record<string, string> {
    return { schema: this.#schemaOf(owner) };
  }
}
