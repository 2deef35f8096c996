import { Reporter } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { readSchema, type JobKind } from "@schemawright/engine";
import { ModuleLoader, StepCache } from "@schemawright/files";
import {
  chooseJob,
  CLASSES_JOB,
  resolveNames,
  type ClassesJob,
} from "@schemawright/generate";
import type { Model } from "@schemawright/schema";
import {
  publishedApi,
  readDocuments,
  type DocumentSet,
  type PublishedApi,
} from "@schemawright/types";
import { apiChanges } from "./apiChanges";
import { brokenOperations, type Schemas } from "./brokenOperations";
import { LEVELS, type Changes } from "./changes";
import { comparableSchema } from "./comparableSchema";
import { routeChanges } from "./routeChanges";
import { marksTables, tableChanges } from "./tableChanges";

export interface CompareOptions extends Pick<ClassesJob, "dialect"> {
  documents?: string[];
  config?: string;
  job?: string;
  header?: Record<string, string>;
}

interface Side extends PublishedApi, Schemas {
  given: Model;
}

/** Reads the old and the new schema, and finds what changes for clients and in the tables. */
export async function compareSchemas(
  inputs: readonly [before: string, after: string],
  flags: CompareOptions,
  kinds: readonly JobKind[],
  report: Reporter,
): Promise<Changes> {
  const cwd = process.cwd();
  const loader = new ModuleLoader(cwd);
  const chosen = await chooseJob(CLASSES_JOB, flags, kinds, {
    cwd,
    loader,
    report,
  });
  const job = { ...chosen.job, dialect: flags.dialect ?? chosen.job?.dialect };
  const jobContext = { cwd: chosen.cwd, loader, report };
  const options = { ...job, ...(await resolveNames(job, jobContext)) };

  const models: Model[] = [];
  // A reporter lets a file be read only once, and both sides may have the same one.
  for (const input of inputs)
    await report.separately(async (own) => {
      // The job's headers are for its own URLs, so they are not sent to these.
      const model = await readSchema([input], {
        cwd,
        loader,
        report: own,
        headers: flags.header,
      });
      own.throwIfErrors();
      models.push(model);
    });
  // Beside a schema that marks its tables, one that does not is an API alone, as a URL or `sdl --api` gives it.
  const isApiAlone = (model: Model): boolean =>
    !marksTables(model) && models.some(marksTables);
  const sides: Side[] = [];
  for (const given of models)
    await report.separately(async (own) => {
      const api = await publishedApi(
        given,
        isApiAlone(given) ? { ...options, presets: [] } : options,
        own,
      );
      sides.push({
        ...api,
        given,
        comparable: comparableSchema(api.model, own),
      });
    });
  report.throwIfErrors();
  const [before, after] = sides as [Side, Side];

  const hasRoutes =
    options.presets?.some(({ name }) => name === "crud") ?? true;
  const api = [
    ...apiChanges(before.comparable, after.comparable),
    ...(hasRoutes ? routeChanges(before, after) : []),
  ].sort(
    (a, b) =>
      LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) ||
      compareText(a.description, b.description),
  );
  const documents =
    flags.documents && (await documentsIn(flags.documents, cwd, report));
  const operations = documents
    ? brokenOperations(documents, before, after, api, report)
    : [];
  const tables = models.some(isApiAlone)
    ? []
    : await tableChanges(before.given, after.given, job, jobContext);
  report.throwIfErrors();
  return { api, operations, tables };
}

/** The exit status is about the schemas alone, so what is wrong with a document is only a warning. */
async function documentsIn(
  patterns: readonly string[],
  cwd: string,
  report: Reporter,
): Promise<DocumentSet | undefined> {
  const own = new Reporter();
  const documents = await readDocuments(
    patterns,
    { cwd, report: own },
    new StepCache(),
  ).catch((error: unknown) => void own.absorb(error));
  for (const diagnostic of own.diagnostics)
    report.add({ ...diagnostic, severity: "warning" });
  if (!documents)
    report.warning(
      "left-out",
      "The documents cannot be read, so no operation is checked.",
    );
  return documents;
}
