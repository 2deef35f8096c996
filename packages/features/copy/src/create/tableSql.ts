import type {
  Column,
  ForeignKey,
  Index,
  Named,
  Table,
} from "@schemawright/sql";
import type { Database } from "../databases/database";
import { kindOf } from "../values/kinds";
import { portableDefault, portableType } from "./columnTypes";

/** Something that a table can do without. With no statement, the target has no form for it. */
export interface Extra {
  what: string;
  sql?: string;
}

export interface Reference {
  key: ForeignKey;
  /** In the target. */
  parent: Named;
  parentColumns: string[];
}

/** MySQL indexes 3,072 bytes, at four to a character. */
const KEY_CHARACTERS = 768;

const isPlain = ({ extra, method, where }: Index): boolean =>
  !extra && !where && /^(btree|hash)$/.test(method);

/** The statements that make a table of the source's in the target. */
export class TableSql {
  readonly #path: string;
  readonly #isSameDialect: boolean;

  /** `typeFrom` gives the column whose type a foreign key must share, and `ownType` a type of the same dialect. */
  constructor(
    readonly table: Table,
    readonly named: Named,
    readonly source: Database,
    readonly target: Database,
    readonly typeFrom: (column: Column) => Column,
    readonly ownType: (column: Column) => string,
  ) {
    this.#path = target.path(named);
    this.#isSameDialect = source.dialect.family === target.dialect.family;
  }

  #keyLength({ name }: Column): number | undefined {
    const { primaryKey, uniques, indexes, foreignKeys } = this.table;
    const sizes = [primaryKey, ...uniques, ...foreignKeys]
      .concat(indexes.filter((each) => each.isUnique && isPlain(each)))
      .flatMap((key) =>
        key?.columns.includes(name) ? key.columns.length : [],
      );
    return sizes.length > 0
      ? Math.floor(KEY_CHARACTERS / Math.max(...sizes))
      : undefined;
  }

  #isCounted(column: Column): boolean {
    const isCounted =
      kindOf(column, this.source.dialect) === "integer" &&
      (column.counter || column.default?.startsWith("nextval("));
    return (
      Boolean(isCounted) &&
      (this.target.dialect.family === "postgres"
        ? !column.isNullable || this.#isKey(column)
        : this.table.primaryKey?.columns[0] === column.name)
    );
  }

  #isKey({ name }: Column): boolean {
    return this.table.primaryKey?.columns.includes(name) ?? false;
  }

  #default(column: Column): string | undefined {
    if (column.default === undefined || this.#isCounted(column))
      return undefined;
    if (!this.#isSameDialect)
      return portableDefault(column, this.source.dialect, this.target.dialect);
    return this.target.dialect.family === "sqlite"
      ? `(${column.default})`
      : column.default;
  }

  #column(column: Column): string {
    const { source, target } = this;
    const type = this.#isSameDialect
      ? this.ownType(column)
      : portableType(
          this.typeFrom(column),
          source.dialect,
          target.dialect,
          this.#keyLength(column),
        );
    const { computed } = column;
    const given = target.dialect.family === "sqlite" && this.#default(column);
    return [
      target.quote(column.name),
      type,
      computed && this.#isSameDialect
        ? `GENERATED ALWAYS AS (${computed.sql}) ${computed.isStored ? "STORED" : "VIRTUAL"}`
        : !column.isNullable && "NOT NULL",
      given && `DEFAULT ${given}`,
      this.#isCounted(column) &&
        /int(eger)?\b/.test(type) &&
        {
          postgres: `GENERATED ${column.counter === "ALWAYS" ? "ALWAYS" : "BY DEFAULT"} AS IDENTITY`,
          mysql: "AUTO_INCREMENT",
          sqlite: "",
        }[target.dialect.family],
    ]
      .filter(Boolean)
      .join(" ");
  }

  #named(name: string | undefined): string {
    return name && this.#isSameDialect
      ? `CONSTRAINT ${this.target.quote(name)} `
      : "";
  }

  #deferral({ deferrable }: Pick<ForeignKey, "deferrable">): string {
    return deferrable && this.target.dialect.family !== "mysql"
      ? ` DEFERRABLE ${deferrable}`
      : "";
  }

  #reference({ key, parent, parentColumns }: Reference): string {
    const { target } = this;
    const action = (given: string) =>
      target.dialect.family === "mysql" && given === "SET DEFAULT"
        ? "RESTRICT"
        : given;
    return `${this.#named(key.name)}FOREIGN KEY (${target.list(key.columns)}) REFERENCES ${target.path(parent)} (${target.list(parentColumns)}) ON DELETE ${action(key.onDelete)} ON UPDATE ${action(key.onUpdate)}${this.#deferral(key)}`;
  }

  /** SQLite can add nothing to a table later, so it gets its references here. */
  create(references: readonly Reference[]): string {
    const { table, target } = this;
    const isSqlite = target.dialect.family === "sqlite";
    const keyed = (kind: string, key: Table["uniques"][0]) =>
      `${this.#named(key.name)}${kind} (${target.list(key.columns)})${isSqlite ? "" : this.#deferral(key)}`;
    const parts = [
      ...table.columns.map((column) => this.#column(column)),
      ...(table.primaryKey ? [keyed("PRIMARY KEY", table.primaryKey)] : []),
      ...table.uniques.map((key) => keyed("UNIQUE", key)),
      ...(this.#isSameDialect && target.dialect.family !== "mysql"
        ? []
        : table.indexes
      )
        .filter((index) => index.isUnique && isPlain(index))
        .map((index) => keyed("UNIQUE", index)),
      ...(isSqlite ? references.map((each) => this.#reference(each)) : []),
      ...(isSqlite && this.#isSameDialect ? table.checks : []).map(
        ({ expression }) => `CHECK (${expression}\n)`,
      ),
    ];
    // Values that differ in the source must differ here.
    const collation = this.#isSameDialect
      ? ""
      : ` COLLATE utf8mb4_${target.dialect.title === "MariaDB" ? "nopad" : "0900"}_bin`;
    const options =
      target.dialect.family === "mysql"
        ? ` ENGINE = InnoDB CHARSET utf8mb4${collation}`
        : "";
    return `CREATE TABLE ${this.#path} (${parts.join(", ")})${options}`;
  }

  addReference(reference: Reference): string {
    const isUnchecked =
      reference.key.isUnchecked && this.target.dialect.family === "postgres";
    return `ALTER TABLE ${this.#path} ADD ${this.#reference(reference)}${isUnchecked ? " NOT VALID" : ""}`;
  }

  #index(index: Index): string | undefined {
    const { target, named } = this;
    if (this.#isSameDialect && index.definition)
      return target.dialect.family === "postgres"
        ? index.definition.replace(
            / ON .*? USING /s,
            () => ` ON ${this.#path} USING `,
          )
        : index.definition;
    if (!isPlain(index)) return undefined;
    const columns = `(${target.list(index.columns)})`;
    if (target.dialect.family === "mysql")
      return `ALTER TABLE ${this.#path} ADD INDEX ${columns}`;
    return `CREATE INDEX ${target.dialect.family === "sqlite" ? target.quote(`${named.name}_${index.name}`) : ""} ON ${this.#path} ${columns}`;
  }

  indexes(): Extra[] {
    const isInCreate = (index: Index) =>
      index.isUnique &&
      isPlain(index) &&
      !(this.#isSameDialect && index.definition);
    return this.table.indexes
      .filter((index) => !isInCreate(index))
      .map((index) => ({
        what: `the index ${index.name}`,
        sql: this.#index(index),
      }));
  }

  /** Defaults and rules, where `create` does not have them. */
  extras(): Extra[] {
    const { table, target } = this;
    const isSqlite = target.dialect.family === "sqlite";
    const alter = (change: string | false | undefined) =>
      change ? `ALTER TABLE ${this.#path} ${change}` : undefined;
    const defaults = table.columns
      .filter((each) => each.default !== undefined && !this.#isCounted(each))
      .map((column) => ({ column, sql: this.#default(column) }))
      .filter(({ sql }) => !(isSqlite && sql))
      .map(({ column, sql }) => ({
        what: `the default of ${column.name}`,
        sql: alter(
          sql &&
            (target.dialect.family === "mysql"
              ? `MODIFY ${this.#column(column)} DEFAULT ${sql}`
              : `ALTER ${target.quote(column.name)} SET DEFAULT ${sql}`),
        ),
      }));
    const rules = [
      ...(isSqlite && this.#isSameDialect ? [] : table.checks).map(
        ({ name, expression }) => [name, `CHECK (${expression})`] as const,
      ),
      ...table.exclusions.map(
        ({ name, expression }) => [name, `EXCLUDE ${expression}`] as const,
      ),
    ].map(([name, sql]) => ({
      what: name ? `the constraint ${name}` : "a check",
      sql: alter(this.#isSameDialect && `ADD ${this.#named(name)}${sql}`),
    }));
    const expressions = table.columns
      .filter(
        (each) => each.onUpdate || (each.computed && !this.#isSameDialect),
      )
      .map(({ name }) => ({ what: `what computes ${name}` }));
    return [...defaults, ...rules, ...expressions];
  }
}
