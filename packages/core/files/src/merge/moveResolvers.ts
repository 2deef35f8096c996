// When resolvers get files of their own, what people wrote in them goes along.

import { posix } from "node:path";
import { withLineFeeds, type Reporter } from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { checksum } from "../checksum/checksum";
import type { Output } from "../output/output";
import type { ExistingFile } from "../output/outputFolder";
import type { Target } from "../output/planFile";
import { locateInBody } from "./locateInBody";
import type { ManifestEntry } from "./manifest";
import { mergeFile } from "./mergeFile";
import { bindingsOf, importsOf, usedNames } from "./text/importBindings";
import { importText } from "./text/importText";
import { storeText, syntaxProblem } from "./text/mergeText";
import {
  pruneImports,
  rebased,
  rebaseImports,
  rebaseStored,
} from "./text/movedImports";
import { outlineOf, parseTypeScript } from "./text/outline";
import { Entangled, splitResolver, type Split } from "./text/splitResolver";

/** A class of an edited file, and the new files whose classes take over from it. */
export interface Succession {
  className: string;
  heirs: { name: string; target: Target }[];
}

/** What goes below the header of each file that takes part. A file that is gone and has nothing left has `undefined`. */
export type MovedBodies = Map<string, string | undefined>;

/** `target` is what is now generated for the file that the classes leave, if anything is. */
export async function moveResolvers(
  output: Output,
  source: ExistingFile,
  target: Target | undefined,
  successions: readonly Succession[],
  entries: readonly ManifestEntry[],
  report: Reporter,
): Promise<MovedBodies> {
  const bodies: MovedBodies = new Map();
  const header = source.header!;
  // The merge of the file itself reports this.
  if (syntaxProblem(header.body)) return bodies;

  async function merged(
    into: Target,
    body: string,
    base: readonly ManifestEntry[],
    isKept: (local?: string) => boolean,
  ): Promise<void> {
    const existing = { ...source, header: { ...header, body } };
    const text = pruneImports(
      await mergeFile(output, { ...into, existing }, base, report),
      isKept,
    );
    bodies.set(
      into.file.path,
      checksum(text) === into.stamp.checksum
        ? into.text
        : withLineFeeds(await output.merge!(text, into.file.path)),
    );
  }

  const generated = new Set([
    ...outlineOf(parseTypeScript(target?.text ?? "")).pieces.map(
      ({ name }) => `/${name}`,
    ),
    ...entries.flatMap(({ items }) => Object.keys(items)),
  ]);
  const wasUsed = usedNames(parseTypeScript(header.body));
  const isIdle = (local?: string): boolean => !wasUsed.has(local!);
  const isGone = !target && successions.length === 1;
  let rest = header.body;
  for (const { className, heirs } of successions) {
    let split: Split;
    try {
      split = splitResolver(
        rest,
        className,
        heirs.map(({ name, target: { text } }) => ({ name, text })),
        (item) => generated.has(`/${item}`),
        isGone,
      );
    } catch (error) {
      if (!(error instanceof Entangled)) throw error;
      const name = output.folder.nameOf(source.path);
      report.error(
        "merge-conflict",
        `${className} cannot move to a file of its own. ${error.message}.`,
        {
          location: locateInBody(
            name,
            { ...header, body: rest },
            error.position,
          ),
          fix: error.fix,
        },
      );
      return new Map([[source.path, target && header.body]]);
    }
    rest = split.rest;
    for (const [index, heir] of heirs.entries()) {
      const [from, to] = [source.path, heir.target.file.path];
      const { body, needs } = split.parts[index]!;
      // The new name is no change of the schema's, against which a base class would be a conflict.
      const heading = `/class ${heir.name}/heading`;
      const base = entries.map((entry) => {
        const items = renamed(entry.items, className, heir.name);
        if (items[heading])
          items[heading] = storeText(heir.target.text)[heading]!;
        return { ...entry, items: rebaseStored(items, from, to) };
      });
      await merged(
        heir.target,
        importsFromSource(output, from, heir.target, needs) +
          rebaseImports(body, from, to),
        base,
        (local) => isGone && index === 0 && isIdle(local),
      );
    }
  }

  if (target) await merged(target, rest, entries, isIdle);
  else if (isGone && outlineOf(parseTypeScript(rest)).pieces.length === 0)
    bodies.set(source.path, undefined);
  return bodies;
}

/** A manifest of version 1 has a class's bare name. */
function renamed(
  items: ManifestEntry["items"],
  className: string,
  name: string,
): ManifestEntry["items"] {
  const start = new RegExp(`(?<=^/(?:class )?)${className}(?=/|$)`);
  return Object.fromEntries(
    Object.entries(items).map(([key, sum]) => [key.replace(start, name), sum]),
  );
}

/** For what only hand-written code uses of the file that it leaves. It adds no line, so that lines keep their numbers. */
function importsFromSource(
  { resolvers }: Output,
  from: string,
  { file, text }: Target,
  needs: ReadonlyMap<string, ts.Node>,
): string {
  const given = importsOf(parseTypeScript(text)).flatMap(bindingsOf);
  const { importExtension } = resolvers!;
  const ending = importExtension === "none" ? "" : `.${importExtension}`;
  const module = rebased(
    `./${posix.basename(from, ".ts")}${ending}`,
    from,
    file.path,
  );
  const bindings = [...needs]
    .filter(([name]) => !given.some(({ local }) => local === name))
    .map(([name, node]) => ({
      module,
      name,
      local: name,
      isType:
        ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
    }));
  return bindings.length > 0 ? importText(bindings) : "";
}
