// The functions in this folder run in the browser, from their own text. So each uses nothing from outside itself.
import type { TreeNode } from "../pages/page";
import { REFERENCE } from "../reference/places";
import { setUpSearch, type SearchEntry } from "./search";
import { setUpPage } from "./page";
import { STYLE } from "./style";
import { drawTree, type Branch } from "./tree";

const branchOf = ({ title, path, children }: TreeNode): Branch =>
  children.length > 0 ? [title, path, children.map(branchOf)] : [title, path];

const lines = (items: readonly unknown[]): string =>
  `[\n${items.map((item) => JSON.stringify(item)).join(",\n")}\n]`;

/** Data is in scripts too, since a page that is opened as a file may fetch nothing. */
export function assets(
  tree: readonly TreeNode[],
  entries: readonly SearchEntry[],
  searchLibrary: string,
): [path: string, text: string][] {
  return [
    // Without it, GitHub Pages drops each file whose name starts with an underscore.
    [".nojekyll", ""],
    [`${REFERENCE}site.css`, STYLE],
    [`${REFERENCE}site.js`, `(${setUpPage})(${setUpSearch});\n`],
    [
      `${REFERENCE}navigation.js`,
      `(${drawTree})(${lines(tree.map(branchOf))});\n`,
    ],
    [
      `${REFERENCE}search.js`,
      `${searchLibrary}\nwindow.searchEntries = ${lines(entries)};\n`,
    ],
  ];
}
