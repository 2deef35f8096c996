import type { Args, ScalarMapping } from "@schemawright/classes";
import {
  didYouMean,
  reporting,
  type ObjectPath,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  checkModel,
  typeNamed,
  type EnumType,
  type Model,
} from "@schemawright/schema";
import {
  defaultTableName,
  DIALECTS,
  type Dialect,
} from "@schemawright/typeorm";
import { columnOf } from "./columns";
import { findLinks, RELATION_DIRECTIVES, type Link } from "./links";
import { Tables, type Options, type Table, type TableField } from "./tables";

export interface EntitySchemasOptions extends WarningOptions {
  /** Defaults to `postgres`. */
  dialect?: Dialect;
  scalars?: Record<string, ScalarMapping>;
}

/** Fits the parameter of `new EntitySchema()` at run time. */
export interface EntitySchemaLike {
  name: string;
  tableName: string;
  columns: Record<string, Options>;
  relations: Record<string, Options>;
  [option: string]: unknown;
}

/** The options of an `EntitySchema` for each type that is a table. */
export function toEntitySchemas(
  model: Model,
  options: EntitySchemasOptions = {},
): EntitySchemaLike[] {
  checkModel(model);
  return reporting(options, (report) =>
    entitySchemas(model, options, report, (name) => [
      ...(model[name] as EnumType).fields,
    ]),
  );
}

export function entitySchemas(
  model: Model,
  { dialect = "postgres", scalars }: EntitySchemasOptions,
  report: Reporter,
  enumValue: (name: string) => unknown,
): EntitySchemaLike[] {
  if (!DIALECTS.includes(dialect))
    report.error("invalid-option", `Unknown dialect "${dialect}".`, {
      fix: `Use ${DIALECTS.join(", ")}.`,
    });
  report.throwIfErrors();
  const tables = new Tables(model, dialect, scalars, report);
  const links = findLinks(tables);
  return [...tables.byName.values()].map((table) =>
    schemaOf(table, links, tables, enumValue),
  );
}

function withoutUndefined<T extends Options>(options: T): T {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as T;
}

function schemaOf(
  table: Table,
  links: ReadonlyMap<TableField, Link>,
  tables: Tables,
  enumValue: (name: string) => unknown,
): EntitySchemaLike {
  const { name, tableName, directives } = table;
  const stored = table.fields.filter((field) =>
    links.has(field)
      ? links.get(field)!.isOwner && !field.field.isList
      : isColumn(field, tables),
  );
  const constraints = (
    ...names: ("Index" | "index" | "Unique" | "unique")[]
  ): Options[] => [
    ...directives
      .all(...names)
      .flatMap((args) => constraintOf(args, [name], stored, tables)),
    ...table.fields.flatMap((field) => {
      // A one-to-one is unique already.
      const uses = field.directives
        .all(...names)
        .filter(
          (args) =>
            links.get(field)?.kind !== "one-to-one" ||
            names.includes("Index") ||
            args.fields ||
            args.columns,
        );
      return uses.flatMap((args) =>
        constraintOf(
          { fields: args.columns ?? [field.name], ...args },
          field.path,
          stored,
          tables,
        ),
      );
    }),
  ];
  const [indices, uniques] = [
    constraints("Index", "index"),
    constraints("Unique", "unique"),
  ];
  const indexed = new Set(
    [...indices, ...uniques].flatMap(({ columns }) => columns as string[]),
  );

  const entries = (
    fields: readonly TableField[],
    optionsOf: (field: TableField) => Options,
  ): Record<string, Options> =>
    Object.fromEntries(
      fields.map((field) => [field.name, withoutUndefined(optionsOf(field))]),
    );
  const view = directives.first("ViewEntity");
  const tree = directives.first("Tree");
  return withoutUndefined({
    ...(view ?? directives.first("Entity")),
    name,
    tableName,
    type: view && "view",
    columns: entries(
      stored.filter((field) => !links.has(field)),
      (field) =>
        columnOf(field, table, indexed.has(field.name), tables, enumValue),
    ),
    relations: entries(
      table.fields.filter((field) => links.has(field)),
      (field) => relationOf(links.get(field)!, tables),
    ),
    relationIds: entries(
      table.fields.filter((field) => field.directives.first("RelationId")),
      (field) => ({
        relationName: field.directives.first("RelationId")!.relation,
      }),
    ),
    indices,
    uniques,
    checks: directives.all("Check"),
    exclusions: directives.all("Exclusion"),
    trees: tree && [{ type: tree.type ?? "closure-table" }],
  });
}

/** For a field that is no relation. Says what becomes of one that was meant to be. */
function isColumn(
  { name, field, path, directives }: TableField,
  tables: Tables,
): boolean {
  const [relation] = directives.among([
    ...RELATION_DIRECTIVES,
    "JoinColumn",
    "JoinTable",
  ]);
  const isInterface = typeNamed(tables.model, field.type)?.type === "Interface";
  if (relation) {
    tables.error(
      "invalid-directive",
      path,
      `@${relation} belongs on a field whose type is a table, and ${field.type} is not one.`,
    );
  } else if (directives.first("derivedFrom")) {
    tables.warn(
      "inexpressible",
      path,
      `No relation can point at ${field.type}, so ${name} is not stored and is left for a resolver to fill.`,
    );
  } else if (
    directives.first("RelationId") ||
    (field.args && directives.isEmpty)
  ) {
    return false;
  } else {
    if (directives.isEmpty && (isInterface || tables.byName.has(field.type))) {
      tables.warn(
        "inexpressible",
        path,
        `No relation can point at ${isInterface ? "an interface" : "a nested list"}, so ${name} is a JSON column that holds a copy.`,
      );
    }
    return true;
  }
  return false;
}

function constraintOf(
  { fields, columns: named, ...options }: Args,
  path: ObjectPath,
  stored: readonly TableField[],
  tables: Tables,
): Options[] {
  const columns = (fields ?? named ?? []) as string[];
  const names = stored.map(({ name }) => name);
  const stranger = columns.find((column) => !names.includes(column));
  if (columns.length === 0)
    tables.error(
      "invalid-directive",
      path,
      'An index or a unique constraint on a type needs "fields".',
    );
  else if (stranger === undefined) return [{ ...options, columns }];
  else if (stranger === path[2])
    tables.warn(
      "ignored-option",
      path,
      `${stranger} has no column in this table, so it gets no index.`,
    );
  else
    tables.error(
      "invalid-directive",
      path,
      `${path[0]} has no column "${stranger}" to index.`,
      didYouMean(stranger, names),
    );
  return [];
}

function relationOf(link: Link, tables: Tables): Options {
  const { name, from, to, kind, directive, directives, isOwner } = link;
  const isTree = directive === "TreeParent" || directive === "TreeChildren";
  const relation = {
    type: kind,
    target: to.name,
    inverseSide: isTree ? undefined : link.inverse?.name,
    treeParent: directive === "TreeParent" || undefined,
    treeChildren: directive === "TreeChildren" || undefined,
    ...link.options,
    nullable:
      isOwner && !link.field.isList && !link.isNullable ? false : undefined,
  };
  if (!isOwner) return relation;

  /** TypeORM joins a prefix and the key's name; these are spelled out only when that would be too long. */
  const longColumns = (prefix: string, table: Table): Options[] | undefined => {
    const keys = table.fields
      .filter(({ isPrimary }) => isPrimary)
      .map((key) => [key.name, prefix + capitalise(key.name)] as const);
    return keys.some(([, column]) => tables.override(`${column}_1`))
      ? keys.map(([key, column]) => ({
          name: tables.fitted(column),
          referencedColumnName: key,
        }))
      : undefined;
  };
  if (kind !== "many-to-many") {
    const given = directives.all("JoinColumn");
    return {
      ...relation,
      joinColumn:
        given.length > 0
          ? given
          : (longColumns(name, to) ?? (kind === "one-to-one" || undefined)),
    };
  }
  const given = directives.first("JoinTable");
  const joinTable = {
    name:
      given?.name ??
      tables.claimTableName(
        `${from.tableName}_${defaultTableName(name)}_${to.tableName}`,
      ),
    joinColumns: longColumns(from.tableName, from),
    inverseJoinColumns: longColumns(
      from === to ? `${to.tableName}Other` : to.tableName,
      to,
    ),
  };
  return {
    ...relation,
    joinTable: withoutUndefined({ ...joinTable, ...given }),
  };
}
