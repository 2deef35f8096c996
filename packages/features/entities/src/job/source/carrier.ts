import {
  generatedSymbol,
  importedSymbol,
  rawCode,
  symbolMark,
  type CodeSymbol,
  type RawCode,
  type RawSymbol,
  type Unit,
} from "@schemawright/emit";
import { ts } from "ts-morph";
import type { GeneratedNames } from "../../application";
import type { ImportStyle } from "../importStyle";
import { isChanged } from "./isChanged";
import { readsVariable } from "./loadTime";

/** The code names something that no other file can reach, such as a parameter of the function around it. */
class Unreachable extends Error {}

const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.getSourceFile() === inner.getSourceFile() &&
  outer.pos <= inner.pos &&
  inner.end <= outer.end;

export interface Cut {
  /** May take in the node's comments, or leave out its modifiers. */
  start?: number;
  /** What is declared in here goes along, so its names stay as they are. */
  scope?: ts.Node;
  omitted?: readonly ts.Node[];
  /** If false, what nobody exports is out of reach, unless it has a copy already. */
  mayCopy?: boolean;
}

/** Takes pieces of the project's TypeScript into generated files, with imports or copies of all that they name. */
export class Carrier {
  readonly units: Unit[] = [];
  /** The classes that generated ones take the place of. */
  readonly targets = new Set<ts.Node>();
  /** What stands for a declaration. */
  readonly #known = new Map<ts.Node, CodeSymbol>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly files: readonly ts.SourceFile[],
    readonly style: ImportStyle,
    readonly names: GeneratedNames,
  ) {}

  addTarget(node: ts.ClassDeclaration, generated: CodeSymbol): void {
    this.targets.add(node);
    this.#known.set(node, generated);
  }

  /** Undefined if the code cannot stand in another file. */
  carry(node: ts.Node, cut: Cut = {}): RawCode | undefined {
    try {
      return this.#carry(node, cut);
    } catch (error) {
      if (error instanceof Unreachable) return undefined;
      throw error;
    }
  }

  #carry(
    root: ts.Node,
    { start = root.getStart(), scope = root, omitted, mayCopy = true }: Cut,
  ): RawCode {
    const source = root.getSourceFile().text;
    const globals = new Set<string>();
    const symbols: RawSymbol[] = [];
    let [text, offset] = ["", start];
    const replace = (
      node: ts.Node,
      symbol: CodeSymbol,
      isValue: boolean,
      prefix = "",
    ): void => {
      text +=
        source.slice(offset, node.getStart()) +
        prefix +
        symbolMark(symbols.push({ symbol, isValue }) - 1);
      offset = node.end;
    };
    const visit = (node: ts.Node, isInType: boolean): void => {
      if (node.end <= start) return;
      if (omitted?.includes(node)) {
        text += source.slice(offset, node.getStart());
        return void (offset = node.end);
      }
      // A path in the text would have to start at a file that is not known yet.
      const path = ts.isImportTypeNode(node)
        ? node.argument
        : ts.isCallExpression(node) &&
            /^(import|require)$/.test(node.expression.getText())
          ? node.arguments[0]
          : undefined;
      if (path && /^["'`]\./.test(path.getText())) throw new Unreachable();
      if (!ts.isIdentifier(node)) {
        const isType =
          isInType || (ts.isPartOfTypeNode(node) && !ts.isHeritageClause(node));
        return void ts.forEachChild(node, (child) => visit(child, isType));
      }
      const { parent } = node;
      const isShorthand = ts.isShorthandPropertyAssignment(parent);
      const { name, right, propertyName, label } = parent as unknown as Record<
        string,
        ts.Node | undefined
      >;
      if (this.#known.has(parent) && name === node)
        return replace(node, this.#known.get(parent)!, false);
      if (
        (name === node && !isShorthand) ||
        propertyName === node ||
        label === node ||
        (ts.isQualifiedName(parent) && right === node)
      )
        return;
      const symbol = isShorthand
        ? this.checker.getShorthandAssignmentValueSymbol(parent)
        : this.checker.getSymbolAtLocation(node);
      const declaration = symbol?.declarations?.[0];
      if (
        declaration &&
        contains(scope, declaration) &&
        !this.#known.has(declaration)
      )
        return;
      if (!declaration || this.#isGlobal(declaration))
        return void globals.add(node.text);
      if (!ts.isNamespaceImport(declaration))
        return replace(
          node,
          this.#symbolFor(symbol!, node.text, mayCopy),
          !isInType,
          isShorthand ? `${node.text}: ` : "",
        );
      const key = ts.isPropertyAccessExpression(parent)
        ? parent.name
        : ts.isQualifiedName(parent)
          ? parent.right
          : undefined;
      if (!key) throw new Unreachable();
      replace(
        parent,
        importedSymbol(this.#moduleOf(declaration.parent.parent), key.text),
        !isInType,
      );
    };
    visit(root, false);
    return rawCode(
      text + source.slice(offset, root.end),
      [...globals],
      symbols,
    );
  }

  #isGlobal(declaration: ts.Node): boolean {
    const isInGlobalBlock = ts.findAncestor(
      declaration,
      ({ flags }) => (flags & ts.NodeFlags.GlobalAugmentation) !== 0,
    );
    const file = declaration.getSourceFile();
    return (
      isInGlobalBlock !== undefined ||
      (file.isDeclarationFile && !ts.isExternalModule(file))
    );
  }

  #moduleOf({
    moduleSpecifier,
  }: ts.ImportDeclaration | ts.JSDocImportTag): string {
    const { text } = moduleSpecifier as ts.StringLiteral;
    const file = this.checker
      .getSymbolAtLocation(moduleSpecifier)
      ?.declarations?.find(ts.isSourceFile)?.fileName;
    if (file && (text.startsWith(".") || this.style.isAlias(text, file)))
      return this.style.specifierOf(file);
    if (text.startsWith(".")) throw new Unreachable();
    return text;
  }

  /** `local` is what the code calls it. */
  #symbolFor(symbol: ts.Symbol, local: string, mayCopy: boolean): CodeSymbol {
    const given = symbol.declarations![0]!;
    const statement = ts.findAncestor(given, ts.isImportDeclaration);
    if (statement) {
      const name = ts.isImportSpecifier(given)
        ? (given.propertyName ?? given.name).text
        : "default";
      const module = this.#moduleOf(statement);
      const isPackage =
        module === (statement.moduleSpecifier as ts.StringLiteral).text &&
        !module.startsWith(".") &&
        !this.style.isAlias(module, "");
      const target = isPackage
        ? undefined
        : this.checker.getAliasedSymbol(symbol);
      const file = target?.declarations?.[0]?.getSourceFile().fileName;
      if (!file || file.includes("/node_modules/"))
        return importedSymbol(module, name, local);
      return this.#symbolFor(target!, local, mayCopy);
    }
    const declaration =
      symbol.declarations!.find((each) => this.#known.has(each)) ?? given;
    if (!this.#known.has(declaration)) {
      const exported = this.#exported(symbol, local);
      if (!exported && !mayCopy) throw new Unreachable();
      this.#known.set(declaration, exported ?? this.#copy(symbol));
    }
    return this.#known.get(declaration)!;
  }

  #exported(symbol: ts.Symbol, local: string): CodeSymbol | undefined {
    const declaration = symbol.declarations![0]!;
    const file = declaration.getSourceFile();
    if (!this.style.isInReach(file.fileName)) return undefined;
    const module = this.checker.getSymbolAtLocation(file);
    const found = (module ? this.checker.getExportsOfModule(module) : []).find(
      (each) =>
        (each.flags & ts.SymbolFlags.Alias
          ? this.checker.getAliasedSymbol(each)
          : each
        ).declarations?.includes(declaration),
    );
    const own = ts.getNameOfDeclaration(declaration)?.getText() ?? local;
    return (
      found &&
      importedSymbol(
        this.style.specifierOf(file.fileName),
        found.name,
        found.name === "default" ? own : undefined,
      )
    );
  }

  #copy({ declarations, name: wanted }: ts.Symbol): CodeSymbol {
    const [node, second] = declarations as [ts.Declaration, ts.Declaration?];
    const isVariable = ts.isVariableDeclaration(node);
    const statement = isVariable ? node.parent.parent : node;
    // A copy of something that can change would lead a life of its own.
    if (
      second ||
      !ts.isSourceFile(statement.parent) ||
      (isVariable &&
        (!(node.parent.flags & ts.NodeFlags.Const) ||
          readsVariable(node, this.checker))) ||
      ts.isImportEqualsDeclaration(node) ||
      (!ts.isEnumDeclaration(node) && isChanged(node, this.files, this.checker))
    )
      throw new Unreachable();
    const name = this.names.claim(wanted);
    const symbol = generatedSymbol(name);
    this.#known.set(node, symbol);
    try {
      const { text, globals, symbols } = this.#carry(node, {});
      const code = rawCode(
        isVariable ? `const ${text};` : text,
        globals,
        symbols,
      );
      const isType =
        ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      const kind = ts.isEnumDeclaration(node)
        ? "enum"
        : isType
          ? "type"
          : "shared";
      this.units.push({
        name,
        kind,
        declarations: [{ kind: "copied", name, code, isType }],
      });
      return symbol;
    } catch (error) {
      this.#known.delete(node);
      throw error;
    }
  }
}
