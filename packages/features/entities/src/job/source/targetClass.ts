import type { RawCode } from "@schemawright/emit";
import { ts } from "ts-morph";
import type { DeclaredClass, DeclaredProperty } from "../../application";
import type { Carrier, Cut } from "./carrier";
import { isChanged } from "./isChanged";
import {
  explicitConstructor,
  parameterProperties,
  readsInstance,
} from "./targetConstructor";

/** With the comments above it. */
function startOf(node: ts.Node): number {
  return (
    ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos)?.[0]?.pos ??
    node.getStart()
  );
}

const isOwnProperty = (
  member: ts.ClassElement,
): member is ts.PropertyDeclaration =>
  ts.isPropertyDeclaration(member) &&
  !ts.isPrivateIdentifier(member.name) &&
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static);

/** A schema says what these would. */
const MAPPING = /Entity$|Column$|To(One|Many)$|^Join/;

/** TypeORM reads none of its decorators on the target of a schema. */
function typeormNameOf(
  decorator: ts.Decorator,
  checker: ts.TypeChecker,
): string | undefined {
  const { expression } = decorator;
  const callee = ts.isCallExpression(expression)
    ? expression.expression
    : expression;
  const declaration = checker.getSymbolAtLocation(
    ts.isPropertyAccessExpression(callee) ? callee.expression : callee,
  )?.declarations?.[0];
  if (
    ts
      .findAncestor(declaration, ts.isImportDeclaration)
      ?.moduleSpecifier.getText()
      .slice(1, -1) !== "typeorm"
  )
    return undefined;
  return ((declaration as ts.ImportSpecifier).propertyName ?? callee)
    .getText()
    .split(".")
    .at(-1);
}

const decoratorsOn = (node: ts.Node): readonly ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];

/** Carries over what a `target` has besides its types. Initialisers and decorators go into `properties`. */
export function carryTarget(
  node: ts.ClassDeclaration,
  properties: Map<string, DeclaredProperty>,
  isStored: (name: string) => boolean,
  carrier: Carrier,
): NonNullable<DeclaredClass["target"]> {
  const { checker } = carrier;
  const lost = new Set<string>();
  const carry = (
    piece: ts.Node,
    words: string,
    cut?: Cut,
  ): RawCode | undefined => carrier.carry(piece, cut) ?? void lost.add(words);
  const dormantOn = (owner: ts.Node, isMapped: boolean): ts.Decorator[] =>
    decoratorsOn(owner).filter((each) => {
      const name = typeormNameOf(each, checker);
      if (name && !(isMapped && MAPPING.test(name)))
        lost.add(`@${name}, which TypeORM ignores on a schema's target`);
      return name !== undefined;
    });
  const decoratorsOf = (owner: ts.Node, isMapped: boolean): RawCode[] => {
    const dormant = dormantOn(owner, isMapped);
    return decoratorsOn(owner).flatMap(
      (each) =>
        (!dormant.includes(each) &&
          carry(each, each.getText().split("(")[0]!)) ||
        [],
    );
  };

  const parent = node.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  )?.types[0];
  const baseCode =
    parent && !parent.typeArguments && ts.isIdentifier(parent.expression)
      ? carrier.carry(parent.expression)
      : undefined;
  const base = baseCode?.symbols![0]?.symbol;
  if (parent && !base) lost.add(`the base class ${parent.getText()}`);

  const constructor = node.members.find(
    (each): each is ts.ConstructorDeclaration =>
      ts.isConstructorDeclaration(each) && each.body !== undefined,
  );
  const fields = node.members.filter(isOwnProperty);
  const isOrdered = fields.some(({ initializer }) =>
    readsInstance(initializer),
  );
  const isRewritten = isOrdered || parameterProperties(constructor).length > 0;
  const initialValues = new Map<string, RawCode>();
  const members: RawCode[] = [];
  const own = new Set(
    parameterProperties(constructor).map(({ name }) => name.getText()),
  );
  for (const member of node.members) {
    const name =
      (member.name as ts.Identifier | undefined)?.text ?? "constructor";
    const property = isOwnProperty(member) ? properties.get(name) : undefined;
    if (property && isOwnProperty(member)) {
      own.add(name);
      const value =
        member.initializer &&
        carry(member.initializer, `the initial value of ${name}`);
      if (value && isOrdered) initialValues.set(name, value);
      else property.initializer = value;
      property.copiedDecorators = decoratorsOf(member, isStored(name));
    } else if (isStored(name) && member.name) {
      if (!isOwnProperty(member)) lost.add(`the accessor ${name}`);
    } else if (
      !ts.isSemicolonClassElement(member) &&
      !(isRewritten && member === constructor)
    ) {
      properties.delete(name);
      if (
        isRewritten &&
        ts.isPropertyDeclaration(member) &&
        ts.isPrivateIdentifier(member.name) &&
        readsInstance(member.initializer)
      )
        lost.add(`the place of ${name} among the initial values`);
      members.push(
        ...[
          carry(member, name, {
            start: startOf(member),
            omitted: dormantOn(member, false),
          }) ?? [],
        ].flat(),
      );
    }
  }
  if (isRewritten) {
    const code = explicitConstructor(
      constructor,
      initialValues,
      base && baseCode,
      carrier,
    );
    // It has to follow its overloads.
    const lastOverload = members.findLastIndex(({ text }) =>
      /\bconstructor\s*\(/.test(text),
    );
    if (code) members.splice(lastOverload + 1, 0, code);
    else
      lost.add(
        `the constructor${isOrdered ? ", with the initial values" : ""}`,
      );
  }
  if (
    checker
      .getSymbolAtLocation(node.name!)!
      .declarations!.some(ts.isModuleDeclaration) ||
    isChanged(node, carrier.files, checker, node)
  )
    lost.add("what other statements add to the class");

  const inherited = base
    ? checker.getTypeAtLocation(parent!).getProperties()
    : [];
  for (const [name, property] of properties)
    property.isInherited =
      inherited.some((each) => each.name === name) &&
      (!own.has(name) || !property.initializer);
  for (const { name, flags } of inherited)
    if (flags & ts.SymbolFlags.Accessor && isStored(name))
      lost.add(
        `the accessor ${name} of the base class, which a property cannot override`,
      );
  const awoken = inherited.flatMap(({ name, valueDeclaration: member }) =>
    member && !carrier.targets.has(member.parent)
      ? decoratorsOn(member).flatMap((each) => {
          const decorator = typeormNameOf(each, checker);
          return decorator && !(isStored(name) && MAPPING.test(decorator))
            ? `@${decorator} on ${name}`
            : [];
        })
      : [],
  );
  return {
    base,
    isAbstract:
      (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract) !== 0,
    decorators: decoratorsOf(node, true),
    members,
    lost: [...lost],
    awoken,
  };
}
