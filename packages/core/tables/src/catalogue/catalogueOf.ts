import { fail, formatPath } from "@schemawright/diagnostics";
import {
  inNameOrder,
  type Catalogue,
  type Dialect,
  type Named,
  type Table,
  type TypeormVersion,
} from "@schemawright/sql";
import { newColumn, type ColumnDefinition } from "../definitions";
import {
  byName,
  type EntitiesByName,
  type Entity,
  type EntityColumn,
  type EntityIndex,
  type JoinColumn,
  type ReferentialOptions,
  type Relation,
} from "../entity";
import {
  joinsTo,
  keyColumnsOf,
  relationJoinsOf,
  type Join,
  type RelationJoin,
} from "../joinColumns";
import {
  columnNameOf,
  defaultJoinColumnName,
  defaultJoinTableName,
  shortenedJoinTableName,
  tableNameOf,
} from "../naming";
import { referringColumn } from "./columns";
import { TableBuilder } from "./tableBuilder";

export interface CatalogueOptions {
  dialect: Dialect;
  typeormVersion?: TypeormVersion;
  /** Where a table is made if its entity does not say. */
  defaultSchema?: string;
}

interface Context extends CatalogueOptions {
  entities: EntitiesByName;
}

/**
 * What a database holds once TypeORM has created these entities in it, under its default naming strategy.
 * SQL text, such as a default or a check, is as TypeORM sends it, and a server may print it in another spelling.
 */
export function catalogueOf(
  entities: readonly Entity[],
  options: CatalogueOptions,
): Catalogue {
  const context = { ...options, entities: byName(entities) };
  const tables = entities.flatMap((entity) => tablesMadeBy(entity, context));
  const { dialect, defaultSchema } = options;
  return inNameOrder({ dialect, defaultSchema, tables, others: [] });
}

/** An entity's own table, and the tables that link its rows. */
export function tablesMadeBy(entity: Entity, context: Context): Table[] {
  return [
    ownTable(entity, context),
    ...entity.relations.flatMap((each) =>
      each.joinTable ? joinTable(entity, each, context) : [],
    ),
    ...(entity.tree?.type === "closure-table"
      ? [closureTable(entity, context)]
      : []),
  ];
}

function placeOf(
  entity: Entity,
  { dialect, defaultSchema }: Context,
  name = tableNameOf(entity),
  given?: { schema?: string; database?: string },
): Named {
  const { namespace } = dialect.abilities;
  const schema =
    namespace && (given?.[namespace] ?? entity.tableOptions[namespace]);
  return { schema: schema ?? defaultSchema, name };
}

const TREE_COLUMNS: Record<string, Record<string, ColumnDefinition>> = {
  "materialized-path": { mpath: { type: String, nullable: true, default: "" } },
  "nested-set": {
    nsleft: { type: Number, default: 1 },
    nsright: { type: Number, default: 2 },
  },
};

/** TypeORM 1 puts the columns of a foreign key into the order of the primary key that they refer to. */
function inKeyOrder<Each extends Join>(
  joins: Each[],
  target: Entity,
  context: Context,
): Each[] {
  const keys = keyColumnsOf(target);
  const rank = ({ referenced }: Join): number =>
    keys.includes(referenced) ? keys.indexOf(referenced) : keys.length;
  return context.typeormVersion === "0.3"
    ? joins
    : joins.toSorted((a, b) => rank(a) - rank(b));
}

/** A column that a relation shares gets the type of the key, but keeps its own size. That key may be such a column too. */
function withSharedType(
  column: EntityColumn,
  joins: readonly RelationJoin[],
  entities: EntitiesByName,
  seen: readonly EntityColumn[] = [],
): EntityColumn {
  const join = joins.findLast(
    ({ shared, relation }) => shared === column && !relation.options.keepsTypes,
  );
  if (!join || seen.includes(column)) return column;
  const target = entities.get(join.relation.target.name)!;
  return {
    ...column,
    type: keyAsMade(join.referenced, target, entities, [...seen, column]).type,
  };
}

const keyAsMade = (
  key: EntityColumn,
  owner: Entity,
  entities: EntitiesByName,
  seen?: readonly EntityColumn[],
): EntityColumn =>
  key.generated
    ? key
    : withSharedType(key, relationJoinsOf(owner, entities), entities, seen);

function ownTable(entity: Entity, context: Context): Table {
  const { dialect, entities } = context;
  const { kind, tableOptions: options } = entity;
  if (entity.embeddeds.length > 0 || entity.base || entity.inheritance)
    fail(
      "inexpressible",
      "The table of an entity with embeddeds or inheritance cannot be computed.",
      {
        location: { path: formatPath(entity.path) },
      },
    );
  const builder = new TableBuilder(
    placeOf(entity, context),
    kind !== "view"
      ? "table"
      : options.materialized
        ? "materialized view"
        : "view",
    dialect,
    context.typeormVersion,
  );
  const joins = relationJoinsOf(entity, entities);
  for (const column of entity.columns)
    if (column.mode !== "virtual")
      builder.addColumn(withSharedType(column, joins, entities));
  for (const [name, definition] of Object.entries(
    TREE_COLUMNS[entity.tree?.type ?? ""] ?? {},
  ))
    builder.addColumn(newColumn(entity, name, definition));
  const { table } = builder;
  if (kind === "view")
    return { ...table, definition: String(options.expression) };

  const joinsOf = (relation: Relation): Join[] =>
    inKeyOrder(
      joins.filter((join) => join.relation === relation),
      entities.get(relation.target.name)!,
      context,
    );
  for (const relation of entity.relations)
    addRelation(builder, entity, relation, joinsOf(relation), context);
  const keys = keyColumnsOf(entity);
  builder.setPrimaryKey(
    keys.map(columnNameOf),
    keys.map((key) => key.options.primaryKeyConstraintName).find(Boolean),
  );

  const columnOf = (owner: Entity, property: string): EntityColumn =>
    owner.columns.find(({ name }) => name === property)!;
  const namesOf = ({ columns = [] }: EntityIndex): string[] =>
    (Array.isArray(columns) ? columns : Object.keys(columns)).flatMap(
      (property) => {
        const relation = entity.relations.find(({ name }) => name === property);
        return relation
          ? joinsOf(relation).map(({ name }) => name)
          : columnNameOf(columnOf(entity, property));
      },
    );
  for (const index of entity.indices)
    if (index.options.synchronize !== false)
      builder.addIndex(namesOf(index), index.name, index.options);
  for (const unique of entity.uniques)
    builder.addUnique(namesOf(unique), unique.name, unique.options.deferrable);
  for (const check of entity.checks) builder.addRule("Check", check);
  for (const exclusion of entity.exclusions)
    builder.addRule("Exclusion", exclusion);
  for (const key of entity.foreignKeys) {
    const target = entities.get(key.target.name)!;
    const pairs = key.columnNames!.map((property, at) => ({
      name: columnNameOf(columnOf(entity, property)),
      referenced: columnOf(target, key.referencedColumnNames![at]!),
    }));
    builder.addForeignKey(pairs, placeOf(target, context), key.options);
  }
  return builder.finish(options);
}

function addRelation(
  builder: TableBuilder,
  entity: Entity,
  { kind, target, joinColumns, options }: Relation,
  joins: readonly Join[],
  context: Context,
): void {
  const { table } = builder;
  const nullable = options.nullable !== false;
  for (const { name, referenced } of joins)
    if (!table.columns.some((column) => column.name === name))
      builder.addColumn(
        referringColumn(
          name,
          keyAsMade(
            referenced,
            context.entities.get(target.name)!,
            context.entities,
          ),
          {
            nullable,
            comment: referenced.options.comment,
          },
        ),
      );
  if (joins.length === 0 || options.createForeignKeyConstraints === false)
    return;
  const place = placeOf(context.entities.get(target.name)!, context);
  builder.addForeignKey(joins, place, constraintOf(joinColumns, options));
  const columns = joins.map(({ name }) => name);
  const keys = keyColumnsOf(entity).map(columnNameOf);
  if (kind === "one-to-one" && !columns.every((name) => keys.includes(name)))
    builder.addUnique(columns, builder.usualName("REL", columns));
}

const constraintOf = (
  [first]: readonly JoinColumn[] = [],
  { onDelete, onUpdate, deferrable }: ReferentialOptions,
): Parameters<TableBuilder["addForeignKey"]>[2] => ({
  name: first?.foreignKeyConstraintName,
  unnamed: first?.unnamed,
  onDelete,
  onUpdate,
  deferrable,
});

/** One side of a table that links rows. */
interface Side {
  entity: Entity;
  joins: Join[];
  given?: JoinColumn[];
  actions: ReferentialOptions;
}

function linkingTable(
  named: Named,
  sides: readonly Side[],
  keyName: string | undefined,
  hasForeignKeys: boolean,
  context: Context,
): Table {
  const builder = new TableBuilder(
    named,
    "table",
    context.dialect,
    context.typeormVersion,
  );
  const all = sides.flatMap(({ joins }) => joins);
  for (const { entity, joins } of sides)
    for (const { name, referenced } of joins)
      builder.addColumn(
        referringColumn(
          name,
          keyAsMade(referenced, entity, context.entities),
          {},
        ),
      );
  builder.setPrimaryKey(
    all.map(({ name }) => name),
    keyName,
  );
  for (const { entity, joins, given, actions } of sides) {
    builder.addIndex(
      joins.map(({ name }) => name),
      given?.[0]?.indexName,
    );
    if (hasForeignKeys)
      builder.addForeignKey(
        joins,
        placeOf(entity, context),
        constraintOf(given, actions),
      );
  }
  return builder.finish();
}

function joinTable(owner: Entity, relation: Relation, context: Context): Table {
  const { name, options, inverseSide } = relation;
  const given = relation.joinTable!;
  const target = context.entities.get(relation.target.name)!;
  const joinsOf = (entity: Entity, columns: JoinColumn[] | undefined): Join[] =>
    inKeyOrder(
      joinsTo(entity, columns, (key) =>
        defaultJoinColumnName(tableNameOf(entity), columnNameOf(key)),
      ),
      entity,
      context,
    );
  const [own, far] = [
    joinsOf(owner, given.joinColumns),
    joinsOf(target, given.inverseJoinColumns),
  ];
  const numbered = (joins: Join[], others: Join[], number: number): Join[] =>
    joins.map((join) =>
      others.some((other) => other.name === join.name)
        ? { ...join, name: `${join.name}_${number}` }
        : join,
    );

  // TypeORM 0.3 does not cascade from a side that has a property, unless that says so, and defers neither key.
  const isOld = context.typeormVersion === "0.3";
  const inverse = target.relations.find(
    (each) => each.name === inverseSide,
  )?.options;
  const actionsOf = (
    side: ReferentialOptions | undefined,
    usual?: string,
  ): ReferentialOptions => ({
    onDelete: side?.onDelete ?? usual,
    onUpdate: side?.onUpdate ?? usual,
    deferrable: isOld ? undefined : (side ?? options).deferrable,
  });
  const tableName =
    given.name ??
    defaultJoinTableName(tableNameOf(owner), name, tableNameOf(target));
  const hasLimit = Number.isFinite(context.dialect.maxNameLength);
  return linkingTable(
    placeOf(
      owner,
      context,
      hasLimit ? shortenedJoinTableName(tableName) : tableName,
      given,
    ),
    [
      {
        entity: owner,
        joins: numbered(own, far, 1),
        given: given.joinColumns,
        actions: actionsOf(options, "CASCADE"),
      },
      {
        entity: target,
        joins: numbered(far, own, 2),
        given: given.inverseJoinColumns,
        actions: actionsOf(inverse, isOld && inverse ? undefined : "CASCADE"),
      },
    ],
    given.primaryKeyConstraintName,
    isOld || options.createForeignKeyConstraints !== false,
    context,
  );
}

function closureTable(entity: Entity, context: Context): Table {
  const { storedType } = context.dialect.typeorm;
  const sides = ["ancestor", "descendant"].map((role) => ({
    entity,
    joins: joinsTo(entity, [], (key) => `${key.name}_${role}`).map(
      ({ name, referenced }) => ({
        name,
        // Here alone TypeORM forgets that a UUID which is stored as text has 36 characters.
        referenced:
          referenced.generated === "uuid"
            ? { ...referenced, generated: undefined, type: storedType("uuid") }
            : referenced,
      }),
    ),
    actions: { onDelete: "CASCADE" },
  }));
  const name = `${entity.tree!.options?.closureTableName ?? tableNameOf(entity)}_closure`;
  return linkingTable(
    placeOf(entity, context, name),
    sides,
    undefined,
    true,
    context,
  );
}
