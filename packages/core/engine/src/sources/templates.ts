import { dirname, extname, resolve } from "node:path";
import { fail, Reporter } from "@schemawright/diagnostics";
import {
  conflictProblem,
  findConflictMarker,
  readInput,
  SDL_EXTENSIONS,
  type InputFile,
} from "@schemawright/files";
import { isCode } from "../inputKinds";
import type { Found, Reference, TemplateFinder } from "./findTemplates";
import { NEEDS_RUN, type Part, type Reading, type Source } from "./source";

const ENDINGS = ["ts", "tsx", "js", "jsx"].flatMap((ending) => [
  `.${ending}`,
  `/index.${ending}`,
]);

/** The `gql` templates of a TypeScript or JavaScript file, which is parsed and not run. */
export const read: Source = async ({ address, isNamed }, reading) => {
  // Most of what a glob matches is other code, which counts toward no limit and needs no parser.
  const file = reading.tree.read(address, reading.report);
  if (!mayHaveTemplates(file)) return undefined;
  const finder = await finderOf(file, reading);
  if (!finder.hasTemplates) return undefined;
  const found = finder.all();
  if (isNamed && found.length === 0)
    reading.report.warning(
      "operation-ignored",
      "The templates of this file define no type, and a file with templates is not run.",
      { location: { file: file.name } },
    );
  return partsOf(found, file, reading);
};

/**
 * The SDL in a file's own templates, or undefined if they define no type. Templates that `read` would refuse give an
 * empty text, so that the file is not passed over in silence.
 */
export async function sdlInTemplates(
  path: string,
): Promise<string | undefined> {
  const report = new Reporter();
  const file = report.attempt(() => readInput(path, report));
  if (!file || !mayHaveTemplates(file)) return undefined;
  try {
    const bodies = (await finderOf(file, { report }))
      .all()
      .flatMap((each) => ("body" in each ? each.body : []));
    return bodies.length > 0 ? bodies.join("\n") : undefined;
  } catch (error) {
    report.absorb(error);
    return "";
  }
}

function mayHaveTemplates({ text }: InputFile): boolean {
  return /\b(gql|graphql)\b/i.test(text) && /`|\b(gql|graphql)\s*\(/.test(text);
}

async function finderOf(
  file: InputFile,
  { report }: Pick<Reading, "report">,
): Promise<TemplateFinder> {
  const marker = findConflictMarker(file.text);
  if (marker >= 0) fail(...conflictProblem(file.name, file.text, marker));
  return new (await import("./findTemplates")).TemplateFinder(file, report);
}

type Parsed = { file: InputFile; finder: TemplateFinder };

/** For each job, since a file is reached once for every use of every name that is imported from it. */
const parsedByJob = new WeakMap<Reporter, Map<string, Parsed>>();

async function importedFile(path: string, reading: Reading): Promise<Parsed> {
  const parsed = parsedByJob.get(reading.report) ?? new Map<string, Parsed>();
  parsedByJob.set(reading.report, parsed);
  if (!parsed.has(path)) {
    const file = reading.tree.read(path, reading.report);
    parsed.set(path, { file, finder: await finderOf(file, reading) });
  }
  return parsed.get(path)!;
}

/** A template is read once, however many ways lead to it. */
async function partsOf(
  found: readonly Found[],
  file: InputFile,
  reading: Reading,
): Promise<Part[]> {
  const parts: Part[] = [];
  for (const each of found) {
    if ("body" in each) {
      if (reading.report.isFirst(`template ${file.path}:${each.offset}`))
        parts.push({
          value: { name: file.name, body: each.body },
          path: file.path,
        });
      continue;
    }
    const imported = await follow(each, file, reading);
    if (imported) parts.push(...imported);
    else if (each.need !== "none")
      reading.report[each.need === "beside" ? "warning" : "error"](
        "invalid-input",
        `Only running the file would tell what this ${each.need === "beside" ? "adds to the template beside it, so it is left out" : "puts into the schema"}.`,
        { location: each.location, fix: NEEDS_RUN },
      );
  }
  return parts;
}

/** Undefined if it leads to no document. */
async function follow(
  { from, need }: Reference,
  importer: InputFile,
  reading: Reading,
): Promise<Part[] | undefined> {
  if (!from?.specifier.startsWith(".")) return undefined;
  const folder = dirname(importer.path);
  const base = resolve(folder, from.specifier);
  const stem = base.replace(/\.jsx?$/, "");
  const path = [
    base,
    base.replace(/js$/, "ts"),
    ...ENDINGS.map((ending) => stem + ending),
  ].find((each) => reading.tree.isFile(each));
  if (!path) return undefined;
  if (!isCode(path))
    return need !== "none" || SDL_EXTENSIONS.includes(extname(path).slice(1))
      ? reading.more([path], folder)
      : undefined;
  const { file, finder } = await importedFile(path, reading);
  const found = finder.exported(from.name);
  if (!found) return undefined;
  return reading.report.isFirst(`${path} exports ${from.name} ${need}`)
    ? partsOf(
        found.map((each) => ({ ...each, need })),
        file,
        reading,
      )
    : [];
}
