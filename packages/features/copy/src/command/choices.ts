// What the flags and the config say of the source's tables.
import type { Catalogue, Column, Table } from "@schemawright/sql";
import {
  addToGroup,
  didYouMean,
  fail,
  type Reporter,
} from "@schemawright/diagnostics";
import { tablesMatching } from "@schemawright/pull";
import type { MaskChoice } from "../masks/assignMasks";
import { MASK_NAMES } from "../masks/builtIn";
import type { CopyConfig, CopyFlags } from "./options";

export interface Choices {
  tables: Table[];
  filters: Map<Table, string[]>;
  masks: Map<Column, MaskChoice>;
}

export const labelOf = (
  { schema, name }: Table,
  { defaultSchema }: Catalogue,
): string => (schema && schema !== defaultSchema ? `${schema}.${name}` : name);

/** A bare name must be that of one table, or a mask would miss the others in silence. */
function tablesByName(catalogue: Catalogue): Map<string, Table> {
  const tables = catalogue.tables.filter(({ kind }) => kind === "table");
  const counts = new Map<string, number>();
  for (const { name } of tables) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(
    tables.flatMap((table) =>
      [
        `${table.schema ?? "main"}.${table.name}`,
        ...(counts.get(table.name) === 1 ? [table.name] : []),
      ].map((name): [string, Table] => [name, table]),
    ),
  );
}

function hintFor(name: string, known: Iterable<string>): string | undefined {
  const all = [...known];
  const whole = all.filter((each) => each.endsWith(`.${name}`));
  return whole.length > 0
    ? `Write ${whole.join(", or ")}.`
    : didYouMean(name, all);
}

function readFilters(
  texts: readonly string[],
  byName: ReadonlyMap<string, Table>,
  chosen: readonly Table[],
  report: Reporter,
): Choices["filters"] {
  const filters: Choices["filters"] = new Map();
  for (const text of texts) {
    // A name may have a colon too.
    const name =
      [...byName.keys()].find((each) => text.startsWith(`${each}:`)) ??
      text.split(":")[0]!;
    const [table, sql] = [byName.get(name), text.slice(name.length + 1)];
    if (!sql.trim())
      report.error("invalid-option", "A filter has no condition.", {
        fix: 'Write it as --where "orders:total > 100".',
      });
    else if (!table || !chosen.includes(table))
      report.error(
        "invalid-option",
        `A filter names ${name}, which ${table ? "is not copied" : "is no one table of the source"}.`,
        { fix: table ? undefined : hintFor(name, byName.keys()) },
      );
    else addToGroup(filters, table, sql);
  }
  return filters;
}

function readMasks(
  given: readonly (readonly [string, unknown])[],
  byName: ReadonlyMap<string, Table>,
  report: Reporter,
): Choices["masks"] {
  const columns = new Map<string, Column>(
    [...(given.length > 0 ? byName : [])].flatMap(([name, table]) =>
      table.columns.map((each) => [`${name}.${each.name}`, each] as const),
    ),
  );
  const masks: Choices["masks"] = new Map();
  for (const [name, choice] of given) {
    const column = columns.get(name);
    if (typeof choice === "string" && !MASK_NAMES.includes(choice as never))
      report.error("invalid-option", `There is no mask "${choice}".`, {
        fix: `Write table.column=kind, with one of ${MASK_NAMES.join(", ")}.`,
      });
    else if (column) masks.set(column, choice as MaskChoice);
    else
      report.error(
        "invalid-option",
        `A mask names ${name}, which is no one column of the source.`,
        { fix: hintFor(name, columns.keys()) },
      );
  }
  return masks;
}

export function readChoices(
  catalogue: Catalogue,
  flags: CopyFlags,
  config: CopyConfig,
  report: Reporter,
): Choices {
  const all = catalogue.tables.filter(({ kind }) => kind === "table");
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
  const byName = tablesByName(catalogue);
  const filters = readFilters(
    [
      ...Object.entries(config.where ?? {}).map((pair) => pair.join(":")),
      ...(flags.where ?? []),
    ],
    byName,
    tables,
    report,
  );
  const masks = readMasks(
    [
      ...Object.entries(config.masks ?? {}),
      ...(flags.mask ?? []).map((text) => {
        const [, name = text, kind = ""] = /^(.*)=(.*)$/s.exec(text) ?? [];
        return [name, kind] as const;
      }),
    ],
    byName,
    report,
  );
  report.throwIfErrors();
  return { tables, filters, masks };
}
