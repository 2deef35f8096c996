import { withLineEnds } from "@schemawright/diagnostics";
import type { SourceFile } from "../declarations";
import type { Modules } from "../modules";
import { Scope, type Binding } from "../scope";
import type { PrintContext } from "./context";
import { printDeclaration } from "./printDeclaration";
import {
  braces,
  fits,
  isNarrow,
  layOut,
  NARROW,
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

const WIDE = new RegExp(`[^\\t\\n${NARROW}]`);
/** No layout depends on the width of a comment. */
const WIDE_CODE = new RegExp(
  `(?:^|\\n)(?![\\t ]*/?\\*)[\\t${NARROW}]*${WIDE.source}`,
);

/** Prints a file as Prettier would leave it under the given options. */
export function printFile(
  file: SourceFile,
  modules: Modules,
  options?: FormatOptions,
): PrintedFile {
  const style = styleOf(options);
  const scope = new Scope(file, modules);
  let text = fileText(file, modules, { scope, style: styleOf(options, true) });
  if (WIDE.test(text) && WIDE_CODE.test(text))
    text = fileText(file, modules, { scope, style });
  return {
    path: file.path,
    text: withLineEnds(text, style.endOfLine),
    hasRawCode: scope.hasRawCode || needsNewLayout(file, scope, style),
    importedUnits: scope.importedUnits,
  };
}

function fileText(
  file: SourceFile,
  modules: Modules,
  context: PrintContext,
): string {
  const { scope, style } = context;
  const end = style.semi ? ";" : "";
  let text = "";
  const addSection = (lines: string): void => {
    if (lines) text += text ? `\n${lines}\n` : `${lines}\n`;
  };
  addSection(importLines(scope.imports, style));
  if (file.reexports)
    addSection(
      file.reexports
        .map(
          (path) =>
            `export * from ${stringLiteral(modules.specifierOfFile(path, file.path), style)}${end}`,
        )
        .join("\n"),
    );
  if (scope.deferredAlias !== undefined)
    addSection(`type ${scope.deferredAlias}<T> = T${end}`);
  for (const node of file.declarations)
    if (node.kind !== "reexport") addSection(printDeclaration(node, context));
  addSection(renamedExports(file, scope, style).join("\n"));
  return text || `export {}${end}\n`;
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
  return withLineEnds(importLines(imports, style), style.endOfLine);
}

/** The bindings of one module are next to each other. */
function importLines(bindings: readonly Binding[], style: Style): string {
  let text = "";
  for (let start = 0, end = 0; start < bindings.length; start = end) {
    const { specifier } = bindings[start]!;
    let isTypeOnly = true;
    for (; bindings[end]?.specifier === specifier; end++)
      if (bindings[end]!.isValue) isTypeOnly = false;
    const names: string[] = [];
    for (let index = start; index < end; index++) {
      const { name, local, isValue } = bindings[index]!;
      names.push(
        (isValue || isTypeOnly ? "" : "type ") +
          (name === local ? name : `${name} as ${local}`),
      );
    }
    if (start > 0) text += "\n";
    text += nameList(
      isTypeOnly ? "import type " : "import ",
      names,
      ` from ${stringLiteral(specifier!, style)}`,
      style,
    );
  }
  return text;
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
      ("isLocal" in node && node.isLocal) ||
      (node.kind !== "reexport" && scope.declaredName(node.name) === node.name)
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
      [
        scope.declaredName(name) === name
          ? name
          : `${scope.declaredName(name)} as ${name}`,
      ],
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
  if (!isNarrow(flat, style))
    return layOut([before, braces(names, style), after], 0, style);
  const newLine = `\n${padding(1, style)}`;
  return `${before}{${newLine}${names.join(`,${newLine}`)}${style.trailingComma === "none" ? "" : ","}\n}${after}`;
}
