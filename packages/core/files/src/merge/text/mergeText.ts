import { ts } from "ts-morph";
import { readBase, storeItems, type BaseItem, type StoredItems } from "./base";
import { storeImports, usedNames } from "./importBindings";
import { mergeImports } from "./mergeImports";
import { ItemMerger, type Conflict } from "./mergeItems";
import { outlineOf, parseTypeScript } from "./outline";
import { BaseUpgrade, formerBaseOf } from "./upgradeBase";

/** What is known of the text that was generated last time. */
export interface MergeBase {
  /** What a manifest stored: nothing, one entry, or one for each branch of a git merge. */
  entries: readonly StoredItems[];
  /** Set for a file of format version 1. Its checksum may show that one side is still the base. */
  former?: "yours" | "generated" | "entries";
}

export interface MergedText {
  /** With the generated side of each conflict, and not formatted. */
  text: string;
  conflicts: Conflict[];
  /** Differences that version 1 did not record. The text has your side, unless `prefersFresh`. */
  doubts: Conflict[];
  unattributed: string[][];
  /** The declarations that are no longer generated, and stay because they are used. */
  outlived: string[];
}

const DECLARATION = /^(type|class|enum|interface|const) /;

/** What a manifest keeps of a generated text. */
export function storeText(text: string): StoredItems {
  const file = parseTypeScript(text);
  return storeItems([outlineOf(file)], "", storeImports(file));
}

/** The first syntax error of a text. */
export function syntaxProblem(
  text: string,
): { position: number; message: string } | undefined {
  const { parseDiagnostics } = parseTypeScript(text) as unknown as {
    parseDiagnostics: ts.DiagnosticWithLocation[];
  };
  const [first] = parseDiagnostics;
  return (
    first && {
      position: first.start,
      message: ts.flattenDiagnosticMessageText(first.messageText, " "),
    }
  );
}

/** Both texts must parse, and end their lines with `\n`. */
export function mergeText(
  yours: string,
  generated: string,
  { entries, former }: MergeBase,
  prefersFresh: boolean,
): MergedText {
  const [file, freshFile] = [
    parseTypeScript(yours),
    parseTypeScript(generated),
  ];
  const [mine, fresh] = [outlineOf(file), outlineOf(freshFile)];
  let base: BaseItem[] | undefined =
    entries.length > 0 ? readBase(entries) : undefined;
  if (former === "yours" || former === "generated") {
    base = formerBaseOf((former === "yours" ? mine : fresh).pieces);
    entries = [storeImports(former === "yours" ? file : freshFile)];
  }
  const upgrade = new BaseUpgrade(prefersFresh);
  if (former && base) base = upgrade.of(base, mine, fresh);

  const mergeOn = (items: BaseItem[] | undefined): [ItemMerger, string] => {
    const merger = new ItemMerger();
    const statements = merger.merge(mine, fresh, items);
    return [
      merger,
      statements === undefined
        ? yours
        : yours.slice(0, mine.start) + statements,
    ];
  };
  let [merger, merged] = mergeOn(base);
  // Like an import, a declaration stays while hand-written code uses it.
  const gone = mine.pieces.filter(
    ({ name }) =>
      DECLARATION.test(name) &&
      base?.some((item) => item.name === name) &&
      !fresh.pieces.some(
        (item) =>
          item.name.replace(DECLARATION, "") === name.replace(DECLARATION, ""),
      ),
  );
  const used = gone.length > 0 ? usedNames(parseTypeScript(merged)) : undefined;
  const needed = gone
    .map(({ name }) => name)
    .filter((name) => used!.has(name.replace(DECLARATION, "")));
  if (base && needed.length > 0)
    [merger, merged] = mergeOn(
      base.filter(({ name }) => !needed.includes(name)),
    );
  const { conflicts, unattributed } = merger;
  return {
    text: mergeImports(merged, freshFile, entries, conflicts),
    conflicts,
    doubts: upgrade.doubts,
    unattributed,
    outlived: needed.filter((name) => !name.startsWith("type ")),
  };
}
