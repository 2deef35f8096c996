import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { findFiles, type LoadedModule } from "@schemawright/files";
import { withoutImports } from "./needsSource";

const TYPE_OR_OPTION =
  /(?<!\bnew [\w.]*)\b(is)?EntitySchema\b|(?<!\bthis)\.options[?!]?\.(name|tableName|columns|relations)\b/;

/**
 * The files whose text suggests that they need a schema to be an `EntitySchema`. The schemas seldom import their users,
 * so all TypeScript beside and below the tsconfig is looked at.
 */
export async function findSchemaUsers(
  modules: readonly LoadedModule[],
  schemaNames: ReadonlySet<string>,
  tsconfig: string | undefined,
): Promise<string[]> {
  const texts = new Map(modules.map(({ path, text }) => [path, text!]));
  const paths = tsconfig
    ? await findFiles("**/*.{ts,tsx,mts,cts}", dirname(tsconfig), [
        "**/node_modules/**",
        "**/*.d.*ts",
      ])
    : [];
  return [...new Set([...paths, ...texts.keys()])].filter((path) => {
    const text = texts.get(path) ?? textOrNothing(path);
    return (
      /\bEntitySchema\s+as\b/.test(text) ||
      TYPE_OR_OPTION.test(withoutImports(text)) ||
      (/(?<!\bthis\.)\boptions\b/.test(text) &&
        text.match(/[\w$]+/g)!.some((word) => schemaNames.has(word)))
    );
  });
}

/** A file that cannot be read is no part of a build either. */
function textOrNothing(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
