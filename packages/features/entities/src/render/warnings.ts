// Where a class will behave otherwise than its schema did.

import { count } from "@schemawright/diagnostics";
import type { Entity } from "@schemawright/tables";
import type { Application } from "../application";
import { tableNamer, type EntitySet } from "../entitySet";
import type { Problems } from "../read/optionReader";
import type { EntityContext } from "./context";
import { classesOfTarget, constructionOf } from "./targetValues";

export function warnOfLostMembers(context: EntityContext): void {
  const { entity, problems, declared } = context;
  const warn = (names: readonly string[], words: string, fix: string): void => {
    if (names.length > 0)
      problems.warning(
        "inexpressible",
        [...entity.path, "target"],
        `${words}: ${names.join(", ")}.`,
        fix,
      );
  };
  if (declared?.target) {
    warn(
      declared.target.lost,
      `Not all of ${entity.targetName} is copied`,
      "Add what you need of that to the generated class.",
    );
    return warn(
      declared.target.awoken,
      `TypeORM ignored these in the base class of ${entity.targetName}, and will now act on them`,
      "Remove those that should stay without effect.",
    );
  }
  const methods = classesOfTarget(context).flatMap((own) => [
    ...(constructionOf(own).hasOtherCode ? ["constructor"] : []),
    ...Object.getOwnPropertyNames(own.prototype).filter(
      (name) => name !== "constructor",
    ),
    ...Object.getOwnPropertyNames(own)
      .filter(
        (name) =>
          !["length", "name", "prototype", "arguments", "caller"].includes(
            name,
          ),
      )
      .map((name) => `static ${name}`),
  ]);
  warn(
    [...new Set(methods)],
    `The methods of ${entity.targetName} are not copied`,
    "Add them to the generated class.",
  );
}

/** TypeORM finds an entity by its name or by that of its table. */
export function warnOfLostNames(
  entitySet: EntitySet,
  application: Application,
  problems: Problems,
): void {
  const [prefix, tableOf] = [
    application.dataSource?.entityPrefix ?? "",
    tableNamer(application),
  ];
  const renamed = entitySet.entities.filter(
    (each) =>
      each.kind !== "plain" &&
      ![
        entitySet.className(each),
        prefix + tableOf(each.targetName, each.tableName),
      ].includes(each.targetName),
  );
  if (renamed.length > 0)
    problems.report.warning(
      "inexpressible",
      `Code that names ${count(renamed.length, "entity schema")} in a string, as getRepository can, has to use the new name: ${renamed.map((each) => `${each.targetName} is ${entitySet.className(each)}`).join(", ")}.`,
    );
}

/** Where two schemas describe one thing, TypeORM goes by the first that it gets. It gets classes in the order in which they load. */
export function warnOfOrder(entitySet: EntitySet, problems: Problems): void {
  const earlier = new Set<Entity>();
  const joinTables = new Map<unknown, string>();
  for (const entity of entitySet.entities) {
    earlier.add(entity);
    for (const parent of entitySet.ancestorsOf(entity)) {
      if (entity.kind !== "child" || earlier.has(parent)) continue;
      const repeated = parent.columns.filter(
        ({ name, isPrimary, options }) =>
          !isPrimary &&
          !options.nullable &&
          entity.columns.some((each) => each.name === name),
      );
      if (repeated.length > 0)
        problems.warning(
          "inexpressible",
          entity.path,
          `A DataSource that lists ${entity.schemaName} before ${parent.schemaName} makes these columns nullable, and the classes do not: ${repeated.map(({ name }) => name).join(", ")}.`,
          "If yours does, migrate the table, or give them nullable: true.",
        );
    }
    for (const { name, joinTable, path } of entity.relations) {
      const first = joinTables.get(joinTable?.name);
      if (first)
        problems.warning(
          "inexpressible",
          [...path, "joinTable"],
          `${first} has this join table too, so a new database may get its columns in another order.`,
          "Keep joinTable on one side, and name that side as the inverseSide of the other.",
        );
      else if (joinTable?.name)
        joinTables.set(joinTable.name, `${entity.schemaName}.${name}`);
    }
  }
}
