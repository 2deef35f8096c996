import { blanked } from "./source";

/** Stands for a `${…}` in a template's text. */
export const HOLE = "\0";

const TOKEN = /#.*|"""(?:\\"""|[^])*?"""|"(?:[^"\\\n]|\\.)*"|\w+|[^\s,]/g;
const STARTS_OPERATION = /^(query|mutation|subscription|fragment)$/;
const TAKES_NAME =
  /^(type|interface|union|enum|input|scalar|implements|[=|&@])$/;

export interface SchemaText {
  /** With spaces where the operations were, but with all the holes. */
  text: string;
  /** For each hole: in an operation or a comment, between definitions, or inside one. */
  places: ("skipped" | "between" | "inside")[];
  hasDefinitions: boolean;
}

/** Goes by tokens, since a text with holes cannot be parsed. */
export function withoutOperations(source: string): SchemaText {
  const places: SchemaText["places"] = [];
  let [text, depth, previous, hasDefinitions] = ["", 0, "}", false];
  let start: number | undefined;
  const skipTo = (end: number): void => {
    text +=
      source.slice(text.length, start) +
      source.slice(start, end).split(HOLE).map(blanked).join(HOLE);
    start = undefined;
  };
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    const isAtStart =
      depth === 0 && start === undefined && !TAKES_NAME.test(previous);
    if (
      isAtStart &&
      (STARTS_OPERATION.test(token) || (token === "{" && previous === "}"))
    )
      start = index;
    const isSkipped = start !== undefined || token.startsWith("#");
    const isBetween =
      token === HOLE &&
      isAtStart &&
      !/\w/.test(source[index - 1] ?? "") &&
      !/^\w|^\s*[{(@=]/.test(source.slice(index + 1, index + 20));
    for (let count = token.split(HOLE).length; count > 1; count--)
      places.push(isSkipped ? "skipped" : isBetween ? "between" : "inside");
    if (token.startsWith("#") || isBetween) continue;
    hasDefinitions ||= !isSkipped;
    previous = token;
    if (token === "{" || token === "(") depth++;
    if (token === "}" || token === ")") depth--;
    if (token === "}" && depth === 0 && start !== undefined) skipTo(index + 1);
  }
  if (start !== undefined) skipTo(source.length);
  return { text: text + source.slice(text.length), places, hasDefinitions };
}
