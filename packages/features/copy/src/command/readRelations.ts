import { fail, type Reporter } from "@schemawright/diagnostics";
import type { Column, Table } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { nameOfLink } from "../engine/links";
import type { Link, Relation } from "../engine/step";
import type { CopyConfig, CopyFlags } from "./options";
import { sidesOf, type SourceNames } from "./sourceNames";

/** One column, or those of a composite key with commas between them. */
function readEnd(
  text: string,
  names: SourceNames,
): { table: Table; columns: Column[] } {
  const ends = (names.columns.has(text) ? [text] : text.split(",")).map(
    (name) =>
      names.columns.get(name.trim()) ??
      fail(
        "invalid-option",
        `A relation names "${name}", which is no one column of the source.`,
        {
          fix:
            names.hintFor(name, "columns") ??
            "Write child.column=parent.column.",
        },
      ),
  );
  const { table } = ends[0]!;
  if (ends.some((end) => end.table !== table))
    fail("invalid-option", `The columns ${text} are not of one table.`);
  return { table, columns: ends.map(({ column }) => column) };
}

function readRelation(
  [childText, given]: [string, NonNullable<CopyConfig["relations"]>[string]],
  names: SourceNames,
): Relation {
  const { parent: parentText, addsParent } =
    typeof given === "string" ? { parent: given, addsParent: false } : given;
  const [child, parent] = [
    readEnd(childText, names),
    readEnd(parentText, names),
  ];
  const refuse = (reason: string): never =>
    fail(
      "invalid-option",
      `The relation ${childText}=${parentText} ${reason}.`,
    );
  if (child.columns.length !== parent.columns.length)
    refuse("has more columns on one side");
  const joins = child.columns.map((column, at) => ({
    child: column,
    parent: parent.columns[at]!,
  }));
  if (joins.some((join) => join.child.isArray || join.parent.isArray))
    refuse("joins an array");
  if (joins.every((join) => join.child === join.parent))
    refuse("joins a column to itself");
  return {
    child: child.table,
    parent: parent.table,
    joins,
    isDeclared: true,
    mayDangle: true,
    addsParent,
  };
}

export function readRelations(
  names: SourceNames,
  flags: CopyFlags,
  config: CopyConfig,
  report: Reporter,
): Relation[] {
  return [
    ...Object.entries(config.relations ?? {}),
    ...(flags.relation ?? []).map(sidesOf),
  ].flatMap((entry) => report.attempt(() => readRelation(entry, names)) ?? []);
}

/** A relation that is written backwards would drop the wrong rows, and add those of strangers. */
export async function checkParents(
  source: Database,
  links: readonly Link[],
): Promise<void> {
  for (const link of links.filter(
    ({ mayDangle, isPartial }) => mayDangle && !isPartial,
  )) {
    const { from } = link.parent;
    const names = link.joins.map(({ parent }) => parent.name);
    if (
      [from.primaryKey, ...from.uniques].some((key) =>
        key?.columns.every((name) => names.includes(name)),
      )
    )
      continue;
    const repeats = await source.query(
      `SELECT 1 FROM ${source.rowsOf(from)} WHERE ${source.areSet(names)} GROUP BY ${source.list(names)} HAVING COUNT(*) > 1 LIMIT 1`,
    );
    if (repeats.length > 0)
      fail(
        "invalid-option",
        `The relation ${nameOfLink(link)} leads to several rows of ${link.parent.name}.`,
        { fix: "Write the child first, and then all of its parent's key." },
      );
  }
}
