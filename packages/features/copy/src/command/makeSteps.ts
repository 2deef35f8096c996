import type { Table } from "@schemawright/sql";
import { fail, messageOf, type Reporter } from "@schemawright/diagnostics";
import type { Database } from "../databases/database";
import { pairByName } from "../engine/names";
import type { Pair, Step } from "../engine/step";
import type { Choices } from "./choices";
import { labelOf } from "./sourceNames";

function pairColumns(
  name: string,
  from: Table,
  to: Table,
  { masks }: Choices,
  report: Reporter,
): Pair[] {
  const pairs = pairByName(from.columns, to.columns);
  const names = (columns: Table["columns"]) =>
    columns.map((column) => column.name).join(", ");
  const lost = from.columns.filter(
    (each) =>
      !pairs.has(each) && !each.computed && masks.get(each)?.choice !== "null",
  );
  if (lost.length > 0)
    report.error(
      "changed-table",
      `In the target, ${name} lacks ${names(lost)}.`,
      {
        fix: `Add what it lacks, or leave a column out with --mask ${name}.${lost[0]!.name}=null.`,
      },
    );
  const filled = new Set(pairs.values());
  const others = to.columns.filter(
    (each) => !filled.has(each) && !each.computed,
  );
  if (others.length > 0)
    report.warning(
      "changed-table",
      `In the source, ${name} lacks ${names(others)}, so the target's default is used.`,
    );
  return from.columns.flatMap((column) => {
    const match = pairs.get(column);
    const mask = masks.get(column);
    if (match?.computed && mask?.isExact && mask.choice !== "keep")
      report.error(
        "invalid-option",
        `The target computes ${name}.${column.name}, so it cannot be masked.`,
        { fix: "Mask the columns that it is computed from." },
      );
    return match && !match.computed ? { from: column, to: match } : [];
  });
}

async function* matchingRows(
  source: Database,
  { name, from }: Pick<Step, "name" | "from">,
  conditions: readonly string[],
  hasMasks: boolean,
): AsyncIterable<string[]> {
  const fields = [{ sql: source.identity(from, source.quote(from.name)) }];
  // On a line of its own, the bracket is safe from a comment.
  const where = conditions.map((sql) => `(${sql}\n)`).join(" AND ");
  try {
    for await (const rows of source.read(
      fields,
      `FROM ${source.rowsOf(from)} WHERE ${where}`,
    ))
      yield rows.map(([id]) => id as string);
  } catch (error) {
    const isAboutValue =
      /^22/.test(String((error as { code?: string }).code)) ||
      /JSON path/i.test(messageOf(error));
    fail(
      "invalid-option",
      `The filter of ${name} fails: ${hasMasks && isAboutValue ? "it cannot read some value" : messageOf(error)}.`,
    );
  }
}

export function makeSteps(
  source: Database,
  choices: Choices,
  targetOf: (table: Table) => Table,
  report: Reporter,
): Step[] {
  return choices.tables.map((from) => {
    const [name, to] = [labelOf(from, choices.names.catalogue), targetOf(from)];
    const conditions = choices.filters.get(from);
    return {
      name,
      from,
      to,
      columns: pairColumns(name, from, to, choices, report),
      matching:
        conditions &&
        (() =>
          matchingRows(
            source,
            { name, from },
            conditions,
            choices.strict || choices.masks.size > 0,
          )),
    };
  });
}
