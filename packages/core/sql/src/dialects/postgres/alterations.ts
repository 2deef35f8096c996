import {
  InPlaceAlterations,
  NEXT_LINE,
  UUID_PATTERN,
  type Altered,
  type EnumTypeAlterations,
  type Retyping,
  type Statement,
  type TablePart,
  type TypeormRecord,
} from "../../alterations";
import type { ValueKind } from "../../columnType";
import { clauses } from "../../ddl";
import type { Column, Key, Named, Table } from "../../table";

/** The extension that brings each type. TypeORM installs the same ones when it connects. */
const EXTENSIONS = new Map([
  ...["citext", "hstore", "cube", "ltree", "vector"].map(
    (name) => [name, name] as const,
  ),
  ["halfvec", "vector"],
  ["geometry", "postgis"],
  ["geography", "postgis"],
]);

/** PostgreSQL cuts the longer of the two names until the whole has 63 bytes. */
function sequenceName(table: string, column: string): string {
  const parts = [table, column].map((name) => new TextEncoder().encode(name));
  const sizes = parts.map(({ length }) => length) as [number, number];
  while (sizes[0] + sizes[1] > 58) sizes[sizes[0] > sizes[1] ? 0 : 1]--;
  const cut = parts.map((bytes, at) =>
    new TextDecoder().decode(bytes.slice(0, sizes[at]), { stream: true }),
  );
  return `${cut.join("_")}_seq`;
}

export class PostgresAlterations extends InPlaceAlterations {
  override readonly enumTypes: EnumTypeAlterations = {
    create: (type, values) =>
      `CREATE TYPE ${this.ddl.path(type)} AS ENUM (${values.map((value) => this.text(value)).join(", ")})`,
    drop: (type) => `DROP TYPE ${this.ddl.path(type)}`,
    rename: (type, name) =>
      `ALTER TYPE ${this.ddl.path(type)} RENAME TO ${this.name(name)}`,
    renameValue: (type, from, to) =>
      `ALTER TYPE ${this.ddl.path(type)} RENAME VALUE ${this.text(from)} TO ${this.text(to)}`,
    addValue: (type, value, next) =>
      clauses(
        `ALTER TYPE ${this.ddl.path(type)} ADD VALUE ${this.text(value)}`,
        next !== undefined && `BEFORE ${this.text(next)}`,
      ),
  };

  override readonly sequences: InPlaceAlterations["sequences"] = {
    nameOf: sequenceName,
    // A table that other tools have made or renamed may call it otherwise.
    rename: (from, to) =>
      `ALTER SEQUENCE IF EXISTS ${this.ddl.path(from)} RENAME TO ${this.name(to)}`,
  };

  override prerequisites(tables: readonly Table[]): string[] {
    const schemas = tables.flatMap(({ schema }) =>
      schema && schema !== "public" ? schema : [],
    );
    const extensions = tables.flatMap(({ columns, exclusions }) => [
      ...columns.flatMap(({ type }) => EXTENSIONS.get(type) ?? []),
      ...columns.flatMap(({ default: sql }) =>
        sql?.includes("uuid_generate_v") ? "uuid-ossp" : [],
      ),
      ...exclusions.map(() => "btree_gist"),
    ]);
    return [
      ...[...new Set(schemas)].map(
        (name) => `CREATE SCHEMA IF NOT EXISTS ${this.name(name)}`,
      ),
      ...[...new Set(extensions)].map(
        (name) => `CREATE EXTENSION IF NOT EXISTS ${this.name(name)}`,
      ),
    ];
  }

  override renameTable(from: Named, to: Named): Statement[] {
    const statements: Statement[] = [];
    if (from.name !== to.name)
      statements.push(this.alter(from, `RENAME TO ${this.name(to.name)}`));
    const move = this.alter({ ...from, name: to.name }, "SET SCHEMA ");
    if (from.schema !== to.schema)
      statements.push(
        to.schema
          ? move + this.name(to.schema)
          : {
              forEach: `SELECT ${this.text(move)} || quote_ident(current_schema()) AS sql`,
            },
      );
    return statements;
  }

  override changeTable(before: Table, after: Table): string[] {
    return before.comment === after.comment
      ? []
      : [this.#comment(`TABLE ${this.ddl.path(after)}`, after.comment)];
  }

  #comment(subject: string, comment: string | undefined): string {
    return `COMMENT ON ${subject} IS ${this.text(comment ?? null)}`;
  }

  #column(table: Named, { name }: Column, action: string): string {
    return this.alter(table, `ALTER COLUMN ${this.name(name)} ${action}`);
  }

  override addColumn(table: Table, column: Column): string[] {
    return [
      ...super.addColumn(table, column),
      ...this.ddl.comments({ ...table, comment: undefined, columns: [column] }),
    ];
  }

  override partRenamer(
    kind: TablePart["kind"],
  ): (table: Named, from: string, to: string) => string {
    return (table, from, to) =>
      kind === "index"
        ? `ALTER INDEX ${this.ddl.path({ ...table, name: from })} RENAME TO ${this.name(to)}`
        : this.alter(
            table,
            `RENAME CONSTRAINT ${this.name(from)} TO ${this.name(to)}`,
          );
  }

  retype(
    table: Named,
    { before, after, needsCast, values, rounded }: Retyping,
  ): Altered {
    const name = this.name(after.name);
    const text = `${name}::text${before.isArray ? "[]" : ""}`;
    const value = before.isArray
      ? this.#mappedItems(text, values)
      : this.mapped(text, values);
    // A cast to a text of a limited length would cut values off, where an assignment refuses them.
    const isText = /char|^text$/.test(after.type);
    const using =
      needsCast || before.enum || after.enum
        ? isText
          ? value
          : `(${value})::${after.declaredType}`
        : rounded?.(name);
    return this.#setType(table, before, after, using);
  }

  /** Each value first gets a mark, so that no replacement can meet the result of another. */
  #mappedItems(sql: string, values: Retyping["values"]): string {
    const marked = (value: string): string => this.text(`${value} (replaced)`);
    for (const [from, to] of values)
      sql =
        to === null
          ? `array_remove(${sql}, ${this.text(from)})`
          : `array_replace(${sql}, ${this.text(from)}, ${marked(to)})`;
    for (const to of new Set(values.values()))
      if (to !== null)
        sql = `array_replace(${sql}, ${marked(to)}, ${this.text(to)})`;
    return sql;
  }

  takeValues(table: Named, before: Column, source: Column): Altered {
    const { statements, column } = this.#setType(
      table,
      before,
      { ...source, name: before.name, counter: before.counter },
      this.name(source.name),
    );
    return {
      statements: [...statements, this.dropColumn(table, source.name)],
      column,
    };
  }

  #setType(
    table: Named,
    before: Column,
    after: Column,
    using: string | undefined,
  ): Altered {
    const { declaredType, collation, counter } = after;
    // The old default may have no value in the new type.
    const bare = {
      ...before,
      default: undefined,
      isNullable: before.isNullable || (after.isNullable && !counter),
    };
    const statements: Statement[] = [
      ...this.changeColumn(table, before, bare),
      this.#column(
        table,
        after,
        clauses(
          `TYPE ${declaredType}`,
          collation && `COLLATE ${this.name(collation)}`,
          using && `USING ${using}`,
        ),
      ),
    ];
    if (counter === "increment")
      statements.push(
        this.#onSequence(table, after, "ALTER SEQUENCE", `AS ${declaredType}`),
      );
    const { isNullable, comment } = bare;
    return {
      statements,
      column: { ...after, default: undefined, isNullable, comment },
    };
  }

  #sequenceOf(table: Named, { name }: Column): string {
    return `pg_get_serial_sequence(${this.text(this.ddl.path(table))}, ${this.text(name)})`;
  }

  #onSequence(
    table: Named,
    column: Column,
    start: string,
    end = "",
  ): Statement {
    return {
      forEach: `SELECT concat_ws(' ', '${start}', name, '${end}') AS sql FROM ${this.#sequenceOf(table, column)} name WHERE name IS NOT NULL`,
    };
  }

  changeColumn(table: Named, before: Column, after: Column): string[] {
    const path = `COLUMN ${this.ddl.path(table)}.${this.name(after.name)}`;
    return [
      before.default !== after.default &&
        this.#column(
          table,
          after,
          after.default === undefined
            ? "DROP DEFAULT"
            : `SET DEFAULT ${after.default}`,
        ),
      before.isNullable !== after.isNullable &&
        this.#column(
          table,
          after,
          `${after.isNullable ? "DROP" : "SET"} NOT NULL`,
        ),
      before.comment !== after.comment && this.#comment(path, after.comment),
    ].filter((each) => each !== false);
  }

  dropCounter(table: Named, column: Column): Statement[] {
    return column.counter === "increment"
      ? [
          this.#column(table, column, "DROP DEFAULT"),
          this.#onSequence(table, column, "DROP SEQUENCE"),
        ]
      : [this.#column(table, column, "DROP IDENTITY")];
  }

  addCounter(table: Named, column: Column, key?: Key): string[] {
    const [path, name] = [this.ddl.path(table), this.name(column.name)];
    const sequence = this.ddl.path({
      schema: table.schema,
      name: sequenceName(table.name, column.name),
    });
    return [
      this.#column(table, column, "SET NOT NULL"),
      ...(column.counter === "increment"
        ? [
            `CREATE SEQUENCE ${sequence} AS ${column.declaredType} OWNED BY ${path}.${name}`,
            this.#column(
              table,
              column,
              `SET DEFAULT nextval(${this.text(sequence)})`,
            ),
          ]
        : [
            this.#column(
              table,
              column,
              `ADD GENERATED ${column.counter} AS IDENTITY`,
            ),
          ]),
      `SELECT setval(${this.#sequenceOf(table, column)}, max(${name})) FROM ${path} WHERE ${name} > 0`,
      ...(key ? [this.addPart(table, { kind: "primary key", item: key })] : []),
    ];
  }

  override triggersOf(view: Named): string {
    return `SELECT 1 FROM pg_trigger WHERE tgrelid = to_regclass(${this.text(this.ddl.path(view))})`;
  }

  triggersNaming(table: Named, column: string): string {
    return `SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid${NEXT_LINE}WHERE tgrelid = to_regclass(${this.text(this.ddl.path(table))}) AND prosrc ~* ${this.rowReference(column, '"')}`;
  }

  unknownSettings(
    table: Named,
    before: Column,
    after: Column,
    isRetyped: boolean,
  ): string | undefined {
    if (
      !isRetyped ||
      before.collation ||
      after.collation ||
      !/char|text/.test(before.type)
    )
      return undefined;
    return `SELECT 1 FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid${NEXT_LINE}WHERE attrelid = to_regclass(${this.text(this.ddl.path(table))}) AND attname = ${this.text(before.name)} AND attcollation <> typcollation`;
  }

  retypesQuickly(before: Column, after: Column): boolean {
    const isText = ({ type }: Column): boolean => /^(varchar|text)$/.test(type);
    return (
      !before.isArray &&
      before.collation === after.collation &&
      isText(before) &&
      isText(after) &&
      (after.length ?? Infinity) >= (before.length ?? Infinity)
    );
  }

  override typed(sql: string, column: Column): string {
    const type = column.enum ? "text" : column.type;
    return /char|bit/.test(type)
      ? sql
      : `CAST(${sql} AS ${type}${column.isArray ? "[]" : ""})`;
  }

  /** A column of these types takes more than its field does. */
  malformed(
    kind: ValueKind | "json list",
  ): ((sql: string) => string) | undefined {
    if (kind === "uuid")
      return (sql) => `${this.exactText(sql)} !~ '${UUID_PATTERN}'`;
    if (kind === "integer")
      return (sql) => `${this.exactText(sql)} !~ '^-?[0-9]+$'`;
    return kind === "json list"
      ? (sql) => `jsonb_typeof(CAST(${sql} AS jsonb)) <> 'array'`
      : undefined;
  }

  readonly randomUuid = "gen_random_uuid()";

  override listOf(sql: string, { isArray }: Column): string {
    return isArray ? `ARRAY[${sql}]` : `jsonb_build_array(${sql})`;
  }

  override characterCount(sql: string): string {
    return `CHAR_LENGTH(${this.exactText(sql)})`;
  }

  override suggestedCast(sql: string, before: Column, after: Column): string {
    if (/^timestamp/.test(before.type) && /^timestamp/.test(after.type))
      return `${sql} AT TIME ZONE 'UTC'`;
    if (before.type === "date" && after.type === "timestamptz")
      return `${sql}::timestamp AT TIME ZONE 'UTC'`;
    return `${sql}::${/char/.test(after.type) ? "text" : after.declaredType}`;
  }

  protected placeOfRecord({
    owner,
    column,
  }: TypeormRecord): Record<string, string> {
    return {
      ...(column !== undefined && { database: "current_database()" }),
      schema: owner.schema ? this.text(owner.schema) : "current_schema()",
    };
  }
}
