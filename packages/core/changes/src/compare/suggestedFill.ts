import type { Dialect } from "@schemawright/sql";
import type { ColumnPair, TablePair } from "./changes";
import { kindOf } from "./conversions";

/** SQL that a person might mean, where the change has a usual meaning. */
export function suggestedFill(
  { after: table }: TablePair,
  { before, after }: ColumnPair,
  dialect: Dialect,
): string | undefined {
  const { alterations, quoteName } = dialect;
  const [name, from, to] = [
    quoteName(after.name),
    kindOf(before, dialect),
    kindOf(after, dialect),
  ];
  if (to === "uuid" && table.primaryKey?.columns.includes(after.name))
    return alterations.randomUuid;
  if (
    !before.isArray &&
    from !== "json" &&
    (after.isArray || after.contents?.[0]?.startsWith("[]"))
  )
    return `CASE WHEN ${name} IS NOT NULL THEN ${alterations.listOf(name, after)} END`;
  const isPlain = (kind: string): boolean =>
    /^(integer|decimal|float|date|timestamp)$/.test(kind);
  const isRead =
    from === "text"
      ? isPlain(to)
      : isPlain(from) &&
        (to === "text" || (/date|time/.test(from) && to === "timestamp"));
  return isRead && !before.isArray && !after.isArray
    ? alterations.suggestedCast(name, before, after)
    : undefined;
}
