// `#import "./a.graphql"` takes a whole file, and `# import A, Query.b from "./a.graphql"` those definitions with what they need.

import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import {
  codeFrame,
  fail,
  splitLines,
  type Location,
} from "@schemawright/diagnostics";
import { noteUnrepeatable, type FileTree } from "@schemawright/files";
import { JsonInput, type SdlSource } from "@schemawright/schema";
import { Selection, type ImportedFile } from "./importSelection";
import { schemaInputOf } from "./schemaFile";
import { blanked, type Part, type Reading } from "./source";

// Strings come first, so that a line inside a description is passed over.
const LINE =
  /"""(?:\\"""|[^])*?"""|"(?:[^"\\\n]|\\.)*"|^[ \t]*#[ \t]*import[ \t]+(?:([\w*@.,{} \t]+?)[ \t]+from[ \t]+)?(["'])(.+?)\2[ \t;]*(?:#.*)?$|#.*/gm;

const sdlOf = ({ value }: Part): SdlSource | undefined =>
  typeof (value as SdlSource).body === "string"
    ? (value as SdlSource)
    : undefined;

/** The parts with all that they import after them. A line that brings something in is taken out. */
export function withImports(given: readonly Part[], reading: Reading): Part[] {
  const { report } = reading;
  const inputs = new Set(given.map(({ path }) => path));
  const files = new Map<string, ImportedFile>();

  function fileOf(part: Part): ImportedFile {
    const source = sdlOf(part);
    const file: ImportedFile = { part, source, imports: [] };
    if (!source || part.path === undefined) return file;
    if (!inputs.has(part.path)) files.set(part.path, file);
    const { tree = reading.tree } = part;
    const body = source.body.replace(
      LINE,
      (
        line: string,
        list: string | undefined,
        _quote,
        specifier: string | undefined,
        offset: number,
      ) => {
        if (specifier === undefined) return line;
        const location = locate(source, offset);
        const path = find(specifier, part.path!, tree, location);
        if (!path)
          report.warning(
            "missing-input",
            `There is no file ${specifier} to import, so this line is only a comment.`,
            { location },
          );
        if (!path || inputs.has(path)) return line;
        const names = list?.split(/[\s,{}]+/).filter(Boolean);
        const target =
          files.get(path) ??
          fileOf({
            value: schemaInputOf(reading.within(tree).file(path), report),
            path,
            tree,
          });
        files.set(path, target);
        const isWhole = !names || names.includes("*");
        if (!isWhole && target.part.value instanceof JsonInput)
          report.error("invalid-input", "JSON can only be imported whole.", {
            location,
          });
        const shared =
          names && isWhole ? sharedTypes(source, target.source) : [];
        if (shared.length > 0)
          report.warning(
            "repeated-member",
            `Both files define ${shared.slice(0, 5).join(", ")}${shared.length > 5 ? " and more" : ""}, so each gets the fields of both.`,
            { location, fix: "To keep only this file's, import by name." },
          );
        file.imports.push({
          target,
          names: isWhole ? undefined : names,
          location,
        });
        return blanked(line);
      },
    );
    file.source = { name: source.name, body };
    return file;
  }

  // The set grows as it is walked.
  const whole = new Set(given.map(fileOf));
  for (const { imports } of whole)
    for (const { target, names } of imports) if (!names) whole.add(target);
  return [
    ...[...whole].map(({ part, source }) => ({
      ...part,
      value: source ?? part.value,
    })),
    ...new Selection(whole, report).parts(),
  ];
}

/** Under Prisma 1's loader, the importer's type would hide the other. */
function sharedTypes(
  importer: SdlSource,
  imported: SdlSource | undefined,
): string[] {
  const [own, other] = [importer.body, imported?.body ?? ""].map(
    (body) => new Set(body.match(/(?<=^[ \t]*(?:type|input) )\w+/gm)),
  );
  const shared = [...own!].filter((name) => other!.has(name));
  return shared.every((name) => /^(Query|Mutation|Subscription)$/.test(name))
    ? []
    : shared;
}

function find(
  specifier: string,
  from: string,
  tree: FileTree,
  location: Location,
): string | undefined {
  const beside = resolve(dirname(from), specifier);
  if (tree.isFile(beside)) return beside;
  // Which file a package gives is up to the package manager.
  if (!specifier.startsWith(".")) noteUnrepeatable();
  if (!/^[\w@].*\.(graphqls?|gql)$/.test(specifier)) return undefined;
  if (tree.ref !== undefined)
    fail(
      "missing-input",
      `${tree.ref} has no file ${specifier} beside this one, and a package is not read at a git ref.`,
      {
        location,
        fix: "Check the ref out with `git worktree add`, install its packages, and name the path there.",
      },
    );
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

function locate({ name, body }: SdlSource, offset: number): Location {
  const line = splitLines(body.slice(0, offset)).length;
  const column = body.indexOf("#", offset) - offset + 1;
  return {
    file: name,
    line,
    column,
    frame: codeFrame(splitLines(body), line, column),
  };
}
