import { withLineEnds } from "@schemawright/diagnostics";
import type { SourceFile } from "../declarations";
import type { Modules } from "../modules";
import { Scope, type Binding } from "../scope";
import { printDeclaration } from "./printDeclaration";
import {
  braces,
  fits,
  isPrintableAscii,
  layOut,
  padding,
  styleOf,
  type FormatOptions,
  type Style,
} from "./style";
import { stringLiteral } from "./text";

export interface PrintedFile {
  path: string;
  text: string;
  /** The text holds code that we did not build, which only Prettier itself can format. */
  hasRawCode: boolean;
  /** The generated units that it imports. */
  importedUnits: ReadonlySet<string>;
}

/** Prints a file as Prettier would leave it under the given options. */
export function printFile(
  file: SourceFile,
  modules: Modules,
  options?: FormatOptions,
): PrintedFile {
  const style = styleOf(options);
  const scope = new Scope(file, modules);
  const end = style.semi ? ";" : "";
  const reexports = (file.reexports ?? []).map(
    (path) =>
      `export * from ${stringLiteral(modules.specifierOfFile(path, file.path), style)}${end}`,
  );
  const sections: string[][] = [
    importLines(scope.imports, style),
    reexports,
    scope.deferredAlias === undefined
      ? []
      : [`type ${scope.deferredAlias}<T> = T${end}`],
    ...file.declarations.map((node) => [
      printDeclaration(node, { scope, style }),
    ]),
    renamedExports(file, scope, style),
  ].filter((lines) => lines.length > 0);
  if (sections.length === 0) sections.push([`export {}${end}`]);

  const text = withLineEnds(
    sections.map((lines) => `${lines.join("\n")}\n`).join("\n"),
    style.endOfLine,
  );
  return {
    path: file.path,
    text,
    hasRawCode: scope.hasRawCode || needsNewLayout(file, scope, style),
    importedUnits: scope.importedUnits,
  };
}

/** Fixed code is laid out for the default options and for its usual names. */
function needsNewLayout(file: SourceFile, scope: Scope, style: Style): boolean {
  return file.declarations.some(
    (node) =>
      node.kind === "fixed" &&
      (JSON.stringify({ ...style, endOfLine: "lf" }) !==
        JSON.stringify(styleOf()) ||
        Object.entries(node.symbols).some(
          ([word, symbol]) => scope.nameOf(symbol) !== word,
        )),
  );
}

/** Only those import lines of a file that `isWanted` picks, under the names that the whole file uses. */
export function printImports(
  file: SourceFile,
  modules: Modules,
  isWanted: (specifier: string) => boolean,
  options?: FormatOptions,
): string {
  const style = styleOf(options);
  const imports = new Scope(file, modules).imports.filter(({ specifier }) =>
    isWanted(specifier!),
  );
  return withLineEnds(importLines(imports, style).join("\n"), style.endOfLine);
}

function importLines(bindings: readonly Binding[], style: Style): string[] {
  const bySpecifier = new Map<string, Binding[]>();
  for (const binding of bindings) {
    const known = bySpecifier.get(binding.specifier!);
    if (known) known.push(binding);
    else bySpecifier.set(binding.specifier!, [binding]);
  }
  return [...bySpecifier].map(([specifier, list]) => {
    const isTypeOnly = !list.some(({ isValue }) => isValue);
    const names = list.map(
      ({ name, local, isValue }) =>
        (isValue || isTypeOnly ? "" : "type ") +
        (name === local ? name : `${name} as ${local}`),
    );
    return nameList(
      isTypeOnly ? "import type " : "import ",
      names,
      ` from ${stringLiteral(specifier, style)}`,
      style,
    );
  });
}

function renamedExports(
  { declarations }: SourceFile,
  scope: Scope,
  style: Style,
): string[] {
  const isValueByName = new Map<string, boolean>();
  for (const node of declarations) {
    if (
      node.kind === "statement" ||
      scope.declaredName(node.name) === node.name
    )
      continue;
    isValueByName.set(
      node.name,
      isValueByName.get(node.name) ||
        (node.kind === "copied"
          ? !node.isType
          : node.kind !== "interface" && node.kind !== "alias"),
    );
  }
  return [...isValueByName].map(([name, isValue]) =>
    nameList(
      isValue ? "export " : "export type ",
      [`${scope.declaredName(name)} as ${name}`],
      "",
      style,
    ),
  );
}

/** A statement around a list of names. Prettier never breaks a list of one. */
function nameList(
  before: string,
  names: string[],
  rest: string,
  style: Style,
): string {
  const after = style.semi ? `${rest};` : rest;
  const flat =
    before +
    (style.bracketSpacing
      ? `{ ${names.join(", ")} }`
      : `{${names.join(", ")}}`) +
    after;
  if (names.length === 1 || fits(flat, 0, style)) return flat;
  if (!isPrintableAscii(flat))
    return layOut([before, braces(names, style), after], 0, style);
  const newLine = `\n${padding(1, style)}`;
  return `${before}{${newLine}${names.join(`,${newLine}`)}${style.trailingComma === "none" ? "" : ","}\n}${after}`;
}
