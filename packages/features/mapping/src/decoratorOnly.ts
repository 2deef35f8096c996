import type { Reporter } from "@schemawright/diagnostics";
import type { Options } from "./tables";
import type { EntitySchemaLike } from "./toEntitySchemas";

const KEYS = "engine dependsOn generatedIdentity unnamed indexName".split(" ");

/** For `toEntitySchemas`: names the options that take effect only on a class. */
export function warnOfDecoratorOnly(
  schema: EntitySchemaLike,
  report: Reporter,
): void {
  const found = new Set<string>();
  const look = (value: unknown, keys: readonly string[]): void => {
    for (const options of [value ?? []].flat() as Options[])
      for (const key of keys) if (options[key] !== undefined) found.add(key);
  };
  look(schema, [...KEYS, "comment"]);
  look(schema.indices, ["type"]);
  look(schema.foreignKeys, KEYS);
  for (const column of Object.values(schema.columns)) {
    look(column, [...KEYS, "exactSql"]);
    const { exactSql: sql } = column;
    if (sql !== undefined) column.default = () => sql;
  }
  for (const { joinColumn, joinTable } of Object.values(schema.relations)) {
    look(joinColumn, KEYS);
    look(joinTable, ["primaryKeyConstraintName"]);
    for (const side of Object.values(joinTable ?? {})) look(side, KEYS);
  }
  if (found.size > 0)
    report.warning(
      "inexpressible",
      `An EntitySchema has no place for ${[...found].join(", ")}, so ${schema.name} will differ from its table.`,
      { fix: "Generate classes with the typeorm preset." },
    );
}
