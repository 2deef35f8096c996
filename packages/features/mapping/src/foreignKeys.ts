import { scalarMapping } from "@schemawright/classes";
import { capitalise } from "@schemawright/emit";
import type { Options, TableField, Tables } from "./tables";
import type { EntitySchemaLike } from "./toEntitySchemas";

/** Each column of a foreign key: the field that has it, its name, and the field that it refers to. */
export function joinColumnsOf(
  { relations }: EntitySchemaLike,
  tables: Tables,
): (readonly [string, string, TableField?])[] {
  return Object.entries(relations).flatMap(
    ([key, { type, target, joinColumn }]) => {
      if (type !== "many-to-one" && !joinColumn) return [];
      const { fields } = tables.byName.get(target as string)!;
      const keys = fields.filter(({ isPrimary }) => isPrimary);
      const given = Array.isArray(joinColumn)
        ? (joinColumn as Options[]).filter(({ name }) => name)
        : [];
      return given.length > 0
        ? given.map(
            ({ name, referencedColumnName }) =>
              [
                key,
                String(name),
                fields.find((each) => each.name === referencedColumnName) ??
                  keys[0],
              ] as const,
          )
        : keys.map(
            (each) =>
              [key, key + capitalise(each.name.toLowerCase()), each] as const,
          );
    },
  );
}

/** Makes the keys that relations refer to work where it can, and warns where it cannot. */
export function settleKeys(
  schemas: readonly EntitySchemaLike[],
  tables: Tables,
): void {
  const mappingOf = ({ field }: TableField): unknown =>
    scalarMapping(field.type, tables.scalars) ?? field.type;
  const columnsByTable = new Map(
    schemas.map(({ name, columns }) => [name, columns]),
  );
  const referred = new Set(
    schemas.flatMap(({ name, relations }) =>
      Object.values(relations).flatMap((relation) => {
        if (relation.createForeignKeyConstraints === false) return [];
        if (relation.joinTable) return [name, relation.target];
        return relation.type === "many-to-one" || relation.joinColumn
          ? [relation.target]
          : [];
      }),
    ),
  );
  for (const schema of schemas) {
    const { name, tableName, fields } = tables.byName.get(schema.name)!;
    for (const key of fields.filter(({ isPrimary }) => isPrimary)) {
      const column = schema.columns[key.name];
      const hasRelations = Object.keys(schema.relations).length > 0;
      // Without the name, each column that refers to this one would get an enum type of its own, and no
      // foreign key could be made. TypeORM's own default name, when spelled out, stays pending for ever.
      if (
        column?.type === "enum" &&
        tables.dialect === "postgres" &&
        !tables.database &&
        referred.has(name)
      )
        column.enumName ??= `${tableName}_${String(column.name ?? key.name).toLowerCase()}_key_enum`;
      if (column?.transformer && mappingOf(key) === "bigint" && hasRelations)
        tables.warn(
          "inexpressible",
          key.path,
          `TypeORM throws when it saves an existing ${name} with a relation set, since the key is a bigint.`,
          "Make the key an ID, or change such rows with update().",
        );
    }
    for (const [relation, column, key] of joinColumnsOf(schema, tables)) {
      const twin = fields.find(
        (each) =>
          schema.columns[each.name] &&
          (schema.columns[each.name]!.name ?? each.name) === column,
      );
      // TypeORM gives the column the key's type in any case, so the property has to have it too.
      if (
        twin &&
        key?.directives.first("PrimaryGeneratedColumn", "Generated")
      ) {
        const { type } = columnsByTable.get(String(key.path[0]))![key.name]!;
        if (type === "int")
          Object.assign(schema.columns[twin.name]!, {
            type,
            length: undefined,
            collation: undefined,
            transformer: undefined,
          });
      }
      if (
        twin &&
        key &&
        mappingOf(twin) !== mappingOf(key) &&
        !key.directives.first("PrimaryGeneratedColumn", "Generated")
      )
        tables.warn(
          "inexpressible",
          twin.path,
          `${twin.name} is also the foreign key of ${relation}, so it holds ${key.field.type} and not ${twin.field.type}.`,
          "Give it the key's type, or one of the two another column name.",
        );
    }
  }
}
