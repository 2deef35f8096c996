import type { RawCode } from "@schemawright/emit";
import { ts } from "ts-morph";
import type { DeclaredClass, DeclaredProperty } from "../../application";
import type { Carrier } from "./carrier";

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

/** Carries over what a `target` has besides its types. Initialisers and decorators go into `properties`. */
export function carryTarget(
  node: ts.ClassDeclaration,
  properties: Map<string, DeclaredProperty>,
  isStored: (name: string) => boolean,
  carrier: Carrier,
): NonNullable<DeclaredClass["target"]> {
  const lost: string[] = [];
  const carry = (
    piece: ts.Node,
    words: string,
    start?: number,
  ): RawCode | undefined =>
    carrier.carry(piece, start) ?? void lost.push(words);
  /** The schema says what TypeORM's own decorators would. */
  const decoratorsOf = (
    owner: ts.HasDecorators,
    isMapped: boolean,
  ): RawCode[] =>
    (ts.getDecorators(owner) ?? [])
      .flatMap((each) => carry(each, each.getText().split("(")[0]!) ?? [])
      .filter(
        ({ symbols }) =>
          !(
            isMapped &&
            symbols![0]?.symbol.module === "typeorm" &&
            /Entity|Column$|To(One|Many)$|^Join/.test(symbols![0].symbol.name)
          ),
      );

  const members: RawCode[] = [];
  const own = new Set<string>();
  for (const member of node.members) {
    const name =
      (member.name as ts.Identifier | undefined)?.text ?? "constructor";
    const property = isOwnProperty(member) ? properties.get(name) : undefined;
    if (property && isOwnProperty(member)) {
      own.add(name);
      property.initializer =
        member.initializer &&
        carry(member.initializer, `the initial value of ${name}`);
      property.copiedDecorators = decoratorsOf(member, isStored(name));
    } else if (
      ts.isConstructorDeclaration(member) &&
      member.parameters.some((each) =>
        ts.isParameterPropertyDeclaration(each, member),
      )
    ) {
      for (const parameter of member.parameters)
        own.add(parameter.name.getText());
      lost.push("the constructor, which declares properties");
    } else if (isStored(name) && member.name) {
      if (!isOwnProperty(member)) lost.push(`the accessor ${name}`);
    } else if (!ts.isSemicolonClassElement(member)) {
      properties.delete(name);
      members.push(...[carry(member, name, startOf(member)) ?? []].flat());
    }
  }

  const parent = node.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  )?.types[0];
  const code =
    parent && !parent.typeArguments && ts.isIdentifier(parent.expression)
      ? carrier.carry(parent.expression)
      : undefined;
  const base = code?.symbols![0]?.symbol;
  if (parent && !base) lost.push(`the base class ${parent.getText()}`);
  const inherited = new Set(
    base
      ? carrier.checker
          .getTypeAtLocation(parent!)
          .getProperties()
          .map(({ name }) => name)
      : [],
  );
  for (const [name, property] of properties)
    property.isInherited =
      inherited.has(name) && (!own.has(name) || !property.initializer);
  return { base, decorators: decoratorsOf(node, true), members, lost };
}
