import type { Dialect, Table } from "@schemawright/sql";
import type { Reporter } from "@schemawright/diagnostics";
import type { Database } from "../databases/database";
import { linksOf } from "../engine/links";
import type { Link, Step } from "../engine/step";
import { assignMasks, type Masked } from "../masks/assignMasks";
import type { Masker } from "../masks/builtIn";
import type { Choices } from "./choices";
import { makeSteps } from "./makeSteps";
import { labelOf } from "./sourceNames";

/** What goes where, and under which mask. */
export interface Layout {
  steps: Step[];
  leftOut: Step[];
  /** With those of the tables that are left out. */
  links: Link[];
  masked: Masked[];
}

export function layOut(
  source: Database,
  choices: Choices,
  target: { dialect: Dialect; tableFor(table: Table): Table },
  masker: Masker,
  report: Reporter,
): Layout {
  const { names, tables, relations, masks, heirs } = choices;
  const steps = makeSteps(source, choices, target.tableFor, report);
  report.throwIfErrors();
  const leftOut = names.all
    .filter((table) => !tables.includes(table))
    .map((from): Step => ({
      name: labelOf(from, names.catalogue),
      from,
      to: from,
      columns: [],
      isLeftOut: true,
    }));
  const links = linksOf([...steps, ...leftOut], relations);
  const masked = assignMasks(
    steps,
    links,
    {
      choices: masks,
      heirs,
      masker,
      dialects: [source.dialect, target.dialect],
    },
    report,
  );
  return { steps, leftOut, links, masked };
}
