// Under citext and many collations, a key may be spelled otherwise than the row that it refers to.
// Only the database knows which spellings are equal, so it looks up the parent's, and that one is masked.
import type { Column } from "@schemawright/sql";
import type { Database } from "../databases/database";
import type { Link } from "../engine/step";
import { kindOf } from "../values/kinds";

/** SQL for a column's text as the row at the top of its keys spells it. Undefined if it can have no other spelling. */
export function parentsSpelling(
  source: Database,
  links: readonly Link[],
  start: Column,
): string | undefined {
  const isText = (column: Column): boolean =>
    kindOf(column, source.dialect) === "text" && !column.enum;
  const seen = new Set([start]);
  let isNeeded = false;
  function spell(column: Column, alias: string): string {
    const own = source.asText(`${alias}.${source.quote(column.name)}`);
    // A key of fewer columns is less often NULL in another of them.
    const [next] = links
      .flatMap((link) => link.joins.map((join) => ({ link, ...join })))
      .filter(({ child, parent }) => child === column && !seen.has(parent))
      .toSorted((a, b) => a.link.joins.length - b.link.joins.length);
    if (!next || !isText(column) || !isText(next.parent)) return own;
    isNeeded ||= [column, next.parent].some((each) =>
      source.hasSpellings(each),
    );
    const far = `s${seen.add(next.parent).size}`;
    const { parent, joins } = next.link;
    return `COALESCE((SELECT ${spell(next.parent, far)} FROM ${source.rowsOf(parent.from)} ${far} WHERE ${source.joined(joins, alias, far)} LIMIT 1), ${own})`;
  }
  const sql = spell(start, "t");
  return isNeeded ? sql : undefined;
}
