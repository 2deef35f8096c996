import type { GeneratedUnits } from "@schemawright/emit";
import {
  typeScriptContent,
  type Content,
  type JobContext,
} from "@schemawright/engine";
import { importExtensionOf, installedTypeorm } from "@schemawright/files";
import { entityUnits } from "../entityUnits";
import { onlyUnits } from "../onlyUnits";
import { describeApplication } from "./describeApplication";
import { checkEnvironmentValues, watchEnvironment } from "./environment";
import { warnOfImportCycles } from "./importCycles";
import { ImportStyle } from "./importStyle";
import type { EntitiesJob } from "./jobOptions";
import { readEntityModules } from "./readEntityModules";

export async function entitiesContent(
  job: EntitiesJob,
  context: JobContext,
): Promise<Content> {
  return typeScriptContent(await unitsOf(job, context), job, context);
}

async function unitsOf(
  job: EntitiesJob,
  context: JobContext,
): Promise<GeneratedUnits> {
  watchEnvironment();
  const found = await readEntityModules([job.input].flat(), context);
  const { schemas, dataSource } = found;
  const tsconfig = await context.folder.tsconfig.find();
  // Without a tsconfig, nothing that runs the project's modules today would emit it.
  const lacksMetadata = tsconfig
    ? !tsconfig.options?.emitDecoratorMetadata
    : found.modules.length > 0;
  const dialect = job.dialect ?? found.dialect;
  const isForeign = dataSource !== undefined && found.dialect === undefined;
  for (const { path } of found.modules) context.imported.add(path);
  const built = tsconfig?.options && tsconfig;
  const style = new ImportStyle(
    context.folder.root,
    found.modules,
    built,
    job.importExtension ?? importExtensionOf(built),
  );
  const options = {
    ...job,
    dialect,
    typeormVersion: job.typeormVersion ?? installedTypeorm(context.cwd),
    explicitTypes: job.explicitTypes ?? (isForeign || lacksMetadata),
    application: await describeApplication(found, job, style, context),
  };
  const generated = entityUnits(schemas, options, context.report);
  warnOfImportCycles(generated.units, found, style, context.report);
  const chosen = onlyUnits(generated, job, context.report);
  checkEnvironmentValues(chosen, found.modules, context.report);
  return chosen;
}
