// What is refused, or said, before anything is written.
import type { Catalogue, Table } from "@schemawright/sql";
import { fail, type Reporter } from "@schemawright/diagnostics";
import type { Database } from "../databases/database";
import type { Trigger } from "../databases/target";
import { keyOfName } from "./links";

export function refuseSameDatabase(): never {
  fail("unsafe-copy", "The source and the target are the same database.");
}

export async function checkApart(
  source: Database,
  target: Database,
  read: readonly Table[],
  written: readonly Table[],
): Promise<void> {
  const names = new Set(read.map(keyOfName));
  if (
    source.dialect.family === target.dialect.family &&
    written.some((table) => names.has(keyOfName(table))) &&
    (await source.sharesTablesWith(target))
  )
    refuseSameDatabase();
}

const ROLLS_BACK = /^(rocksdb|tokudb|ndb.*|columnstore)$/i;

export const withoutTransactions = (tables: readonly Table[]): string[] =>
  tables
    .filter(({ engine }) => engine && !ROLLS_BACK.test(engine))
    .map(({ name, engine }) => `${name} (${engine})`);

export function checkRollback(written: readonly Table[]): void {
  const names = withoutTransactions(written);
  if (names.length > 0)
    fail(
      "unsafe-copy",
      `A failure could not be undone in ${names.join(", ")}.`,
      { fix: "Change such a table of the target to InnoDB, or leave it out." },
    );
}

/** Their rows would be deleted with their parents, or be left with others of the same ids. */
export async function checkBystanders(
  target: Database,
  { tables }: Catalogue,
  emptied: readonly Table[],
): Promise<void> {
  const names = new Set(emptied.map(keyOfName));
  for (const table of tables.filter((each) => !names.has(keyOfName(each))))
    for (const key of table.foreignKeys) {
      if (
        names.has(keyOfName(key.target)) &&
        (await target.hasRows(table, target.areSet(key.columns)))
      )
        fail(
          "unsafe-copy",
          `In the target, rows of ${table.name} refer to ${key.target.name}, whose rows would be replaced.`,
          { fix: `Copy ${table.name} too, or empty it first.` },
        );
    }
}

export function warnOfTriggers(
  triggers: readonly Trigger[],
  fix: string | undefined,
  report: Reporter,
): void {
  const names = new Set(
    triggers.map(({ table, name }) => `${name} on ${table.name}`),
  );
  if (names.size > 0)
    report.warning(
      "unsafe-copy",
      `Triggers of the target will run, and may change the rows: ${[...names].join(", ")}.`,
      { fix },
    );
}
