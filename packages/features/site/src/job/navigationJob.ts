import { fail } from "@schemawright/diagnostics";
import type { Content, JobContext } from "@schemawright/engine";
import { NAVIGATION_FILE, navigationOf } from "@schemawright/navigation";
import { addressOf, checkDistinct } from "../guides/guide";
import type { NavigationJob } from "./jobOptions";
import { readGuides } from "./readGuides";

export async function navigationContent(
  job: NavigationJob,
  { cwd, report }: JobContext,
): Promise<Content> {
  const [folder, another] = [job.input].flat();
  if (another !== undefined)
    fail("invalid-option", "A navigation has one folder of pages.");
  const guides = await readGuides(folder!, cwd, report);
  const pages = guides.flatMap((guide) => {
    const title = guide.navTitle ?? guide.title;
    if (title !== undefined) return { ...guide, title };
    report.warning("left-out", "This page has no title, so it is left out.", {
      location: { file: guide.file },
      fix: "Give it `title` or `navTitle` in its front matter.",
    });
    return [];
  });
  checkDistinct(pages, String, report);
  const text = `${JSON.stringify(navigationOf(pages), (key, value: string) => (key === "path" ? addressOf(value) : value), 2)}\n`;
  return { files: [{ path: NAVIGATION_FILE, text }] };
}
