import {
  Ledger,
  ledgerForPresets,
  type DirectiveLedger,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { DIALECTS, type Dialect } from "@schemawright/sql";
import {
  newEntity,
  type Entity,
  type EntityRule,
  type TableOptions,
} from "@schemawright/tables";
import { checkEntities, warnOfSizes } from "./checkEntities";
import { columnOf } from "./columns";
import { constraintsOf } from "./constraints";
import { foreignKeysOf } from "./declaredForeignKeys";
import { settleKeys } from "./foreignKeys";
import { isColumn } from "./isColumn";
import { settleLetterCase } from "./letterCase";
import type { Link } from "./link";
import { findLinks } from "./links";
import { indexLists } from "./listIndexes";
import type { MappingOptions } from "./options";
import { relationOf } from "./relations";
import { Tables, type TableField, type TableType } from "./tables";
import { prepareModel } from "./vocabularies/prepareModel";

/** The entities of a schema, and the dialect that they are for. */
export interface Mapped {
  /** The schema in TypeORM's own directives. */
  model: Model;
  entities: Entity[];
  dialect: Dialect;
}

/** An entity for each type that is a table, in a model that `prepareModel` gave. */
export function mapTables(
  model: Model,
  options: MappingOptions,
  report: Reporter,
  ledger: DirectiveLedger,
): Mapped {
  const { dialect = "postgres" } = options;
  if (!DIALECTS.includes(dialect))
    report.error("invalid-option", `Unknown dialect "${dialect}".`, {
      fix: `Use ${DIALECTS.join(", ")}.`,
    });
  report.throwIfErrors();
  const tables = new Tables(model, options, report, ledger);
  const links = findLinks(tables);
  const entities = [...tables.byName.values()].map((table) =>
    entityOf(table, links, tables),
  );
  checkEntities(entities, tables);
  // No table can be computed from entities that have an error.
  if (report.diagnostics.length === report.warnings.length) {
    if (options.indexForeignKeys) indexLists(entities, tables);
    warnOfSizes(entities, tables);
  }
  settleKeys(entities, tables);
  settleLetterCase(entities, tables);
  return { model, entities, dialect: tables.dialect };
}

/** The tables as the typeorm preset will make them. It throws that preset's errors, and leaves the warnings to it. */
export const tablesOf = (model: Model, options: MappingOptions): Mapped =>
  tablesOfPrepared(
    prepareModel(model, options, ledgerForPresets(new Ledger())),
    options,
  );

/** The same, for a model that the presets have prepared. */
export function tablesOfPrepared(
  model: Model,
  options: MappingOptions,
): Mapped {
  const report = new Reporter();
  const mapped = mapTables(
    model,
    options,
    report,
    ledgerForPresets(new Ledger()),
  );
  const errors = new Reporter();
  for (const each of report.diagnostics)
    if (each.severity === "error") errors.add(each);
  errors.throwIfErrors();
  return mapped;
}

function entityOf(
  table: TableType,
  links: ReadonlyMap<TableField, Link>,
  tables: Tables,
): Entity {
  const { name, tableName, directives, fields } = table;
  const stored = fields.filter((field) =>
    links.has(field)
      ? links.get(field)!.isOwner && !field.field.isList
      : isColumn(field, table, tables),
  );
  for (const field of fields)
    if (!stored.includes(field))
      field.directives.explain("has no effect on a field without a column");
  const indices = constraintsOf("Index", table, stored, links, tables);
  const uniques = constraintsOf("Unique", table, stored, links, tables);
  const indexed = new Set(
    [...indices, ...uniques].flatMap(({ columns }) => columns as string[]),
  );

  const view = directives.take("ViewEntity");
  const tree = directives.take("Tree");
  const promises = Object.entries(directives.first("entity") ?? {}).filter(
    ([, value]) => value === true,
  );
  directives.take(
    "entity",
    Object.fromEntries(
      promises.map(([key]) => [key, "has no effect on the tables"]),
    ),
  );
  const foreignKeys = foreignKeysOf(table, tables);
  const { name: _, ...given } = view ?? directives.take("Entity") ?? {};
  return newEntity(name, {
    kind: view ? "view" : "table",
    tableName,
    tableOptions: {
      comment: view ? undefined : tables.commentOf(tables.model[name]!),
      ...(given as TableOptions),
      orderBy: given.orderBy ?? undefined,
    },
    tree: tree && {
      path: [name, "trees", 0],
      type: String(tree.type ?? "closure-table"),
    },
    columns: stored
      .filter((field) => !links.has(field))
      .map((field) => columnOf(field, table, indexed.has(field.name), tables)),
    relations: fields.flatMap((field) =>
      links.has(field) ? relationOf(links.get(field)!, tables) : [],
    ),
    relationIds: fields.flatMap((field) => {
      const args = field.directives.take("RelationId");
      const path = [name, "relationIds", field.name];
      if (args?.relation === "")
        tables.error("invalid-entity", field.path, '"relation" is required.');
      return args
        ? { name: field.name, path, relation: String(args.relation) }
        : [];
    }),
    indices,
    uniques,
    foreignKeys,
    checks: rulesOf("Check", table, tables),
    exclusions: rulesOf("Exclusion", table, tables),
  });
}

function rulesOf(
  directive: "Check" | "Exclusion",
  table: TableType,
  tables: Tables,
): EntityRule[] {
  const path = [table.name];
  return table.directives.takeAll(directive).map(({ name, expression }) => {
    if (!expression)
      tables.error("invalid-entity", path, '"expression" is required.');
    return {
      path,
      name: (name as string | undefined) || undefined,
      expression: String(expression),
      options: {},
    };
  });
}
