import { ts } from "ts-morph";
import { applyEdits, type Edit } from "./edits";
import type { Conflict } from "./mergeItems";
import { parseTypeScript } from "./outline";

interface Binding {
  module: string;
  name: string;
  local: string;
  isType: boolean;
}

function bindingsOf({
  importClause: clause,
  moduleSpecifier,
}: ts.ImportDeclaration): Binding[] {
  const elements =
    clause?.namedBindings && ts.isNamedImports(clause.namedBindings)
      ? clause.namedBindings.elements
      : [];
  return elements.map(({ name, propertyName, isTypeOnly }) => ({
    module: (moduleSpecifier as ts.StringLiteral).text,
    name: (propertyName ?? name).text,
    local: name.text,
    isType: isTypeOnly || clause!.phaseModifier === ts.SyntaxKind.TypeKeyword,
  }));
}

const importsOf = (file: ts.SourceFile): ts.ImportDeclaration[] =>
  file.statements.filter(ts.isImportDeclaration);
const originOf = ({ module, name }: Binding): string =>
  `${name} from ${module}`;
const keyOf = ({ local }: Binding): string => `import ${local}`;

/** What a manifest keeps of a generated file's imports. */
export function importOrigins(file: ts.SourceFile): Record<string, string> {
  return Object.fromEntries(
    importsOf(file)
      .flatMap(bindingsOf)
      .map((binding) => [keyOf(binding), originOf(binding)]),
  );
}

function importText(
  bindings: readonly Binding[],
  defaultName?: string,
): string {
  const isType =
    defaultName === undefined && bindings.every((binding) => binding.isType);
  const names = bindings.map(
    ({ name, local, isType: own }) =>
      `${own && !isType ? "type " : ""}${name === local ? name : `${name} as ${local}`}`,
  );
  return `import ${isType ? "type " : ""}${defaultName ? `${defaultName}, ` : ""}{ ${names.join(", ")} } from ${JSON.stringify(bindings[0]!.module)};`;
}

function usedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/** Brings the imports of merged text up to date. The user's own stay, and so does a generated one that their code uses. */
export function mergeImports(
  text: string,
  generated: ts.SourceFile,
  base: Readonly<Record<string, string>> | undefined,
  conflicts: Conflict[],
): string {
  const file = parseTypeScript(text);
  const used = usedNames(file);
  const missing = new Map(
    importsOf(generated)
      .flatMap(bindingsOf)
      .filter(({ local }) => used.has(local))
      .map((binding) => [binding.local, binding]),
  );

  const declarations = importsOf(file).map((node) => {
    const before = bindingsOf(node);
    const after = before.flatMap((binding) => {
      const fresh = missing.get(binding.local);
      const earlier = base?.[keyOf(binding)];
      const isOurs = earlier === originOf(binding);
      if (fresh && originOf(fresh) !== originOf(binding)) {
        if (isOurs) return [];
        // Unless the user pointed a generated import elsewhere, two things now want one name.
        if (earlier !== originOf(fresh))
          conflicts.push({
            path: `/${keyOf(binding)}`,
            position: node.getStart(),
            yours: importText([binding]),
            generated: importText([fresh]),
          });
      }
      missing.delete(binding.local);
      return isOurs && !used.has(binding.local)
        ? []
        : [{ ...binding, isType: binding.isType && (fresh?.isType ?? true) }];
    });
    return { node, before, after };
  });

  const added = new Map<string, Binding[]>();
  for (const binding of missing.values()) {
    const home = declarations.find(
      ({ before }) => before[0]?.module === binding.module,
    )?.after;
    if (home)
      home.splice(
        Math.max(0, home.findLastIndex(({ name }) => name < binding.name) + 1),
        0,
        binding,
      );
    else
      added.set(binding.module, [
        ...(added.get(binding.module) ?? []),
        binding,
      ]);
  }

  const edits = declarations.flatMap(({ node, before, after }): Edit[] => {
    if (JSON.stringify(before) === JSON.stringify(after)) return [];
    const defaultName = node.importClause!.name?.text;
    const comments = (
      node.importClause!.getText().match(/\/\/.*|\/\*[^]*?\*\//g) ?? []
    )
      .map((comment) => `${comment}\n`)
      .join("");
    const rest = defaultName
      ? `import ${defaultName} from ${node.moduleSpecifier.getText()};`
      : "";
    const replacement =
      after.length > 0 ? importText(after, defaultName) : rest;
    return [
      {
        start: node.getStart(),
        end: node.end + Number(replacement === "" && text[node.end] === "\n"),
        text: comments + replacement,
      },
    ];
  });
  const at = declarations.at(-1)?.node.end ?? 0;
  const lines = [...added.values()]
    .map((bindings) => importText(bindings))
    .join("\n");
  if (lines)
    edits.push({
      start: at,
      end: at,
      text: at === 0 ? `${lines}\n\n` : `\n${lines}\n`,
    });
  return applyEdits(text, edits);
}
