import { dirname, resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import { Usage, type Unit } from "@schemawright/emit";
import { displayPath, type LoadedModule } from "@schemawright/files";
import { optionsOf } from "../read/readTarget";
import type { EntityModules } from "./entityModules";
import { exportsOf } from "./exportIndex";
import type { ImportStyle } from "./importStyle";

/** The paths of the modules that hold a schema or the DataSource, and of all that lead to one of those or to the output. */
export function importersOfClasses(
  { modules, schemas, dataSourcePaths }: EntityModules,
  generated: ReadonlySet<string>,
): string[] {
  const options = new Set(schemas.map(optionsOf));
  const own = modules.filter(({ text }) => text !== undefined);
  const found = new Set(
    own.filter(
      (module) =>
        dataSourcePaths.includes(module.path) ||
        generated.has(module.path) ||
        /\bnew [\w.]*EntitySchema\b/.test(module.text!) ||
        exportsOf(module).some(([, value]) =>
          [value].flat().some((each) => options.has(optionsOf(each))),
        ),
    ),
  );
  const imports = own.map((module) => [module, specifiersIn(module)] as const);
  // The set grows as it is walked.
  for (const { path, specifiers } of found)
    for (const [module, written] of imports)
      if (
        written.some(
          (each) =>
            specifiers.has(each) &&
            (each[0] !== "." ||
              resolve(path).startsWith(
                resolve(dirname(module.path), each.replace(/\.[cm]?js$/, "")),
              )),
        )
      )
        found.add(module);
  return [...found].map(({ path }) => path);
}

/** An import of types is gone at run time, and so closes no cycle. */
function specifiersIn({ text }: LoadedModule): string[] {
  return [
    ...text!
      .replace(/\b(im|ex)port type [^;"'=]*["'].*?["']/g, "")
      .matchAll(/\b(?:from|import|require)\s*\(?\s*["'](.*?)["']/g),
  ].map(([, specifier]) => specifier!);
}

/** An enum or a function has no value to write, so the classes import it even from a module that may import them. */
export function warnOfImportCycles(
  units: readonly Unit[],
  { importers, dataSourcePaths }: EntityModules,
  style: ImportStyle,
  report: Reporter,
): void {
  const { symbols } = new Usage(
    units.flatMap(({ declarations }) => declarations ?? []),
  );
  for (const path of importers) {
    const specifier = style.specifierOf(path);
    const names = new Set(
      [...symbols].flatMap(([{ module, name, alias }, isValue]) =>
        isValue && module === specifier ? (alias ?? name) : [],
      ),
    );
    if (names.size > 0)
      report.warning(
        "inexpressible",
        `The classes import ${[...names].join(", ")} from ${dataSourcePaths.includes(path) ? "the module of the DataSource" : "a module that has or imports a schema"}. Once that imports the classes, neither can load first.`,
        {
          location: { file: displayPath(path) },
          fix: "Move what they import to a file of its own, and run again.",
        },
      );
  }
}
