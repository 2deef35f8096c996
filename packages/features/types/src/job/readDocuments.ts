import { extname } from "node:path";
import { fail, type Reporter } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import {
  conflictProblem,
  displayPath,
  findConflictMarker,
  findInputs,
  readInput,
  SDL_EXTENSIONS,
  type StepCache,
} from "@schemawright/files";
import { CODE_EXTENSIONS, codeTemplates } from "../documents/codeTemplates";
import { DocumentSet } from "../documents/documentSet";
import { definitionsOf, type ParsedDocument } from "../documents/parseDocument";

const EXTENSIONS = [...SDL_EXTENSIONS, ...CODE_EXTENSIONS];
const extensionOf = (path: string): string =>
  extname(path).slice(1).toLowerCase();

/** The operations and fragments in the files that the patterns name, other than those in `without`. */
export async function readDocuments(
  patterns: readonly string[],
  { cwd, report }: Pick<JobContext, "cwd" | "report">,
  steps: StepCache,
  without: string[] = [],
): Promise<DocumentSet> {
  const paths = await findInputs(patterns, EXTENSIONS, cwd, report, {
    mayBeEmpty: true,
    without,
  });
  const documents: ParsedDocument[] = [];
  for (const path of paths) {
    const extension = extensionOf(path);
    if (EXTENSIONS.includes(extension))
      documents.push(
        ...((await steps.run(path, report, (own) => documentsIn(path, own))) ??
          []),
      );
    else if (report.isFirst(`documents .${extension}`))
      report.warning(
        "left-out",
        "Files of this kind are not searched for documents.",
        {
          location: { file: displayPath(path) },
          fix: `Name only files that end in ${EXTENSIONS.join(", ")}.`,
        },
      );
  }
  return new DocumentSet(documents, report);
}

async function documentsIn(
  path: string,
  report: Reporter,
): Promise<ParsedDocument[]> {
  const { name, text } = readInput(path, report);
  const file = { name, text };
  const marker = findConflictMarker(text);
  const isGraphql = SDL_EXTENSIONS.includes(extensionOf(path));
  try {
    if (marker >= 0) fail(...conflictProblem(name, text, marker));
    const excerpts = isGraphql
      ? [{ file, text }]
      : await codeTemplates(file, report);
    return excerpts.map((excerpt) => ({
      excerpt,
      definitions: report.attempt(() => definitionsOf(excerpt)),
    }));
  } catch (error) {
    report.absorb(error);
    return [{ excerpt: { file, text } }];
  }
}
