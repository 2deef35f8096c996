import { classUnits } from "@schemawright/classes";
import {
  readSchema,
  typeScriptContent,
  type Content,
  type JobContext,
} from "@schemawright/engine";
import {
  hasGraphqlScalars,
  installedTypeorm,
  type OutputFolder,
} from "@schemawright/files";
import { loadTableTools, withCrudIfAny } from "@schemawright/presets";
import type { Model } from "@schemawright/schema";
import type { ClassesJob } from "./jobOptions";
import { resolveNames } from "./resolveNames";

/** A `checked` model stands in place of the job's input. Unlike an input, it may have no type. */
export async function classesContent(
  job: ClassesJob,
  context: JobContext,
  checked?: Model,
): Promise<Content> {
  const { cwd, folder, report } = context;
  const { presets = [], importsMap } = await resolveNames(job, context);
  const given =
    checked ??
    (await readSchema([job.input].flat(), {
      ...context,
      headers: job.headers,
    }));
  // A single file cannot import what it leaves out.
  const withDependencies = job.withDependencies || job.layout === "single-file";
  const hasTables = presets.some(({ name }) => name === "typeorm");
  const options = {
    ...job,
    importsMap,
    presets,
    withDependencies,
    enums: job.enums ?? (await defaultEnumStyle(folder)),
    typeormVersion:
      job.typeormVersion ?? (hasTables ? installedTypeorm(cwd) : undefined),
    graphqlScalars:
      job.graphqlScalars ??
      (presets.length > 0 && hasGraphqlScalars(folder.root)),
  };
  const model = await withCrudIfAny(given, options, report);
  const units = classUnits(model, options, report);
  const content = await typeScriptContent(units, job, context);
  if (hasTables) {
    const files = content.files.filter((file) => "text" in file);
    const earlier = {
      isOfFirstRelease: folder.hasFirstVersion(),
      changedClasses: () => folder.changedClasses(files),
    };
    const { refuseFormerUuids, warnOfChangedTables } = await loadTableTools();
    const rewrites = files.flatMap(({ path, text: after }) => {
      const before = folder.read(path)?.text ?? after;
      return before === after ? [] : { before, after };
    });
    refuseFormerUuids(model, options, rewrites, report);
    warnOfChangedTables(model, options, earlier, report);
  }
  return content;
}

/** An enum is not among the syntax that can be erased. */
async function defaultEnumStyle(
  folder: OutputFolder,
): Promise<"const" | undefined> {
  return (await folder.tsconfig.ifSound())?.options.erasableSyntaxOnly
    ? "const"
    : undefined;
}
