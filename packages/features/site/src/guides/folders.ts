import { posix } from "node:path";
import { REFERENCE } from "../reference/places";
import { EXTENSION, type Guide } from "./guide";

const folderOf = (path: string): string => path.replace(/[^/]+\/$/, "");

/** Gives each folder a page: its README, as GitHub has it, or else a list of what is in it. */
export function withFolderPages(given: readonly Guide[]): Guide[] {
  const paths = new Set(given.map(({ path }) => path.toLowerCase()));
  const isFree = (path: string) =>
    paths.size < paths.add(path.toLowerCase()).size;
  const guides = given.map((guide) =>
    /\/readme\/$/i.test(guide.path) &&
    guide.path === `/${guide.source.replace(EXTENSION, "")}/` &&
    isFree(folderOf(guide.path))
      ? { ...guide, path: folderOf(guide.path) }
      : guide,
  );
  // The loop reaches the pages that it adds, and so their own folders.
  for (const { path: inner, file } of guides) {
    const path = folderOf(inner);
    if (path !== "/" && !path.startsWith(`/${REFERENCE}`) && isFree(path))
      guides.push({
        file,
        source: path,
        path,
        title: posix
          .basename(path)
          .replace(/^./, (first) => first.toUpperCase()),
        order: null,
        body: "",
      });
  }
  return guides;
}
