import { addToGroup, type Reporter } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import picomatch from "picomatch";
import type { ChosenMask, MaskChoice } from "../masks/assignMasks";
import { MASK_NAMES } from "../masks/builtIn";
import type { CopyConfig, CopyFlags } from "./options";
import { fullName, sidesOf, type SourceNames } from "./sourceNames";

/** Case is ignored, since `*.*email` that missed `Email` would let it through. The last dot ends the table's part. */
function columnsMatching(pattern: string, names: SourceNames): Column[] {
  const parts = /^(.+)\.([^.]+)$/s.exec(pattern)?.slice(1);
  if (!parts || !/[*?[{]/.test(pattern)) return [];
  const [isTable, isColumn] = parts.map((glob) =>
    picomatch(glob, { dot: true, bash: true, nocase: true }),
  );
  return names.all
    .filter((table) => isTable!(table.name) || isTable!(fullName(table)))
    .flatMap(({ columns }) => columns.filter(({ name }) => isColumn!(name)));
}

/** The mask for each exact name, by its column, and for each pattern. A flag replaces what came before it, unless with `keep`. */
function masksGiven(
  names: SourceNames,
  flags: CopyFlags,
  config: CopyConfig,
  report: Reporter,
): Map<Column | string, MaskChoice> {
  const given = new Map<Column | string, MaskChoice>();
  const inConfig = Object.entries(config.masks ?? {});
  const flagged = (flags.mask ?? []).map(sidesOf) as typeof inConfig;
  for (const entry of [...inConfig, ...flagged]) {
    const [name, choice] = entry;
    const key = names.columns.get(name)?.column ?? name;
    const mayReplace = flagged.includes(entry) && choice !== "keep";
    if (typeof choice === "string" && !MASK_NAMES.includes(choice))
      report.error("invalid-option", `There is no mask "${choice}".`, {
        fix: `Write table.column=kind, with one of ${MASK_NAMES.join(", ")}.`,
      });
    else if (mayReplace || (given.get(key) ?? choice) === choice)
      given.set(key, choice);
    else
      report.error("invalid-option", `${name} already has another mask.`, {
        fix: "Remove one of them.",
      });
  }
  return given;
}

/** An exact name wins over the patterns. Among those, a mask wins over `keep`, and two masks are an error. */
export function readMasks(
  names: SourceNames,
  flags: CopyFlags,
  config: CopyConfig,
  report: Reporter,
): Map<Column, ChosenMask> {
  const masks = new Map<Column, ChosenMask>();
  const patterns = new Map<Column, [pattern: string, MaskChoice][]>();
  const given = masksGiven(names, flags, config, report);
  for (const [key, choice] of given)
    if (typeof key !== "string") masks.set(key, { choice, isExact: true });
  for (const [key, choice] of given) {
    if (typeof key !== "string") continue;
    const matches = columnsMatching(key, names);
    for (const column of matches) addToGroup(patterns, column, [key, choice]);
    if (matches.length === 0)
      report.error(
        "invalid-option",
        `A mask names ${key}, which is no one column of the source.`,
        { fix: names.hintFor(key, "columns") },
      );
    else if (
      choice !== "keep" &&
      matches.every((each) => masks.get(each)?.choice === "keep")
    )
      report.warning(
        "unsafe-copy",
        `${key} masks nothing, since each column that it matches is kept by its exact name.`,
      );
  }
  for (const table of names.all)
    for (const column of table.columns) {
      const found = patterns.get(column);
      if (!found || masks.has(column)) continue;
      const hiding = found.filter(([, choice]) => choice !== "keep");
      const [first, choice = "keep"] = hiding[0] ?? [];
      const rival = hiding.find(([, other]) => other !== choice);
      if (rival)
        report.error(
          "invalid-option",
          `Both ${first} and ${rival[0]} match ${names.of(table)}.${column.name}.`,
          { fix: "Give it a mask by its exact name." },
        );
      masks.set(column, { choice, isExact: false });
    }
  return masks;
}
