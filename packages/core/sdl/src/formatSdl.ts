import { Reporter } from "@schemawright/diagnostics";
import { parseSdl, readModel, type SdlSource } from "@schemawright/schema";
import type { DocumentNode, Token } from "graphql";
import { fitsBlock, printQuotedString } from "./printString";
import { printModel, type SdlOptions } from "./writeToTypeDef";

/** Formatted text; or, when the model cannot hold the file, its text in today's syntax and the reason. */
export interface FormattedSdl {
  text: string;
  unheld?: string;
}

export function formatSdl(
  source: SdlSource,
  options: SdlOptions,
  report: Reporter,
): FormattedSdl {
  const findings = new Reporter();
  const model = readModel([source], findings);
  // Apart from old syntax, whatever the reader has to say about a text that parses is something that the model would lose.
  const loss = findings.diagnostics.find(({ code }) => code !== "old-syntax");
  for (const diagnostic of findings.diagnostics)
    if (diagnostic.code === "old-syntax") report.add(diagnostic);
  const unheld =
    loss?.message ??
    (/#\s*prettier-ignore\s*$/m.test(source.body)
      ? "It has a prettier-ignore comment."
      : undefined);
  return unheld === undefined
    ? { text: printModel(model, options, report) }
    : { text: withSafeStrings(parseSdl(source, new Reporter())), unheld };
}

/** The text, with quotes in place of the block strings whose value Prettier would change. */
function withSafeStrings({ loc }: DocumentNode): string {
  const { body } = loc!.source;
  let text = "";
  let offset = 0;
  for (let token: Token | null = loc!.startToken; token; token = token.next) {
    if (token.kind !== "BlockString" || fitsBlock(token.value)) continue;
    text += body.slice(offset, token.start) + printQuotedString(token.value);
    offset = token.end;
  }
  return text + body.slice(offset);
}
