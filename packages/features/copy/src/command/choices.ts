// What the flags and the config say of the source's tables.
import type { Column, Table } from "@schemawright/sql";
import { addToGroup, fail, type Reporter } from "@schemawright/diagnostics";
import { tablesMatching } from "@schemawright/pull";
import type { Relation } from "../engine/step";
import type { ChosenMask } from "../masks/assignMasks";
import type { CopyConfig, CopyFlags } from "./options";
import { readMasks } from "./readMasks";
import { readRelations } from "./readRelations";
import { labelOf, type SourceNames } from "./sourceNames";

export interface Choices {
  names: SourceNames;
  /** Those that are copied. */
  tables: Table[];
  filters: Map<Table, string[]>;
  masks: Map<Column, ChosenMask>;
  /** For a column, those that inherit from it and have no mask by their exact name. */
  heirs: Map<Column, Column[]>;
  relations: Relation[];
  onlyRelated: boolean;
  strict: boolean;
}

function readFilters(
  texts: readonly string[],
  names: SourceNames,
  chosen: readonly Table[],
  report: Reporter,
): Choices["filters"] {
  const filters: Choices["filters"] = new Map();
  for (const text of texts) {
    // A name may have a colon too.
    const name =
      [...names.tables.keys()].find((each) => text.startsWith(`${each}:`)) ??
      text.split(":")[0]!;
    const [table, sql] = [names.tables.get(name), text.slice(name.length + 1)];
    if (!sql.trim())
      report.error("invalid-option", "A filter has no condition.", {
        fix: 'Write it as --where "orders:total > 100".',
      });
    else if (!table || !chosen.includes(table))
      report.error(
        "invalid-option",
        `A filter names ${name}, which ${table ? "is not copied" : "is no one table of the source"}.`,
        { fix: table ? undefined : names.hintFor(name, "tables") },
      );
    else addToGroup(filters, table, sql);
  }
  return filters;
}

export function readChoices(
  names: SourceNames,
  flags: CopyFlags,
  config: CopyConfig,
  report: Reporter,
): Choices {
  const { own: all, catalogue } = names;
  // An exclusion that is misspelt would let through what it is meant to keep back.
  const matching = (...lists: (readonly string[] | undefined)[]) =>
    tablesMatching(
      all,
      lists.flatMap((globs) => globs ?? []),
      (table) => labelOf(table, catalogue),
      "error",
      report,
    );
  const included = matching(flags.include ?? config.include);
  const excluded = matching(config.exclude, flags.exclude);
  report.throwIfErrors();
  const tables = all.filter(
    (table) =>
      (included.size === 0 || included.has(table)) && !excluded.has(table),
  );
  if (tables.length === 0)
    fail(
      "empty-input",
      all.length === 0
        ? "The source has no tables."
        : "No table is left to copy.",
    );
  const filters = readFilters(
    [
      ...Object.entries(config.where ?? {}).map((pair) => pair.join(":")),
      ...(flags.where ?? []),
    ],
    names,
    tables,
    report,
  );
  const masks = readMasks(names, flags, config, report);
  const relations = readRelations(names, flags, config, report);
  report.throwIfErrors();
  const onlyRelated = Boolean(flags.onlyRelated ?? config.onlyRelated);
  if (onlyRelated && filters.size === 0)
    fail("invalid-option", "No row is related, since there is no filter.", {
      fix: 'Add one, such as --where "users:id = 1".',
    });
  const strict = Boolean(flags.strict ?? config.strict);
  return {
    names,
    tables,
    filters,
    masks,
    heirs: new Map(),
    relations,
    onlyRelated,
    strict,
  };
}
