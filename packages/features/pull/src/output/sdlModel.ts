import type { Field, Model, ObjectType } from "@schemawright/schema";
import {
  defaultTableName,
  joinTableDefinition,
  keyColumnsOf,
  type Relation,
} from "@schemawright/tables";
import type { Draft, DraftEntity, DraftEnum } from "../draft/draft";
import type { Facts } from "../facts";
import { columnField, isGraphqlEnum } from "./sdlFields";
import { addDirective, described } from "./sdlParts";

const BUILT_IN = ["String", "Int", "Float", "Boolean", "ID"];

/** A model of which the typeorm preset makes the same tables. */
export function modelOf(draft: Draft, { dialect }: Facts): Model {
  const enums = new Map(draft.enums.map((each) => [each.name, each]));
  const types = draft.entities.map(
    (each) => [each.entity.schemaName, typeOf(each, enums, dialect)] as const,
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
        { dialect: dialect.family, comments: hasComments || undefined },
      ),
    ],
    ...[...scalars].sort().map((name) => [name, { type: "Scalar" }]),
    ...types,
    ...listed,
  ]) as Model;
}

function typeOf(
  { table, entity, columns, remarks }: DraftEntity,
  enums: ReadonlyMap<string, DraftEnum>,
  dialect: Facts["dialect"],
): ObjectType {
  const { schemaName, tableName, kind, indices, uniques } = entity;
  const type: ObjectType = {
    type: "Object",
    ...described(kind === "view" ? table.comment : entity.tableOptions.comment),
    fields: {},
  };
  if (remarks.length > 0)
    type.comments = {
      before: remarks
        .flatMap((remark) => remark.split(/\r\n?|\n/))
        .map((line) => `# ${line}`.trimEnd()),
    };
  addDirective(type, kind === "view" ? "ViewEntity" : "Entity", {
    name: tableName === defaultTableName(schemaName) ? undefined : tableName,
    ...entity.tableOptions,
    comment: undefined,
  });
  for (const [directive, list] of Object.entries({
    Index: indices,
    Unique: uniques,
  }))
    for (const { name, columns, searchedBy, options } of list)
      addDirective(type, directive, {
        name,
        fields: columns ?? searchedBy,
        ...options,
      });
  const rules = { Check: entity.checks, Exclusion: entity.exclusions };
  for (const [directive, list] of Object.entries(rules))
    for (const { name, expression } of list)
      addDirective(type, directive, { name, expression });
  for (const key of entity.foreignKeys)
    addDirective(type, "ForeignKey", {
      target: key.target.name,
      fields: key.columnNames,
      references: key.referencedColumnNames,
      ...key.options,
    });

  const indexed = [...indices, ...uniques].flatMap(
    (each) => (each.columns ?? []) as string[],
  );
  for (const given of entity.columns) {
    const { name, isPrimary, enum: source } = given;
    const column = columns.get(name)!;
    type.fields[name] = columnField(given, {
      name,
      column,
      dialect,
      enum: source?.form === "reference" ? enums.get(source.name) : undefined,
      isKey:
        isPrimary ||
        table.foreignKeys.some((key) => key.columns.includes(column.name)),
      isIndexed: isPrimary || indexed.includes(name),
      isOnlyKey: keyColumnsOf(entity).length === 1,
      hasPrimaryKey: table.primaryKey !== undefined,
    });
  }
  for (const relation of entity.relations)
    type.fields[relation.name] = relationField(relation);
  return type;
}

function relationField(relation: Relation): Field {
  const { kind, target, inverseSide, joinColumns, joinTable } = relation;
  const { nullable, ...options } = relation.options;
  const isList = kind.endsWith("many");
  const field: Field = {
    type: target.name,
    isNullable: !isList && nullable !== false,
    isList,
    ...(isList && { itemsNullable: [false] }),
  };
  if (kind === "many-to-many")
    addDirective(field, "ManyToMany", {
      inverseSide: joinTable ? undefined : inverseSide,
      ...options,
    });
  else if (!joinColumns)
    addDirective(field, "derivedFrom", { field: inverseSide });
  else if (Object.keys(options).length > 0)
    addDirective(
      field,
      kind === "one-to-one" ? "OneToOne" : "ManyToOne",
      options,
    );
  if (joinTable)
    addDirective(field, "JoinTable", { ...joinTableDefinition(joinTable) });
  for (const each of joinColumns ?? []) addDirective(field, "JoinColumn", each);
  return field;
}
