import {
  codeFrame,
  splitLines,
  type Location,
} from "@schemawright/diagnostics";
import type { InputFile } from "@schemawright/files";
import { ts } from "ts-morph";

export class Imported {
  constructor(
    readonly specifier: string,
    /** `default` also stands for `module.exports`. */
    readonly name: string,
  ) {}
}

/** What gives a name its value. Undefined for one that can change, or that stands for several things. */
export type Origin = ts.Node | Imported | undefined;

/** Whether a node only hands on the value inside it. */
export const isWrapper = (node: ts.Node): node is ts.AsExpression =>
  ts.isAsExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isParenthesizedExpression(node);

const textOf = (node: ts.Node): string => (node as ts.Identifier).text;

function requiredBy(node: ts.Node | undefined): string | undefined {
  const isRequire =
    node && ts.isCallExpression(node) && textOf(node.expression) === "require";
  const [specifier] = isRequire ? node.arguments : [];
  return specifier && ts.isStringLiteralLike(specifier)
    ? specifier.text
    : undefined;
}

/** The constants, imports and exports of a TypeScript or JavaScript file, as far as its text tells. */
export class CodeFile {
  readonly source: ts.SourceFile;
  readonly nodes: ts.Node[] = [];
  readonly declarations: Map<string, Origin> = new Map();
  readonly #exports = new Map<string, Origin>();

  constructor(readonly file: InputFile) {
    // Read as TSX, JavaScript may have Flow's annotations too.
    const kind = /\.[cm]?ts$/i.test(file.path)
      ? ts.ScriptKind.TS
      : ts.ScriptKind.TSX;
    this.source = ts.createSourceFile(
      "input",
      file.text,
      ts.ScriptTarget.Latest,
      true,
      kind,
    );
    const visit = (node: ts.Node): void => {
      this.nodes.push(node);
      this.#noteDeclaration(node);
      this.#noteExport(node);
      ts.forEachChild(node, visit);
    };
    visit(this.source);
  }

  originOf(node: Origin, depth = 0): Origin {
    if (!node || node instanceof Imported) return node;
    if (depth > 20) return undefined;
    if (ts.isIdentifier(node))
      return this.originOf(this.declarations.get(node.text), depth + 1);
    if (isWrapper(node)) return this.originOf(node.expression, depth + 1);
    const required = requiredBy(node);
    return required === undefined ? node : new Imported(required, "default");
  }

  exported(name: string): Origin {
    const whole = this.originOf(this.#exports.get("default"));
    const property =
      whole &&
      !(whole instanceof Imported) &&
      ts.isObjectLiteralExpression(whole)
        ? whole.properties.find(
            (each) => each.name && textOf(each.name) === name,
          )
        : undefined;
    return this.originOf(
      this.#exports.get(name) ??
        (property as ts.PropertyAssignment | undefined)?.initializer ??
        property?.name,
    );
  }

  locate(offset: number): Location {
    const { line, character } =
      this.source.getLineAndCharacterOfPosition(offset);
    return {
      file: this.file.name,
      line: line + 1,
      column: character + 1,
      frame: codeFrame(splitLines(this.file.text), line + 1, character + 1),
    };
  }

  #noteDeclaration(node: ts.Node): void {
    const { name, propertyName } = node as ts.ImportSpecifier;
    if (!name || !ts.isIdentifier(name)) return;
    const declare = (origin: Origin): void =>
      void this.declarations.set(
        name.text,
        this.declarations.has(name.text) ? undefined : origin,
      );
    const from = (specifier: string | undefined): Origin =>
      specifier === undefined
        ? undefined
        : new Imported(
            specifier,
            ts.isImportClause(node) ? "default" : textOf(propertyName ?? name),
          );
    if (ts.isImportClause(node) || ts.isImportSpecifier(node))
      declare(
        from(
          textOf(
            ts.findAncestor(node, ts.isImportDeclaration)!.moduleSpecifier,
          ),
        ),
      );
    else if (ts.isBindingElement(node))
      declare(
        from(
          requiredBy(
            (node.parent.parent as ts.VariableDeclaration).initializer,
          ),
        ),
      );
    else if (ts.isVariableDeclaration(node))
      declare(
        node.parent.flags & ts.NodeFlags.Const ? node.initializer : undefined,
      );
    else if (ts.isParameter(node)) declare(undefined);
  }

  #noteExport(node: ts.Node): void {
    if (ts.isExportAssignment(node))
      this.#exports.set("default", node.expression);
    else if (
      ts.isVariableDeclaration(node) &&
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export
    )
      this.#exports.set(textOf(node.name), node.name);
    else if (ts.isExportSpecifier(node)) {
      const { moduleSpecifier } = node.parent.parent;
      const local = node.propertyName ?? node.name;
      this.#exports.set(
        node.name.text,
        moduleSpecifier
          ? new Imported(textOf(moduleSpecifier), local.text)
          : local,
      );
    } else if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ) {
      const match = /^(?:module\.exports|(?:module\.)?exports\.(\w+))$/.exec(
        node.left.getText(),
      );
      if (match) this.#exports.set(match[1] ?? "default", node.right);
    }
  }
}
