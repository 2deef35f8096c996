import { extname } from "node:path";
import { Reporter } from "@schemawright/diagnostics";
import { isUrl, withoutProse } from "@schemawright/engine";
import { findInputs, readInput, SDL_EXTENSIONS } from "@schemawright/files";
import type { Text } from "./environment";

export interface LocalSchema {
  files: string[];
  enums: string[];
  roots: string[];
}

/** What can be told of a schema that is all in SDL files. Any other would take a request, or a run of its code. */
export async function localSchema(
  input: readonly Text[],
  cwd: string,
): Promise<LocalSchema | undefined> {
  if (
    !input.every(
      (each): each is string => typeof each === "string" && !isUrl(each),
    )
  )
    return undefined;
  // `generate` will report what is wrong with the input.
  const report = new Reporter();
  try {
    const files = await findInputs(input, SDL_EXTENSIONS, cwd, report);
    if (!files.every((path) => SDL_EXTENSIONS.includes(extname(path).slice(1))))
      return undefined;
    const sdl = files
      .map((path) => withoutProse(readInput(path, report).text))
      .join("\n");
    const all = (pattern: RegExp, text = sdl): string[] => [
      ...new Set([...text.matchAll(pattern)].map(([, found]) => found!)),
    ];
    const named = all(
      /\b(?:query|mutation|subscription)\s*:\s*(\w+)/g,
      all(
        /(?<!\b(?:type|input|interface|enum)\s+)\bschema\s*(?:@[^{]*)?\{([^}]*)\}/g,
      ).join(),
    );
    return {
      files,
      enums: all(/\benum\s+(\w+)\s*[@{]/g),
      roots:
        named.length > 0
          ? named
          : all(/\btype\s+(Query|Mutation|Subscription)\b/g),
    };
  } catch (error) {
    return void report.absorb(error);
  }
}
