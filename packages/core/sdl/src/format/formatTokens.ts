import { withLineEnds, withLineFeeds } from "@schemawright/diagnostics";
import { Scanner, Unreadable } from "@schemawright/schema";
import { executableDefinition, selectionSet } from "./formatOperations";
import { OPERATION, typeSystemDefinition } from "./formatTypeSystem";
import { description } from "./formatValues";
import { layOut } from "./layout";
import { NodeWriter } from "./nodeWriter";
import { NEWLINE } from "./pieces";

/** The Prettier options that bear on GraphQL, so a resolved Prettier config can be passed as it is. */
export interface LayoutOptions {
  printWidth?: number;
  tabWidth?: number;
  useTabs?: boolean;
  bracketSpacing?: boolean;
  endOfLine?: "lf" | "crlf" | "cr" | "auto";
}

/**
 * Formats GraphQL as Prettier does, in one pass over its tokens. Undefined if it does not parse or passes a limit.
 * Text from the `model` has been held to the limits already, and its descriptions keep their values.
 */
export function formatTokens(
  text: string,
  options: LayoutOptions,
  origin: "file" | "model",
): string | undefined {
  const {
    printWidth = 80,
    tabWidth = 2,
    useTabs = false,
    bracketSpacing = true,
  } = options;
  const style = { printWidth, tabWidth, useTabs, bracketSpacing };
  try {
    const tokens = new Scanner(withLineFeeds(text), origin === "file");
    return withLineEnds(
      document(new NodeWriter(tokens, style, origin === "model")),
      options.endOfLine,
    );
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function document(out: NodeWriter): string {
  const isAtEnd = (): boolean => out.tokens.kind === "end";
  const texts: string[] = [];
  if (isAtEnd()) out.onlyComments();
  while (!isAtEnd()) {
    out.open();
    definition(out);
    out.close();
    out.settle(isAtEnd());
    if (!isAtEnd()) out.keepBlankLine();
    out.pieces.push(NEWLINE);
    texts.push(layOut(out.drain(), out.style));
  }
  return texts.join("") + layOut(out.drain(), out.style);
}

function definition(out: NodeWriter): void {
  if (out.tokens.kind === "{") return selectionSet(out, "");
  const isDescribed = description(out);
  const keyword = out.tokens.text;
  if (keyword === "fragment" || OPERATION.test(keyword))
    executableDefinition(out);
  else typeSystemDefinition(out, !isDescribed && out.takesWord("extend"));
}
