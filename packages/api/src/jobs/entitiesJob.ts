import { didYouMean, fail } from "@schemawright/diagnostics";
import type { GeneratedUnits } from "@schemawright/emit";
import { tsconfigFor } from "@schemawright/files";
import { entityUnits } from "@schemawright/typeorm";
import type { EntitiesJob } from "../config/config";
import type { JobContext } from "./jobContext";
import { readEntityModules } from "./readEntityModules";

export async function entitiesOf(
  job: EntitiesJob,
  context: JobContext,
): Promise<GeneratedUnits> {
  const { schemas, enumNames, defaults } = await readEntityModules(
    [job.input].flat(),
    context,
  );
  const tsconfig = await tsconfigFor(context.folder.pathOf("index.ts"));
  const lacksMetadata =
    tsconfig !== undefined && !tsconfig.options?.emitDecoratorMetadata;
  const options = {
    ...job,
    enumNames,
    dialect: job.dialect ?? defaults.dialect,
    typeormVersion: job.typeormVersion ?? defaults.typeormVersion,
    explicitTypes: job.explicitTypes ?? defaults.explicitTypes ?? lacksMetadata,
  };
  const generated = entityUnits(schemas, options, context.report);
  if (!job.only) return generated;

  if (job.layout === "single-file")
    fail(
      "invalid-option",
      '"only" cannot be used for entities in a single file, which has to hold all that they refer to.',
    );
  const names = generated.units.map(({ name }) => name);
  for (const name of job.only.filter((each) => !names.includes(each))) {
    context.report.error(
      "invalid-option",
      `"only" names ${name}, which is not one of the generated classes.`,
      { fix: didYouMean(name, names) },
    );
  }
  return {
    ...generated,
    units: generated.units.map((unit) =>
      job.only!.includes(unit.name)
        ? unit
        : { ...unit, declarations: undefined },
    ),
  };
}
