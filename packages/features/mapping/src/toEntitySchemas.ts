import {
  Ledger,
  ledgerForPresets,
  readUses,
  usesOf,
  type DirectiveLedger,
} from "@schemawright/classes";
import {
  reporting,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import {
  checkModel,
  fieldEntries,
  typesOf,
  type EnumType,
  type Model,
} from "@schemawright/schema";
import { DIALECTS } from "@schemawright/sql";
import { columnOf } from "./columns";
import { constraintsOf } from "./constraints";
import { warnOfDecoratorOnly } from "./decoratorOnly";
import { foreignKeysOf } from "./directives/database";
import { isTableDirective } from "./directives/directives";
import { settleKeys } from "./foreignKeys";
import { isColumn } from "./isColumn";
import { settleLetterCase } from "./letterCase";
import { findLinks, type Link } from "./links";
import { relationOf } from "./relations";
import {
  Tables,
  withoutUndefined,
  type Options,
  type Table,
  type TableField,
  type TableOptions,
} from "./tables";
import { prepareModel } from "./vocabularies/prepareModel";

export interface EntitySchemasOptions
  extends WarningOptions, Omit<TableOptions, "importsMap"> {}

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
  return reporting(options, (report) => {
    const read = readUses(model);
    const ledger = new Ledger();
    const marks = ledgerForPresets(ledger);
    const prepared = prepareModel(read, options, marks);
    const schemas = entitySchemas(prepared, options, report, marks, (name) => [
      ...(read[name] as EnumType).fields,
    ]);
    for (const [name, type] of typesOf(read)) {
      const owners = [
        { owner: type, path: [name] },
        ...fieldEntries(type).map(([key, owner]) => ({
          owner,
          path: [name, "fields", key],
        })),
      ];
      for (const { owner, path } of owners)
        for (const use of usesOf(owner))
          if (isTableDirective(use.name))
            ledger.expect(use, path, { reason: "has no effect here" });
    }
    ledger.report(read, false, report);
    for (const schema of schemas) warnOfDecoratorOnly(schema, report);
    return schemas;
  });
}

/** For a model that `prepareModel` gave. */
export function entitySchemas(
  model: Model,
  options: TableOptions,
  report: Reporter,
  ledger: DirectiveLedger,
  enumValue: (name: string) => unknown,
): EntitySchemaLike[] {
  const { dialect = "postgres" } = options;
  if (!DIALECTS.includes(dialect))
    report.error("invalid-option", `Unknown dialect "${dialect}".`, {
      fix: `Use ${DIALECTS.join(", ")}.`,
    });
  report.throwIfErrors();
  const tables = new Tables(model, options, report, ledger);
  const links = findLinks(tables);
  const schemas = [...tables.byName.values()].map((table) =>
    schemaOf(table, links, tables, enumValue),
  );
  settleKeys(schemas, tables);
  settleLetterCase(schemas, tables);
  return schemas;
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
      : isColumn(field, table, tables),
  );
  for (const field of table.fields)
    if (!stored.includes(field))
      field.directives.explain("has no effect on a field without a column");
  const indices = constraintsOf(
    ["Index", "index"],
    table,
    stored,
    links,
    tables,
  );
  const uniques = constraintsOf(
    ["Unique", "unique"],
    table,
    stored,
    links,
    tables,
  );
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
  return withoutUndefined({
    comment: view ? undefined : tables.commentOf(tables.model[name]!),
    ...(view ?? directives.take("Entity")),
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
        relationName: field.directives.take("RelationId")!.relation,
      }),
    ),
    indices,
    uniques,
    foreignKeys: foreignKeys.length > 0 ? foreignKeys : undefined,
    checks: directives.takeAll("Check"),
    exclusions: directives.takeAll("Exclusion"),
    trees: tree && [{ type: tree.type ?? "closure-table" }],
  });
}
