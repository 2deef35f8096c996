import {
  Ledger,
  ledgerForPresets,
  readUses,
  usesOf,
} from "@schemawright/classes";
import {
  reporting,
  withoutUndefined,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import {
  checkModel,
  fieldEntries,
  typesOf,
  type Model,
} from "@schemawright/schema";
import {
  joinTableDefinition,
  type Entity,
  type EntityColumn,
  type EntityIndex,
  type EntityRule,
  type Relation,
} from "@schemawright/tables";
import { isTableDirective } from "./directives/directives";
import { mapTables } from "./mapTables";
import type { MappingOptions } from "./options";
import { prepareModel } from "./vocabularies/prepareModel";

export interface EntitySchemasOptions
  extends WarningOptions, Omit<MappingOptions, "importsMap"> {}

type Options = Record<string, unknown>;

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
    const { entities } = mapTables(prepared, options, report, marks);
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
    for (const entity of entities) warnOfClassOnlyOptions(entity, report);
    return entities.map(schemaOf);
  });
}

function schemaOf(entity: Entity): EntitySchemaLike {
  const { kind, tree } = entity;
  const byName = <Member extends { name: string }>(
    members: readonly Member[],
    optionsOf: (member: Member) => Options,
  ): Record<string, Options> =>
    Object.fromEntries(
      members.map((each) => [each.name, withoutUndefined(optionsOf(each))]),
    );
  const indexOf = ({ name, columns, options }: EntityIndex): Options =>
    withoutUndefined({ name, ...options, columns });
  const ruleOf = ({ name, expression }: EntityRule): Options =>
    withoutUndefined({ name, expression });
  const foreignKeys = entity.foreignKeys.map(
    ({ target, options, columnNames, referencedColumnNames }) => ({
      target: target.name,
      ...options,
      columnNames,
      referencedColumnNames,
    }),
  );
  return withoutUndefined({
    ...entity.tableOptions,
    name: entity.schemaName,
    tableName: entity.tableName!,
    type: kind === "view" ? kind : undefined,
    columns: byName(entity.columns, columnOptions),
    relations: byName(entity.relations, relationOptions),
    relationIds: byName(entity.relationIds, ({ relation }) => ({
      relationName: relation,
    })),
    indices: entity.indices.map(indexOf),
    uniques: entity.uniques.map(indexOf),
    foreignKeys: foreignKeys.length > 0 ? foreignKeys : undefined,
    checks: entity.checks.map(ruleOf),
    exclusions: entity.exclusions.map(ruleOf),
    trees: tree && [{ type: tree.type }],
  });
}

function columnOptions(column: EntityColumn): Options {
  const { type, mode, generated, options } = column;
  const { exactSql } = options;
  return {
    type,
    enum: column.enum?.values,
    primary: column.isPrimary || undefined,
    unique: column.isUnique || undefined,
    generated,
    ...(mode !== "regular" && { [mode]: true }),
    ...options,
    ...(exactSql !== undefined && { default: () => exactSql }),
  };
}

function relationOptions(relation: Relation): Options {
  const { kind, tree, target, inverseSide, joinColumns, joinTable } = relation;
  const isUsual = joinColumns?.every((join) => Object.keys(join).length === 0);
  return {
    type: kind,
    target: target.name,
    inverseSide,
    treeParent: tree === "parent" || undefined,
    treeChildren: tree === "children" || undefined,
    ...relation.options,
    joinColumn: isUsual || joinColumns,
    joinTable: joinTable && joinTableDefinition(joinTable),
  };
}

function warnOfClassOnlyOptions(entity: Entity, report: Reporter): void {
  const keysIn = <Part extends object>(
    parts: readonly (Part | undefined)[],
    ...keys: (keyof Part & string)[]
  ): string[] =>
    parts.flatMap((part) => keys.filter((key) => part?.[key] !== undefined));
  const found = new Set([
    ...keysIn([entity.tableOptions], "engine", "dependsOn", "comment"),
    ...keysIn(
      entity.indices.map(({ options }) => options),
      "type",
    ),
    ...keysIn(
      entity.foreignKeys.map(({ options }) => options),
      "unnamed",
    ),
    ...keysIn(
      entity.columns.map(({ options }) => options),
      "generatedIdentity",
      "exactSql",
    ),
    ...entity.relations.flatMap(({ joinColumns, joinTable, options }) => [
      ...keysIn([options], "keepsTypes"),
      ...keysIn([joinTable], "primaryKeyConstraintName"),
      ...keysIn(
        [
          joinColumns,
          joinTable?.joinColumns,
          joinTable?.inverseJoinColumns,
        ].flat(),
        "unnamed",
        "indexName",
      ),
    ]),
  ]);
  if (found.size > 0)
    report.warning(
      "inexpressible",
      `An EntitySchema has no place for ${[...found].join(", ")}, so ${entity.schemaName} will differ from its table.`,
      { fix: "Generate classes with the typeorm preset." },
    );
}
