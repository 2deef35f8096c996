import type { ObjectPath } from "@schemawright/diagnostics";

/** Whether a path below a schema leads to what becomes a property of the class, and so ends in a name that the user chose. */
export function isMember(path: ObjectPath): boolean {
  return (
    path.length === 2 &&
    ["columns", "relations", "embeddeds", "relationIds"].includes(
      path[0] as string,
    )
  );
}
