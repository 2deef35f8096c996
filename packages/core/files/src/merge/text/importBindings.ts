import { ts } from "ts-morph";
import type { StoredItems } from "./base";

/** A name in the braces of an import. */
export interface Binding {
  module: string;
  name: string;
  local: string;
  isType: boolean;
}

export function importsOf(file: ts.SourceFile): ts.ImportDeclaration[] {
  return file.statements.filter(ts.isImportDeclaration);
}

function moduleOf(node: ts.ImportDeclaration): string {
  return (node.moduleSpecifier as ts.StringLiteral).text;
}

export function bracesOf(
  node: ts.ImportDeclaration,
): ts.NamedImports | undefined {
  const bindings = node.importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

export function bindingsOf(node: ts.ImportDeclaration): Binding[] {
  const isTypeOnly =
    node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
  return (bracesOf(node)?.elements ?? []).map((element) => ({
    module: moduleOf(node),
    name: (element.propertyName ?? element.name).text,
    local: element.name.text,
    isType: isTypeOnly || element.isTypeOnly,
  }));
}

export const keyOf = (local: string): string => `import ${local}`;
export const originOf = ({ module, name }: Binding): string =>
  `${name} from ${module}`;

/** What a manifest keeps of a generated file's imports. One without names is kept under its text. */
export function storeImports(file: ts.SourceFile): StoredItems {
  return Object.fromEntries(
    importsOf(file).flatMap((node) =>
      bracesOf(node)
        ? bindingsOf(node).map((binding) => [
            keyOf(binding.local),
            `${binding.isType ? "type " : ""}${originOf(binding)}`,
          ])
        : [[plainKeyOf(node), moduleOf(node)]],
    ),
  );
}

/** For an import without braces: for its effect, of a default, or of a namespace. */
export function plainKeyOf(node: ts.ImportDeclaration): string {
  const clause = node.importClause?.getText().replace(/\s+/g, " ") ?? "";
  return keyOf(`${clause}(${moduleOf(node)})`);
}

/** The names that the code refers to, each with whether it is ever used as a value. */
export function usedNames(file: ts.SourceFile): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const visit = (node: ts.Node, isInType: boolean): void => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node) && isReference(node))
      names.set(node.text, names.get(node.text) || !isInType);
    const isType = isInType || ts.isPartOfTypeNode(node);
    ts.forEachChild(node, (child) => visit(child, isType));
  };
  visit(file, false);
  return names;
}

function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent))
    return true;
  const { name, right } = parent as { name?: ts.Node; right?: ts.Node };
  return name !== node && !(ts.isQualifiedName(parent) && right === node);
}

/** The statements that bind a name otherwise than in the braces of an import. */
export function otherBindings(file: ts.SourceFile): Map<string, ts.Node> {
  const namesOf = (node: ts.Statement): (ts.Node | undefined)[] => {
    if (ts.isVariableStatement(node))
      return node.declarationList.declarations.map(({ name }) => name);
    if (!ts.isImportDeclaration(node))
      return [(node as ts.Node as ts.NamedDeclaration).name];
    const { name, namedBindings } = node.importClause ?? {};
    return [name, (namedBindings as ts.NamespaceImport | undefined)?.name];
  };
  return new Map(
    file.statements.flatMap((node) =>
      namesOf(node).flatMap((name) => (name ? [[name.getText(), node]] : [])),
    ),
  );
}
