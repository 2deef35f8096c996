import { scalarMapping } from "@schemawright/classes";
import {
  byName,
  columnNameOf,
  defaultEnumName,
  holdsForeignKey,
  keyColumnsOf,
  relationJoinsOf,
  type Entity,
  type EntityColumn,
} from "@schemawright/tables";
import type { Tables } from "./tables";

/** Makes the keys that relations refer to work where it can, and warns where it cannot. */
export function settleKeys(entities: readonly Entity[], tables: Tables): void {
  const mappingOf = (column: EntityColumn): unknown => {
    const { type } = tables.sourceOf(column).field;
    return scalarMapping(type, tables.scalars) ?? type;
  };
  const referred = new Set(
    entities.flatMap(({ schemaName, relations }) =>
      relations.flatMap((relation) => {
        if (relation.options.createForeignKeyConstraints === false) return [];
        if (relation.joinTable) return [schemaName, relation.target.name];
        return holdsForeignKey(relation) ? [relation.target.name] : [];
      }),
    ),
  );
  const named = byName(entities);
  for (const entity of entities) {
    const { schemaName, tableName, relations } = entity;
    for (const key of keyColumnsOf(entity)) {
      // Without the name, each column that refers to this one would get an enum type of its own, and no
      // foreign key could be made. TypeORM's own default name, when spelled out, stays pending for ever.
      if (
        key.type === "enum" &&
        tables.dialect.typeorm.reads.has("enumName") &&
        !tables.database &&
        referred.has(schemaName)
      )
        key.options.enumName ??= defaultEnumName(
          tableName!,
          `${columnNameOf(key)}_key`,
        );
      if (
        key.options.transformer &&
        mappingOf(key) === "bigint" &&
        relations.length > 0
      )
        tables.warn(
          "inexpressible",
          tables.sourceOf(key).path,
          `If your own code calls save() on an existing ${schemaName} with a relation set, TypeORM throws, since the key is a bigint. What @crud serves is not affected.`,
          key.generated
            ? `Call update() there, or have the same column as text: ${key.name}: ID! @PrimaryGeneratedColumn(type: "bigint").`
            : "Call update() there, or make the key an ID.",
        );
    }
    for (const { name, relation, shared, referenced } of relationJoinsOf(
      entity,
      named,
    )) {
      const { keepsTypes } = relation.options;
      if (keepsTypes && !shared)
        tables.warn(
          "ignored-option",
          tables.sourceOf(relation).path,
          `"keepsTypes" has no effect, since no field has the column ${name}.`,
          "Add a field for that column, with the type that it is to keep.",
        );
      if (!shared || keepsTypes) continue;
      // TypeORM gives the column the key's type in any case, so the property has to have it too.
      if (referenced.generated && referenced.type === "int") {
        const {
          length: _,
          collation: __,
          transformer: ___,
          ...kept
        } = shared.options;
        shared.type = "int";
        shared.options = kept;
      }
      if (
        !referenced.generated &&
        mappingOf(shared) !== mappingOf(referenced)
      ) {
        const { field, path } = tables.sourceOf(shared);
        tables.warn(
          "inexpressible",
          path,
          `${shared.name} is also the foreign key of ${relation.name}, so it holds ${tables.sourceOf(referenced).field.type} and not ${field.type}.`,
          "Give it the key's type, or one of the two another column name.",
        );
      }
    }
  }
}
