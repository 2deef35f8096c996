import { fail, Reporter } from "@schemawright/diagnostics";
import { parseSdl, readModel, type SdlSource } from "@schemawright/schema";
import { findDifference } from "./findDifference";
import { printModel } from "./writeToTypeDef";

/** For a text that the formatter has refused: the text in today's syntax, or else the error that says why. */
export function mended(source: SdlSource, report: Reporter): string {
  return parseSdl(source, report).loc!.source.body;
}

/** With its definitions and fields ordered by name; or as it is, with a warning, if the model cannot hold it. */
export function sorted(source: SdlSource, report: Reporter): string {
  const findings = new Reporter();
  const model = readModel([source], findings);
  const location = { file: source.name };
  // Whatever the reader has to say about a text that parses is something that the model would lose.
  const loss =
    findings.diagnostics[0]?.message ??
    (/#\s*prettier-ignore\s*$/m.test(source.body)
      ? "It has a prettier-ignore comment."
      : undefined);
  if (loss !== undefined) {
    report.warning(
      "invalid-input",
      `This file is formatted but not sorted. ${loss}`,
      { location },
    );
    return source.body;
  }
  const text = printModel(model, { sort: true }, report);
  const difference = findDifference(source.body, text);
  if (difference)
    fail(
      "write-failed",
      `The sorted text ${difference}, so the file is left as it is.`,
      { location },
    );
  return text;
}
