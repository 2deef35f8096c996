import type { SourceFile } from "../declarations";
import type { Modules } from "../modules";
import { KIND } from "../symbols";
import { printFile, type PrintedFile } from "./printFile";
import type { FormatOptions } from "./style";

interface Entry {
  file: SourceFile;
  settings: string;
  printed: PrintedFile;
  importedPaths: string[];
}

/** For a watcher: comparing a file's code model with the last one is much less work than printing it. */
export class PrintCache {
  readonly #entries = new Map<string, Entry>();

  print(
    file: SourceFile,
    modules: Modules,
    options: FormatOptions,
  ): PrintedFile {
    const settings = JSON.stringify(options) + modules.extension;
    const pathsOf = ({ importedUnits }: PrintedFile): string[] =>
      [...importedUnits].map(modules.pathOfUnit);
    const last = this.#entries.get(file.path);
    if (
      last?.settings === settings &&
      isSame(last.importedPaths, pathsOf(last.printed)) &&
      isSame(last.file, file)
    )
      return last.printed;
    const printed = printFile(file, modules, options);
    this.#entries.set(file.path, {
      file,
      settings,
      printed,
      importedPaths: pathsOf(printed),
    });
    return printed;
  }
}

/** Deep equality in which the order of keys counts, as it does in printed code. */
function isSame(a: unknown, b: unknown): boolean {
  if (
    a === b ||
    typeof a !== "object" ||
    typeof b !== "object" ||
    a === null ||
    b === null
  )
    return Object.is(a, b);
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++)
      if (!isSame(a[index], b[index])) return false;
    return true;
  }
  const [left, right] = [
    a as Record<string | symbol, unknown>,
    b as Record<string | symbol, unknown>,
  ];
  if (Array.isArray(b) || left[KIND] !== right[KIND]) return false;
  const keys = Object.keys(right);
  let index = 0;
  for (const key in left)
    if (key !== keys[index++] || !isSame(left[key], right[key])) return false;
  return index === keys.length;
}
