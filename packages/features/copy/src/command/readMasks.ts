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

/** An exact name wins over the patterns. Among those, a mask wins over `keep`, and two masks are an error. */
export function readMasks(
  names: SourceNames,
  flags: CopyFlags,
  config: CopyConfig,
  report: Reporter,
): Map<Column, ChosenMask> {
  const refuse = (message: string, fix?: string): void =>
    report.error("invalid-option", message, { fix });
  const given = new Map<string, MaskChoice>(Object.entries(config.masks ?? {}));
  const flagged = new Set<string>();
  const unmasks = (earlier: MaskChoice | undefined, choice: MaskChoice) =>
    choice === "keep" && (earlier ?? choice) !== choice;
  const refuseKeep = (name: string): void =>
    refuse(`${name} has both a mask and keep.`, "Remove one of them.");
  for (const [name, choice] of (flags.mask ?? []).map(sidesOf)) {
    if (unmasks(given.get(name), choice as MaskChoice)) refuseKeep(name);
    // A flag counts after all that the config says.
    given.delete(name);
    given.set(name, choice as MaskChoice);
    flagged.add(name);
  }
  const masks = new Map<Column, ChosenMask>();
  const patterns = new Map<Column, [pattern: string, MaskChoice][]>();
  for (const [name, choice] of given) {
    const exact = names.columns.get(name)?.column;
    const matches = exact ? [] : columnsMatching(name, names);
    if (typeof choice === "string" && !MASK_NAMES.includes(choice))
      refuse(
        `There is no mask "${choice}".`,
        `Write table.column=kind, with one of ${MASK_NAMES.join(", ")}.`,
      );
    else if (!exact && matches.length === 0)
      refuse(
        `A mask names ${name}, which is no one column of the source.`,
        names.hintFor(name, "columns"),
      );
    else if (!exact)
      for (const column of matches)
        addToGroup(patterns, column, [name, choice]);
    else if (unmasks(masks.get(exact)?.choice, choice)) refuseKeep(name);
    else if (
      flagged.has(name) ||
      (masks.get(exact)?.choice ?? choice) === choice
    )
      masks.set(exact, { choice, isExact: true });
    else refuse(`The config has two masks for ${name}, under two names.`);
  }
  for (const table of names.all)
    for (const column of table.columns) {
      const found = patterns.get(column);
      if (!found || masks.has(column)) continue;
      const hiding = found.filter(([, choice]) => choice !== "keep");
      const [first, choice = "keep"] = hiding[0] ?? [];
      const rival = hiding.find(([, other]) => other !== choice);
      if (rival)
        refuse(
          `Both ${first} and ${rival[0]} match ${names.of(table)}.${column.name}.`,
          "Give it a mask by its exact name.",
        );
      masks.set(column, { choice, isExact: false });
    }
  return masks;
}
