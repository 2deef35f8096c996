export const NAVIGATION_FILE = "site-navigation.json";

export interface NavigationPage {
  title: string;
  /** Starts with `/`, and ends with that or with `.html`. */
  path: string;
  order: number | null;
}

export interface NavigationChild extends NavigationPage {
  /** Set if it has children, and so is among the roots too. */
  fields: { isRoot: true } | null;
}

/** A page that has children, or no parent. */
export interface NavigationRoot {
  title: string;
  path: string;
  childrenSiteNavigation: NavigationChild[];
}

export const pagePath = (text: string): string =>
  `/${text}/`.replace(/\/+/g, "/");

export function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The nearest page above, so that a folder without an index is not cut off. */
function parentOf(
  path: string,
  pages: { has(path: string): boolean },
): string | undefined {
  while (path !== "/") {
    path = path.replace(/[^/]+\/$/, "");
    if (pages.has(path)) return path;
  }
  return undefined;
}

/** Those without an order come last. */
export const inOrder = <Page extends NavigationPage>(
  pages: readonly Page[],
): Page[] =>
  [...pages].sort(
    (a, b) =>
      (a.order ?? Infinity) - (b.order ?? Infinity) ||
      (a.path < b.path ? -1 : 1),
  );

export function navigationOf(
  pages: readonly NavigationPage[],
): NavigationRoot[] {
  const sorted = inOrder(pages);
  const children = new Map(
    sorted.map(({ path }) => [path, [] as NavigationPage[]]),
  );
  for (const page of sorted)
    children.get(parentOf(page.path, children)!)?.push(page);
  const hasChildren = (path: string) => children.get(path)!.length > 0;
  return sorted
    .filter(({ path }) => hasChildren(path) || !parentOf(path, children))
    .sort((a, b) => Number(b.path === "/") - Number(a.path === "/"))
    .map((root) => ({
      title: root.title,
      path: root.path,
      childrenSiteNavigation: children
        .get(root.path)!
        .map(({ title, path, order }) => ({
          title,
          path,
          order,
          fields: hasChildren(path) ? { isRoot: true } : null,
        })),
    }));
}
