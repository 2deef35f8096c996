import type { Catalogue, Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import type { EntityMetadata } from "typeorm";
import type { Database } from "../databases/database";
import { findNamed } from "../engine/names";
import type { Pair } from "../engine/step";

export type ColumnMetadata = EntityMetadata["columns"][number];

/** MySQL's databases count as schemas. */
const schemaOf = (
  { dialect }: Database,
  entity: EntityMetadata,
): string | undefined =>
  dialect.abilities.namespace && entity[dialect.abilities.namespace];

/** A database's tables, found by the entities that stand for them. */
export class EntityTables {
  private constructor(
    readonly database: Database,
    readonly catalogue: Catalogue,
    readonly side: string,
  ) {}

  static async read(
    database: Database,
    side: "source" | "target",
  ): Promise<EntityTables> {
    const { driver, entityMetadatas } = database.source;
    const schemas = entityMetadatas.map(
      (each) => schemaOf(database, each) ?? driver.database!,
    );
    const catalogue = await database.catalogue(
      database.dialect.abilities.namespace === "database" ? schemas : undefined,
    );
    return new EntityTables(database, catalogue, side);
  }

  of(metadata: EntityMetadata): Table {
    const { tables, defaultSchema } = this.catalogue;
    const schema = schemaOf(this.database, metadata) ?? defaultSchema;
    const isNamed = (name: string) =>
      name.toLowerCase() === metadata.tableName.toLowerCase();
    return (
      findNamed(
        tables.filter(
          (each) =>
            each.schema === schema &&
            each.kind === "table" &&
            isNamed(each.name),
        ),
        metadata.tableName,
      ) ??
      fail(
        "changed-table",
        `The ${this.side} has no table ${metadata.tableName} for ${metadata.name}.`,
      )
    );
  }

  columnOf(column: ColumnMetadata, table: Table): Pair["from"] {
    return (
      findNamed(table.columns, column.databaseName) ??
      fail(
        "changed-table",
        `In the ${this.side}, ${table.name} lacks ${column.databaseName}.`,
      )
    );
  }
}

/** With those of its subclasses, where they share the table. */
export function storedColumns(metadata: EntityMetadata): ColumnMetadata[] {
  const all = [metadata, ...metadata.childEntityMetadatas]
    .flatMap(({ columns }) => columns)
    .filter((column) => !column.isVirtualProperty);
  return all.filter(
    (column, at) =>
      all.findIndex((each) => each.databaseName === column.databaseName) === at,
  );
}

/** The same column under another DataSource, whose naming strategy may differ. */
export function counterpartOf(
  column: ColumnMetadata,
  ours: EntityMetadata,
  theirs: EntityMetadata,
): ColumnMetadata {
  return theirs.isJunction || theirs.isClosureJunction
    ? theirs.columns[ours.columns.indexOf(column)]!
    : storedColumns(theirs)[storedColumns(ours).indexOf(column)]!;
}
