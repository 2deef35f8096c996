import {
  Ledger,
  ledgerForPresets,
  readUses,
  withWrittenUses,
  type ClassOptions,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { entitySchemas } from "./toEntitySchemas";
import { prepareModel } from "./vocabularies/prepareModel";

type Settings = Omit<ClassOptions, "presets">;

/** What is known of a folder that is written over. */
export interface EarlierOutput {
  isOfFirstRelease: boolean;
  /** Whether this run changes the file that declares a class. */
  changesClass(name: string): boolean;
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
  } else if (hasDefaults(model)) {
    const changed = changedSince(
      withWrittenUses(model, () => true),
      false,
    ).filter(earlier.changesClass);
    if (changed.length > 0)
      report.warning(
        "changed-table",
        `The tables of ${changed.join(", ")} take defaults from the definitions of directives, which earlier releases passed over.`,
        {
          fix: "If one of those made the tables, migrate the database or take the defaults out. `legacyTables: false` ends this warning.",
        },
      );
  }
}

const hasDefaults = ({ __directives = {} }: Model): boolean =>
  Object.values(__directives).some(({ args = {} }) =>
    Object.values(args).some(({ defaultValue }) => defaultValue !== undefined),
  );

/** Undefined if the schema gives no tables. */
function describeTables(
  model: Model,
  options: Settings,
): Map<string, string> | undefined {
  const [report, ledger] = [new Reporter(), ledgerForPresets(new Ledger())];
  const schemas = report.attempt(() =>
    entitySchemas(
      prepareModel(model, options, ledger),
      options,
      report,
      ledger,
      String,
    ),
  );
  if (report.warnings.length < report.diagnostics.length) return undefined;
  const readable = (_: string, value: unknown): unknown =>
    typeof value === "bigint"
      ? String(value)
      : typeof value === "function" && value.length === 0
        ? value()
        : value;
  return new Map(
    schemas!.map((schema) => [schema.name, JSON.stringify(schema, readable)]),
  );
}
