// A module that has run can be known by its text only if that is all that decides what it exports.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { installedVersion } from "../project/installedVersion";
import { noteFileAfterwards, noteUnrepeatable, noteVariable } from "../readLog";
import { guessText } from "./encoding";

export const IMPORT: RegExp =
  /\b(?:from|import|require\s*\()\s*["']([^"'\n]+)["'](?!\s*\+)/g;

const VARIABLE = /\bprocess\.env(?:\.(\w+)|\[["'](\w+)["']\])(?!\s*\()/g;
const LOOKS_OUTSIDE =
  /\b(process|import\s*\.\s*meta|globalThis|global|fetch|eval|crypto|performance|random|Intl|Temporal|Bun|Deno|require|toLocale\w+)\b|\b(import|Function|Date)\s*\(|\bnew Date\b|\bDate\s*\.\s*now\b/;

/** These read nothing of the project's unless a module gives it to them. */
const SELF_CONTAINED =
  /^(schemawright|typeorm|graphql|graphql-tag|reflect-metadata)(?=\/|$)/;

const ENDINGS = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs", "json"];

/** A new file or a changed link can make an import lead elsewhere. */
function noteCandidates(base: string): void {
  const stem = base.replace(/\.[cm]?jsx?$/, "");
  for (const start of new Set([base, stem, join(base, "index")]))
    for (const ending of ENDINGS) noteFileAfterwards(`${start}.${ending}`);
  noteFileAfterwards(base);
  noteFileAfterwards(join(base, "package.json"));
}

/** Notes a module and all that it imports, or else that the run cannot be repeated. `resolve` gives the path of an import. */
export function noteModule(
  entry: string,
  resolve: (specifier: string, from: string) => string | undefined,
): void {
  const paths = new Set([entry]);
  // The set grows as it is walked.
  for (const path of paths) {
    noteFileAfterwards(path);
    if (/\.json$/i.test(path)) continue;
    const rest = guessText(readFileSync(path))
      .text.replace(
        VARIABLE,
        (_, name?: string, quoted?: string) => (
          noteVariable(name ?? quoted!),
          ""
        ),
      )
      .replace(IMPORT, (_, specifier: string) => {
        const known = SELF_CONTAINED.exec(specifier)?.[0];
        const target = specifier.startsWith(".")
          ? resolve(specifier, path)
          : undefined;
        if (known) installedVersion(known, dirname(path));
        else if (!target || /[\\/]node_modules[\\/]/.test(target))
          noteUnrepeatable();
        else {
          paths.add(target);
          noteCandidates(join(dirname(path), specifier));
        }
        return "";
      });
    if (LOOKS_OUTSIDE.test(rest)) noteUnrepeatable();
  }
}
