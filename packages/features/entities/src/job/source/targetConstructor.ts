import { joinCode, type RawCode } from "@schemawright/emit";
import { ts } from "ts-morph";
import type { Carrier } from "./carrier";

/** Whether an initial value reads the instance as it is made, and so depends on those before it. */
export function readsInstance(node: ts.Node | undefined): boolean {
  if (!node || (ts.isFunctionLike(node) && !ts.isCallExpression(node.parent)))
    return false;
  return (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    ts.forEachChild(node, readsInstance) === true
  );
}

export function parameterProperties(
  node: ts.ConstructorDeclaration | undefined,
): ts.ParameterDeclaration[] {
  return (
    node?.parameters.filter((each) =>
      ts.isParameterPropertyDeclaration(each, node),
    ) ?? []
  );
}

/**
 * A target's constructor with the assignments that its source leaves to the compiler written out: those of its
 * parameter properties, then `initialValues`. The properties themselves have to stand in the order of their columns.
 */
export function explicitConstructor(
  node: ts.ConstructorDeclaration | undefined,
  initialValues: ReadonlyMap<string, RawCode>,
  base: RawCode | undefined,
  carrier: Carrier,
): RawCode | undefined {
  const assignments = [
    ...parameterProperties(node).map(
      ({ name }) => `this.${name.getText()} = ${name.getText()};\n`,
    ),
    ...[...initialValues].flatMap(([name, value]) => [
      /^[a-z_$][\w$]*$/i.test(name)
        ? `this.${name} = `
        : `this[${JSON.stringify(name)}] = `,
      value,
      ";\n",
    ]),
  ];
  if (!node) {
    const head = base
      ? [
          "constructor(...args: ConstructorParameters<typeof ",
          base,
          ">) {\nsuper(...args);\n",
        ]
      : ["constructor() {\n"];
    return joinCode([...head, ...assignments, "}"]);
  }

  const parameters = node.parameters.map((each) =>
    carrier.carry(each, { scope: node, omitted: ts.getModifiers(each) }),
  );
  const statements = node.body!.statements.map((each) =>
    carrier.carry(each, { scope: node, start: each.pos }),
  );
  if (![...parameters, ...statements].every((code) => code !== undefined))
    return undefined;
  const afterSuper =
    node.body!.statements.findIndex((each) =>
      /^super\s*\(/.test(each.getText()),
    ) + 1;
  const lines = statements.map((code) => joinCode([code!, ";"]));
  return joinCode([
    ...(ts.getModifiers(node) ?? []).map((each) => `${each.getText()} `),
    "constructor(",
    ...parameters.flatMap((code, index) => (index > 0 ? [", ", code!] : code!)),
    ") {",
    ...lines.slice(0, afterSuper),
    "\n",
    ...assignments,
    ...lines.slice(afterSuper),
    "\n}",
  ]);
}
