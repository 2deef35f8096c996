import type { Reporter } from "@schemawright/diagnostics";
import type { Unit } from "@schemawright/emit";
import type { Entity } from "@schemawright/tables";
import { EntitySet } from "./entitySet";
import { entityClasses, type RunOptions } from "./entityUnits";
import { withHelpers } from "./helpers/withHelpers";
import { Problems } from "./read/optionReader";
import type { EntityClass } from "./render/renderEntity";

/** The classes for entities that a generator of ours has made, in their order, and the code that they need beside them. */
export function renderEntities(
  made: readonly Entity[],
  given: RunOptions & { claimName(wanted: string): string },
  report: Reporter,
): { classes: EntityClass[]; helpers: Unit[] } {
  const options = { ...given, explicitTypes: true };
  const { entities, helpers } = withHelpers(made, options, options.claimName);
  const entitySet = new EntitySet(
    entities,
    options.typeormVersion,
    new Problems(report, options.locate),
  );
  report.throwIfErrors();
  const classes = entityClasses(entitySet, options, report);
  return { classes: entities.map((entity) => classes.of(entity)), helpers };
}
