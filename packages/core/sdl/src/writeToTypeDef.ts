import {
  withLineEnds,
  reporting,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import { checkModel, splitModel, type Model } from "@schemawright/schema";
import { printer as layout } from "prettier/doc";
import { MemberPrinter } from "./memberPrinter";
import { printableEntries } from "./printableEntries";
import {
  isBlankBetween,
  tidyLines,
  withComments,
  type Doc,
} from "./printComments";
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

  const printer = new MemberPrinter(
    bracketSpacing,
    useTabs ? "\t" : " ".repeat(tabWidth),
  );
  const style = { printWidth, tabWidth, useTabs, endOfLine: "lf" };
  const layOut = (doc: Doc): string =>
    layout.printDocToString(doc, style).formatted;
  const start = comments.start?.length ? [...comments.start, ""] : [];

  // One definition at a time, so that its layout tree is garbage before the next is built.
  const pieces = printable.map((entry, index) => {
    const next = printable[index + 1]?.definition;
    const doc = withComments(
      printDefinition(entry, printer),
      entry.definition.comments,
    );
    const text = printer.withDescriptions(
      layOut(
        withComments(doc, {
          before: index === 0 ? start : [],
          after: next ? [] : comments.end,
        }),
      ),
    );
    return next && isBlankBetween(entry.definition, next, true)
      ? `${text}\n\n`
      : `${text}\n`;
  });
  const onlyComments = (): string =>
    tidyLines([...start, ...(comments.end ?? [])])
      .join("\n")
      .trim()
      .replace(/(?<=.)$/, "\n");
  const text = pieces.length > 0 ? pieces.join("") : onlyComments();
  return withLineEnds(text, endOfLine);
}
