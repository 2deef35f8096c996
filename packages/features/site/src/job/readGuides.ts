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
    ["md", "mdx", "markdown"],
    cwd,
    report,
  );
  return paths.flatMap((path) => {
    const { text, name } = readInput(path, report);
    const source = relative(root, path).replaceAll(sep, "/");
    const guide = report.attempt(() => readGuide(text, source, name));
    const reason = guide?.isDraft
      ? "is a draft"
      : /(^|\/)_/.test(source) && "has a path with a name that starts with _";
    if (!reason) return guide ?? [];
    report.warning("left-out", `This page ${reason}, so it is left out.`, {
      location: { file: name },
    });
    return [];
  });
}
