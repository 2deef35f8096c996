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
import { planOf, textOf, type Account } from "./account";
import { copyTables, type Request } from "./copyTables";
import { openSource, openTarget, sqlitePath, type Side } from "./openSide";
import type { CopyConfig, CopyFlags } from "./options";
import { readConfig, type FoundConfig } from "./readConfig";
import { sidesOf } from "./sourceNames";

const PROGRESS_MS = 100;

function secretOf(
  flags: CopyFlags,
  config: CopyConfig,
  notices: Reporter,
): string {
  const secret = config.secret || process.env.SCHEMAWRIGHT_MASK_SECRET;
  const isNeeded = [
    ...(flags.mask ?? []).map(sidesOf),
    ...Object.entries(config.masks ?? {}),
  ].some(([, kind]) => kind !== "null" && kind !== "keep");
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

async function copyBetween(
  addresses: [from: string, to: string],
  { flags, config, notices }: Pick<Request, "flags" | "config" | "notices">,
  host: CommandHost,
  context: Parameters<typeof databaseAt>[1],
): Promise<Account> {
  const { cwd, report } = context;
  const from = await databaseAt(addresses[0], context);
  const to = await databaseAt(addresses[1], context);
  if (isSameFile(sqlitePath(from, cwd), sqlitePath(to, cwd)))
    refuseSameDatabase();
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
  let account!: Account;
  try {
    sides.push(await openSource(from, cwd));
    sides.push(await openTarget(to, cwd, flags));
    await reading(sides[0]!.runner, (source) =>
      writing(sides[1]!.runner, async (target) => {
        account = await copyTables(source, target, request, report);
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
  return account;
}

export async function runCopy(
  addresses: [from: string, to: string],
  flags: CopyFlags,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome> {
  const cwd = process.cwd();
  const context = { cwd, loader: new ModuleLoader(cwd), report };
  const notices = new Reporter();
  let found: FoundConfig = { config: {} };
  // A config, a DataSource and a mask are users' code, which may print.
  const account = await host
    .withoutStdout(async () => {
      found = await readConfig(flags.config, cwd, context.loader, report);
      const { config } = found;
      return copyBetween(addresses, { flags, config, notices }, host, context);
    })
    .catch((error: unknown) => report.absorb(error));
  const dryRun = Boolean(flags.dryRun);
  if (flags.json ?? found.config.json) {
    const json = {
      ok: account !== undefined,
      dryRun,
      config: found.file ?? null,
      ...(account ?? { tables: [], leftOut: [] }),
      diagnostics: [
        ...new Set([...notices.diagnostics, ...report.diagnostics]),
      ],
    };
    process.stdout.write(`${JSON.stringify(json)}\n`);
    return {};
  }
  if (!account) return {};
  if (dryRun) process.stdout.write(planOf(account));
  return { summary: textOf(account, found.file, dryRun) };
}
