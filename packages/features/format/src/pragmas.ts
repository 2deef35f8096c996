import { lineEndOf, withLineEnds } from "@schemawright/diagnostics";
import type { Options } from "prettier";

const FORMAT = /^\s*#[^\S\n]*@(?:format|prettier)[^\S\n]*(?:\n|$)/;
const NO_FORMAT = /^\s*#[^\S\n]*@(?:noformat|noprettier)[^\S\n]*(?:\n|$)/;

/** Whether Prettier's pragma options leave a GraphQL text as it is. */
export function isExemptByPragma(text: string, options: Options): boolean {
  return Boolean(
    (options.requirePragma && !FORMAT.test(text)) ||
    (options.checkIgnorePragma && NO_FORMAT.test(text)),
  );
}

/** Formatted text, with the pragma if the options ask for it. */
export function withPragma(text: string, options: Options): string {
  if (!options.insertPragma || FORMAT.test(text) || text === "") return text;
  return withLineEnds("# @format\n\n", lineEndOf(text)) + text;
}
