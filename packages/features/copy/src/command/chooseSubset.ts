import { fail, type Reporter } from "@schemawright/diagnostics";
import type { Database } from "../databases/database";
import { linksByChild, nameOfLink } from "../engine/links";
import { chooseRows, type Selection } from "../engine/subset";
import type { Layout } from "./layOut";

/** A filter also passes through the tables that are left out, or leaving one out would let all the rows below it through. */
export async function chooseSubset(
  source: Database,
  { steps, links }: Layout,
  onlyRelated: boolean,
  report: Reporter,
): Promise<Selection> {
  const linksFrom = linksByChild(links);
  const needed = new Set(steps);
  for (const step of needed)
    for (const { parent } of linksFrom(step)) needed.add(parent);
  const selection = await chooseRows(
    source,
    [...needed],
    links.filter(({ child }) => needed.has(child)),
    onlyRelated,
  );
  for (const link of links)
    if (
      link.isPartial &&
      needed.has(link.child) &&
      selection.subset.has(link.parent)
    )
      fail(
        "unsafe-copy",
        `The key ${nameOfLink(link)} is one of single partitions, so a subset cannot tell which rows it joins.`,
        {
          fix: `Leave ${link.child.name} out, or repeat the key with --relation to take it for the whole table's.`,
        },
      );
  for (const link of selection.widening)
    report.warning(
      "unsafe-copy",
      `${link.child.name} has a filter of its own, so it keeps rows whose parents in ${link.parent.name} were dropped, and brings those back by ${nameOfLink(link)}.`,
      {
        fix: "Make that filter name the parents too, as with IN (SELECT …), or mark the key with addsParent if this is meant.",
      },
    );
  return selection;
}
