import { dirname, resolve } from "node:path";
import {
  isModuleAddress,
  pathInAddress,
  readAddress,
  warnOfIgnoredParameters,
  throwWithoutSecrets,
  type Settings,
} from "@schemawright/database";
import { fail, isRecord, messageOf } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { displayPath, noteFile, withinTime } from "@schemawright/files";
import type { PullJob } from "./jobOptions";

export interface Database {
  settings: Settings;
  /** Where its packages are installed. */
  folder: string;
  /** The module that describes it, for messages. */
  file?: string;
  /** The one that an address of Prisma's names. */
  schema?: string;
}

export async function findDatabase(
  job: PullJob,
  context: JobContext,
): Promise<Database> {
  // A variable that is not set must not lead to another database.
  const [address] = [
    "input" in job ? job.input : process.env.DATABASE_URL,
  ].flat();
  if (!address)
    fail(
      "invalid-option",
      "input" in job
        ? `The "input" of the job is empty.`
        : "No database is given, and DATABASE_URL is not set.",
    );
  return databaseAt(address, context);
}

/** The database of a URL, of `sqlite:path`, or of a module that exports a DataSource. */
export async function databaseAt(
  address: string,
  context: Pick<JobContext, "cwd" | "loader" | "report">,
): Promise<Database> {
  const { cwd } = context;
  const path = pathInAddress(address);
  if (path !== undefined) noteFile(resolve(cwd, path));
  if (!isModuleAddress(address)) {
    const settings = readAddress(address, cwd);
    warnOfIgnoredParameters(settings, context.report);
    const query = String(settings.url).split("?")[1];
    const schema = new URLSearchParams(query).get("schema") ?? undefined;
    return { settings, folder: cwd, schema };
  }

  const module = resolve(cwd, address);
  const file = displayPath(module);
  try {
    const exports = await context.loader.load(
      module,
      "invalid-input",
      context.report,
    );
    const settings = await settingsIn(exports, file);
    return { settings, folder: dirname(module), file };
  } catch (error) {
    return throwWithoutSecrets(error);
  }
}

interface DataSourceLike {
  options: Settings;
  isInitialized: boolean;
  destroy(): Promise<void>;
}

async function settingsIn(
  exports: Record<string, unknown>,
  file: string,
): Promise<Settings> {
  const location = { file };
  const sources = new Map<DataSourceLike, string>();
  // Where the compiler has made CommonJS, the default export is inside that of Node.
  const inner =
    isRecord(exports.default) && exports.default.__esModule
      ? exports.default
      : {};
  for (const [name, exported] of Object.entries({ ...exports, ...inner })) {
    const value = await withinTime(exported).catch((error: unknown) =>
      fail(
        "invalid-input",
        `The promise that is exported as ${name} failed: ${messageOf(error)}`,
        { location },
      ),
    );
    if (isRecord(value) && value["@instanceof"] === Symbol.for("DataSource"))
      sources.set(value as unknown as DataSourceLike, name);
  }
  // Its connections would keep the process alive.
  for (const source of sources.keys())
    if (source.isInitialized) await source.destroy();
  if (sources.size !== 1)
    fail(
      "invalid-input",
      sources.size === 0
        ? "The module exports no DataSource."
        : `The module exports several DataSources: ${[...sources.values()].join(", ")}.`,
      { location, fix: "Export exactly one." },
    );
  return [...sources.keys()][0]!.options;
}
