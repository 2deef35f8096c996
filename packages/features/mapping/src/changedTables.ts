import {
  readUses,
  withWrittenUses,
  type ClassOptions,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { findDifferences, type Table } from "@schemawright/sql";
import { byName, tablesMadeBy } from "@schemawright/tables";
import { tablesOf } from "./mapTables";

type Settings = Omit<ClassOptions, "presets">;

/** What is known of a folder that is written over. */
export interface EarlierOutput {
  isOfFirstRelease: boolean;
  /** Gives the classes whose files this run changes. */
  changedClasses(): string[];
}

/** Says which tables change by directives, or defaults of theirs, that an earlier release passed over. */
export function warnOfChangedTables(
  given: Model,
  options: Settings,
  earlier: EarlierOutput,
  report: Reporter,
): void {
  if (options.legacyTables !== undefined) return;
  const model = readUses(given);
  function changedSince(old: Model, legacyTables: boolean): string[] {
    const before = cataloguesOf(old, { ...options, legacyTables });
    const after = cataloguesOf(model, options);
    return [...(before ?? [])].flatMap(([name, tables]) =>
      after && findDifferences(tables, after.get(name) ?? []).length > 0
        ? name
        : [],
    );
  }

  if (earlier.isOfFirstRelease) {
    const changed = changedSince(model, true);
    if (changed.length > 0)
      report.warning(
        "changed-table",
        `This release reads directives that the one which wrote this folder passed over, and that changes the tables of ${changed.join(", ")}.`,
        {
          fix: "Migrate the database, or keep the tables as they were with --legacy-tables (the `legacyTables` option).",
        },
      );
  } else if (model.__directives) {
    const classes = earlier.changedClasses();
    if (classes.length === 0) return;
    const written = withWrittenUses(model, () => true);
    const changed = changedSince(written, false).filter((name) =>
      classes.includes(name),
    );
    if (changed.length > 0)
      report.warning(
        "changed-table",
        `The tables of ${changed.join(", ")} take defaults or types from the definitions of directives, which earlier releases passed over.`,
        {
          fix: "If one of those made the tables, migrate the database or change the definitions. `legacyTables: false` ends this warning.",
        },
      );
  }
}

/** The tables that each entity makes, by its name. Undefined if the schema gives none. */
function cataloguesOf(
  model: Model,
  options: Settings,
): Map<string, Table[]> | undefined {
  const mapped = new Reporter().attempt(() => tablesOf(model, options));
  if (!mapped) return undefined;
  const { entities, dialect } = mapped;
  const context = {
    entities: byName(entities),
    dialect,
    typeormVersion: options.typeormVersion,
  };
  return new Map(
    entities.map((entity) => [
      entity.schemaName,
      tablesMadeBy(entity, context),
    ]),
  );
}
