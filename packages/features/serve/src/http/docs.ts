import { extname } from "node:path";
import { Refusal, type Reply } from "./reply";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

export const isDocs = (path: string): boolean => /^\/docs(\/|$)/.test(path);

/** `url` is as it was sent, since the site's relative links need the last slash. */
export function docsReply(
  files: ReadonlyMap<string, string>,
  url: string,
): Reply {
  const path = url.split("?")[0]!;
  if (path === "/docs") return { status: 302, headers: { location: "docs/" } };
  const name = path.replace(/\/$/, "/index.html").slice("/docs/".length);
  const body = files.get(name);
  if (body === undefined)
    throw new Refusal(404, "not-found", "There is no such page. Try /docs/.");
  return {
    status: 200,
    headers: {
      "content-type": `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-cache",
    },
    body,
  };
}
