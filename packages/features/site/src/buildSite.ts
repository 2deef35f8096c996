import { fail, type Reporter } from "@schemawright/diagnostics";
import type { Annotated } from "@schemawright/schema";
import { assets } from "./browser/assets";
import { fileNameOf, type Guide } from "./guides/guide";
import { GuidePages, SITE_NAME, type Surroundings } from "./guides/guidePages";
import { entryBody } from "./pages/entryPages";
import { framed } from "./pages/frame";
import { Html, tag, textOf, type Content } from "./pages/html";
import { overview, sectionBody, TABLES, tablesBody } from "./pages/listPages";
import { Descriptions } from "./pages/markdown";
import { HOME, type Link, type Page, type TreeNode } from "./pages/page";
import { PageWriter } from "./pages/pageWriter";
import { searchEntries } from "./pages/searchEntries";
import type { Reference } from "./reference/reference";

export interface SiteParts extends Pick<Surroundings, "include"> {
  reference: Reference;
  title?: string;
  guides: readonly Guide[];
  /** The source of MiniSearch, as a browser runs it. */
  searchLibrary: string;
}

function referencePages(
  reference: Reference,
  descriptions: Descriptions,
  home: Link,
): Page[] {
  const page = (
    { title, path }: Link,
    trail: Link[],
    write: (writer: PageWriter) => Content,
    owner?: Annotated,
  ): Page => ({
    title,
    path,
    trail,
    summary: descriptions.summary(owner?.description),
    body: new Html(
      textOf(write(new PageWriter(reference, descriptions, path))),
    ),
  });
  return [
    ...reference.places.sections.flatMap((section) => [
      page(section, [home], (writer) => sectionBody(writer, section)),
      ...section.entries.map((entry) =>
        page(
          entry,
          [home, section],
          (writer) => entryBody(writer, section, entry),
          entry.owner,
        ),
      ),
    ]),
    ...(reference.tables.size > 0 ? [page(TABLES, [home], tablesBody)] : []),
  ];
}

/** The text of each file, by its path. */
export function buildSite(
  { reference, guides, include, searchLibrary, ...parts }: SiteParts,
  report: Reporter,
): Map<string, string> {
  const written = new GuidePages(guides, report);
  const title = parts.title ?? written.index?.title ?? SITE_NAME;
  const home = { title: written.index?.guide.navTitle ?? "Home", path: HOME };
  const descriptions = new Descriptions();
  const generated = new Map(
    referencePages(reference, descriptions, home).map((page) => [
      page.path,
      page,
    ]),
  );
  const pages = written.pages(home, {
    include,
    anchorsOf(path) {
      if (path === HOME) return new Set();
      const ids = generated.has(path)
        ? (textOf(generated.get(path)!.body).match(/(?<= id=")[^"]+/g) ?? [])
        : undefined;
      return ids && new Set(ids);
    },
  });
  const paths = new Set(
    [...generated.keys()].map((path) => path.toLowerCase()),
  );
  const clash = guides.find(({ path }) =>
    paths.has(fileNameOf(path).toLowerCase()),
  );
  if (clash)
    fail("output-clash", `The reference has the page ${clash.path} too.`, {
      location: { file: clash.file },
      fix: "Give it another `path` in its front matter.",
    });

  const start = pages.find(({ path }) => path === HOME);
  const body = [
    start?.body ?? tag`<h1>${title}</h1>\n`,
    overview(new PageWriter(reference, descriptions, HOME)),
  ];
  pages.push({ title, path: HOME, trail: [], summary: start?.summary, body });
  const leaf = ({ title: text, path }: Link) => ({
    title: text,
    path,
    children: [],
  });
  const tree: TreeNode[] = [
    leaf(home),
    ...written.tree,
    ...reference.places.sections.map((section) => ({
      ...leaf(section),
      children: section.entries.map(leaf),
    })),
    ...(generated.has(TABLES.path) ? [leaf(TABLES)] : []),
  ];
  const entries = [
    ...written.entries,
    ...searchEntries(reference, descriptions),
  ];
  return new Map([
    ...[...generated.values(), ...pages].map((page): [string, string] => [
      decodeURIComponent(page.path),
      framed(page, title, tree),
    ]),
    ...assets(tree, entries, searchLibrary),
  ]);
}
