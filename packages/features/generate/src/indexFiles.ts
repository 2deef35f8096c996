import {
  collectionDeclarations,
  Layout,
  withIndexFiles,
  type GeneratedUnits,
} from "@schemawright/emit";
import { printFiles, type TypeScriptJob } from "@schemawright/engine";
import type { OutputFile, OutputFolder } from "@schemawright/files";

/** The index files for all the generated files of a folder, with the arrays that presets collect from `generated`. */
export async function indexFiles(
  generated: GeneratedUnits,
  job: TypeScriptJob<unknown>,
  folder: OutputFolder,
): Promise<OutputFile[]> {
  if (job.layout === "single-file") return [];
  const layout = new Layout(generated.units, { ...job, strategy: job.layout });
  const withCode = new Set(
    generated.units.map(({ name }) => layout.pathOf(name)),
  );
  const paths = new Set(
    folder
      .generatedPaths()
      .filter((path) => withCode.has(path) || !/(^|\/)index\.ts$/.test(path)),
  );
  const indexes = withIndexFiles(
    layout.files(),
    [...paths],
    collectionDeclarations(generated, (unit) => paths.has(layout.pathOf(unit))),
  );
  return printFiles(
    indexes.filter(({ reexports }) => reexports),
    layout.modules,
    folder,
    job,
  );
}
