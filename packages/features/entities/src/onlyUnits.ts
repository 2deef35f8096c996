import { didYouMean, fail, type Reporter } from "@schemawright/diagnostics";
import type { GeneratedUnits, Strategy } from "@schemawright/emit";

/** Leaves declarations only to the units that a job's `only` names. */
export function onlyUnits(
  generated: GeneratedUnits,
  job: { only?: readonly string[]; layout?: Strategy },
  report: Reporter,
): GeneratedUnits {
  if (!job.only) return generated;

  if (job.layout === "single-file")
    fail(
      "invalid-option",
      '"only" cannot be used for entities in a single file, which has to hold all that they refer to.',
    );
  const names = generated.units.map(({ name }) => name);
  for (const name of job.only.filter((each) => !names.includes(each))) {
    report.error(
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
