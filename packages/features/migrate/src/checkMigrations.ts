import {
  compare,
  describeStep,
  NO_DECISIONS,
  planSteps,
} from "@schemawright/changes";
import { count, type Reporter } from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import { displayPath, ModuleLoader } from "@schemawright/files";
import type { CheckFlags } from "./flags";
import { History } from "./history/history";
import { wantedTables } from "./tables/wantedTables";

export async function checkMigrations(
  inputs: readonly string[],
  flags: CheckFlags,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome> {
  const cwd = process.cwd();
  const history = new History(flags, cwd, report);
  history.verify();
  const last = history.last();
  const wanted = await host.withoutStdout(() =>
    wantedTables(inputs, flags, { snapshot: last?.dialect }, host, {
      cwd,
      loader: new ModuleLoader(cwd),
      report,
    }),
  );
  const { steps } = planSteps(
    compare(last ?? { ...wanted, tables: [] }, wanted, {
      ...NO_DECISIONS,
      allowsLosses: true,
    }),
  );
  const folder = displayPath(history.folder);
  for (const step of steps) process.stdout.write(`${describeStep(step)}\n`);
  return steps.length === 0
    ? { summary: `${folder}: up to date with the schema.` }
    : {
        hasFailed: true,
        summary: `${folder}: the schema is ${count(steps.length, "step")} ahead. Run \`schemawright migrate new <name>\`.`,
      };
}
