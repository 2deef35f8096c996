import type { Changes } from "../compare/changes";
import { alterInPlace } from "./alterInPlace";
import { ColumnFacts } from "./columnFacts";
import { Context } from "./context";
import { enumSteps } from "./enumSteps";
import { partChanges } from "./parts";
import { PartSteps } from "./partSteps";
import { rebuild } from "./rebuild";
import { RowChecks } from "./rowChecks";
import { step, type Plan } from "./step";
import {
  carryStep,
  createSteps,
  dropTableSteps,
  renameSteps,
} from "./tableSteps";
import { recordSteps, viewSteps } from "./viewSteps";

/** The steps that carry out the changes. Renames come before anything reads a row, and drops after. */
export function planSteps(changes: Changes): Plan {
  const context = new Context(changes);
  const { alterations } = context.dialect;
  const isInPlace = alterations.style === "in place";
  // This comes first, since it tells the context which columns need no conversion.
  const enums =
    isInPlace && alterations.enumTypes
      ? enumSteps(context, alterations.enumTypes)
      : { first: [], last: [] };
  const checks = new RowChecks(context);
  const parts = new PartSteps(context, partChanges(context), checks);
  const facts = new ColumnFacts(context, checks, parts);
  const columns = isInPlace
    ? alterInPlace(facts, alterations)
    : rebuild(facts, alterations);
  const views = viewSteps(context);
  const created = createSteps(context);

  const had = alterations.prerequisites(changes.before.tables);
  const prerequisites = alterations
    .prerequisites(
      changes.after.tables.filter(({ isUnmanaged }) => !isUnmanaged),
    )
    .filter((sql) => !had.includes(sql));

  const steps = [
    ...(prerequisites.length > 0
      ? [step("Make what the tables stand on", prerequisites)]
      : []),
    ...views.drops,
    ...parts.drops("foreign keys"),
    ...columns.counterDrops,
    ...parts.drops("others"),
    ...columns.computedDrops,
    ...renameSteps(context),
    ...parts.renames(),
    ...enums.first,
    ...created.tables,
    ...changes.carries.map((carry) => carryStep(carry, context)),
    ...columns.adds,
    ...columns.changes,
    ...dropTableSteps(context, checks),
    ...columns.drops,
    ...enums.last,
    ...parts.adds("others", columns.hasAdded),
    ...parts.adds("foreign keys", columns.hasAdded),
    ...created.foreignKeys,
    ...views.creates,
    ...recordSteps(context),
    ...facts.contentsNotes(),
    ...facts.linkNotes(),
  ];
  const needsForeignKeysOff =
    !isInPlace && (changes.dropped.length > 0 || columns.rebuildsTables);
  const touchesRows = steps.some(({ risks }) => risks.length > 0);
  return {
    steps,
    needsForeignKeysOff,
    opening: [
      ...columns.guards,
      ...(touchesRows ? alterations.settings.set : []),
    ],
    closing: touchesRows ? alterations.settings.reset : [],
  };
}
