import {
  fail,
  reporting,
  Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import {
  checkModel,
  parsePrinted,
  splitModel,
  type Model,
} from "@schemawright/schema";
import { formatTokens, type LayoutOptions } from "./format/formatTokens";
import { printableEntries } from "./printableEntries";
import { RoughText } from "./roughText";
import { sortEntries, takeTopLines } from "./sortEntries";
import { writeDefinition } from "./writeDefinition";

export interface SdlOptions extends WarningOptions, LayoutOptions {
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
  const { entries, comments = {} } = splitModel(model);
  const [top, rest] = options.sort ? takeTopLines(entries) : [[], entries];
  const printable = printableEntries(
    options.sort ? sortEntries(rest) : rest,
    report,
  );
  report.throwIfErrors();

  const out = new RoughText();
  out.lines([...(comments.start ?? []), "", ...top, ""]);
  out.sequence(
    printable,
    ({ definition }) => definition,
    (entry) => writeDefinition(out, entry),
    true,
  );
  out.lines(comments.end);
  const { text } = out;
  return formatTokens(text, options, "model") ?? refuse(text);
}

function refuse(text: string): never {
  const findings = new Reporter();
  findings.attempt(() => parsePrinted(text, findings));
  fail(
    "invalid-model",
    `GraphQL cannot say what the model holds. ${findings.diagnostics[0]?.message ?? ""}`,
  );
}
