import { relative, resolve, sep } from "node:path";
import { fail, type Reporter } from "@schemawright/diagnostics";
import {
  displayPath,
  findInputs,
  readInput,
  statOrNothing,
} from "@schemawright/files";
import { readGuide, type Guide } from "../guides/guide";

export async function readGuides(
  folder: string,
  cwd: string,
  report: Reporter,
): Promise<Guide[]> {
  const root = resolve(cwd, folder);
  if (!statOrNothing(root)?.isDirectory())
    fail("missing-input", `There is no folder ${displayPath(root)}.`);
  const paths = await findInputs(
    [displayPath(root, cwd) || "."],
    ["md", "mdx"],
    cwd,
    report,
  );
  return paths.flatMap((path) => {
    const { text, name } = readInput(path, report);
    const source = relative(root, path).replaceAll(sep, "/");
    return report.attempt(() => readGuide(text, source, name)) ?? [];
  });
}
