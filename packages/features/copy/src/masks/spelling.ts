// Under citext and many collations, a key takes texts for equal that differ. Only the database knows which.
import { addToGroup } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import type { Database } from "../databases/database";
import type { Link, Mask } from "../engine/step";
import { kindOf } from "../values/kinds";
import type { Masked } from "./assignMasks";
import { uniqueKeysOf, type Place } from "./room";

/** The columns whose way of comparing counts: those that are referred to, and those that repeat their values within a key. */
function keyColumnsOf(
  places: readonly Place[],
  links: readonly Link[],
): Column[] {
  const columns = new Set(places.map(({ pair }) => pair.from));
  const parents = links
    .flatMap(({ joins }) => joins)
    .filter(({ child, parent }) => columns.has(child) || columns.has(parent))
    .map(({ parent }) => parent);
  if (parents.length > 0) return parents;
  return places.flatMap(({ step, pair: { from } }) =>
    uniqueKeysOf(step.from).some(
      ({ columns: names }) => names.length > 1 && names.includes(from.name),
    )
      ? from
      : [],
  );
}

/** Takes each text that has several spellings in these columns to the first of those. */
async function firstSpellings(
  source: Database,
  places: readonly Place[],
  foldings: Iterable<string>,
): Promise<(text: string) => string> {
  const earlier = new Map<string, string>();
  const first = (text: string): string =>
    earlier.has(text) ? first(earlier.get(text)!) : text;
  const texts = places.map(
    ({ step, pair }) =>
      `SELECT DISTINCT ${source.exactText(source.quote(pair.from.name))} AS s FROM ${source.rowsOf(step.from)}`,
  );
  for (const folded of foldings)
    for await (const rows of source.read(
      [{ sql: "s" }, { sql: "head" }],
      `FROM (SELECT s, MIN(s) OVER (PARTITION BY ${folded}) AS head FROM (${texts.join(" UNION ")}) texts) grouped WHERE s <> head`,
    ))
      for (const row of rows) {
        if (row.some((value) => typeof value !== "string")) continue;
        const [a, b] = (row as string[]).map(first).toSorted();
        if (a !== b) earlier.set(b!, a!);
      }
  return first;
}

/** Makes each mask give one result for all the texts that a key takes for equal. */
export async function unifySpellings(
  source: Database,
  masked: readonly Masked[],
  links: readonly Link[],
): Promise<void> {
  // A column of SQLite's may have no type.
  const isText = (column: Column): boolean =>
    column.type === "" ||
    (kindOf(column, source.dialect) === "text" && !column.enum);
  const families = new Map<Mask, Place[]>();
  for (const place of masked)
    if (place.pair.mask && place.choice !== "null" && isText(place.pair.from))
      addToGroup(families, place.pair.mask, place);
  for (const [mask, places] of families) {
    const foldings = new Set<string>();
    for (const column of new Set(keyColumnsOf(places, links).filter(isText))) {
      const folded = await source.folded("s", column);
      if (folded) foldings.add(folded);
    }
    if (foldings.size === 0) continue;
    const first = await firstSpellings(source, places, foldings);
    for (const { pair } of places)
      pair.mask = (value) =>
        mask(typeof value === "string" ? first(value) : value);
  }
}
