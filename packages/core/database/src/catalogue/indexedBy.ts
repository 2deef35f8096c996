import type { Indexed, IndexPart } from "@schemawright/sql";

/** Keeps the parts only where they say more than the names of their columns. */
export function indexedBy(parts: IndexPart[]): Indexed {
  const isPlain = parts.every(
    ({ column: _, ...options }) => !Object.values(options).some(Boolean),
  );
  return {
    columns: parts.flatMap(({ column }) => column ?? []),
    parts: isPlain ? undefined : parts,
  };
}
