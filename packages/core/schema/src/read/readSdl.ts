import { Reporter } from "@schemawright/diagnostics";
import type { DocumentNode } from "graphql";
import { Source } from "graphql/language/source.js";
import type { Entries } from "../blocks/entry";
import { markAsSlice } from "../locate";
import {
  checkedSource,
  parseSource,
  tryParse,
  type SdlSource,
} from "./parseSdl";
import { readWithoutTree } from "./readWithoutTree";
import { readDocument } from "./readDocument";
import { lineBreaks } from "./scanBrackets";
import type { TokenCount } from "./tokenCount";

const SLICE_SIZE = 8192;

/**
 * Reads SDL, and a large text a slice at a time. The syntax tree of a whole schema is many times the size of
 * its model, and keeping it alive would cost more in garbage collection than the parse itself does.
 */
export function readSdl(
  input: SdlSource,
  report: Reporter,
  tokens: TokenCount,
): Entries {
  const { source, cuts } = checkedSource(input, tokens);
  const readWhole = (): Entries =>
    readDocument(parseSource(source, report), report);
  if (source.body.length <= SLICE_SIZE) return readWhole();

  const pending = new Reporter();
  const slices: Entries[] = [];
  let start = 0;
  let linesAbove = 0;
  for (const end of [...cuts, source.body.length]) {
    if (end - start < SLICE_SIZE && end < source.body.length) continue;
    const part = new Source(
      compact(source.body.slice(start, end)),
      source.name,
    );
    const slice = {
      source: part,
      linesAbove,
      parse: () => tryParse(part) as DocumentNode,
    };
    markAsSlice(slice);
    start = end;
    const entries = readWithoutTree(slice);
    if (entries) {
      slices.push({ entries });
      linesAbove += lineBreaks(part.body);
      continue;
    }
    const document = tryParse(part);
    // Old syntax and errors are dealt with in one place.
    if (!("definitions" in document)) return readWhole();
    slices.push(readDocument(document, pending));
    linesAbove += document.loc!.endToken.line - 1;
  }
  for (const diagnostic of pending.diagnostics) report.add(diagnostic);
  return {
    entries: slices.flatMap(({ entries }) => entries),
    comments: {
      start: slices[0]!.comments?.start,
      end: slices.at(-1)!.comments?.end,
    },
  };
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** One wide character makes V8 hold a whole text, and all that is cut or built from it, at two bytes a character. A copy of ASCII has one. */
function compact(text: string): string {
  return /[^\0-\x7F]/.test(text) ? text : decoder.decode(encoder.encode(text));
}
