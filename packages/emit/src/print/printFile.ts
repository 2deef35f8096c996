import { builders, printer } from "prettier/doc";
import type { SourceFile } from "../declarations";
import type { Modules } from "../modules";
import { Scope, type Binding } from "../scope";
import { printDeclaration } from "./printDeclaration";
import {
  braces,
  styleOf,
  type Doc,
  type FormatOptions,
  type Style,
} from "./style";
import { stringLiteral } from "./text";

const { hardline, join } = builders;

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
  const sections: Doc[][] = [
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

  const doc = join(
    hardline,
    sections.map((lines) => lines.map((line) => [line, hardline])),
  );
  return {
    path: file.path,
    text: printer.printDocToString(doc, style).formatted,
    hasRawCode: scope.hasRawCode,
    importedUnits: scope.importedUnits,
  };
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
  return printer.printDocToString(
    join(hardline, importLines(imports, style)),
    style,
  ).formatted;
}

function importLines(bindings: readonly Binding[], style: Style): Doc[] {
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
    return [
      isTypeOnly ? "import type " : "import ",
      nameList(names, style),
      ` from ${stringLiteral(specifier, style)}${style.semi ? ";" : ""}`,
    ];
  });
}

function renamedExports(
  { declarations }: SourceFile,
  scope: Scope,
  style: Style,
): Doc[] {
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
        (node.kind !== "interface" && node.kind !== "alias"),
    );
  }
  return [...isValueByName].map(([name, isValue]) => [
    isValue ? "export " : "export type ",
    nameList([`${scope.declaredName(name)} as ${name}`], style),
    style.semi ? ";" : "",
  ]);
}

/** Prettier never breaks a list of one name. */
function nameList(names: string[], style: Style): Doc {
  if (names.length > 1) return braces(names, style);
  return style.bracketSpacing ? `{ ${names[0]} }` : `{${names[0]}}`;
}
