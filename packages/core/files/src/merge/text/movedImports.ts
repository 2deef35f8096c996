// The imports of code that goes to another file.

import { posix } from "node:path";
import { ts } from "ts-morph";
import type { StoredItems } from "./base";
import { applyEdits } from "./edits";
import { bindingsOf, bracesOf, importsOf, usedNames } from "./importBindings";
import { importText, removal, rewriteImport } from "./importText";
import { parseTypeScript } from "./outline";

/** A specifier of the file `from`, as the file `to` has to write it. */
export function rebased(specifier: string, from: string, to: string): string {
  if (!/^\.\.?(\/|$)/.test(specifier)) return specifier;
  if (posix.dirname(from) === posix.dirname(to)) return specifier;
  const path = posix.relative(
    `${ROOT}${posix.dirname(to)}`,
    posix.join(ROOT, posix.dirname(from), specifier),
  );
  return /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
}

/** Stands for the output folder, and is deep enough for any path that leads out of it. */
const ROOT = "/\0".repeat(64) + "/";

export function rebaseImports(text: string, from: string, to: string): string {
  const { importedFiles } = ts.preProcessFile(text, true, true);
  return applyEdits(
    text,
    importedFiles.map(({ fileName, pos }) => {
      const start = text.indexOf(fileName, pos);
      const end = start + fileName.length;
      return { start, end, text: rebased(fileName, from, to) };
    }),
  );
}

/** The same for the imports that a manifest has stored. */
export function rebaseStored(
  items: StoredItems,
  from: string,
  to: string,
): StoredItems {
  return Object.fromEntries(
    Object.entries(items).map(([key, value]) => [
      key,
      value.replace(/(?<= from ).*/, (specifier) =>
        rebased(specifier, from, to),
      ),
    ]),
  );
}

/**
 * Takes out the imports that nothing uses, since one that stayed could close a cycle.
 * `isKept` is asked about each such name, and without one about an import that is there for its effect.
 */
export function pruneImports(
  text: string,
  isKept: (local?: string) => boolean,
): string {
  const file = parseTypeScript(text);
  const used = usedNames(file);
  const stays = (local?: string): boolean => used.has(local!) || isKept(local);
  return applyEdits(
    text,
    importsOf(file).flatMap((node) => {
      if (!bracesOf(node)) {
        const { name, namedBindings } = node.importClause ?? {};
        const local =
          name ?? (namedBindings as ts.NamespaceImport | undefined)?.name;
        return stays(local?.text) ? [] : removal(node);
      }
      const before = bindingsOf(node);
      const after = before.filter(({ local }) => stays(local));
      const name = node.importClause!.name?.text;
      if (name !== undefined && !stays(name))
        return after.length === 0
          ? removal(node)
          : { start: node.getStart(), end: node.end, text: importText(after) };
      return after.length === before.length ? [] : rewriteImport(node, after);
    }),
  );
}
