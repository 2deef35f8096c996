import { isDeepStrictEqual } from "node:util";
import type { Entity } from "@schemawright/tables";
import type { Problems } from "./optionReader";
import { readEntity } from "./readEntity";
import { optionsOf } from "./readTarget";

/**
 * The entity for the options of each schema, and of each that is embedded in one. Equal schemas share an entity.
 * `listed` are the options of those that the DataSource lists, if there is one.
 */
export function readSchemas(
  schemas: readonly unknown[],
  listed: ReadonlySet<unknown> | undefined,
  problems: Problems,
): Map<unknown, Entity | undefined> {
  const bySource = new Map<unknown, Entity | undefined>();
  const byKey = new Map<unknown, Entity>();
  function add(schema: unknown, index: number, isEmbedded: boolean): void {
    const source = optionsOf(schema);
    if (bySource.has(source)) return;
    const path = schemas.length > 1 ? ["schemas", index] : [];
    const entity = readEntity(source, path, problems);
    const first = entity && byKey.get(entity.targetClass ?? entity.schemaName);
    bySource.set(source, first ?? entity);
    if (!entity) return;
    if (!first) {
      if (isEmbedded) entity.kind = "plain";
      byKey.set(entity.targetClass ?? entity.schemaName, entity);
    } else if (!isDeepStrictEqual(first.source, source))
      problems.error(
        "conflicting-definition",
        entity.path,
        `Two different schemas are called ${entity.schemaName}.`,
        "TypeORM would mix their columns. Give each its own name.",
      );
  }
  schemas.forEach((schema, index) => add(schema, index, false));
  // The map grows as it is walked, which takes in nested embeddeds.
  for (const { embeddeds } of byKey.values())
    for (const { schema } of embeddeds) if (schema) add(schema, 0, true);

  const partsOf = ({ embeddeds }: Entity): Entity[] =>
    embeddeds.flatMap(({ schema }) => bySource.get(schema) ?? []);
  const hasKey = (entity: Entity): boolean =>
    entity.base !== undefined ||
    [entity, ...partsOf(entity)].some(({ columns }) =>
      columns.some(({ isPrimary, mode }) => isPrimary || mode === "objectId"),
    );
  // A part in a file of its own has to be exported, which does not make it a table.
  for (const part of [...byKey.values()].flatMap(partsOf))
    if (
      part.kind === "table" &&
      (listed ? !listed.has(part.source) : !hasKey(part))
    )
      part.kind = "plain";
  return bySource;
}
