import { typeNamed } from "@schemawright/schema";
import { RELATION_DIRECTIVES } from "./directives/directives";
import { typesInside } from "./jsonContents";
import { isPickedFromList } from "./links";
import type { TableType, TableField, Tables } from "./tables";

/** For a field that is no relation. Says what becomes of one that was meant to be. */
export function isColumn(
  source: TableField,
  table: TableType,
  tables: Tables,
): boolean {
  const { name, field, path, directives } = source;
  const [relation] = directives.among([
    ...RELATION_DIRECTIVES,
    "JoinColumn",
    "JoinTable",
  ]);
  if (relation) {
    directives.take(relation);
    tables.error(
      "invalid-directive",
      path,
      `@${relation} belongs on a field whose type is a table, and ${field.type} is not one.`,
    );
    return false;
  }
  const derived = directives.take("derivedFrom");
  if (derived) {
    const reason = isPickedFromList(source, table)
      ? `A list derives from ${field.type}.${derived.field} too`
      : `No relation can point at ${field.type}`;
    tables.warn(
      "inexpressible",
      path,
      `${reason}, so ${name} is not stored and is left for a resolver to fill.`,
    );
    return false;
  }
  if (directives.first("RelationId") || (field.args && directives.isEmpty))
    return false;

  const target = directives.isEmpty
    ? copiedTarget(field.type, tables)
    : undefined;
  if (target)
    tables.warn(
      "inexpressible",
      path,
      `No relation can point at ${target}, so ${name} is a JSON column that holds a copy.`,
      "If a copy is what you want, say so with @Column.",
    );
  return true;
}

/** Words for the rows that a JSON column of this type would copy. */
function copiedTarget(type: string, tables: Tables): string | undefined {
  const kind = typeNamed(tables.model, type)?.type;
  if (tables.byName.has(type)) return "a nested list";
  for (const inner of typesInside(type, tables.model))
    if (tables.byName.has(inner))
      return kind === "Interface" ? "an interface" : `${inner} through ${type}`;
  return undefined;
}
