import {
  reporting,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import { checkModel, splitModel, type Model } from "@schemawright/schema";
import { builders, printer as layout } from "prettier/doc";
import { MemberPrinter } from "./memberPrinter";
import { printableEntries } from "./printableEntries";
import { sequence, tidyLines, withComments, type Doc } from "./printComments";
import { printDefinition } from "./printDefinition";
import { sortEntries } from "./sortEntries";

/** The Prettier options that bear on SDL, so a resolved Prettier config can be passed as it is. */
export interface SdlOptions extends WarningOptions {
  printWidth?: number;
  tabWidth?: number;
  useTabs?: boolean;
  bracketSpacing?: boolean;
  endOfLine?: "lf" | "crlf" | "cr" | "auto";
  /** Orders definitions and fields by name. */
  sort?: boolean;
}

/** Writes a model as formatted SDL. Throws a `SchemawrightError` with the path of each fault in it. */
export function writeToTypeDef(model: Model, options: SdlOptions = {}): string {
  return reporting(options, (report) => {
    checkModel(model);
    return printModel(model, options, report);
  });
}

/** As `writeToTypeDef`, for a model that is known to be well formed. */
export function printModel(
  model: Model,
  options: SdlOptions,
  report: Reporter,
): string {
  const { hardline } = builders;
  const {
    printWidth = 80,
    tabWidth = 2,
    useTabs = false,
    bracketSpacing = true,
    endOfLine = "lf",
  } = options;
  const { entries, comments = {} } = splitModel(model);
  const printable = printableEntries(
    options.sort ? sortEntries(entries) : entries,
    report,
  );
  report.throwIfErrors();

  const printer = new MemberPrinter(bracketSpacing);
  const items = printable.map((entry) => ({
    doc: printDefinition(entry, printer),
    trivia: entry.definition,
  }));
  const start = comments.start?.length ? [...comments.start, ""] : [];
  const doc: Doc =
    items.length > 0
      ? [
          withComments(sequence(items, hardline, true), {
            before: start,
            after: comments.end,
          }),
          hardline,
        ]
      : tidyLines(
          [...start, ...(comments.end ?? [])].join("\n").trim().split("\n"),
        ).map((line, _, lines) => (lines.join("") ? [line, hardline] : ""));
  const style = { printWidth, tabWidth, useTabs, endOfLine };
  return layout.printDocToString(doc, style).formatted;
}
