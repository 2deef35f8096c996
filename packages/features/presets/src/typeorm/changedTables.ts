import {
  Ledger,
  ledgerForPresets,
  type ClassOptions,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { entitySchemas } from "./toEntitySchemas";
import { prepareModel } from "./vocabularies/prepareModel";

type Settings = Omit<ClassOptions, "presets">;

/** For output that the first release wrote: says which tables the directives that it passed over now change. */
export function warnOfChangedTables(
  model: Model,
  options: Settings,
  report: Reporter,
): void {
  if (options.legacyTables !== undefined) return;
  const [before, after] = [true, false].map((legacyTables) =>
    describeTables(model, { ...options, legacyTables }),
  );
  const changed = [...(before ?? [])].filter(
    ([name, text]) => after && after.get(name) !== text,
  );
  if (changed.length > 0)
    report.warning(
      "changed-table",
      `This release reads directives that the one which wrote this folder passed over, and that changes the tables of ${changed.map(([name]) => name).join(", ")}.`,
      {
        fix: "Migrate the database, or keep the tables as they were with --legacy-tables (the `legacyTables` option).",
      },
    );
}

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
