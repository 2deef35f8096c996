import { posix } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import {
  navigationOf,
  pagePath,
  unescaped,
  type NavigationRoot,
} from "@schemawright/navigation";
import type { Token } from "markdown-it";
import type { SearchEntry } from "../browser/search";
import { tag, type Content } from "../pages/html";
import {
  hasMarkup,
  isOutside,
  markdownParser,
  plainText,
  render,
  shortened,
} from "../pages/markdown";
import {
  escapePath,
  HOME,
  hrefOf,
  type Link,
  type Page,
  type TreeNode,
} from "../pages/page";
import { withFolderPages } from "./folders";
import { checkDistinct, EXTENSION, fileNameOf, type Guide } from "./guide";

/** What the links of a guide may lead to, besides other guides. */
export interface Surroundings {
  /** The anchors of a page of the reference, if there is that page. */
  anchorsOf(path: string): ReadonlySet<string> | undefined;
  /** Puts a file from the folder of pages into the site, if there is that file. */
  include(path: string): boolean;
}

interface Parsed extends Link {
  guide: Guide;
  tokens: Token[];
  hasHeading: boolean;
  anchors: Set<string>;
  entries: SearchEntry[];
}

export const SITE_NAME = "Schema reference";

const fileOf = (path: string): string => escapePath(fileNameOf(path));

const linkList = (from: string, links: readonly Link[]): Content =>
  tag`<ul>${links.map(({ title, path }) => tag`<li><a href="${hrefOf(from, path)}">${title}</a></li>`)}</ul>`;

/** As GitHub makes them, so that links which work there work here. */
function claimAnchor(heading: string, taken: Set<string>): string {
  const slug =
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-") || "section";
  let anchor = slug;
  for (let count = 1; taken.has(anchor); count++) anchor = `${slug}-${count}`;
  taken.add(anchor);
  return anchor;
}

/** The Markdown pages of a site. */
export class GuidePages {
  readonly #parser = markdownParser(true);
  readonly #byPath: Map<string, Parsed>;
  readonly #bySource: Map<string, Parsed>;
  readonly tree: TreeNode[];

  constructor(
    given: readonly Guide[],
    readonly report: Reporter,
  ) {
    checkDistinct(given, (path) => path.normalize().toLowerCase(), report);
    const parsed = withFolderPages(given).map((guide) => this.#parse(guide));
    this.#byPath = new Map(parsed.map((each) => [each.guide.path, each]));
    this.#bySource = new Map(parsed.map((each) => [each.guide.source, each]));
    // With a home page in any case, there is one tree.
    const roots = navigationOf([
      { title: "", path: "/", order: null },
      ...parsed
        .filter(({ path }) => path !== HOME)
        .map(({ guide, title }) => ({
          ...guide,
          title: guide.navTitle ?? title,
        })),
    ]);
    const byPath = new Map(roots.map((root) => [root.path, root]));
    const below = (root: NavigationRoot | undefined): TreeNode[] =>
      (root?.childrenSiteNavigation ?? []).map(({ title, path }) => ({
        title,
        path: fileOf(path),
        children: below(byPath.get(path)),
      }));
    this.tree = below(byPath.get("/"));
  }

  /** The page that leads the site, if one is written. */
  get index(): Pick<Parsed, "title" | "guide"> | undefined {
    return this.#byPath.get("/");
  }

  get entries(): SearchEntry[] {
    return [...this.#byPath.values()].flatMap(({ entries }) => entries);
  }

  #parse(guide: Guide): Parsed {
    const tokens = this.#parser.parse(guide.body, {});
    const [first, inline] = tokens.filter(
      (each) => !each.type.startsWith("html_") || hasMarkup(each),
    );
    const heading = first?.tag === "h1" ? plainText(inline!) : undefined;
    const title =
      guide.title ??
      (heading ||
        guide.navTitle ||
        posix.basename(guide.path, ".html") ||
        SITE_NAME);
    const [path, anchors] = [fileOf(guide.path), new Set<string>()];
    const entries: SearchEntry[] = [[title, path, "page", ""]];
    tokens.forEach((token, at) => {
      if (token.type === "heading_open") {
        const text = plainText(tokens[at + 1]!);
        const anchor = claimAnchor(text, anchors);
        token.attrSet("id", anchor);
        if (token !== first)
          entries.push([text, `${path}#${escapePath(anchor)}`, title, ""]);
      } else if (tokens[at - 1]?.type !== "heading_open")
        entries.at(-1)![3] +=
          token.type === "inline"
            ? `${plainText(token)} `
            : token.tag === "code"
              ? `${token.content} `
              : "";
    });
    const markup = tokens.findIndex(
      (token) => hasMarkup(token) || token.children?.some(hasMarkup),
    );
    if (markup >= 0)
      this.report.warning("left-out", "HTML in this page is shown as text.", {
        location: {
          file: guide.file,
          line:
            (tokens.findLast(({ map }, at) => map && at <= markup)?.map![0] ??
              0) + 1,
        },
      });
    const hasHeading = heading !== undefined;
    return { guide, title, path, tokens, hasHeading, anchors, entries };
  }

  /** A link may name a source file, as on GitHub, or an address in the site. */
  #target(
    { guide, path: own, anchors: here }: Parsed,
    given: string,
    { anchorsOf, include }: Surroundings,
  ): { path: string; anchors?: ReadonlySet<string> } | undefined {
    if (given === "") return { path: own, anchors: here };
    if (/^([a-z][\w+.-]*:|\/\/)/i.test(given)) return undefined;
    const places = [posix.dirname(guide.source), guide.path.slice(1)]
      .map((base) => posix.join(given.startsWith("/") ? "." : base, ".", given))
      .filter((place) => place !== ".." && !place.startsWith("../"))
      .map((place) => place.replace(/^\.(\/|$)/, ""));
    for (const place of places) {
      const folder = pagePath(place.replace(/(^|\/)index\.html$/, ""));
      const page =
        this.#bySource.get(place.replace(/\/$/, "")) ??
        this.#byPath.get(folder) ??
        this.#byPath.get(folder.replace(/\/$/, ".html/"));
      if (page) return page;
      for (const path of [place, fileOf(folder)]) {
        const anchors = anchorsOf(path);
        if (anchors) return { path, anchors };
      }
    }
    const file = places.find(
      (place) => !EXTENSION.test(place) && include(place),
    );
    return file === undefined ? undefined : { path: escapePath(file) };
  }

  #body(page: Parsed, surroundings: Surroundings): Content {
    const warn = (message: string, line: number) =>
      this.report.warning("invalid-reference", message, {
        location: { file: page.guide.file, line },
      });
    const link = (href: string, line: number): string | undefined => {
      const [, address, fragment] = /^([^?#]*)[^#]*#?(.*)$/s.exec(href)!;
      const target = this.#target(page, unescaped(address!), surroundings);
      if (!target)
        return void warn(
          `${unescaped(href)} is not in the site, so it is not linked.`,
          line,
        );
      const isThere = target.anchors?.has(unescaped(fragment!)) ?? true;
      if (fragment && !isThere)
        warn(`${unescaped(href)} names no heading or field there.`, line);
      return (
        hrefOf(page.path, target.path) +
        (fragment && isThere ? `#${fragment}` : "")
      );
    };
    const image = (source: string, line: number): string | undefined =>
      isOutside(source)
        ? void warn(
            "This image is on another site, so it is only linked.",
            line,
          )
        : link(source, line);
    return tag`<div class="prose">${!page.hasHeading && tag`<h1>${page.title}</h1>`}${render(this.#parser, page.tokens, { link, image })}</div>`;
  }

  pages(home: Link, surroundings: Surroundings): Page[] {
    const places = new Map<string, { trail: Link[]; children: Link[] }>();
    const visit = (nodes: TreeNode[], trail: Link[]): void =>
      nodes.forEach((node) => {
        places.set(node.path, { trail, children: node.children });
        visit(node.children, [...trail, node]);
      });
    visit(this.tree, [home]);
    return [...this.#byPath.values()].map((page) => ({
      title: page.title,
      path: page.path,
      trail: places.get(page.path)?.trail ?? [],
      summary: shortened(page.entries[0]![3]),
      body: [
        this.#body(page, surroundings),
        page.tokens.length === 0 &&
          linkList(page.path, places.get(page.path)?.children ?? []),
      ],
    }));
  }
}
