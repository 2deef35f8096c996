import { defaultTableName } from "@schemawright/entities";
import type { Field, Model, ObjectType } from "@schemawright/schema";
import type { Draft, DraftEntity, DraftEnum, Options } from "../draft/draft";
import type { Facts } from "../facts";
import { columnField, isGraphqlEnum } from "./sdlFields";
import { addDirective, described, withoutUndefined } from "./sdlParts";

const BUILT_IN = ["String", "Int", "Float", "Boolean", "ID"];

/** A model of which the typeorm preset makes the same tables. */
export function modelOf(draft: Draft, { dialect }: Facts): Model {
  const enums = new Map(draft.enums.map((each) => [each.name, each]));
  const types = draft.entities.map(
    (entity) => [entity.schema.name, typeOf(entity, enums, dialect)] as const,
  );
  const listed = draft.enums
    .filter(isGraphqlEnum)
    .map(({ name, members }) => [
      name,
      { type: "Enum", fields: members.map(({ value }) => value) },
    ]);
  const known = new Set([
    ...BUILT_IN,
    ...[...types, ...listed].map(([name]) => name),
  ]);
  const scalars = new Set(
    types
      .flatMap(([, { fields }]) =>
        Object.values(fields).map(({ type }) => type),
      )
      .filter((name) => !known.has(name)),
  );
  const hasComments = draft.entities.some(
    ({ table }) =>
      table.comment || table.columns.some(({ comment }) => comment),
  );
  return Object.fromEntries([
    [
      "__schemaDefinition",
      addDirective(
        { type: "Schema", isExtension: true, operations: {}, directives: {} },
        "database",
        { dialect, comments: hasComments || undefined },
      ),
    ],
    ...[...scalars].sort().map((name) => [name, { type: "Scalar" }]),
    ...types,
    ...listed,
  ]) as Model;
}

function typeOf(
  { table, schema, columns, remarks }: DraftEntity,
  enums: ReadonlyMap<string, DraftEnum>,
  dialect: Facts["dialect"],
): ObjectType {
  const {
    name,
    tableName,
    type: kind,
    comment: _,
    columns: options,
    relations,
    indices,
    uniques,
    checks,
    exclusions,
    foreignKeys,
    ...rest
  } = schema;
  const type: ObjectType = {
    type: "Object",
    ...described(table.comment),
    fields: {},
  };
  if (remarks.length > 0)
    type.comments = {
      before: remarks
        .flatMap((remark) => remark.split(/\r\n?|\n/))
        .map((line) => `# ${line}`.trimEnd()),
    };
  addDirective(type, kind === "view" ? "ViewEntity" : "Entity", {
    name: tableName === defaultTableName(name) ? undefined : tableName,
    ...rest,
  });

  const lists = {
    Index: indices,
    Unique: uniques,
    Check: checks,
    Exclusion: exclusions,
  };
  for (const [directive, list] of Object.entries(lists))
    for (const { name: given, columns: fields, ...more } of list as Options[])
      addDirective(type, directive, { name: given, fields, ...more });
  for (const {
    target,
    columnNames,
    referencedColumnNames,
    ...more
  } of foreignKeys as Options[])
    addDirective(type, "ForeignKey", {
      target,
      fields: columnNames,
      references: referencedColumnNames,
      ...more,
    });

  const keys = [...columns.keys()].filter((each) => options[each]!.primary);
  const indexed = ([indices, uniques].flat() as Options[]).flatMap(
    (each) => each.columns ?? [],
  );
  for (const [property, column] of columns) {
    const given = options[property]!;
    type.fields[property] = columnField(given, {
      name: property,
      column,
      dialect,
      enum: enums.get(given.enum as string),
      isKey:
        keys.includes(property) ||
        table.foreignKeys.some((key) => key.columns.includes(column.name)),
      isIndexed: keys.includes(property) || indexed.includes(property),
      isOnlyKey: keys.length === 1,
    });
  }
  for (const [property, relation] of Object.entries(relations))
    type.fields[property] = relationField(relation);
  return type;
}

function relationField(relation: Options): Field {
  const {
    type: kind,
    target,
    inverseSide,
    nullable,
    joinColumn,
    joinTable,
    ...options
  } = relation;
  const isList = String(kind).endsWith("many");
  const field: Field = {
    type: target as string,
    isNullable: !isList && nullable !== false,
    isList,
    ...(isList && { itemsNullable: [false] }),
  };
  if (kind === "many-to-many")
    addDirective(field, "ManyToMany", {
      inverseSide: joinTable ? undefined : inverseSide,
      ...options,
    });
  else if (!joinColumn)
    addDirective(field, "derivedFrom", { field: inverseSide });
  else if (Object.keys(withoutUndefined(options)).length > 0)
    addDirective(
      field,
      kind === "one-to-one" ? "OneToOne" : "ManyToOne",
      options,
    );
  if (joinTable) addDirective(field, "JoinTable", joinTable as Options);
  for (const each of (joinColumn ?? []) as Options[])
    addDirective(field, "JoinColumn", each);
  return field;
}
