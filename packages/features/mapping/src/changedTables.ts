import {
  readUses,
  withWrittenUses,
  type ClassOptions,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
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
    const before = describeTables(old, { ...options, legacyTables });
    const after = describeTables(model, options);
    return [...(before ?? [])].flatMap(([name, text]) =>
      after && after.get(name) !== text ? name : [],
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

/** Undefined if the schema gives no tables. */
function describeTables(
  model: Model,
  options: Settings,
): Map<string, string> | undefined {
  const mapped = new Reporter().attempt(() => tablesOf(model, options));
  if (!mapped) return undefined;
  const readable = (_: string, value: unknown): unknown =>
    typeof value === "bigint"
      ? String(value)
      : typeof value === "function" && value.length === 0
        ? value()
        : value;
  return new Map(
    mapped.entities.map((entity) => [
      entity.schemaName,
      JSON.stringify(entity, readable),
    ]),
  );
}
