import {
  createElement,
  isValidElement,
  useEffect,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from "react";
import { loadNavigation, withPrefix, type LoadOptions } from "./loadNavigation";
import { inOrder, pagePath, unescaped, type NavigationRoot } from "./tree";

export interface LinkProps {
  href: string;
  className: string;
  "aria-current"?: "page";
  children?: ReactNode;
}

export interface NavigationProps extends LoadOptions {
  /** The page at the top. */
  root: string;
  /** The current page, with or without the prefix. */
  target: string;
  /** Shown until the tree is there. */
  loader?: ReactNode | ComponentType;
  Loader?: ReactNode | ComponentType;
  /** The tree itself. Nothing is fetched then, and the links are there on a server too. */
  navigation?: readonly NavigationRoot[];
  /** Replaces `a`, for a router's own links. */
  link?: ComponentType<LinkProps>;
}

type Item = Pick<NavigationRoot, "title" | "path">;

const NAME = "gatsby-dnmcl-nav";

/** A location has the prefix and escapes that a page's path lacks. */
function pageAt(
  given: string,
  prefix: string | undefined,
  known: ReadonlySet<string>,
): string {
  const start = unescaped(
    withPrefix(prefix, "/").replace(/^\w+:\/\/[^/]*/, ""),
  );
  const location = pagePath(
    unescaped(given.replace(/(\/index\.html)?([?#].*)?$/s, "")),
  );
  const path = location.startsWith(start)
    ? location.slice(start.length - 1)
    : location;
  return (
    [path, location, pagePath(given)]
      .flatMap((each) => [each, each.slice(0, -1)])
      .find((each) => known.has(each)) ?? path
  );
}

function tree(
  roots: readonly NavigationRoot[],
  { prefix, link, ...props }: NavigationProps,
): ReactElement {
  const byPath = new Map(roots.map((each) => [each.path, each]));
  const children = roots.flatMap((each) => each.childrenSiteNavigation);
  const below = new Set(children.map(({ path }) => path));
  const known = new Set([...byPath.keys(), ...below]);
  const [root, target] = [props.root, props.target].map((path) =>
    pageAt(path, prefix, known),
  ) as [string, string];

  const anchor = ({ title, path }: Item, kind: string | false) =>
    createElement(
      link ?? "a",
      {
        href: withPrefix(
          prefix,
          path.split("/").map(encodeURIComponent).join("/"),
        ),
        className: [`${NAME}-link`, kind, path === target && "active"]
          .filter(Boolean)
          .join(" "),
        "aria-current": path === target ? "page" : undefined,
      },
      title,
    );
  const childrenOf = (path: string) =>
    inOrder(byPath.get(path)?.childrenSiteNavigation ?? []);
  const list = (items: readonly Item[]): ReactNode =>
    items.length > 0 &&
    createElement(
      "ul",
      { className: `${NAME}-list` },
      items.map((item) => {
        const inner = childrenOf(item.path);
        const isOpen = inner.length > 0 && target.startsWith(item.path);
        return createElement(
          "li",
          { className: `${NAME}-list__item`, key: item.path },
          anchor(
            item,
            inner.length > 0 ? isOpen && "target" : `${NAME}-link_to-page`,
          ),
          isOpen && list(inner),
        );
      }),
    );

  const all = [...roots.filter(({ path }) => !below.has(path)), ...children];
  const head = all.find(({ path }) => path === root);
  // A folder without an index has no link of its own, but its pages do.
  const inside = head ? [] : all.filter(({ path }) => path.startsWith(root));
  const nested = new Set(inside.flatMap(({ path }) => childrenOf(path)));
  return createElement(
    "nav",
    { className: NAME },
    head && anchor(head, `${NAME}-link_head`),
    list(
      head
        ? childrenOf(root)
        : inside.filter((each) => !(nested as Set<Item>).has(each)),
    ),
  );
}

/** The links below `root`, with the way to `target` opened. */
export function Navigation(props: NavigationProps): ReactElement {
  const { navigation, prefix, onError, Loader, loader = Loader } = props;
  const [loaded, setLoaded] =
    useState<[prefix: string | undefined, NavigationRoot[]]>();
  useEffect(() => {
    let isWanted = !navigation;
    if (isWanted)
      loadNavigation((roots) => isWanted && setLoaded([prefix, roots]), {
        prefix,
        onError,
      });
    return () => void (isWanted = false);
    // After a failure, the next page asks again. A new `onError` alone must not.
  }, [navigation, prefix, props.target]);

  const roots =
    navigation ?? (loaded?.[0] === prefix ? loaded?.[1] : undefined);
  if (roots) return tree(roots, props);
  // What `memo` and `lazy` give is an object, but no element.
  const isComponent =
    typeof loader === "function" ||
    (Object(loader).$$typeof && !isValidElement(loader));
  return createElement(
    "nav",
    { className: NAME, "aria-busy": true },
    isComponent
      ? createElement(loader as ComponentType)
      : (loader as ReactNode),
  );
}
