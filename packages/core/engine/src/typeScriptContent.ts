import { hasDecorators, type GeneratedUnits } from "@schemawright/emit";
import {
  importExtensionOf,
  loadCompilerTools,
  noteUnrepeatable,
  PrettierConfig,
  runPrettier,
  type Formatter,
  type Output,
  type OutputFile,
  type OutputFolder,
} from "@schemawright/files";
import type { TypeScriptJob } from "./job";
import type { Content, JobContext } from "./jobKind";
import { renderUnits } from "./renderUnits";

/** What a job wants in its folder, for a kind that gives units of the code model. */
export async function typeScriptContent(
  generated: GeneratedUnits,
  job: TypeScriptJob<unknown>,
  context: JobContext,
): Promise<Content> {
  const { folder, report } = context;
  report.throwIfErrors();
  const importExtension =
    job.importExtension ??
    importExtensionOf(await folder.tsconfig.usable(report));
  if (hasDecorators(generated))
    await folder.tsconfig.checkDecoratorSupport(report);
  let files: OutputFile[] = await renderUnits(
    generated,
    folder,
    {
      ...job,
      strategy: job.layout,
      index: job.index ?? true,
      importExtension,
      cache: context.prints,
    },
    report,
  );

  const config = new PrettierConfig();
  const format: Formatter = async (text, path) =>
    runPrettier(text, folder.pathOf(path), {
      ...(await config.optionsFor(folder.pathOf(path))),
      ...job.format,
    });
  if (job.transform) {
    const { transformFiles } = await loadCompilerTools();
    files = await transformFiles(files, job.transform, format);
  }
  return {
    files,
    generated,
    merge: job.merge ? format : undefined,
    resolvers: generated.resolvers && {
      ...generated.resolvers,
      importExtension,
    },
    verify: job.verify ? verifier(folder, generated.origin) : undefined,
  };
}

function verifier(
  folder: OutputFolder,
  origin: GeneratedUnits["origin"],
): Output["verify"] {
  return async (files, report) => {
    // The compiler reads the whole project, with its packages.
    noteUnrepeatable();
    const { verifyFiles } = await loadCompilerTools();
    const tsconfig = await folder.tsconfig.usable(report);
    verifyFiles(folder, files, tsconfig?.path, origin, report);
  };
}
