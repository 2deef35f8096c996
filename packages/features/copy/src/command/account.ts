import { count } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import { nameOfLink } from "../engine/links";
import type { Link, Step } from "../engine/step";
import type { Selection } from "../engine/subset";
import type { Choices } from "./choices";
import type { Layout } from "./layOut";

type KeyCount = { key: string; rows: number };

interface TableAccount {
  name: string;
  rows: number;
  /** A table is followed if keys chose its rows. */
  selection: "filtered" | "followed" | "whole";
  /** How many of the rows are there only as the parents of others. */
  added: number;
  isNew: boolean;
  /** `kind` is a mask's name, or `function`. */
  masks: { column: string; kind: string; throughKey: boolean }[];
  /** The columns that are marked `keep`. */
  kept: string[];
  /** The rows that were dropped through each optional key. */
  dropped: KeyCount[];
  /** The rows that were dropped since a key of theirs leads nowhere. */
  orphans: KeyCount[];
}

/** What a run has done, or would do. It is printed by `--json`, so its members are to be kept. */
export interface Account {
  /** In the order of the copy. */
  tables: TableAccount[];
  leftOut: string[];
}

const byKey = (counts: ReadonlyMap<Link, number>): KeyCount[] =>
  [...counts]
    .map(([link, rows]) => ({ key: nameOfLink(link), rows }))
    .toSorted((a, b) => (a.key < b.key ? -1 : 1));

/** `counts` has the rows of each step, in the order of the copy. */
export async function accountOf(
  { masked, leftOut }: Layout,
  choices: Choices,
  selection: Selection,
  counts: ReadonlyMap<Step, number>,
  made: readonly Table[],
): Promise<Account> {
  const tables: TableAccount[] = [];
  for (const [step, rows] of counts) {
    const own = masked.filter((each) => each.step === step);
    // The mask null also leaves out a column that the target lacks.
    const omitted = step.from.columns.filter(
      (column) =>
        choices.masks.get(column)?.choice === "null" &&
        !column.computed &&
        !step.columns.some(({ from }) => from === column),
    );
    const { optional, orphans } = await selection.countDropped(step);
    tables.push({
      name: step.name,
      rows,
      selection: step.matching
        ? "filtered"
        : selection.subset.has(step)
          ? "followed"
          : "whole",
      added: selection.added.get(step)?.size ?? 0,
      isNew: made.includes(step.from),
      masks: [
        ...own
          .filter(({ pair }) => pair.mask)
          .map(({ pair, choice, isFollower }) => ({
            column: pair.from.name,
            kind: typeof choice === "string" ? choice : "function",
            throughKey: isFollower,
          })),
        ...omitted.map(({ name }) => ({
          column: name,
          kind: "null",
          throughKey: false,
        })),
      ],
      kept: own
        .filter(({ pair }) => !pair.mask)
        .map(({ pair }) => pair.from.name),
      dropped: byKey(optional),
      orphans: byKey(orphans),
    });
  }
  return { tables, leftOut: leftOut.map(({ name }) => name) };
}

/** What a dry run prints to stdout. */
export function planOf({ tables }: Account): string {
  const width = Math.max(...tables.map(({ rows }) => String(rows).length));
  return tables
    .map(({ name, rows, isNew, masks }) => {
      const notes = [
        isNew && "new",
        masks.length > 0 &&
          `masks ${masks.map(({ column }) => column).join(", ")}`,
      ].filter(Boolean);
      return `${String(rows).padStart(width)} ${name}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}\n`;
    })
    .join("");
}

/** A heading with its rows in columns, or nothing if there are no rows. Numbers are aligned to the right. */
function section(heading: string, rows: (string | number)[][]): string[] {
  const widths = rows[0]?.map((_, at) =>
    Math.max(...rows.map((row) => String(row[at]).length)),
  );
  const cell = (value: string | number, at: number): string =>
    typeof value === "number"
      ? String(value).padStart(widths![at]!)
      : value.padEnd(widths![at]!);
  return rows.length === 0
    ? []
    : [
        heading,
        ...rows.map((row) => `  ${row.map(cell).join("  ")}`.trimEnd()),
      ];
}

const sentence = (start: string, names: readonly string[]): string[] =>
  names.length > 0 ? [`${start}: ${names.join(", ")}.`] : [];

export function textOf(
  { tables, leftOut }: Account,
  config: string | undefined,
  isDryRun: boolean,
): string {
  const total = tables.reduce((sum, { rows }) => sum + rows, 0);
  const amount = `${count(total, "row")} of ${count(tables.length, "table")}`;
  const masks = tables.flatMap(({ name, masks: own }) =>
    own.map((mask) => ({ ...mask, column: `${name}.${mask.column}` })),
  );
  return [
    ...section(
      isDryRun
        ? `Would copy ${amount}.`
        : `Copied ${amount}, and the counts agree.`,
      tables.map(({ rows, name, selection, added }) => [
        rows,
        name,
        selection +
          (added > 0
            ? `, ${added} added as ${added > 1 ? "parents" : "a parent"}`
            : ""),
      ]),
    ),
    ...sentence("Left out", leftOut),
    ...section(
      "Rows dropped through an optional key:",
      tables.flatMap(({ dropped }) =>
        dropped.map(({ rows, key }) => [rows, key]),
      ),
    ),
    ...section(
      "Rows dropped since their key leads nowhere:",
      tables.flatMap(({ orphans }) =>
        orphans.map(({ rows, key }) => [rows, key]),
      ),
    ),
    ...(masks.length > 0 ? [] : ["No column is masked."]),
    ...section(
      `Masked ${count(masks.length, "column")}:`,
      masks.map(({ column, kind }) => [column, kind]),
    ),
    ...sentence(
      "Masked through a foreign key",
      masks.filter(({ throughKey }) => throughKey).map(({ column }) => column),
    ),
    ...sentence(
      "Kept as reviewed",
      tables.flatMap(({ name, kept }) => kept.map((each) => `${name}.${each}`)),
    ),
    config ? `The config was ${config}.` : "No config was read.",
  ].join("\n");
}
