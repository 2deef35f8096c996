import type { Reporter } from "@schemawright/diagnostics";
import type { GeneratedUnits } from "@schemawright/emit";

export function warnOfStrategy(
  { units }: GeneratedUnits,
  report: Reporter,
): void {
  if (units.some(({ name }) => name === "namingStrategy"))
    report.warning(
      "inexpressible",
      "No decorator can give some of the names of indexes and constraints, so the index file exports a namingStrategy.",
      {
        fix: "Give it to the DataSource beside the entities, or a migration will rename them.",
      },
    );
}
