import { isRecord, limits } from "@schemawright/diagnostics";

export interface FoundSchemas {
  schemas: object[];
  /** What a `DataSource` lists by path or glob. */
  patterns: string[];
  /** Its decorated classes, which need no rendering. */
  classes: { name: string }[];
  /** The options of a `DataSource`. */
  dataSource?: Record<string, unknown>;
  /** The schemas that it lists. */
  listed: object[];
}

/** Finds schemas among a module's exports: alone, in arrays and objects, or in a `DataSource`, which is only read. */
export function findSchemas(exports: unknown): FoundSchemas {
  const found: FoundSchemas = {
    schemas: [],
    patterns: [],
    classes: [],
    listed: [],
  };
  const seen = new Set<unknown>();
  function visit(value: unknown, depth: number, isListed: boolean): void {
    if (isListed && typeof value === "string") found.patterns.push(value);
    if (isListed && typeof value === "function") found.classes.push(value);
    if (isListed && isRecord(value)) found.listed.push(value);
    if (
      typeof value !== "object" ||
      value === null ||
      seen.has(value) ||
      depth > 5
    )
      return;
    seen.add(value);
    const options =
      isRecord(value) && isRecord(value.options)
        ? value.options
        : (value as Record<string, unknown>);
    const mark = (value as { "@instanceof"?: unknown })["@instanceof"];
    if (
      mark === Symbol.for("EntitySchema") ||
      (typeof options.columns === "object" &&
        (isRecord(options.columns) || isListed) &&
        (typeof options.name === "string" ||
          typeof options.target === "function" ||
          isListed))
    ) {
      found.schemas.push(value);
    } else if (
      typeof options.type === "string" &&
      typeof options.entities === "object"
    ) {
      found.dataSource = options;
      visit(options.entities, depth + 1, true);
    } else if (mark === undefined) {
      for (const item of Object.values(value)) visit(item, depth + 1, isListed);
    }
  }
  visit(exports, 0, false);
  return found;
}

const CONSTRUCTORS: Record<string, unknown> = { Number, String, Boolean, Date };

/** Puts back what JSON cannot hold: `{ "$constructor": "Number" }` is `Number`, and `{ "$sql": "x" }` is `() => "x"`. */
export function reviveJson(value: unknown, depth = 0): unknown {
  // Anything deeper is left for the reader, which refuses it with its path.
  if (typeof value !== "object" || value === null || depth > 4 * limits.nesting)
    return value;
  if (Array.isArray(value))
    return value.map((item) => reviveJson(item, depth + 1));
  const { $constructor, $sql } = value as Record<string, unknown>;
  if (
    typeof $constructor === "string" &&
    Object.hasOwn(CONSTRUCTORS, $constructor)
  )
    return CONSTRUCTORS[$constructor];
  if (typeof $sql === "string") return () => $sql;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      reviveJson(item, depth + 1),
    ]),
  );
}
