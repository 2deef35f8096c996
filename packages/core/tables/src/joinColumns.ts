import type {
  EntitiesByName,
  Entity,
  EntityColumn,
  JoinColumn,
  Relation,
} from "./entity";
import { columnNameOf, defaultJoinColumnName } from "./naming";

/** A column that refers to another. */
export interface Join {
  /** Its name in the database. */
  name: string;
  referenced: EntityColumn;
}

/** A column of a relation's foreign key. */
export interface RelationJoin extends Join {
  relation: Relation;
  /** The entity's own column of that name, which the relation then shares. */
  shared: EntityColumn | undefined;
}

export const keyColumnsOf = ({ columns }: Entity): EntityColumn[] =>
  columns.filter(({ isPrimary }) => isPrimary);

/** Whether the foreign key is in this side's table. */
export const holdsForeignKey = ({ kind, joinColumns }: Relation): boolean =>
  kind === "many-to-one" ||
  (kind === "one-to-one" && Boolean(joinColumns?.length));

/** The columns that refer to `target`: to its key, unless the given ones name what they refer to. */
export function joinsTo(
  target: Entity,
  given: readonly JoinColumn[] = [],
  defaultName: (referenced: EntityColumn) => string,
): Join[] {
  const named = given.flatMap((each) => each.referencedColumnName || []);
  const referred =
    named.length > 0
      ? named.flatMap((name) =>
          target.columns.filter((each) => each.name === name),
        )
      : keyColumnsOf(target);
  return referred.map((referenced) => ({
    referenced,
    name:
      given.find(
        ({ name, referencedColumnName }) =>
          name && (referencedColumnName || referenced.name) === referenced.name,
      )?.name ?? defaultName(referenced),
  }));
}

/** The columns of each foreign key that the entity's relations hold. */
export function relationJoinsOf(
  entity: Entity,
  entities: EntitiesByName,
): RelationJoin[] {
  return entity.relations.filter(holdsForeignKey).flatMap((relation) =>
    joinsTo(entities.get(relation.target.name)!, relation.joinColumns, (key) =>
      defaultJoinColumnName(relation.name, key.name),
    ).map((join) => ({
      ...join,
      relation,
      shared: entity.columns.find((each) => columnNameOf(each) === join.name),
    })),
  );
}
