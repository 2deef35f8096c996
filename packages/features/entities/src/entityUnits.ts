import {
  didYouMean,
  formatPath,
  type Location,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  generatedSymbol,
  type GeneratedUnits,
  type Unit,
} from "@schemawright/emit";
import { DIALECTS } from "@schemawright/sql";
import type { Entity } from "@schemawright/tables";
import { checkInherited, checkSize } from "./checkSize";
import { EntitySet } from "./entitySet";
import type { EntityOptions } from "./options";
import { Problems } from "./read/optionReader";
import { readSchemas } from "./read/readSchemas";
import { References, type ReferenceOptions } from "./references";
import { EntityClasses } from "./render/renderEntity";
import { warnOfLostNames, warnOfOrder } from "./render/warnings";

export interface RunOptions extends EntityOptions, Partial<ReferenceOptions> {
  /** Says where a path in the schemas came from, when they were made from something else. */
  locate?: (path: ObjectPath) => Location;
}

export function readEntities(
  schemas: readonly unknown[],
  options: RunOptions,
  report: Reporter,
): EntitySet {
  const { dialect = "postgres" } = options;
  if (!DIALECTS.includes(dialect))
    report.error("invalid-option", `Unknown dialect "${dialect}".`, {
      fix: `Use ${DIALECTS.join(", ")}.`,
    });
  const problems = new Problems(report, options.locate);
  const bySource = readSchemas(schemas, options.application?.listed, problems);
  const entitySet = new EntitySet(
    [...new Set(bySource.values())].filter((entity) => entity !== undefined),
    options.typeormVersion,
    problems,
    bySource,
  );
  report.throwIfErrors();
  return entitySet;
}

export function entityClasses(
  entitySet: EntitySet,
  options: RunOptions,
  report: Reporter,
): EntityClasses {
  return new EntityClasses(
    new References(
      entitySet,
      { isComplete: true, ...options },
      new Problems(report, options.locate),
    ),
    options,
  );
}

/** A unit for each entity, embedded and enum, in an order in which they can share a file. */
export function entityUnits(
  schemas: readonly unknown[],
  options: RunOptions,
  report: Reporter,
): GeneratedUnits {
  const problems = new Problems(report, options.locate);
  checkSize(schemas, problems);
  const entitySet = readEntities(schemas, options, report);
  checkInherited(entitySet, problems);
  checkPropertyTypes(entitySet.entities, options, report);
  if (options.application) {
    warnOfLostNames(entitySet, options.application, problems);
    warnOfOrder(entitySet, problems);
  }
  const classes = entityClasses(entitySet, options, report);
  const units: Unit[] = [];
  const placed = new Set<Entity>();
  const place = (entity: Entity | undefined): void => {
    if (!entity || placed.has(entity)) return;
    placed.add(entity);
    place(entitySet.parentOf(entity));
    for (const { target } of entity.embeddeds) place(entitySet.find(target));
    units.push({
      name: entitySet.className(entity),
      kind: entity.kind === "plain" ? "embedded" : "entity",
      declarations: [classes.of(entity)],
    });
  };
  entitySet.entities.forEach(place);

  const enums = classes.references.enums.map((declaration) => ({
    name: declaration.name,
    kind: "enum",
    declarations: [declaration],
  }));
  const tables = entitySet.entities
    .filter(({ kind }) => kind !== "plain")
    .map((entity) => generatedSymbol(entitySet.className(entity)));
  return {
    units: [...enums, ...(classes.references.source?.units() ?? []), ...units],
    collections: new Map([["entities", { members: tables }]]),
    origin(declaration, member) {
      const entity = entitySet.entities.find(
        (each) => entitySet.className(each) === declaration,
      );
      const owner =
        entity &&
        ([...entity.columns, ...entity.relations, ...entity.embeddeds].find(
          ({ name }) => name === member,
        ) ??
          entity);
      return owner && { path: formatPath(owner.path) };
    },
  };
}

export function checkPropertyTypes(
  entities: readonly Entity[],
  { propertyTypes }: EntityOptions,
  report: Reporter,
): void {
  if (!propertyTypes) return;
  const known = new Set(
    entities.flatMap(({ schemaName, columns }) =>
      columns.map(({ name }) => `${schemaName}.${name}`),
    ),
  );
  for (const key of Object.keys(propertyTypes).filter(
    (each) => !known.has(each),
  )) {
    report.error(
      "invalid-option",
      `"propertyTypes" has the key "${key}", which is not a column.`,
      { fix: didYouMean(key, known) },
    );
  }
}
