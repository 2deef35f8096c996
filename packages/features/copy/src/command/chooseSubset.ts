import type { Database } from "../databases/database";
import { linksByChild } from "../engine/links";
import { chooseRows, type Selection } from "../engine/subset";
import type { Layout } from "./layOut";

/** A filter also passes through the tables that are left out, or leaving one out would let all the rows below it through. */
export function chooseSubset(
  source: Database,
  { steps, links }: Layout,
  onlyRelated: boolean,
): Promise<Selection> {
  const linksFrom = linksByChild(links);
  const needed = new Set(steps);
  for (const step of needed)
    for (const { parent } of linksFrom(step)) needed.add(parent);
  return chooseRows(
    source,
    [...needed],
    links.filter(({ child }) => needed.has(child)),
    onlyRelated,
  );
}
