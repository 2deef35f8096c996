// TypeORM's metadata has what no computation of ours could: the work of a naming strategy, embeddeds and inheritance.

import { fail } from "@schemawright/diagnostics";
import type { Dialect, Named } from "@schemawright/sql";
import {
  newColumn,
  TableBuilder,
  type ColumnDefinition,
  type Deferral,
} from "@schemawright/tables";
import type { DataSource, EntityMetadata } from "typeorm";
import {
  finishSnapshot,
  heldKind,
  TREE,
  type MappedColumn,
  type MappedTable,
  type Snapshot,
} from "./snapshot";

type ColumnMetadata = EntityMetadata["columns"][number];

const namesOf = (columns: readonly ColumnMetadata[]): string[] =>
  columns.map(({ databaseName }) => databaseName);

function placeOf(metadata: EntityMetadata, { abilities }: Dialect): Named {
  const { namespace } = abilities;
  return { schema: namespace && metadata[namespace], name: metadata.tableName };
}

/** The tables of a DataSource whose metadata is built. It need not be connected. */
export function snapshotOfMetadata(
  source: DataSource,
  dialect: Dialect,
): Snapshot {
  const all = source.entityMetadatas;
  const tables = new Map(
    all
      .filter(({ tableType }) => tableType !== "entity-child")
      .map((each) => [each, tableOf(each, source, dialect)]),
  );
  const markLink = (
    junction: EntityMetadata,
    linkedBy: MappedTable["linkedBy"],
  ): void => {
    const table = tables.get(junction)!;
    const owned = namesOf(junction.ownerColumns);
    table.entity = undefined;
    table.linkedBy = linkedBy;
    for (const column of table.columns) {
      column.fields = undefined;
      column.side = owned.includes(column.name) ? "owner" : "target";
    }
  };
  const nameOf = (metadata: EntityMetadata): string =>
    metadata.tableType === "entity-child"
      ? nameOf(metadata.parentEntityMetadata)
      : metadata.name;
  for (const metadata of all) {
    for (const relation of metadata.relations)
      if (relation.isManyToManyOwner)
        markLink(
          relation.junctionEntityMetadata!,
          [relation, relation.inverseRelation ?? []].flat().map((each) => ({
            entity: nameOf(each.entityMetadata),
            field: each.propertyPath,
          })),
        );
    if (tables.has(metadata.closureJunctionTable))
      markLink(metadata.closureJunctionTable, [
        { entity: nameOf(metadata), field: TREE },
      ]);
  }
  const { schema } = source.options as { schema?: string };
  return finishSnapshot({
    dialect,
    tables: [...tables.values()],
    records: {
      schema: dialect.abilities.namespace === "schema" ? schema : undefined,
      name: source.metadataTableName,
    },
  });
}

function tableOf(
  metadata: EntityMetadata,
  source: DataSource,
  dialect: Dialect,
): MappedTable {
  const { reads } = dialect.typeorm;
  const { expression, tableType, primaryColumns } = metadata;
  const place = placeOf(metadata, dialect);
  const builder = new TableBuilder(
    place,
    tableType !== "view"
      ? "table"
      : metadata.tableMetadataArgs.materialized && reads.has("materialized")
        ? "materialized view"
        : "view",
    dialect,
    undefined,
  );
  const table: MappedTable = builder.table;
  table.entity = metadata.name;
  table.isUnmanaged = !metadata.synchronize;
  table.unmanagedIndexes = metadata.indices
    .filter(({ synchronize }) => !synchronize)
    .map(({ name }) => name);
  for (const index of metadata.indices) {
    if (!index.synchronize) continue;
    if (index.parser && reads.has("parser"))
      fail(
        "inexpressible",
        `The index ${index.name} of ${metadata.name} has a parser, which a migration cannot describe.`,
        {
          fix: "Give it `synchronize: false`, and make it in a migration of your own.",
        },
      );
    builder.addIndex(namesOf(index.columns), index.name, {
      unique: index.isUnique,
      spatial: index.isSpatial,
      fulltext: index.isFulltext,
      type: index.type,
      where: index.where,
    });
  }
  if (tableType === "view") {
    table.definition =
      typeof expression === "function"
        ? expression(source).getQuery()
        : expression;
    return table;
  }

  for (const each of metadata.columns) {
    const { databaseName: name, referencedColumn: referenced } = each;
    // The children of one table may each declare the same column.
    if (each.isVirtualProperty || table.columns.some((c) => c.name === name))
      continue;
    builder.addColumn(
      newColumn({ path: [] }, name, definitionOf(each, source, dialect)),
    );
    const column: MappedColumn = table.columns.at(-1)!;
    column.fields = [
      ...(each.isVirtual && referenced ? [] : [each.propertyPath]),
      ...metadata.relations
        .filter(({ joinColumns }) => joinColumns.includes(each))
        .map(({ propertyPath }) => propertyPath),
    ];
    column.holds = heldKind(each.type, column, dialect);
    column.enumType = each.enumName;
    const isChecked = metadata.foreignKeys.some(({ columns }) =>
      columns.includes(each),
    );
    const relations = metadata.relations
      .filter(
        ({ joinColumns, createForeignKeyConstraints }) =>
          joinColumns.includes(each) && !createForeignKeyConstraints,
      )
      .map(({ propertyPath }) => propertyPath);
    // A join table has no relations of its own.
    if (metadata.isJunction && !isChecked)
      relations.push(metadata.ownerColumns.includes(each) ? "owner" : "target");
    column.unchecked =
      referenced &&
      relations.map((relation) => ({
        relation,
        table: placeOf(referenced.entityMetadata, dialect),
        column: referenced.databaseName,
      }));
  }
  const keys = [...new Set(namesOf(primaryColumns))];
  builder.setPrimaryKey(
    keys,
    primaryColumns.map((each) => each.primaryKeyConstraintName).find(Boolean) ??
      source.namingStrategy.primaryKeyName(metadata.tablePath, keys),
  );
  for (const { columns, name, deferrable } of metadata.uniques)
    builder.addUnique(namesOf(columns), name, deferrable as Deferral);
  for (const [kind, rules] of [
    ["Check", metadata.checks],
    ["Exclusion", metadata.exclusions],
  ] as const)
    for (const { name, expression: sql } of rules)
      builder.addRule(kind, { path: [], name, expression: sql, options: {} });
  for (const key of metadata.foreignKeys)
    if (!key.name || !table.foreignKeys.some(({ name }) => name === key.name))
      table.foreignKeys.push({
        name: key.name,
        columns: key.columnNames,
        target: placeOf(key.referencedEntityMetadata, dialect),
        targetColumns: key.referencedColumnNames,
        onDelete: key.onDelete ?? "NO ACTION",
        onUpdate: key.onUpdate ?? "NO ACTION",
        deferrable: reads.has("deferrable")
          ? (key.deferrable as Deferral)
          : undefined,
      });
  return builder.finish(metadata);
}

function definitionOf(
  column: ColumnMetadata,
  { driver }: DataSource,
  dialect: Dialect,
): ColumnDefinition {
  const { type, isGenerated, generationStrategy, enum: values } = column;
  const generated = isGenerated ? generationStrategy : undefined;
  const { uuidGenerator } = driver as { uuidGenerator?: string };
  const sql = driver.normalizeDefault(column)?.toString();
  // TypeORM puts quotes around a text without escaping those in it.
  const isBroken =
    typeof column.default === "string" &&
    sql === `'${column.default}'` &&
    dialect.readText(sql) === undefined;
  return {
    type: (typeof type === "string" || dialect.columnType(type.name)
      ? type
      : driver.normalizeType(column)) as ColumnDefinition["type"],
    generated,
    enum: values && { form: "list", values },
    exactSql: isBroken
      ? dialect.quoteText(column.default as string)
      : (sql ?? (generated === "uuid" ? uuidGenerator : undefined)),
    nullable: column.isNullable,
    array: column.isArray,
    length: column.length,
    precision: column.precision,
    scale: column.scale,
    unsigned: column.unsigned,
    onUpdate: column.onUpdate,
    asExpression: column.asExpression,
    generatedType: column.generatedType,
    generatedIdentity: column.generatedIdentity,
    charset: column.charset,
    collation: column.collation,
    comment: column.comment,
    enumName: column.enumName,
    spatialFeatureType: column.spatialFeatureType,
    srid: column.srid,
  };
}
