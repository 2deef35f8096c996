import { isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import {
  member,
  symbolMark,
  type CodeSymbol,
  type Expression,
  type RawCode,
  type TypeNode,
} from "@schemawright/emit";
import { ts } from "ts-morph";
import type { CarriedOption } from "../../application";
import { isTypeScript } from "../exportIndex";
import type { Carrier } from "./carrier";
import { isChanged } from "./isChanged";
import { readsVariable } from "./loadTime";
import { namesIn } from "./namesIn";
import { declarationOf } from "./schemaNodes";

/** What a generated file would get by importing from a specifier. */
export type ExportsAt = (
  specifier: string,
) => Record<string, unknown> | undefined;

/**
 * Carries the expression of an option if all its names can be imported. It is run once more with those imports, and has
 * to give what the schema holds, so that no table changes whatever other code did to the schema.
 */
export class OptionCarrier {
  /** The value of each symbol that an expression may name. */
  readonly #values = new Map<CodeSymbol, unknown>();
  readonly #isChanged = new Map<ts.Node, boolean>();
  readonly #scripts = new Map<string, string>();

  constructor(
    readonly carrier: Carrier,
    readonly exportsAt: ExportsAt,
  ) {}

  carry(node: ts.Node, value: unknown): CarriedOption {
    const { checker, targets } = this.carrier;
    const names = namesIn(node, checker);
    const target = names.find((name) =>
      targets.has(declarationOf(name, checker)!),
    );
    if (target)
      return {
        reason: `the class that replaces ${target.text} may not have loaded yet`,
      };
    const missing = names.find((name) => !this.#canImport(name));
    if (missing) return { missing: missing.text };
    const changed = names.find((name) => this.#mayChange(name));
    if (changed) return { reason: `other code may change ${changed.text}` };
    const carried = this.carrier.carry(node, { mayCopy: false });
    // A shorthand property comes with its key.
    const code =
      carried?.symbols![0] && ts.isIdentifier(node)
        ? { ...carried, text: symbolMark(0) }
        : carried;
    if (!code)
      return { reason: "it names a type or a file that cannot be imported" };
    if (
      !isTypeScript(node.getSourceFile().fileName) &&
      code.globals.some((name) => name !== "Object")
    )
      return { reason: "JavaScript may not compile as TypeScript" };
    return this.#gives(code, value)
      ? { code: simplified(node, code), itemType: this.#itemType(node) }
      : { reason: "running it again does not give what the schema holds" };
  }

  #canImport(name: ts.Identifier): boolean {
    const symbol = this.carrier.carry(name, { mayCopy: false })?.symbols![0]
      ?.symbol;
    if (symbol?.module !== undefined)
      return symbol.name in (this.exportsAt(symbol.module) ?? {});
    // An enum that a column needs has a copy, and cannot differ from that.
    const { checker } = this.carrier;
    const declaration = declarationOf(name, checker);
    if (!symbol || !declaration || !ts.isEnumDeclaration(declaration))
      return false;
    const members = declaration.members.map((each) => [
      (each.name as ts.Identifier).text,
      checker.getConstantValue(each),
    ]);
    this.#values.set(symbol, Object.fromEntries(members));
    return true;
  }

  /** The code that changes it may not have run when a class loads. */
  #mayChange(name: ts.Identifier): boolean {
    const { checker, files } = this.carrier;
    const declaration = declarationOf(name, checker);
    if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
    if (!this.#isChanged.has(declaration))
      this.#isChanged.set(
        declaration,
        readsVariable(name, checker) || isChanged(declaration, files, checker),
      );
    return this.#isChanged.get(declaration)!;
  }

  #gives({ text, symbols = [] }: RawCode, expected: unknown): boolean {
    const parameters = symbols.map((_, index) => `$import${index}`);
    const source = parameters.reduce(
      (result, name, index) => result.replace(symbolMark(index), () => name),
      `(${parameters.join()}) => (${text})`,
    );
    if (!this.#scripts.has(source))
      this.#scripts.set(
        source,
        ts.transpile(source, { target: ts.ScriptTarget.ES2022 }),
      );
    const imports = symbols.map(({ symbol }) =>
      symbol.module === undefined
        ? this.#values.get(symbol)
        : this.exportsAt(symbol.module)?.[symbol.name],
    );
    try {
      const actual: unknown = runInThisContext(this.#scripts.get(source)!)(
        ...imports,
      );
      if (actual === expected) return true;
      // Two functions for a default are the same if their SQL is.
      return typeof actual === "function" && typeof expected === "function"
        ? actual() === expected()
        : isDeepStrictEqual(actual, expected);
    } catch {
      return false;
    }
  }

  /** For `LIST`, `[...LIST]` and `Object.values(Enum)`: a type that follows the list as it grows. */
  #itemType(node: ts.Node): TypeNode | undefined {
    const { checker } = this.carrier;
    const [only, second] = ts.isArrayLiteralExpression(node)
      ? node.elements
      : [];
    const isValues =
      ts.isCallExpression(node) &&
      node.expression.getText() === "Object.values";
    const list = isValues
      ? node.arguments[0]!
      : only && !second && ts.isSpreadElement(only)
        ? only.expression
        : node;
    if (!ts.isIdentifier(list)) return undefined;
    const type = checker.getTypeAtLocation(list);
    const item = isValues
      ? type.symbol?.flags & ts.SymbolFlags.Enum &&
        checker.getDeclaredTypeOfSymbol(type.symbol)
      : checker.isTupleType(type) && type.getNumberIndexType();
    if (
      !item ||
      !(item.isUnion() ? item.types : [item]).every((each) =>
        each.isStringLiteral(),
      )
    )
      return undefined;
    const { text, globals, symbols } = this.carrier.carry(list)!;
    // A template type takes the enum's members and their texts, as the list does.
    return {
      kind: "raw",
      text: isValues ? `\`\${${text}}\`` : `(typeof ${text})[number]`,
      globals,
      symbols,
    };
  }
}

/** In the code model where that is simple, which saves the file a pass through Prettier. */
function simplified(node: ts.Node, code: RawCode): Expression {
  const symbol = code.symbols![0]?.symbol;
  if (code.text === symbolMark(0)) return symbol;
  return symbol &&
    ts.isPropertyAccessExpression(node) &&
    code.text === `${symbolMark(0)}.${node.name.text}`
    ? member(symbol, node.name.text)
    : code;
}
