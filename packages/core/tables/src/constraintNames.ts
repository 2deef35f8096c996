import { createHash } from "node:crypto";
import type { TypeormVersion } from "@schemawright/sql";

/** TypeORM's prefixes: for a primary key, a unique constraint, that of a one-to-one, a foreign key, an index, a check and an exclusion. */
export type ConstraintKind = "PK" | "UQ" | "REL" | "FK" | "IDX" | "CHK" | "XCL";

/** The name that TypeORM's default naming strategy gives. A check and an exclusion have their expression as `columns`. */
export function defaultConstraintName(
  version: TypeormVersion | undefined,
  kind: ConstraintKind,
  table: string,
  columns: readonly string[],
  where?: string,
): string {
  const parts = [
    table.split(".").pop(),
    ...columns.toSorted(),
    ...(where ? [where] : []),
  ];
  // TypeORM 0.3 hashes the text as it would stand in a URL.
  const key =
    version === "0.3" ? encodeURIComponent(parts.join("_")) : parts.join("_");
  const hash = createHash("sha1").update(key).digest("hex");
  return `${kind}_${hash}`.slice(0, 30);
}
