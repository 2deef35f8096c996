import { dirname } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import {
  collectionDeclarations,
  Layout,
  printFile,
  withIndexFiles,
  type FormatOptions,
  type GeneratedUnits,
  type LayoutOptions,
  type Modules,
  type PrintCache,
  type SourceFile,
} from "@schemawright/emit";
import {
  PrettierConfig,
  runPrettier,
  type OutputFile,
  type OutputFolder,
} from "@schemawright/files";

export interface RenderOptions extends LayoutOptions {
  index?: boolean;
  format?: FormatOptions;
  validate?: boolean;
  cache?: PrintCache;
}

/** Lays units out as files and prints them under the Prettier options that apply where they will be. */
export async function renderUnits(
  generated: GeneratedUnits,
  folder: OutputFolder,
  options: RenderOptions,
  report: Reporter,
): Promise<OutputFile[]> {
  const layout = new Layout(generated.units, options);
  let files = layout.files();
  // The index of a partial run keeps listing the files of earlier ones.
  const earlier = generated.units.filter(
    ({ name, declarations }) =>
      !declarations && folder.read(layout.pathOf(name)),
  );
  const present = new Set([
    ...files.map(({ path }) => path),
    ...earlier.map(({ name }) => layout.pathOf(name)),
  ]);
  const isPresent = (unit: string): boolean => present.has(layout.pathOf(unit));
  if (options.index || options.strategy === "single-file")
    files = withIndexFiles(
      files,
      [...present],
      collectionDeclarations(generated, isPresent),
    );

  const missing = new Set<string>();
  const rendered = await printFiles(
    files,
    layout.modules,
    folder,
    options,
    (unit) => isPresent(unit) || missing.add(unit),
  );
  if (missing.size > 0) {
    report[options.validate ? "error" : "warning"](
      "not-generated",
      `The files import ${[...missing].join(", ")}, which "only" leaves out.`,
      {
        fix: "Add them to it, or use withDependencies (--with-dependencies).",
      },
    );
  }
  return rendered;
}

export async function printFiles(
  files: readonly SourceFile[],
  modules: Modules,
  folder: OutputFolder,
  { format: overrides, cache }: Pick<RenderOptions, "format" | "cache">,
  onImport?: (unit: string) => void,
): Promise<OutputFile[]> {
  const config = new PrettierConfig();
  const printed: OutputFile[] = [];
  for (const file of files) {
    const path = folder.pathOf(file.path);
    // Waiting for each of thousands of files adds up.
    const own = config.appliesIn(
      file.path.includes("/") ? dirname(path) : folder.root,
    )
      ? await config.optionsFor(path)
      : undefined;
    const options = { ...own, ...overrides };
    const { text, hasRawCode, importedUnits } =
      cache?.print(file, modules, options) ?? printFile(file, modules, options);
    if (onImport) importedUnits.forEach((unit) => onImport(unit));
    printed.push({
      path: file.path,
      text:
        hasRawCode || options.plugins?.length
          ? await runPrettier(text, path, options)
          : text,
    });
  }
  return printed;
}
