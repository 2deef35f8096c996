import type { Catalogue } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { linksOf } from "../engine/links";
import type { Link, Step } from "../engine/step";
import { chooseRows, type Subset } from "../engine/subset";
import { labelOf } from "./choices";

/** A filter also passes through the tables that are left out, or leaving one out would let all the rows below it through. */
export function chooseSubset(
  source: Database,
  catalogue: Catalogue,
  steps: readonly Step[],
  links: readonly Link[],
): Promise<Subset> {
  const copied = new Set(steps.map(({ from }) => from));
  const others = catalogue.tables
    .filter((table) => table.kind === "table" && !copied.has(table))
    .map((from): Step => ({
      name: labelOf(from, catalogue),
      from,
      to: from,
      columns: [],
    }));
  const bridges = linksOf([...steps, ...others], ["from"]).filter(
    ({ child, parent }) => !copied.has(child.from) || !copied.has(parent.from),
  );
  const needed = new Set(steps);
  for (const step of needed)
    for (const { child, parent } of bridges)
      if (child === step) needed.add(parent);
  return chooseRows(
    source,
    [...needed],
    [...links, ...bridges.filter(({ child }) => needed.has(child))],
  );
}
