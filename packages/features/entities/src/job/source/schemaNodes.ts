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
  /** Each object with a `name` and `columns`, whatever it is given to. */
  readonly #literals = new Map<string, ts.Node | undefined>();
  /** The expression behind each exported schema. */
  readonly #exported = new Map<unknown, ts.Node>();

  constructor(
    readonly checker: ts.TypeChecker,
    files: readonly [LoadedModule, ts.SourceFile][],
  ) {
    for (const [module, file] of files) {
      if (!/Schema|columns/.test(file.text)) continue;
      const visit = (node: ts.Node): void => {
        if (isNewSchema(node)) this.#addByName(node);
        if (ts.isObjectLiteralExpression(node)) this.#addLiteral(node);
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

  /** Also finds options that pass through other code, which may have changed them, and else the call that made the schema. */
  writtenAs(schema: object): ts.Node | undefined {
    return (
      this.of(schema)?.options ??
      this.#literals.get((schema as { name: string }).name) ??
      this.#exported.get(schema)
    );
  }

  #addLiteral(node: ts.ObjectLiteralExpression): void {
    const name =
      node.properties.some((each) => each.name?.getText() === "columns") &&
      this.at(node, ["name"]);
    const type = name && this.checker.getTypeAtLocation(name);
    if (type && type.isStringLiteral())
      this.#literals.set(
        type.value,
        this.#literals.has(type.value) ? undefined : node,
      );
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
    if (!value) return;
    this.#exported.set(schema, this.origin(value));
    this.#bySchema.set(schema, this.#describe(this.origin(value), variable));
  }

  /** `value` may also be the call of a function that makes the schema. */
  #describe(
    value: ts.Node,
    variable: ts.VariableDeclaration | undefined,
  ): SchemaNode {
    const isDirect = isNewSchema(value);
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
    if (isNewSchema(node) && key === "options") return node.arguments?.[0];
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

export function isNewSchema(node: ts.Node): node is ts.NewExpression {
  return ts.isNewExpression(node) && namesSchemaClass(node.expression);
}

/** Whether a name is `EntitySchema`, or what its file imports that as. */
export function namesSchemaClass(name: ts.Node): boolean {
  const text = name.getText();
  return (
    /\bEntitySchema$/.test(text) ||
    name.getSourceFile().statements.some((each) => {
      const bindings =
        ts.isImportDeclaration(each) && each.importClause?.namedBindings;
      return (
        bindings &&
        ts.isNamedImports(bindings) &&
        bindings.elements.some(
          (element) =>
            element.propertyName?.text === "EntitySchema" &&
            element.name.text === text,
        )
      );
    })
  );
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
