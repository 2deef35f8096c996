import type { Catalogue, Column, Table } from "@schemawright/sql";
import { fail, type Reporter } from "@schemawright/diagnostics";
import { Creation } from "../create/creation";
import { Planner } from "../create/planner";
import { warnOfDifferences } from "../create/warnOfDifferences";
import type { Counter, Database } from "../databases/database";
import type { Target } from "../databases/target";
import { carryCounters } from "../engine/counters";
import { warnOfOrphans } from "../engine/orphans";
import { countRows } from "../engine/readStep";
import {
  checkApart,
  checkBystanders,
  checkRollback,
  warnOfTriggers,
  withoutTransactions,
} from "../engine/safety";
import type { Step } from "../engine/step";
import { IDS_PER_QUERY } from "../engine/subset";
import { groupsOf, transfer, type Transfer } from "../engine/transfer";
import type { Masker } from "../masks/builtIn";
import { unifySpellings } from "../masks/spelling";
import { checkStrict } from "../masks/strict";
import { accountOf, type Account } from "./account";
import { readChoices } from "./choices";
import { chooseSubset } from "./chooseSubset";
import { passToHeirs } from "./heirs";
import { layOut, type Layout } from "./layOut";
import type { CopyConfig, CopyFlags } from "./options";
import { isThere, placeTables } from "./placeTables";
import { checkParents } from "./readRelations";
import { labelOf, SourceNames } from "./sourceNames";
import { tablesBeyond, warnOfUnseen } from "./tablesBeyond";

export interface Request {
  flags: CopyFlags;
  config: CopyConfig;
  masker: Masker;
  /** Those that the addresses name. */
  schemas: [from?: string, to?: string];
  /** For what has to be said before a row is written. */
  notices: Reporter;
  sayNotices(): Promise<void>;
  onProgress: Transfer["onProgress"];
}

async function catalogueOf(
  database: Database,
  schema: string | undefined,
  isWhole = false,
): Promise<Catalogue> {
  const found = await database.catalogue(
    schema && !isWhole ? [schema] : undefined,
  );
  return { ...found, defaultSchema: schema ?? found.defaultSchema };
}

function warnOfSource(
  { others }: Catalogue,
  tables: readonly Table[],
  report: Reporter,
): void {
  const unread = others.filter(({ kind }) => kind.endsWith(" tables"));
  if (unread.length > 0)
    report.warning(
      "left-out",
      `These ${unread[0]!.kind} are not copied: ${unread.map(({ name }) => name).join(", ")}.`,
    );
  const versioned = tables.filter((table) =>
    table.others.some(({ kind }) => kind === "system versioning"),
  );
  if (versioned.length > 0)
    report.warning(
      "left-out",
      `Only the current rows are copied, and not the history, of ${versioned.map(({ name }) => name).join(", ")}.`,
    );
  const loose = withoutTransactions(tables);
  if (loose.length > 0)
    report.warning(
      "unsafe-copy",
      `No snapshot covers ${loose.join(", ")}, so writes during the copy may show.`,
    );
}

async function checkTarget(
  { database }: Target,
  catalogue: Catalogue,
  existing: readonly Table[],
  { replace }: CopyFlags,
): Promise<void> {
  checkRollback(existing);
  if (replace) return checkBystanders(database, catalogue, existing);
  const filled: string[] = [];
  for (const table of existing)
    if (await database.hasRows(table)) filled.push(labelOf(table, catalogue));
  if (filled.length > 0)
    fail("unsafe-copy", `The target has rows in ${filled.join(", ")}.`, {
      fix: "Add --replace to delete them.",
    });
}

/** Does all but commit. A dry run writes nothing. */
export async function copyTables(
  source: Database,
  target: Target,
  request: Request,
  report: Reporter,
): Promise<Account> {
  const { flags, schemas, notices } = request;
  const { database } = target;
  if (flags.skipTriggers && !target.suspend)
    fail(
      "invalid-option",
      `${database.dialect.title} cannot turn a trigger off.`,
      {
        fix: "Drop the triggers of the target, and create them after the copy.",
      },
    );
  // A default is printed in the zone and the style of the session, and the target reads it in exact ones.
  const from = await source.withExactText(() =>
    catalogueOf(source, schemas[0]),
  );
  const names = new SourceNames(
    from,
    await tablesBeyond(source, from, schemas[0] !== undefined),
  );
  const choices = readChoices(names, flags, request.config, notices);
  if (choices.filters.size + choices.masks.size > 0)
    warnOfUnseen(names.all, notices);
  await passToHeirs(source, choices);
  let catalogue = await catalogueOf(database, schemas[1], true);
  const keepsSchemas =
    [source, database].every(
      ({ dialect }) => dialect.abilities.namespace === "schema",
    ) && !schemas.some(Boolean);
  const places = placeTables(from, catalogue, choices.tables, keepsSchemas);
  const homes = choices.tables.map((table) => places.get(table)!);
  const existing = homes.filter(isThere);
  const missing = choices.tables.filter((each) => !isThere(places.get(each)!));
  await checkApart(source, database, from.tables, existing);
  await source.hold(choices.tables);
  if (missing.length > 0 && !flags.create)
    fail(
      "changed-table",
      `The target lacks ${missing.map((each) => labelOf(each, from)).join(", ")}.`,
      { fix: "Add --create to make what it lacks, or use --exclude." },
    );
  await checkTarget(target, catalogue, existing, flags);
  warnOfSource(from, choices.tables, notices);

  const planner = new Planner(from, catalogue.dialect, places);
  const plans = new Map(missing.map((each) => [each, planner.plan(each)]));
  const cleared = new Set<Column>();
  const layOutIn = async (tables: Map<Table, Table>): Promise<Layout> => {
    const tableFor = (table: Table) =>
      tables.get(table) ?? (places.get(table) as Table);
    const layout = layOut(
      source,
      choices,
      { dialect: database.dialect, tableFor },
      request.masker,
      notices,
    );
    if (choices.strict)
      await checkStrict(source, layout, (table) => names.of(table), cleared);
    return layout;
  };
  const readMade = async (): Promise<Map<Table, Table>> => {
    catalogue = await catalogueOf(database, schemas[1], true);
    const now = placeTables(from, catalogue, choices.tables, keepsSchemas);
    return new Map(
      missing.map((table) => {
        const place = now.get(table)!;
        if (!isThere(place))
          fail(
            "changed-table",
            `The target cannot name a table ${table.name}.`,
          );
        return [table, place];
      }),
    );
  };
  // The plans stand in for the new tables, so that what is refused is refused before one is made.
  let layout = await layOutIn(plans);
  await checkParents(source, layout.links);

  const creation = new Creation(target);
  try {
    if (missing.length > 0 && !flags.dryRun) {
      await target.prepare?.(source, plans);
      await creation.begin([...plans.values()]);
      layout = await layOutIn(await readMade());
    }
    const { steps } = layout;
    const found = await target.triggersOf(existing, Boolean(flags.replace));
    const triggers = flags.skipTriggers ? [] : found;
    warnOfTriggers(
      triggers,
      target.suspend && "Add --skip-triggers to copy the rows as they are.",
      notices,
    );
    const selection = await chooseSubset(
      source,
      layout,
      choices.onlyRelated,
      notices,
    );
    await request.sayNotices();

    const links = layout.links.filter(
      ({ child, parent }) => !child.isLeftOut && !parent.isLeftOut,
    );
    const job: Transfer = {
      source,
      target,
      catalogue,
      steps,
      // The target does not know a declared relation, so it puts no table before another.
      links: links.filter(({ isDeclared }) => !isDeclared),
      subset: selection.subset,
      triggers,
      chunkSize: IDS_PER_QUERY,
      onProgress: request.onProgress,
    };
    let counts = new Map<Step, number>();
    if (flags.dryRun)
      for (const step of groupsOf(job).flat())
        counts.set(step, await countRows(job, step, job.subset.get(step)));
    else {
      const isTwin = ({ name: ours }: Counter, { name: theirs }: Counter) =>
        ours?.name === theirs!.name &&
        (keepsSchemas
          ? ours.schema === theirs!.schema
          : ours.schema === from.defaultSchema &&
            theirs!.schema === catalogue.defaultSchema);
      await unifySpellings(source, layout.masked, layout.links);
      await carryCounters(source, target, steps, report, isTwin);
      const resume = flags.skipTriggers && (await target.suspend!(found));
      if (flags.replace) await target.empty(existing);
      counts = await transfer(job);
      if (resume) await resume();
      await creation.finish();
      await target.advanceCounters(steps.map(({ to }) => to));
      await warnOfOrphans(database, links, report);
      if (missing.length > 0)
        warnOfDifferences(await readMade(), from, catalogue, report);
    }
    return await accountOf(layout, choices, selection, counts, missing);
  } catch (error) {
    await creation.undo().catch(() => {});
    throw error;
  }
}
