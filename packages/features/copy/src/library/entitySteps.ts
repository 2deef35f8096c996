import type { Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import type { EntityMetadata, ObjectLiteral } from "typeorm";
import type { Step } from "../engine/step";
import type { Present } from "../values/value";
import { isFiltered, matchingIds } from "./entityFilter";
import type { EntitySyncOptions } from "./entitySyncOptions";
import {
  counterpartOf,
  storedColumns,
  type EntityTables,
} from "./entityTables";
import { hasUsersCode, loadEntities, revise, type EntityPair } from "./revise";

export interface Listed {
  entity: new () => ObjectLiteral;
  options: EntitySyncOptions<ObjectLiteral>;
}

export interface EntityStep extends Step {
  columns: EntityPair[];
  /** None for a join table. */
  listed: Listed[];
}

export function checkKey({ name, primaryColumns }: EntityMetadata): void {
  if (primaryColumns.every(({ isVirtual }) => isVirtual))
    throw new Error(`\`${name}\` primary key not found.`);
}

export function rootOf(metadata: EntityMetadata): EntityMetadata {
  return metadata.tableType === "entity-child"
    ? rootOf(metadata.parentEntityMetadata)
    : metadata;
}

/** SQLite compares times as text, and TypeORM writes three digits after the second. */
const withMilliseconds = (value: Present): Present =>
  String(value).replace(/(?<=:\d\d:\d\d)(\.\d{1,2})?$/, (fraction) =>
    (fraction || ".").padEnd(4, "0"),
  );

/** The columns that the entity declares, but for those that the target computes. */
export function pairsOf(
  [source, target]: [Pick<EntityTables, "columnOf">, EntityTables],
  [ours, theirs]: [EntityMetadata, EntityMetadata],
  [from, to]: [Table, Table],
): EntityPair[] {
  return storedColumns(ours)
    .map((read) => {
      const written = counterpartOf(read, ours, theirs);
      return {
        read,
        written,
        from: source.columnOf(read, from),
        to: target.columnOf(written, to),
        respell:
          target.database.dialect.abilities.hasTypeAffinity &&
          target.database.source.driver.normalizeType(written) === "datetime"
            ? withMilliseconds
            : undefined,
      };
    })
    .filter((pair) => !pair.to.computed);
}

/** Emptying the table would take the rows of the other classes that share it. */
async function checkSiblings(
  { database }: EntityTables,
  table: Table,
  listed: readonly EntityMetadata[],
): Promise<void> {
  if (listed.some(({ tableType }) => tableType !== "entity-child")) return;
  const root = rootOf(listed[0]!);
  const values = listed
    .flatMap((each) => [each, ...each.childEntityMetadatas])
    .map(({ discriminatorValue }) => discriminatorValue);
  const found = await database.query<{ kind: unknown }>(
    `SELECT DISTINCT ${database.quote(root.discriminatorColumn!.databaseName)} AS kind FROM ${database.path(table)}`,
  );
  if (found.some(({ kind }) => !values.map(String).includes(String(kind))))
    fail(
      "unsafe-copy",
      `In the target, ${table.name} also has rows of classes that are not listed.`,
      { fix: `List ${root.name}, or all the classes that extend it.` },
    );
}

/** A step for each table of the entities, and for each join table between them. */
export async function entitySteps(
  source: EntityTables,
  target: EntityTables,
  entities: readonly Listed[],
): Promise<EntityStep[]> {
  const [reader, writer] = [source.database, target.database];
  const stepOf = (ours: EntityMetadata, theirs: EntityMetadata): EntityStep => {
    const [from, to] = [source.of(ours), target.of(theirs)];
    const columns = pairsOf([source, target], [ours, theirs], [from, to]);
    return { name: ours.name, from, to, columns, listed: [] };
  };
  const metadataOf = ({ entity }: Listed) => reader.source.getMetadata(entity);
  const roots = [...new Set(entities.map((each) => rootOf(metadataOf(each))))];
  const steps: EntityStep[] = [];
  for (const ours of roots) {
    checkKey(ours);
    const theirs = writer.source.getMetadata(ours.target);
    const step = stepOf(ours, theirs);
    const { from, columns } = step;
    step.listed = entities.filter((each) => rootOf(metadataOf(each)) === ours);
    step.chunkSize = step.listed[0]!.options.chunkSize;
    await checkSiblings(
      target,
      step.to,
      step.listed.map(({ entity }) => writer.source.getMetadata(entity)),
    );
    if (step.listed.every((each) => isFiltered(metadataOf(each), each.options)))
      step.matching = async function* () {
        for (const each of step.listed)
          yield matchingIds(reader, from, metadataOf(each), each.options);
      };
    if (
      step.listed.every(({ options }) => options.listeners !== false) &&
      hasUsersCode(ours, reader.source, writer.source)
    )
      step.revise = async (ids) =>
        revise(
          writer,
          theirs,
          columns,
          await loadEntities(reader, from, ours, ids),
        );
    steps.push(step);
  }
  for (const root of roots)
    for (const ours of [root, ...root.childEntityMetadatas]) {
      const theirs = writer.source.getMetadata(ours.target);
      const joins = ours.ownerManyToManyRelations
        .filter((each) => roots.includes(rootOf(each.inverseEntityMetadata)))
        .map((each) => [
          each.junctionEntityMetadata!,
          theirs.findRelationWithPropertyPath(each.propertyPath)!
            .junctionEntityMetadata!,
        ]);
      if (ours.closureJunctionTable)
        joins.push([ours.closureJunctionTable, theirs.closureJunctionTable]);
      for (const [a, b] of joins)
        if (!steps.some(({ to }) => to === target.of(b!)))
          steps.push({ ...stepOf(a!, b!), isJoin: true });
    }
  return steps;
}
