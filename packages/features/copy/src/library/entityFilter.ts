import type { Table } from "@schemawright/sql";
import type { EntityMetadata, ObjectLiteral } from "typeorm";
import type { Database } from "../databases/database";
import type { EntitySyncOptions } from "./entitySyncOptions";

/** The owning relations that `relationsToCheck` names. */
function checkedRelations(
  { relationsWithJoinColumns }: EntityMetadata,
  { relationsToCheck = {} }: EntitySyncOptions<ObjectLiteral>,
): string[] {
  return relationsWithJoinColumns
    .map(({ propertyPath }) => propertyPath)
    .filter((path) => relationsToCheck[path] === true);
}

/** Whether it takes fewer than all the rows of its table. */
export function isFiltered(
  metadata: EntityMetadata,
  options: EntitySyncOptions<ObjectLiteral>,
): boolean {
  return (
    Object.keys(options.where ?? {}).length > 0 ||
    checkedRelations(metadata, options).length > 0 ||
    metadata.tableType === "entity-child"
  );
}

/** The identities of the rows that an entity's options keep. */
export async function matchingIds(
  source: Database,
  table: Table,
  metadata: EntityMetadata,
  options: EntitySyncOptions<ObjectLiteral>,
): Promise<string[]> {
  // `Raw` conditions may name the alias that a repository's find gives.
  const alias = metadata.name;
  const query = source.runner.manager
    .createQueryBuilder<ObjectLiteral>(metadata.target, alias)
    .withDeleted()
    .setFindOptions({
      where: options.where,
      withDeleted: true,
      loadEagerRelations: false,
    })
    .select(source.identity(table, source.quote(alias)), "id")
    .distinct()
    .orderBy();
  checkedRelations(metadata, options).forEach((path, at) =>
    query.innerJoin(`${alias}.${path}`, `checked${at}`),
  );
  return (await query.getRawMany<{ id: unknown }>()).map(({ id }) =>
    String(id),
  );
}
