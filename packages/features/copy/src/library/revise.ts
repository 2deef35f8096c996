// Transformers and listeners work on entities, whose values are less exact than the rows that we read.
// So a value is taken from the entity only where that code has changed it.
import { isDeepStrictEqual } from "node:util";
import type { Table } from "@schemawright/sql";
import type { DataSource, EntityMetadata, ObjectLiteral } from "typeorm";
import type { Database } from "../databases/database";
import type { Pair, Revision } from "../engine/step";
import { driverValue } from "./driverValue";
import { storedColumns, type ColumnMetadata } from "./entityTables";

/** A pair, with its column in each DataSource. */
export interface EntityPair extends Pair {
  read: ColumnMetadata;
  written: ColumnMetadata;
}

export interface Loaded {
  entity: ObjectLiteral;
  /** What each column would hold if none of the users' code had run. */
  plain: Map<ColumnMetadata, unknown>;
}

export function hasUsersCode(
  metadata: EntityMetadata,
  ...sources: DataSource[]
): boolean {
  const family = [metadata, ...metadata.childEntityMetadatas];
  return (
    storedColumns(metadata).some(({ transformer }) => transformer) ||
    family.some(({ listeners }) =>
      listeners.some(({ type }) => /insert|load/.test(type)),
    ) ||
    sources.some(({ subscribers }) =>
      subscribers.some(
        (each) => each.beforeInsert ?? each.afterInsert ?? each.afterLoad,
      ),
    )
  );
}

const untransformed = (column: ColumnMetadata): ColumnMetadata =>
  Object.create(column, { transformer: { value: undefined } });

/** In the order of `ids`. */
export async function loadEntities(
  source: Database,
  table: Table,
  metadata: EntityMetadata,
  ids: readonly string[],
): Promise<Loaded[]> {
  const columns = storedColumns(metadata);
  const query = source.runner.manager
    .createQueryBuilder<ObjectLiteral>(metadata.target, "t")
    .withDeleted()
    .setFindOptions({ withDeleted: true })
    .addSelect(source.identity(table, "t"), "schemawright_id")
    .where(source.among(table, "t", ids))
    .loadAllRelationIds({
      relations: metadata.relationsWithJoinColumns
        .filter(({ isEager }) => !isEager)
        .map(({ propertyPath }) => propertyPath),
      disableMixedMap: true,
    });
  columns.forEach((column, at) => {
    if (!column.isSelect) query.addSelect(`t.${column.propertyPath}`);
    query.addSelect(
      `(${source.list([column.databaseName], "t.")})`,
      `schemawright_${at}`,
    );
  });
  const { raw: joined, entities } =
    await query.getRawAndEntities<ObjectLiteral>();
  const raw = [
    ...new Map(joined.map((row) => [row.schemawright_id, row])).values(),
  ];
  if (raw.length !== entities.length)
    throw new Error(`The key of \`${metadata.name}\` is not unique.`);
  const { driver } = source.source;
  const byId = new Map(
    raw.map((row, place): [string, Loaded] => [
      String(row.schemawright_id),
      {
        entity: entities[place]!,
        plain: new Map(
          columns.map((column, at) => [
            column,
            driver.prepareHydratedValue(
              row[`schemawright_${at}`],
              untransformed(column),
            ),
          ]),
        ),
      },
    ]),
  );
  return ids.map((id) => byId.get(id)!);
}

const warned = new WeakSet<EntityPair>();

/** A listener that hashes a password would hash the hash, and a transformer may round what it reads. */
function warnOfChange({ name }: EntityMetadata, pair: EntityPair): void {
  if (warned.has(pair)) return;
  warned.add(pair);
  process.emitWarning(
    `A ${pair.written.transformer ? "transformer" : "listener"} changes ${name}.${pair.written.propertyPath} in the copy. To keep the stored values, set \`listeners: false\`.`,
    "SchemawrightWarning",
  );
}

/** Runs what `save()` runs before an insert. */
export async function revise(
  target: Database,
  metadata: EntityMetadata,
  pairs: readonly EntityPair[],
  loaded: readonly Loaded[],
): Promise<Revision> {
  const { broadcaster } = target.runner;
  const { driver } = target.source;
  const kindOf = (entity: ObjectLiteral): EntityMetadata =>
    metadata.childEntityMetadatas.find(
      (each) => each.target === entity.constructor,
    ) ?? metadata;
  const changes: Revision["changes"] = [];
  for (const { entity, plain } of loaded) {
    const wasSet = pairs.map(({ read, written }) =>
      // What `@AfterLoad` has removed shows only against the row.
      written.isVirtual ||
      written.relationMetadata ||
      metadata.inheritancePattern
        ? written.getEntityValue(entity) != null
        : plain.get(read) != null,
    );
    await broadcaster.broadcast("BeforeInsert", kindOf(entity), entity);
    const changed: Revision["changes"][0] = new Map();
    pairs.forEach(({ read, written, to }, at) => {
      const value: unknown = written.getEntityValue(entity);
      // An eager relation is also null where its key leads nowhere.
      const wasMissing =
        written.relationMetadata?.isEager && !wasSet[at] && value === null;
      if (written.isDiscriminator || wasMissing) return;
      if (value === undefined)
        return void (wasSet[at] && changed.set(at, null));
      const after: unknown = driver.preparePersistentValue(value, written);
      const before: unknown = driver.preparePersistentValue(
        plain.get(read),
        untransformed(written),
      );
      // A transformer often gives a number where the driver gave its digits.
      const isSame =
        isDeepStrictEqual(after, before) ||
        (typeof after !== "object" && String(after) === before) ||
        (typeof after === "number" &&
          typeof before === "string" &&
          after === Number(before));
      if (!isSame && after !== undefined)
        changed.set(at, driverValue(after, to, target));
    });
    changes.push(changed);
    for (const at of changed.keys()) warnOfChange(metadata, pairs[at]!);
  }
  return {
    changes,
    async onWritten() {
      for (const { entity } of loaded)
        await broadcaster.broadcast("AfterInsert", kindOf(entity), entity);
    },
  };
}
