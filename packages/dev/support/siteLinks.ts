import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The links in a site's pages, tree and search index that lead to no file or anchor in it, and ids that stand twice. */
export function deadLinks(root) {
  const read = (path) => readFileSync(join(root, path), "utf8");
  const anchors = new Map(
    readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => relative(root, join(parentPath, name)))
      .map((path) => [
        path,
        path.endsWith(".html")
          ? (read(path).match(/(?<= id=")[^"]*/g) ?? [])
          : undefined,
      ]),
  );
  const problems = [];
  function follow(from, href) {
    if (/^(https?|mailto|tel|data):/i.test(href)) return;
    const url = new URL(href, pathToFileURL(join(root, from)));
    const path = url.protocol === "file:" && relative(root, fileURLToPath(url));
    const anchor = decodeURIComponent(url.hash.slice(1));
    if (!anchors.has(path) || (anchor && !anchors.get(path)?.includes(anchor)))
      problems.push(`${from}: ${href}`);
  }
  for (const [path, ids] of anchors) {
    if (!ids) continue;
    if (new Set(ids).size < ids.length) problems.push(`${path}: a repeated id`);
    for (const href of read(path).match(/(?<= (?:href|src)=")[^"]*/g))
      follow(path, href.replaceAll("&amp;", "&"));
  }
  for (const name of ["navigation", "search"])
    for (const href of read(`reference/${name}.js`).match(
      /(?<=\["(?:[^"\\\n]|\\.)*",")[^"]+\.html[^"]*/g,
    ) ?? [])
      follow("index.html", href);
  return problems;
}

const unescaped = (html) =>
  html
    .replaceAll("&quot;", '"')
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");

/** The operations that a site shows, by page, in the form that `checkOperations` takes. */
export function examplesIn(root) {
  const [all, variables] = [{}, {}];
  for (const path of readdirSync(root, { recursive: true })) {
    if (!/(queries|mutations|subscriptions).(?!index\.)/.test(path)) continue;
    const [query, values = "{}"] =
      readFileSync(join(root, path), "utf8")
        .match(/(?<=<\/figcaption><pre[^>]*><code>)[^<]*/g)
        ?.map(unescaped) ?? [];
    if (query) [all[path], variables[path]] = [query, JSON.parse(values)];
  }
  return { all, variables: { all: variables } };
}
