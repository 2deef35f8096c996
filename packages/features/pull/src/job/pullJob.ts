import { Connection, readCatalogue } from "@schemawright/database";
import {
  count,
  fail,
  Reporter,
  SchemawrightError,
} from "@schemawright/diagnostics";
import type { Content, JobContext } from "@schemawright/engine";
import { noteUnrepeatable } from "@schemawright/files";
import { chooseTables, othersOf } from "../chooseTables";
import { Concessions, type Draft } from "../draft/draft";
import { draftDatabase } from "../draft/draftDatabase";
import type { Facts } from "../facts";
import { Namer } from "../names/namer";
import { checkMapping } from "./checkMapping";
import { checkPrivileges } from "./checkPrivileges";
import { concede } from "./concede";
import { findDatabase, type Database } from "./findDatabase";
import type { Form } from "./form";
import { gatherFacts } from "./gatherFacts";
import type { PullJob } from "./jobOptions";
import { withLoaded } from "./loadUnits";
import { pendingSteps } from "./pendingSteps";

export async function pullContent(
  job: PullJob,
  context: JobContext,
): Promise<Content> {
  noteUnrepeatable();
  const database = await findDatabase(job, context);
  const form = await (job.to === "sdl"
    ? (await import("./sdlForm")).sdlForm(job, context)
    : (await import("./entitiesForm")).entitiesForm(job, database, context));
  context.progress("Connecting…");
  const { draft, facts } = await Connection.use(
    database.settings,
    { folder: database.folder, cwd: context.cwd },
    (connection) => pull(connection, job, database, form, context),
  );
  draft.notes.report(context.report);
  context.progress("Writing…");
  return form.content(draft, facts);
}

/** Drafts the output, and again with concessions until TypeORM has nothing to do. */
async function pull(
  connection: Connection,
  job: PullJob,
  { settings, file, schema }: Database,
  form: Form,
  { report, progress }: JobContext,
): Promise<{ draft: Draft; facts: Facts }> {
  const { type, migrationsTableName = "migrations" } =
    connection.source.options;
  if (file && facesOtherServer(settings.type, type))
    report.warning(
      "ignored-option",
      `The DataSource has the type "${settings.type}", under which TypeORM misreads this server and always finds changes.`,
      { location: { file }, fix: `Set it to "${type}".` },
    );
  progress("Reading the catalogue…");
  const { schemas = schema } = job;
  const catalogue = await readCatalogue(
    connection,
    schemas === undefined ? undefined : [schemas].flat(),
  );
  const facts = await gatherFacts(connection, catalogue, job);
  const ownNames = [
    migrationsTableName,
    connection.source.metadataTableName,
    "query-result-cache",
    // `serve --synchronize` makes this one, and its stored answers must not be served.
    "schemawright_idempotency",
  ];
  const tables = chooseTables(catalogue, job, facts, ownNames, report);
  await checkPrivileges(connection, tables, facts);
  const others = othersOf(catalogue, tables);
  const concessions = new Concessions();
  const namerOf = (own: Reporter): Namer =>
    new Namer(job.rename ?? {}, facts.isGraphql, own);
  for (let needsCheck = true; needsCheck;) {
    progress(`Checking ${count(tables.length, "table")} with TypeORM…`);
    // The warnings of a trial would be repeated, or no longer hold.
    const trial = new Reporter();
    const draft = draftDatabase(
      { tables, others },
      facts,
      concessions,
      namerOf(trial),
    );
    throwErrors(trial);
    if (draft.entities.length === 0)
      fail("empty-input", "TypeORM can reach none of the tables.");
    const classes = form.classes(draft, facts, trial);
    throwErrors(trial);
    const { steps, mapped } = await withLoaded(
      classes,
      connection.typeorm,
      (loaded) => pendingSteps(connection, facts.dialect, loaded),
    );
    checkMapping(mapped, draft, facts);
    needsCheck = concede(steps, draft, facts, concessions);
  }
  const namer = namerOf(report);
  const draft = draftDatabase({ tables, others }, facts, concessions, namer);
  namer.checkKeys();
  report.throwIfErrors();
  return { draft, facts };
}

function throwErrors({ diagnostics }: Reporter): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new SchemawrightError(errors);
}

function facesOtherServer(given: string, found: string): boolean {
  return given !== found && (found === "mysql" || found === "mariadb");
}
