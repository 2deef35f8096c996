// Runs in a test project: makes real EntitySchemas of a module's or a JSON file's schemas.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { EntitySchema } from "typeorm";

function revive(_, value) {
  if (value?.$constructor) return globalThis[value.$constructor];
  if (value?.$sql) return () => value.$sql;
  return value?.options?.columns ? new EntitySchema(value.options) : value;
}

export async function loadSchemas(path) {
  if (!path.endsWith(".json"))
    return (await import(pathToFileURL(path))).schemas;
  const { schemas } = JSON.parse(readFileSync(path, "utf8"), revive);
  // TypeORM knows inheritance only through classes, so `base` is turned into real ones.
  const classes = new Map();
  const classOf = (name) => {
    const { base } = schemas.find((schema) => schema.name === name);
    if (!classes.has(name))
      classes.set(
        name,
        { [name]: class extends (base ? classOf(base) : Object) {} }[name],
      );
    return classes.get(name);
  };
  const isRelated = ({ name, base }) =>
    base || schemas.some((other) => other.base === name);
  return schemas.map(
    (schema) =>
      new EntitySchema(
        isRelated(schema)
          ? { ...schema, target: classOf(schema.name) }
          : schema,
      ),
  );
}
