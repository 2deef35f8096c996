// The tables that the inputs, or the config's job, ask for.

import { resolve } from "node:path";
import type { Snapshot } from "@schemawright/changes";
import { fail, Reporter } from "@schemawright/diagnostics";
import {
  isCode,
  readSchema,
  type AnyJob,
  type CommandHost,
  type JobContext,
} from "@schemawright/engine";
import { findInputs, readInput, SDL_EXTENSIONS } from "@schemawright/files";
import { chooseJob, type ClassesJob } from "@schemawright/generate";
import { dialectOfDriver, postgres, type Dialect } from "@schemawright/sql";
import type { CheckFlags } from "../flags";
import { DIALECTS, nameOfDialect } from "../history/dialects";
import { snapshotOfSchema } from "./schemaTables";

type Context = Pick<JobContext, "cwd" | "loader" | "report">;
type Job = AnyJob & Partial<Omit<ClassesJob, "kind">>;

const makesTables = ({ kind, presets = [] }: Job): boolean =>
  kind === "entities" ||
  (kind === "classes" &&
    presets.some(
      (each) => (typeof each === "string" ? each : each.name) === "typeorm",
    ));

const resolved = (inputs: readonly unknown[], cwd: string): string =>
  inputs
    .map((each) => resolve(cwd, String(each)))
    .sort()
    .join();

/** `known` are the dialects of the last snapshot and of a live database. */
export async function wantedTables(
  given: readonly string[],
  flags: CheckFlags,
  known: { snapshot?: Dialect; server?: Dialect },
  host: CommandHost,
  here: Context,
): Promise<Snapshot> {
  // Inputs that a job has too get that job's options, so that naming them changes nothing.
  const isOpen =
    given.length === 0 || flags.job !== undefined || flags.config !== undefined;
  const { job, cwd } = await chooseJob<Job>(
    {
      label: "typeorm or entities",
      fits: (each, folder) =>
        makesTables(each as Job) &&
        (isOpen ||
          resolved([each.input].flat(), folder) === resolved(given, here.cwd)),
    },
    flags,
    host.jobKinds,
    here,
  );
  if (!job && given.length === 0)
    fail(
      "invalid-option",
      "No input is given, and no config has a job that makes tables.",
      {
        fix: "Name the schema, the EntitySchemas or the module with the DataSource.",
      },
    );
  const inputs = given.length > 0 ? given : ([job!.input].flat() as string[]);
  const context = given.length > 0 ? here : { ...here, cwd };

  const paths =
    job?.kind === "classes"
      ? []
      : await entityModules(inputs, job !== undefined, context);
  if (paths.length > 0) {
    const { loadApplication, snapshotOfApplication } =
      await import("./entityTables");
    const application = await loadApplication(paths, context);
    const { type } = application.settings ?? {};
    const own =
      type === undefined
        ? undefined
        : (await import("@schemawright/database")).supportedDialect(type);
    const dialect = chooseDialect(flags, job, known, own);
    const snapshot = await snapshotOfApplication(
      application,
      dialect,
      nameOfDialect(dialect),
    );
    if (snapshot) return snapshot;
    if (job ?? application.settings)
      fail("empty-input", "The inputs have no entity.", {
        fix: "Export the entities, or a DataSource that lists them.",
      });
  }
  const model = await readSchema(inputs, {
    ...context,
    headers: flags.header ?? job?.headers,
  });
  context.report.throwIfErrors();
  const dialect = chooseDialect(flags, job, known);
  const snapshot = await snapshotOfSchema(
    model,
    { ...job, kind: "classes" },
    dialect,
    {
      ...here,
      cwd,
    },
  );
  if (snapshot.tables.length === 0 && !known.snapshot)
    fail("empty-input", "The schema has no table.");
  return snapshot;
}

/** The modules among the inputs, unless those are GraphQL. Code that only holds a schema's text is not run. */
async function entityModules(
  inputs: readonly string[],
  isSure: boolean,
  { cwd, report }: Context,
): Promise<string[]> {
  if (inputs.some((each) => /^(-$|\w{2,}:)|\.(graphqls?|gql)$/i.test(each)))
    return [];
  const { MODULE_EXTENSIONS } = await import("@schemawright/entities");
  const paths = await findInputs(
    inputs,
    [...MODULE_EXTENSIONS, ...(isSure ? [] : SDL_EXTENSIONS)],
    cwd,
    report,
  );
  if (isSure) return paths;
  if (!paths.every((path) => isCode(path) || /\.json$/i.test(path))) return [];
  const texts = paths.map((path) => readInput(path, new Reporter()).text);
  const holdsSdl = texts.some((text) =>
    /\b(gql|graphql)\s*`|#graphql|\/\* ?GraphQL ?\*\//.test(text),
  );
  return holdsSdl && !texts.some((text) => text.includes("typeorm"))
    ? []
    : paths;
}

/** All that name a dialect have to agree. A job's `mysql` stands for MariaDB too. */
function chooseDialect(
  flags: CheckFlags,
  job: Job | undefined,
  { snapshot, server }: { snapshot?: Dialect; server?: Dialect },
  dataSource?: Dialect,
): Dialect {
  const voices: [
    who: string,
    dialect: Dialect | undefined,
    isExact: boolean,
  ][] = [
    ["the last snapshot is", snapshot, true],
    ["--dialect is", flags.dialect && DIALECTS[flags.dialect], true],
    ["the DataSource is", dataSource, true],
    ["the database is", server, false],
    ["the job is", job?.dialect && dialectOfDriver(job.dialect), false],
  ];
  const [first, ...others] = voices.filter(([, dialect]) => dialect);
  const chosen = first?.[1] ?? postgres;
  for (const [who, dialect, isExact] of others)
    if (isExact ? dialect !== chosen : dialect!.family !== chosen.family)
      fail(
        "invalid-option",
        `The dialects differ: ${first![0]} for ${chosen.title}, and ${who} for ${dialect!.title}.`,
        {
          fix:
            snapshot &&
            "A folder of migrations has one dialect. Give another its own --dir.",
        },
      );
  return chosen;
}
