import type { DirectiveLedger } from "@schemawright/classes";
import type {
  DiagnosticCode,
  ObjectPath,
  Reporter,
} from "@schemawright/diagnostics";
import {
  locate,
  rootTypesOf,
  typesOf,
  type Annotated,
  type Field,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import { dialectNamed, type Dialect } from "@schemawright/sql";
import { defaultTableName, type Located } from "@schemawright/tables";
import { databaseOf, type Database } from "./directives/database";
import { Directives } from "./directives/directives";
import type { MappingOptions } from "./options";

export interface TableField {
  name: string;
  field: Field;
  path: ObjectPath;
  directives: Directives;
  isPrimary: boolean;
}

/** An object type that is a table. */
export interface TableType {
  name: string;
  tableName: string;
  directives: Directives;
  fields: TableField[];
}

/** The object types that are tables, and what the rest of the preset shares about them. */
export class Tables {
  readonly byName = new Map<string, TableType>();
  readonly #tableNames = new Set<string>();

  readonly #indexOwners = new Map<string, TableType>();
  readonly dialect: Dialect;
  /** With it, names and constraints are taken as they are written. */
  readonly database: Database | undefined;
  readonly scalars: MappingOptions["scalars"];

  constructor(
    readonly model: Model,
    readonly options: MappingOptions,
    readonly report: Reporter,
    readonly ledger: DirectiveLedger,
  ) {
    this.database = databaseOf(model, options, ledger);
    this.dialect = dialectNamed(options.dialect ?? this.database?.dialect);
    this.scalars = options.scalars;
    const roots = new Set(Object.values(rootTypesOf(model)));
    const candidates = typesOf(model).flatMap(([name, type]) =>
      type.type === "Object" && !roots.has(name)
        ? [this.#read(name, type)]
        : [],
    );
    const marked = candidates.filter(({ directives }) =>
      directives.first("Entity", "ViewEntity", "entity"),
    );
    const tables =
      marked.length > 0
        ? marked
        : candidates.filter(
            ({ directives, fields }) =>
              !directives.first("jsonField") &&
              fields.some(({ isPrimary }) => isPrimary),
          );

    for (const { tableName } of tables)
      if (tableName) this.#tableNames.add(tableName);
    for (const table of tables) {
      table.tableName ||= this.claimTableName(defaultTableName(table.name));
      this.byName.set(table.name, table);
      if (
        !table.directives.first("ViewEntity") &&
        !table.fields.some(({ isPrimary }) => isPrimary)
      ) {
        this.error(
          "invalid-entity",
          [table.name],
          `${table.name} has no primary key.`,
          'Add a field "id", or mark one with @PrimaryColumn.',
        );
      }
    }
    for (const { name, directives, fields } of candidates) {
      if (this.byName.has(name)) continue;
      directives.take("jsonField");
      for (const each of [
        directives,
        ...fields.map((field) => field.directives),
      ])
        each.explain(
          `has no effect, since ${name} is not a table`,
          "Mark it with @Entity.",
        );
    }
    if (tables.length === 0)
      this.warn(
        "invalid-entity",
        [],
        "No type is a table.",
        'Mark types with @Entity, or give them a field "id".',
      );
  }

  #read(name: string, type: ObjectType): TableType {
    const directives = new Directives(type, [name], this);
    const fields = Object.entries(type.fields).map(
      ([key, field]): TableField => {
        const path = [name, "fields", key];
        const own = new Directives(field, path, this);
        return {
          name: key,
          field,
          path,
          directives: own,
          isPrimary: Boolean(
            own.first("PrimaryColumn", "PrimaryGeneratedColumn") ??
            own.first("Column")?.primary,
          ),
        };
      },
    );
    const id = fields.find((each) => each.name === "id");
    if (
      id &&
      !fields.some(({ isPrimary }) => isPrimary) &&
      !directives.first("ViewEntity")
    )
      id.isPrimary = true;
    return {
      name,
      directives,
      fields,
      tableName:
        (directives
          .all("Entity", "ViewEntity", "entity")
          .find((args) => args.name)?.name as string | undefined) ?? "",
    };
  }

  /** A name within the database's limit. A shortened one ends in a hash of the whole, so it stays distinct. */
  fitted(name: string): string {
    const limit = this.dialect.maxNameLength;
    if (name.length <= limit) return name;
    const hash =
      [...name].reduce(
        (sum, character) =>
          Math.imul(sum ^ character.charCodeAt(0), 0x01000193),
        0x811c9dc5,
      ) >>> 0;
    return `${name.slice(0, limit - 9)}_${hash.toString(16).padStart(8, "0")}`;
  }

  /** The fitted name, or undefined when TypeORM's own will do. */
  override(name: string): string | undefined {
    return this.fitted(name) === name ? undefined : this.fitted(name);
  }

  claimTableName(wanted: string): string {
    if (this.database) return this.fitted(wanted);
    let name = this.fitted(wanted);
    for (let count = 2; this.#tableNames.has(name); count++)
      name = this.fitted(`${wanted}_${count}`);
    this.#tableNames.add(name);
    return name;
  }

  /** Where two tables may not have an index of one name, the later gets its table's in front. */
  claimIndexName(wanted: string, table: TableType): string {
    if (this.database) return wanted;
    if (!this.#indexOwners.has(wanted)) this.#indexOwners.set(wanted, table);
    return this.dialect.abilities.scopesIndexNamesToTable ||
      this.#indexOwners.get(wanted) === table
      ? wanted
      : this.fitted(`${table.tableName}_${wanted}`);
  }

  /** The field that a column or a relation stands for. */
  sourceOf({ name, path: [owner] }: Located & { name: string }): TableField {
    return this.byName
      .get(String(owner))!
      .fields.find((each) => each.name === name)!;
  }

  /** The comment that a type or a field gives its table or column. */
  commentOf({ description }: Annotated): string | undefined {
    return this.database?.comments ? description : undefined;
  }

  warn(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): void {
    this.report.warning(code, message, {
      location: path.length > 0 ? locate(this.model, path) : undefined,
      fix,
    });
  }

  error(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): void {
    this.report.error(code, message, {
      location: locate(this.model, path),
      fix,
    });
  }
}
