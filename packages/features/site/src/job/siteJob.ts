import { readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { fail } from "@schemawright/diagnostics";
import {
  readSchema,
  type Content,
  type JobContext,
} from "@schemawright/engine";
import { noteFile, statOrNothing, takesHeader } from "@schemawright/files";
import { resolveNames } from "@schemawright/generate";
import type { SiteJob } from "./jobOptions";
import { readGuides } from "./readGuides";
import { siteFiles } from "./siteFiles";

export async function siteContent(
  job: SiteJob,
  context: JobContext,
): Promise<Content> {
  const { cwd, folder, report } = context;
  const root = resolve(cwd, job.pages ?? ".");
  // The site would come to own the images, and one day remove them.
  if (job.pages !== undefined && relative(root, folder.root) === "")
    fail("invalid-option", "The pages need another folder than the site.");
  const { presets, importsMap } = await resolveNames(job, context);
  const model = await readSchema([job.input].flat(), {
    ...context,
    headers: job.headers,
  });
  const found =
    job.pages === undefined ? [] : await readGuides(job.pages, cwd, report);
  const guides = found.filter(({ source, file }) => {
    if (!/\.mdx$/i.test(source)) return true;
    report.warning(
      "left-out",
      "A site cannot run MDX, so this page is left out.",
      {
        location: { file },
      },
    );
    return false;
  });

  const included = new Map<string, Buffer>();
  function include(name: string): boolean {
    const path = resolve(root, name);
    if (!path.startsWith(root + sep) || name.endsWith("/")) return false;
    noteFile(path);
    if (!statOrNothing(path)?.isFile()) return false;
    included.set(name, included.get(name) ?? readFileSync(path));
    return true;
  }
  const texts = siteFiles(
    model,
    { ...job, presets, importsMap, guides, include },
    report,
  );
  return {
    files: [
      ...[...texts].map(([path, text]) => ({ path, text })),
      ...[...included].map(([path, bytes]) =>
        takesHeader(path)
          ? { path, text: bytes.toString() }
          : { path, bytes, isCopy: true },
      ),
    ],
  };
}
