import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { buildSite, type SiteParts } from "../buildSite";
import { referenceOf, type ReferenceOptions } from "../reference/reference";

/** With its licence, which asks to go with every copy. */
function searchLibrary(): string {
  const root = join(
    createRequire(import.meta.url).resolve("minisearch"),
    "../../..",
  );
  const [licence, code] = ["LICENSE.txt", "dist/umd/index.js"].map((path) =>
    readFileSync(join(root, path), "utf8"),
  );
  return `/* MiniSearch\n\n${licence}*/\n${code!.replace(/^\/\/# sourceMappingURL.*/m, "")}`;
}

/** The text of each file of a site, by its path. */
export function siteFiles(
  model: Model,
  options: ReferenceOptions &
    Partial<Pick<SiteParts, "title" | "guides" | "include">>,
  report: Reporter,
): Map<string, string> {
  const { title, guides = [], include = () => false } = options;
  const reference = referenceOf(model, options, report);
  return buildSite(
    { reference, title, guides, include, searchLibrary: searchLibrary() },
    report,
  );
}
