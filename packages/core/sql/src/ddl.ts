import type {
  Column,
  Enforcement,
  ForeignKey,
  Index,
  Indexed,
  IndexPart,
  Key,
  Named,
  Rule,
  Table,
} from "./table";
import type { ValueKind } from "./columnType";
import { quoteName } from "./quoting";

/** What a column has to hold, for a dialect to choose a type of its own. */
export interface TypeNeed {
  /** A `duration` is a time that may be negative or longer than a day. */
  kind: ValueKind | "duration";
  /** Of a float, or of an integer with its sign. */
  bits?: number;
  length?: number;
  precision?: number;
  scale?: number;
  hasZone?: boolean;
  /** The number of columns in the widest key that the column is in. */
  keyWidth?: number;
}

/** Joins the clauses that are there. */
export const clauses = (...all: (string | false | undefined)[]): string =>
  all.filter(Boolean).join(" ");

/**
 * The statements that make a table of a catalogue, in standard SQL. Each dialect overrides what it writes differently.
 * Types and expressions are written as they are, so they must be the dialect's own.
 */
export abstract class Ddl {
  /** Defaults and constraints can be added to a table that exists. */
  readonly altersTables: boolean = true;
  /** The server makes up the name of an index that is given none. */
  readonly namesIndexes: boolean = true;
  /** A rollback undoes these statements. */
  readonly isTransactional: boolean = true;
  /** The default that gives a timestamp from `typeFor` the present time. */
  readonly currentTime: string = "CURRENT_TIMESTAMP";
  /** The collation under which all different texts differ, where the default one is not such. */
  readonly exactCollation: string | undefined = undefined;

  /** The type that comes nearest to holding every value. */
  abstract typeFor(need: TypeNeed): string;

  /** Whether the server could number this integer column. */
  canCount({ primaryKey }: Table, { name }: Column): boolean {
    return primaryKey?.columns[0] === name;
  }

  protected name(name: string): string {
    return quoteName(name);
  }

  protected list(names: readonly string[]): string {
    return names.map((name) => this.name(name)).join(", ");
  }

  path({ schema, name }: Named): string {
    return (schema ? `${this.name(schema)}.` : "") + this.name(name);
  }

  protected type({ declaredType, collation }: Column): string {
    return clauses(declaredType, collation && `COLLATE ${collation}`);
  }

  protected defaultValue(column: Column): string | undefined {
    return column.default;
  }

  column(column: Column): string {
    const { computed, isNullable } = column;
    const value = this.defaultValue(column);
    return clauses(
      this.name(column.name),
      this.type(column),
      computed &&
        `GENERATED ALWAYS AS (${computed.sql}) ${computed.isStored ? "STORED" : "VIRTUAL"}`,
      !isNullable && "NOT NULL",
      value && `DEFAULT ${value}`,
    );
  }

  protected parts({ columns, parts }: Indexed): string {
    const write = (part: IndexPart): string =>
      clauses(
        part.column === undefined
          ? `(${part.expression})`
          : this.name(part.column),
        part.prefix !== undefined && `(${part.prefix})`,
        part.collation && `COLLATE ${part.collation}`,
        part.operatorClass,
        part.isDescending && "DESC",
        part.nulls && `NULLS ${part.nulls}`,
      );
    return parts?.map(write).join(", ") ?? this.list(columns);
  }

  protected constraint(name: string | undefined): string | undefined {
    return name && `CONSTRAINT ${this.name(name)}`;
  }

  protected deferral({
    deferrable,
  }: Pick<Key, "deferrable">): string | undefined {
    return deferrable && `DEFERRABLE ${deferrable}`;
  }

  protected enforcement({ isUnenforced }: Enforcement): string | undefined {
    return isUnenforced ? "NOT ENFORCED" : undefined;
  }

  protected action(event: string, action: string): string | undefined {
    return `ON ${event} ${action}`;
  }

  key(kind: "PRIMARY KEY" | "UNIQUE", key: Key): string {
    return clauses(this.constraint(key.name), kind, `(${this.parts(key)})`);
  }

  foreignKey(key: ForeignKey): string {
    const list = (names: readonly string[]): string =>
      key.hasPeriod
        ? `${this.list(names.slice(0, -1))}, PERIOD ${this.name(names.at(-1)!)}`
        : this.list(names);
    return clauses(
      this.constraint(key.name),
      `FOREIGN KEY (${list(key.columns)})`,
      `REFERENCES ${this.path(key.target)} (${list(key.targetColumns)})`,
      key.matchesFully && "MATCH FULL",
      this.action("DELETE", key.onDelete),
      key.onDeleteColumns && `(${this.list(key.onDeleteColumns)})`,
      this.action("UPDATE", key.onUpdate),
      this.deferral(key),
      this.enforcement(key),
    );
  }

  check(rule: Rule): string {
    return clauses(
      this.constraint(rule.name),
      // The line break ends a comment at the end of the expression.
      `CHECK (${rule.expression}${/--|#/.test(rule.expression) ? "\n" : ""})`,
      rule.noInherit && "NO INHERIT",
      this.enforcement(rule),
    );
  }

  exclusion({ name, expression }: Rule): string {
    return clauses(this.constraint(name), "EXCLUDE", expression);
  }

  protected columnsAndKey({ columns, primaryKey }: Table): string[] {
    return [
      ...columns.map((column) => this.column(column)),
      ...(primaryKey ? [this.key("PRIMARY KEY", primaryKey)] : []),
    ];
  }

  /** The table with its columns and constraints, each after `lineBreak`. `createIndex` and `comments` give the rest. */
  createTable(table: Table, lineBreak = ""): string {
    const items = [
      ...this.columnsAndKey(table),
      ...table.uniques.map((key) => this.key("UNIQUE", key)),
      ...table.foreignKeys.map((key) => this.foreignKey(key)),
      ...table.checks.map((rule) => this.check(rule)),
      ...table.exclusions.map((rule) => this.exclusion(rule)),
    ];
    // On SQLite, TypeORM finds a last check only if the closing bracket follows it at once.
    return `CREATE TABLE ${this.path(table)} (${lineBreak}${items.join(`,${lineBreak || " "}`)})`;
  }

  /** An index whose name is empty is left to the server to name. */
  abstract createIndex(table: Named, index: Index): string;

  /** The statements for the comments that `createTable` has no place for. */
  comments(_: Table): string[] {
    return [];
  }

  /** `constraint` is what `key`, `foreignKey`, `check` or `exclusion` gives. */
  addConstraint(table: Named, constraint: string): string {
    return `ALTER TABLE ${this.path(table)} ADD ${constraint}`;
  }

  setDefault(table: Named, column: Column): string {
    return `ALTER TABLE ${this.path(table)} ALTER ${this.name(column.name)} SET DEFAULT ${this.defaultValue(column)}`;
  }
}

/** For the servers that have these three sizes of integer, and a decimal beyond them. */
export function integerType(bits: number): string {
  if (bits <= 16) return "smallint";
  if (bits <= 32) return "int";
  return bits <= 64 ? "bigint" : "numeric(20)";
}
