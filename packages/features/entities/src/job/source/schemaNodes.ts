// Where in the source each schema that a module built is written.

import type { ObjectPath } from "@schemawright/diagnostics";
import type { LoadedModule } from "@schemawright/files";
import { ts } from "ts-morph";
import { optionsOf } from "../../read/readTarget";

export interface SchemaNode {
  /** The argument of `new EntitySchema`. */
  options?: ts.Expression;
  /** Its `T`, and where that is written if it is. */
  type?: ts.Type;
  typeNode?: ts.TypeNode;
}

export class SchemaNodes {
  readonly #bySchema = new Map<unknown, SchemaNode>();
  readonly #byName = new Map<string, SchemaNode | undefined>();

  constructor(
    readonly checker: ts.TypeChecker,
    files: readonly [LoadedModule, ts.SourceFile][],
  ) {
    for (const [module, file] of files) {
      if (!file.text.includes("Schema")) continue;
      const visit = (node: ts.Node): void => {
        if (
          ts.isNewExpression(node) &&
          /\bEntitySchema$/.test(node.expression.getText())
        )
          this.#addByName(node);
        ts.forEachChild(node, visit);
      };
      visit(file);
      const symbol = checker.getSymbolAtLocation(file);
      for (const exported of symbol ? checker.getExportsOfModule(symbol) : []) {
        const value = module.exports[exported.name];
        if (optionsOf(value) !== value && !this.#bySchema.has(optionsOf(value)))
          this.#addExported(optionsOf(value), exported);
      }
    }
  }

  of(schema: object): SchemaNode | undefined {
    const { name, target } = schema as {
      name?: string;
      target?: { name: string };
    };
    const [exported, named] = [
      this.#bySchema.get(schema),
      this.#byName.get(name ?? "") ?? this.#byName.get(target?.name ?? ""),
    ];
    return exported?.options
      ? exported
      : { ...named, ...exported, options: named?.options };
  }

  #addByName(node: ts.NewExpression): void {
    const found = this.#describe(
      node,
      ts.isVariableDeclaration(node.parent) ? node.parent : undefined,
    );
    const [name, target] = ["name", "target"].map(
      (key) => found.options && this.at(found.options, [key]),
    );
    const type = name && this.checker.getTypeAtLocation(name);
    const key = type?.isStringLiteral() ? type.value : target?.getText();
    if (key !== undefined)
      this.#byName.set(key, this.#byName.has(key) ? undefined : found);
  }

  #addExported(schema: unknown, symbol: ts.Symbol): void {
    const { valueDeclaration: node } =
      symbol.flags & ts.SymbolFlags.Alias
        ? this.checker.getAliasedSymbol(symbol)
        : symbol;
    const variable = node && ts.isVariableDeclaration(node) ? node : undefined;
    const value =
      variable?.initializer ??
      (node && ts.isExportAssignment(node) ? node.expression : undefined);
    if (value)
      this.#bySchema.set(schema, this.#describe(this.origin(value), variable));
  }

  /** `value` may also be the call of a function that makes the schema. */
  #describe(
    value: ts.Node,
    variable: ts.VariableDeclaration | undefined,
  ): SchemaNode {
    const isDirect =
      ts.isNewExpression(value) &&
      /\bEntitySchema$/.test(value.expression.getText());
    const annotation =
      variable?.type && ts.isTypeReferenceNode(variable.type)
        ? variable.type
        : undefined;
    const written = (annotation ?? (value as ts.NewExpression))
      .typeArguments?.[0];
    const whole = this.checker.getTypeAtLocation(variable?.name ?? value);
    const isSchema = whole.symbol?.name === "EntitySchema";
    const [inferred] = isSchema
      ? this.checker.getTypeArguments(whole as ts.TypeReference)
      : [];
    const type = written && this.checker.getTypeFromTypeNode(written);
    return {
      options: isDirect ? value.arguments?.[0] : undefined,
      type: isDirect ? type : inferred,
      typeNode: isDirect || type === inferred ? written : undefined,
    };
  }

  /** The expression at a path below an object, through constants and spreads. */
  at(start: ts.Node, path: ObjectPath): ts.Node | undefined {
    let node: ts.Node | undefined = start;
    for (const key of path) node = node && this.#member(this.origin(node), key);
    return node;
  }

  #member(node: ts.Node, key: string | number): ts.Node | undefined {
    if (ts.isArrayLiteralExpression(node))
      return node.elements.some(ts.isSpreadElement)
        ? undefined
        : node.elements[key as number];
    if (!ts.isObjectLiteralExpression(node)) return undefined;
    for (const property of node.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        const inner = this.origin(property.expression);
        const found = this.#member(inner, key);
        // What a call spreads in may override the rest.
        if (
          found ||
          (!ts.isObjectLiteralExpression(inner) &&
            this.checker.getTypeAtLocation(inner).getProperty(String(key)))
        )
          return found;
      } else if ((property.name as ts.Identifier).text === key)
        return ts.isPropertyAssignment(property)
          ? property.initializer
          : ts.isShorthandPropertyAssignment(property)
            ? property.name
            : undefined;
    }
    return undefined;
  }

  /** The expression that gave a constant its value. */
  origin(node: ts.Node): ts.Node {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAsExpression(node) ||
      ts.isSatisfiesExpression(node)
    )
      return this.origin(node.expression);
    if (ts.isPropertyAccessExpression(node)) {
      const found = this.at(node.expression, [node.name.text]);
      return found ? this.origin(found) : node;
    }
    const declaration = declarationOf(node, this.checker);
    return declaration &&
      ts.isVariableDeclaration(declaration) &&
      declaration.initializer
      ? this.origin(declaration.initializer)
      : node;
  }
}

export function declarationOf(
  node: ts.Node,
  checker: ts.TypeChecker,
): ts.Declaration | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return (
    symbol && symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol
  )?.valueDeclaration;
}
