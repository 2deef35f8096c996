import {
  compare,
  describeStep,
  fieldsWithoutValues,
  fillWith,
  planSteps,
  reversed,
  type Changes,
  type Decisions,
  type Plan,
  type Snapshot,
} from "@schemawright/changes";
import { count, fail, type Reporter } from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import {
  displayPath,
  ModuleLoader,
  PrettierConfig,
  runPrettier,
} from "@schemawright/files";
import type { Dialect } from "@schemawright/sql";
import type { NewFlags } from "../flags";
import { History } from "../history/history";
import { wantedTables } from "../tables/wantedTables";
import { ask, reportQuestions } from "./ask";
import { migrationText } from "./migrationText";

export async function newMigration(
  name: string,
  inputs: readonly string[],
  flags: NewFlags,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome> {
  if (!/^[A-Za-z][\w-]{0,99}$/.test(name))
    fail(
      "invalid-option",
      "A migration's name starts with a letter, and has only letters, digits, hyphens and underscores.",
      {
        fix: "Give the name before the inputs, as in `migrate new add-beds schema.graphql`.",
      },
    );
  const cwd = process.cwd();
  const history = new History(flags, cwd, report);
  history.verify();
  const changes = await host.withoutStdout(() =>
    findChanges(inputs, flags, history, host, report),
  );
  const up = planSteps(changes);
  // A database that is as the schema says still needs its first snapshot.
  if (up.steps.length === 0 && flags.from === undefined)
    return { summary: "The tables have not changed, so nothing is written." };
  const back = reversed(changes);
  const down = planSteps(back);
  const notes = notesOnDown(up, back, down);

  const time = history.nextTime();
  const id = `${time}-${name}`;
  const path = history.pathOfMigration(id);
  const className =
    name.replace(/(?:^|[-_]+)(\w?)/g, (_, first: string) =>
      first.toUpperCase(),
    ) + time;
  const text = migrationText(className, up, down, notes, changes.after.dialect);
  history.add(
    id,
    await runPrettier(text, path, {
      // This parser loads in a fraction of the time of the usual one.
      parser: "babel-ts",
      ...(await new PrettierConfig().optionsFor(path)),
    }),
    changes.after,
  );

  for (const line of [...up.steps.map(describeStep), ...notes])
    process.stdout.write(`${line}\n`);
  for (const field of fieldsWithoutValues(changes))
    report.warning(
      "changed-table",
      `${field} is new and required, so the migration fails if its table has a row.`,
      {
        fix: `If it may have one, delete the migration and its snapshot, and add --fill ${field}=SQL.`,
      },
    );
  return {
    summary: `Wrote ${displayPath(path)}, with ${count(up.steps.length, "step")}.`,
  };
}

/** What a reader has to know before undoing the migration. */
function notesOnDown(up: Plan, back: Changes, down: Plan): string[] {
  const obstacles = down.steps
    .flatMap(({ checks }) => checks)
    .filter(({ effect }) => effect === "fails")
    .map(
      ({ subject, reason }) =>
        `\`down\` fails on a row of ${subject} if ${reason}.`,
    );
  return [
    ...up.steps.flatMap(({ loss }) =>
      loss ? `\`down\` cannot bring back ${loss}.` : [],
    ),
    ...fieldsWithoutValues(back).map(
      (field) =>
        `\`down\` has no values for ${field}, and so fails if its table has a row.`,
    ),
    ...new Set(obstacles),
  ];
}

async function findChanges(
  inputs: readonly string[],
  flags: NewFlags,
  history: History,
  host: CommandHost,
  report: Reporter,
): Promise<Changes> {
  const cwd = process.cwd();
  const context = { cwd, loader: new ModuleLoader(cwd), report };
  const last = history.last();
  const wantedFor = (server?: Dialect): Promise<Snapshot> =>
    wantedTables(
      inputs,
      flags,
      { snapshot: last?.dialect, server },
      host,
      context,
    );
  const settle = (before: Snapshot, after: Snapshot): Promise<Changes> =>
    settled(
      before,
      after,
      {
        renames: new Map(flags.rename),
        drops: new Set(flags.drop),
        fills: new Map(flags.fill),
      },
      report,
    );
  if (flags.from !== undefined)
    return (await import("./fromDatabase")).changesFromDatabase(
      flags.from,
      history,
      wantedFor,
      settle,
      context,
    );
  const wanted = await wantedFor();
  return settle(last ?? { ...wanted, tables: [] }, wanted);
}

/** The changes, once no question is open. Each answer may settle or raise others. */
async function settled(
  before: Snapshot,
  after: Snapshot,
  decisions: Decisions,
  report: Reporter,
): Promise<Changes> {
  const changes = compare(before, after, decisions);
  const { stdin, stderr } = process;
  const [open] = changes.questions;
  // A table may be empty, so these questions need no answer.
  const optional = fieldsWithoutValues(changes).map((field) => ({
    problem: `${field} is new and required, so it needs values unless its table is empty.`,
    answers: fillWith(field),
  }));
  for (const question of stdin.isTTY && stderr.isTTY
    ? open
      ? [open]
      : optional
    : []) {
    const more = await ask(question, decisions, stdin, stderr);
    if (more) return settled(before, after, more, report);
  }
  reportQuestions(changes.questions, report);
  report.throwIfErrors();
  return changes;
}
