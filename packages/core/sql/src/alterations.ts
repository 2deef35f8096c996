import type { ValueKind } from "./columnType";
import type { Ddl } from "./ddl";
import type {
  Column,
  ForeignKey,
  Index,
  Key,
  Named,
  Rule,
  Table,
} from "./table";

/** A statement of a migration. The two forms with a query stand for what only the database knows. */
export type Statement =
  | string
  /** Runs the `sql` of each row that the query gives. */
  | { forEach: string }
  /** Stops the migration if the query gives a row. */
  | { refuse: string; because: string };

/** A key, an index or a rule of a table. */
export type TablePart =
  | { kind: "primary key" | "unique constraint"; item: Key }
  | { kind: "index"; item: Index }
  | { kind: "foreign key"; item: ForeignKey }
  | { kind: "check" | "exclusion"; item: Rule };

/** Old values of an enum, each with the value that takes its place. */
export type ValueMap = ReadonlyMap<string, string | null>;

export interface Retyping {
  before: Column;
  after: Column;
  /** The server has no conversion of its own between the two types, and has to read each value's text. */
  needsCast: boolean;
  values: ValueMap;
  /** Gives the new value, where the type alone would not round it. */
  rounded?(sql: string): string;
}

/** What a step has done to a column that has further steps ahead. */
export interface Altered {
  statements: Statement[];
  column: Column;
}

/** A row of the table in which TypeORM keeps the SQL of a view or of a computed column. */
export interface TypeormRecord {
  type: "VIEW" | "MATERIALIZED_VIEW" | "GENERATED_COLUMN";
  owner: Named;
  column?: string;
  value: string;
}

/** Matches a UUID, in any of the servers' dialects of regular expressions. */
export const UUID_PATTERN =
  "^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$";

export interface Quoting {
  quoteName(name: string): string;
  quoteText(text: string): string;
}

/** Starts a further line of a statement, indented for the body of a migration's method. */
export const NEXT_LINE = "\n      ";

/** The statements that change tables which hold rows, in standard SQL. Each dialect overrides what it writes differently. */
export abstract class Alterations {
  /** A column can be numbered only while it is the first of a key. */
  readonly counterNeedsKey: boolean = false;
  /** The statements before and after those of a migration that changes columns. */
  readonly settings: { set: string[]; reset: string[] } = {
    set: [],
    reset: [],
  };

  constructor(
    protected readonly ddl: Ddl,
    protected readonly quoting: Quoting,
  ) {}

  protected name(name: string): string {
    return this.quoting.quoteName(name);
  }

  protected text(text: string | null): string {
    return text === null ? "NULL" : this.quoting.quoteText(text);
  }

  protected alter(table: Named, action: string): string {
    return `ALTER TABLE ${this.ddl.path(table)} ${action}`;
  }

  /** What has to exist before these tables can, such as a schema. */
  prerequisites(_: readonly Table[]): string[] {
    return [];
  }

  createTable(table: Table): string[] {
    return [
      this.ddl.createTable(table, NEXT_LINE),
      ...this.ddl.comments(table),
    ];
  }

  dropTable(table: Table): string {
    return `DROP ${table.kind.toUpperCase()} ${this.ddl.path(table)}`;
  }

  createView(view: Table): string {
    return `CREATE ${view.kind.toUpperCase()} ${this.ddl.path(view)} AS ${view.definition}`;
  }

  /** Gives a row if a view has a trigger, which would be dropped with it. Undefined where a view can have none. */
  triggersOf(_: Named): string | undefined {
    return undefined;
  }

  renameTable(from: Named, to: Named): Statement[] {
    return [this.alter(from, `RENAME TO ${this.ddl.path(to)}`)];
  }

  /** Changes what belongs to the table as a whole, such as its comment. */
  changeTable(_before: Table, _after: Table): string[] {
    return [];
  }

  addColumn(table: Table, column: Column): string[] {
    return [this.alter(table, `ADD ${this.ddl.column(column)}`)];
  }

  dropColumn(table: Named, name: string): string {
    return this.alter(table, `DROP COLUMN ${this.name(name)}`);
  }

  renameColumn(table: Named, { name: from }: Column, to: string): string {
    return this.alter(
      table,
      `RENAME COLUMN ${this.name(from)} TO ${this.name(to)}`,
    );
  }

  addPart(table: Named, part: TablePart): string {
    const { ddl } = this;
    switch (part.kind) {
      case "index":
        return ddl.createIndex(table, part.item);
      case "primary key":
        return ddl.addConstraint(table, ddl.key("PRIMARY KEY", part.item));
      case "unique constraint":
        return ddl.addConstraint(table, ddl.key("UNIQUE", part.item));
      case "foreign key":
        return ddl.addConstraint(table, ddl.foreignKey(part.item));
      default:
        return ddl.addConstraint(table, ddl[part.kind](part.item));
    }
  }

  dropPart(table: Named, { kind, item }: TablePart): string {
    return kind === "index"
      ? `DROP INDEX ${this.ddl.path({ schema: table.schema, name: item.name })}`
      : this.alter(table, `DROP CONSTRAINT ${this.name(item.name!)}`);
  }

  /** Undefined where a part of this kind can only be dropped and made again. */
  partRenamer(
    _: TablePart["kind"],
  ): ((table: Named, from: string, to: string) => string) | undefined {
    return undefined;
  }

  update(table: Table, column: string, sql: string, where?: string): string {
    const set = [`${this.name(column)} = ${sql}`];
    // A migration is no edit of a row, so the time of its last edit stays.
    for (const { name, onUpdate } of table.columns)
      if (onUpdate && name !== column)
        set.push(`${this.name(name)} = ${this.name(name)}`);
    return `UPDATE ${this.ddl.path(table)} SET ${set.join(", ")}${where ? ` WHERE ${where}` : ""}`;
  }

  /** A user's SQL as one operand. */
  expression(sql: string): string {
    return `(${sql}${/--|#/.test(sql) ? "\n" : ""})`;
  }

  /** A value as text that equals only the very same text. */
  exactText(sql: string): string {
    return `CAST(${sql} AS text)`;
  }

  characterCount(sql: string): string {
    return `CHAR_LENGTH(${sql})`;
  }

  /** A value in the type of a column, where the server would not compare it with one otherwise. */
  typed(sql: string, _: Column): string {
    return sql;
  }

  /** A number, or the text of one, for either side of `<`. */
  asNumber(sql: string): string {
    return sql;
  }

  /** Gives the condition for a value that is no such thing. Undefined where `typed` would fail on one, or SQL cannot tell. */
  abstract malformed(
    kind: ValueKind | "json list",
  ): ((sql: string) => string) | undefined;

  /** SQL for a new UUID. */
  abstract readonly randomUuid: string;

  /** A list of one value, for this column. */
  listOf(sql: string, _: Column): string {
    return `JSON_ARRAY(${sql})`;
  }

  /** SQL that converts a column to a type for which the server's own conversion would be a guess. It is only suggested. */
  suggestedCast(sql: string, _before: Column, _after: Column): string {
    return sql;
  }

  /** A value of an enum, as the text of the one that takes its place. */
  mapped(sql: string, values: ValueMap): string {
    const cases = [...values].map(
      ([from, to]) => `WHEN ${this.text(from)} THEN ${this.text(to)}`,
    );
    return cases.length === 0
      ? sql
      : `CASE ${sql} ${cases.join(" ")} ELSE ${sql} END`;
  }

  /** The columns of a record that say where its table or view is, as SQL. */
  protected abstract placeOfRecord(
    record: TypeormRecord,
  ): Record<string, string>;

  #keyOfRecord(record: TypeormRecord): [column: string, sql: string][] {
    const { type, owner, column } = record;
    return Object.entries({
      type: this.text(type),
      ...this.placeOfRecord(record),
      ...(column !== undefined && { table: this.text(owner.name) }),
      name: this.text(column ?? owner.name),
    }).map(([name, sql]) => [this.name(name), sql]);
  }

  createRecords(records: Named, varchar = "varchar"): string {
    const columns = ["type", "database", "schema", "table", "name"].map(
      (name) =>
        `${this.name(name)} ${varchar}${name === "type" ? " NOT NULL" : ""}`,
    );
    return `CREATE TABLE IF NOT EXISTS ${this.ddl.path(records)} (${columns.join(", ")}, ${this.name("value")} text)`;
  }

  insertRecord(records: Named, record: TypeormRecord): string {
    const pairs = [
      ...this.#keyOfRecord(record),
      [this.name("value"), this.text(record.value)],
    ];
    const list = (at: number): string =>
      pairs.map((pair) => pair[at]).join(", ");
    return `INSERT INTO ${this.ddl.path(records)} (${list(0)}) VALUES (${list(1)})`;
  }

  deleteRecord(records: Named, record: TypeormRecord): string {
    // A database that was restored from a dump may have another name.
    const tests = this.#keyOfRecord(record)
      .filter(([name]) => name !== this.name("database"))
      .map((pair) => pair.join(" = "));
    return `DELETE FROM ${this.ddl.path(records)} WHERE ${tests.join(" AND ")}`;
  }
}

/** For a server that can change a column where it is. */
export abstract class InPlaceAlterations extends Alterations {
  readonly style = "in place";
  /** Undefined where an enum is no type of its own. */
  readonly enumTypes?: EnumTypeAlterations;
  /** Undefined where a counter is no object of its own. */
  readonly sequences?: {
    /** The name that the server gives to a column's sequence. */
    nameOf(table: string, column: string): string;
    rename(from: Named, to: string): string;
  };

  /** Changes the type of a column. `changeColumn` then does what is left. */
  abstract retype(table: Table, change: Retyping): Altered;

  /** Gives a column the type and the values of `source`, and drops that. */
  abstract takeValues(table: Table, before: Column, source: Column): Altered;

  /** Changes all but the name, the type and the counter. */
  abstract changeColumn(table: Named, before: Column, after: Column): string[];

  abstract dropCounter(table: Named, column: Column): Statement[];

  /** `key` is the table's new primary key, if it gets one. Only where a counter needs a key is the column itself ever new. */
  abstract addCounter(
    table: Named,
    column: Column,
    key: Key | undefined,
    isNew: boolean,
  ): string[];

  /** Gives a row if the column has a setting that neither snapshot has, and that changing it would take away. */
  abstract unknownSettings(
    table: Named,
    before: Column,
    after: Column,
    isRetyped: boolean,
  ): string | undefined;

  /** Gives a row if a trigger of the table names this column, which the server would not notice until it fires. */
  abstract triggersNaming(table: Named, column: string): string;

  /** A regular expression for a column of the row that a trigger is given, with `quote` around names. */
  protected rowReference(column: string, quote: string): string {
    return this.text(
      `(new|old)[.]${quote}?${column.toLowerCase().replace(/\W/g, ".")}([^a-z0-9_]|$)`,
    );
  }

  /** Whether the change of a type leaves the rows where they are. */
  abstract retypesQuickly(before: Column, after: Column): boolean;
}

export interface EnumTypeAlterations {
  create(type: Named, values: readonly string[]): string;
  drop(type: Named): string;
  rename(type: Named, name: string): string;
  renameValue(type: Named, from: string, to: string): string;
  /** Without `next`, the value comes last. */
  addValue(type: Named, value: string, next?: string): string;
}

/** For a server that changes a column or a constraint only by making the table anew. */
export abstract class RebuildingAlterations extends Alterations {
  readonly style = "rebuild";
  /** Stops a migration that would delete the rows which refer to a table as it drops that. */
  abstract readonly refuseForeignKeys: Statement;

  /** Stops a migration if another table than those `known` refers to this one, as other servers would by themselves. */
  abstract refuseReferences(table: Named, known: readonly Named[]): Statement;

  /** Whether `addColumn` takes this column while the table has rows. */
  abstract canAdd(column: Column): boolean;

  /**
   * Makes `table` under the name `copy`, and fills each of its columns that `values` has SQL for.
   * `known` are the columns that the present table should have.
   */
  abstract copyTable(
    table: Table,
    copy: string,
    known: readonly Column[],
    values: ReadonlyMap<string, string>,
  ): Statement[];

  /** Puts each copy in the place of its table, with the indexes and triggers that this has. */
  abstract replaceTables(
    copies: readonly { table: Table; copy: string }[],
  ): Statement[];

  /** Stops the migration if a trigger or a view names something that is gone. */
  abstract checkDependents(table: Table): Statement;
}
