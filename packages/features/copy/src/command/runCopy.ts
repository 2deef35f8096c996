import { randomUUID } from "node:crypto";
import { isFromDatabase, withoutSecrets } from "@schemawright/database";
import {
  count,
  fail,
  messageOf,
  Reporter,
  SchemawrightError,
} from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import { ModuleLoader } from "@schemawright/files";
import { databaseAt, type FoundDatabase } from "@schemawright/pull";
import { reading, writing } from "../databases/connect";
import { isSameFile } from "../databases/sqlite";
import { refuseSameDatabase } from "../engine/safety";
import type { Step } from "../engine/step";
import { Masker } from "../masks/builtIn";
import { copyTables, type Copied, type Request } from "./copyTables";
import { openSource, openTarget, sqlitePath, type Side } from "./openSide";
import type { CopyConfig, CopyFlags } from "./options";
import { readConfig } from "./readConfig";

const PROGRESS_MS = 100;

function secretOf(
  flags: CopyFlags,
  config: CopyConfig,
  notices: Reporter,
): string {
  const secret = config.secret || process.env.SCHEMAWRIGHT_MASK_SECRET;
  const isNeeded =
    flags.mask?.some((each) => !each.endsWith("=null")) ||
    Object.values(config.masks ?? {}).some((each) => each !== "null");
  if (!secret && isNeeded)
    notices.warning(
      "missing-input",
      "The masks have no secret, so a random one is used, and the next copy will differ.",
      { fix: "Set SCHEMAWRIGHT_MASK_SECRET." },
    );
  return secret || randomUUID();
}

function progress(host: CommandHost): Request["onProgress"] {
  let [shown, last] = [undefined as Step | undefined, 0];
  return (step, rows) => {
    if (step === shown && performance.now() - last < PROGRESS_MS) return;
    [shown, last] = [step, performance.now()];
    host.showProgress(`Copying ${step.name}: ${count(rows, "row")}`);
  };
}

function printPlan({ tables }: Copied): void {
  const width = Math.max(...tables.map(({ rows }) => String(rows).length));
  for (const { step, rows, isNew } of tables) {
    const masked = step.columns.filter(({ mask }) => mask);
    const notes = [
      isNew && "new",
      masked.length > 0 &&
        `masks ${masked.map(({ from }) => from.name).join(", ")}`,
    ].filter(Boolean);
    process.stdout.write(
      `${String(rows).padStart(width)} ${step.name}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}\n`,
    );
  }
}

function summaryOf(
  { tables, followers }: Copied,
  { dryRun }: CopyFlags,
): string {
  const total = tables.reduce((sum, { rows }) => sum + rows, 0);
  const amount = `${count(total, "row")} of ${count(tables.length, "table")}`;
  return [
    followers.length > 0 &&
      `Masked through a foreign key: ${followers.join(", ")}.`,
    dryRun
      ? `Would copy ${amount}.`
      : `Copied ${amount}, and the counts agree.`,
  ]
    .filter(Boolean)
    .join("\n");
}

function explain(error: unknown, sides: readonly FoundDatabase[]): never {
  const isOurs =
    error instanceof SchemawrightError ||
    (!isFromDatabase(error) &&
      (error instanceof TypeError || error instanceof ReferenceError));
  if (isOurs) throw error;
  const said = sides.reduce(
    (text, { settings }) => withoutSecrets(text, settings),
    messageOf(error).split("\n")[0]!.replace(/\.$/, ""),
  );
  fail("connection-failed", `The copy failed: ${said}.`);
}

export async function runCopy(
  addresses: [from: string, to: string],
  flags: CopyFlags,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome> {
  const cwd = process.cwd();
  const context = { cwd, loader: new ModuleLoader(cwd), report };
  const [{ config }, from, to] = await host.withoutStdout(
    async () =>
      [
        await readConfig(flags.config, cwd, context.loader, report),
        await databaseAt(addresses[0], context),
        await databaseAt(addresses[1], context),
      ] as const,
  );
  if (isSameFile(sqlitePath(from, cwd), sqlitePath(to, cwd)))
    refuseSameDatabase();
  const notices = new Reporter();
  const request: Request = {
    flags,
    config,
    masker: new Masker(secretOf(flags, config, notices)),
    schemas: [from.schema, to.schema],
    notices,
    sayNotices: () =>
      host.run(async (early) => {
        for (const each of notices.diagnostics) early.add(each);
      }),
    onProgress: progress(host),
  };
  const sides: Side[] = [];
  let copied!: Copied;
  try {
    sides.push(await openSource(from, cwd));
    sides.push(await openTarget(to, cwd, flags));
    await reading(sides[0]!.runner, (source) =>
      writing(sides[1]!.runner, async (target) => {
        copied = await copyTables(source, target, request, report);
        return !flags.dryRun;
      }),
    );
    if (!flags.dryRun) sides[1]!.save();
  } catch (error) {
    explain(error, [from, to]);
  } finally {
    host.showProgress("");
    for (const side of sides) await side.close();
  }
  if (flags.dryRun) printPlan(copied);
  return { summary: summaryOf(copied, flags) };
}
