import type { Content } from "./html";

export interface Link {
  title: string;
  /** From the top of the site, perhaps with an anchor. */
  path: string;
}

export interface TreeNode extends Link {
  children: TreeNode[];
}

export interface Page extends Link {
  /** The pages above it. */
  trail: Link[];
  summary?: string;
  body: Content;
}

export const HOME = "index.html";

/** Relative, so that the site works from any folder or prefix. */
export function hrefOf(from: string, to: string): string {
  const [here, there] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  return "../".repeat(here.length - shared) + there.slice(shared).join("/");
}

/** For a path that a user has chosen. */
export const escapePath = (path: string): string =>
  path.split("/").map(encodeURIComponent).join("/");
