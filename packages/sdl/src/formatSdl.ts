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
  const document = parseSdl(source, report);
  const { body } = document.loc!.source;
  // Whatever the reader has to say about a parsed document is something that the model would lose.
  const losses = new Reporter();
  const model = readModel([document], losses);
  const unheld =
    losses.diagnostics[0]?.message ??
    (/#\s*prettier-ignore\s*$/m.test(body)
      ? "It has a prettier-ignore comment."
      : undefined);
  return unheld === undefined
    ? { text: printModel(model, options, report) }
    : { text: withSafeStrings(document), unheld };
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
