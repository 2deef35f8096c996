import { Modules, type FormatOptions } from "@schemawright/emit";
import {
  printFiles,
  readSchema,
  type Content,
  type JobContext,
} from "@schemawright/engine";
import {
  displayPath,
  importExtensionOf,
  noteFile,
  statOrNothing,
  StepCache,
} from "@schemawright/files";
import { Validator } from "../documents/validator";
import { FILES, filesOf, pathOf } from "../files";
import { clientsApi } from "../schema/clientsApi";
import { SchemaTypes } from "../schema/schemaTypes";
import { sourceFiles } from "../sourceFiles";
import type { TypesJob } from "./jobOptions";
import { readDocuments } from "./readDocuments";

const FOR_RESOLVERS = [
  "context",
  "mappers",
  "defaultMapper",
  "optionalResolvers",
] as const;

export async function typesContent(
  job: TypesJob,
  context: JobContext,
): Promise<Content> {
  const { folder, report, steps = new StepCache() } = context;
  warnOfSetUp(job, context);

  const inputs = [job.input].flat();
  const scalars = Object.keys(job.scalars ?? {});
  // An input that is a value makes the step unrepeatable, so the key need not tell two of them apart.
  const paths = inputs.map((input) =>
    typeof input === "string" ? input : null,
  );
  const key = JSON.stringify([context.cwd, paths, job.headers, scalars]);
  const read = await steps.run(key, report, async (own) => {
    const model = await readSchema(inputs, {
      ...context,
      report: own,
      headers: job.headers,
    });
    own.throwIfErrors();
    const api = await clientsApi(model, scalars, own);
    return { api, validator: new Validator(api.schema) };
  });
  report.throwIfErrors();
  const { api, validator } = read!;

  const documents =
    job.documents === undefined
      ? undefined
      : await readDocuments(
          [job.documents].flat(),
          context,
          steps,
          filesOf(job).map((key) => folder.pathOf(pathOf(FILES[key]))),
        );
  if (documents) validator.check(documents, report);
  report.throwIfErrors();

  const tsconfig = await folder.tsconfig.usable(report);
  const { enums = tsconfig?.options.erasableSyntaxOnly ? "const" : "enum" } =
    job;
  const files = sourceFiles(
    new SchemaTypes(api, { ...job, enums }, report),
    documents,
    validator,
  );
  report.throwIfErrors();
  const extension = job.importExtension ?? importExtensionOf(tsconfig);
  return {
    files: await printFiles(files, new Modules(pathOf, extension), folder, {
      // Where Prettier has to lay a file out, this parser is loaded already, and the compiler's would take a tenth of the run.
      format: { parser: "babel-ts", ...job.format } as FormatOptions,
      cache: context.prints,
    }),
  };
}

function warnOfSetUp(job: TypesJob, { folder, report }: JobContext): void {
  for (const option of job.resolvers ? [] : FOR_RESOLVERS)
    if (job[option] !== undefined)
      report.warning(
        "ignored-option",
        `"${option}" has no effect without "resolvers".`,
        {
          fix: "Add --resolvers, or resolvers: true.",
        },
      );
  // Such a file is often what another generator left behind.
  for (const path of [".ts", ".tsx", ".d.ts"].map(
    (ending) => folder.root + ending,
  )) {
    noteFile(path);
    if (statOrNothing(path))
      report.warning(
        "output-clash",
        "An import of the output folder by its name gets this file instead.",
        {
          location: { file: displayPath(path) },
          fix: "Delete or rename it.",
        },
      );
  }
}
