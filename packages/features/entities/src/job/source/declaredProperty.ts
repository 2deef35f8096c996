import {
  arrayType,
  capitalise,
  deferredType,
  globalSymbol,
  literalType,
  mappedType,
  nullableType,
  referenceType,
  unionType,
  type RawCode,
  type TypeNode,
} from "@schemawright/emit";
import { ts } from "ts-morph";
import type { DeclaredProperty } from "../../application";
import type { Carrier } from "./carrier";
import { locationOf } from "./locationOf";

const { TypeFlags } = ts;
const KINDS: Record<string, ts.TypeFlags> = {
  string: TypeFlags.StringLike,
  number: TypeFlags.NumberLike,
  boolean: TypeFlags.BooleanLike,
};

const rawType = (
  { text, globals, symbols }: RawCode,
  suffix = "",
): TypeNode => ({
  kind: "raw",
  text: suffix ? `(${text})${suffix}` : text,
  globals,
  symbols,
});

/** One property of a schema's `T`. `owner` is where that is written. Undefined if nothing is known of its type. */
export function declaredProperty(
  symbol: ts.Symbol,
  owner: ts.TypeNode | undefined,
  carrier: Carrier,
): DeclaredProperty | undefined {
  const { checker } = carrier;
  const type = checker.getTypeOfSymbol(symbol);
  const declaration = symbol.declarations?.[0] as
    ts.PropertyDeclaration | undefined;
  const written = declaration?.type;
  if (
    !written &&
    !declaration?.initializer &&
    type.flags & (TypeFlags.Any | TypeFlags.Unknown)
  )
    return undefined;
  const members = (type.isUnion() ? type.types : [type]).flatMap((each) =>
    each.isIntersection() ? each.types : each,
  );
  const isOpen = members.some(
    ({ flags }) => flags & (TypeFlags.Any | TypeFlags.Unknown),
  );
  const isOptional = (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  const modifiers = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  const defined = isOptional
    ? checker.typeToString(type).replace(/ \| undefined$/, "")
    : checker.typeToString(type);

  function typeNode(): TypeNode | undefined {
    const direct = written && asWritten(written, type, isOptional, carrier);
    if (direct) return direct;
    if (
      /^(?:(?:string|number|boolean|bigint|Date|null|undefined)(?:\[\])*(?: \| |$))+$/.test(
        defined,
      )
    )
      return unionType(defined.split(" | ").map(mappedType));
    // The type was computed, as by a validation library, so only its owner can name it.
    const whole =
      owner &&
      !(declaration && ts.isClassDeclaration(declaration.parent)) &&
      carrier.carry(owner);
    if (whole) return rawType(whole, `[${JSON.stringify(symbol.name)}]`);
    return declaration?.initializer && enumOf(declaration.initializer, carrier);
  }

  return {
    type: typeNode,
    text: defined,
    isOptional,
    isReadonly: (modifiers & ts.ModifierFlags.Readonly) !== 0,
    modifier:
      modifiers & ts.ModifierFlags.Private
        ? "private"
        : modifiers & ts.ModifierFlags.Protected
          ? "protected"
          : undefined,
    location: declaration && locationOf(declaration.name ?? declaration),
    refusesNull: !checker.isTypeAssignableTo(checker.getNullType(), type),
    allowsNull:
      isOpen ||
      members.some(({ flags }) => flags & TypeFlags.Null) ||
      /\bnull\b/.test(written?.getText().replace(/[<{[(][^]*/, "") ?? ""),
    accepts: (kind) =>
      isOpen ||
      members.some((each) =>
        kind === "array"
          ? checker.isArrayLikeType(each)
          : kind === "Date"
            ? each.symbol?.name === "Date"
            : each.flags & KINDS[kind]! ||
              each.symbol?.name === capitalise(kind),
      ),
    isInherited: false,
  };
}

/** A union or a mapped type may have changed what one declaration of its property says. Undefined if that is more than a `null`. */
function asWritten(
  node: ts.TypeNode,
  actual: ts.Type,
  isOptional: boolean,
  carrier: Carrier,
): TypeNode | undefined {
  const { checker } = carrier;
  const written = checker.getTypeFromTypeNode(node);
  const has = (type: ts.Type, flag: ts.TypeFlags): boolean =>
    (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & flag);
  const differsIn = (flag: ts.TypeFlags): boolean =>
    has(written, flag) !== has(actual, flag);
  if (
    checker.getNonNullableType(written) !==
      checker.getNonNullableType(actual) ||
    (differsIn(TypeFlags.Undefined) && !isOptional) ||
    (differsIn(TypeFlags.Null) && has(written, TypeFlags.Null))
  )
    return undefined;
  const type = convert(node, carrier);
  return type && differsIn(TypeFlags.Null) ? nullableType(type) : type;
}

/** The type of `state = State.Open`, or of `money = new Money()`. */
function enumOf(
  initializer: ts.Expression,
  carrier: Carrier,
): TypeNode | undefined {
  const isNamed = ts.isNewExpression(initializer)
    ? !initializer.typeArguments
    : ts.isPropertyAccessExpression(initializer) &&
      carrier.checker.getTypeAtLocation(initializer).flags & TypeFlags.EnumLike;
  const code = isNamed
    ? carrier.carry((initializer as ts.NewExpression).expression)
    : undefined;
  return code && rawType(code);
}

/** In the code model where that is simple, which saves the file a pass through Prettier. */
function convert(node: ts.TypeNode, carrier: Carrier): TypeNode | undefined {
  if (ts.isParenthesizedTypeNode(node)) return convert(node.type, carrier);
  if (ts.isUnionTypeNode(node) || ts.isArrayTypeNode(node)) {
    const parts = (
      ts.isUnionTypeNode(node) ? node.types : [node.elementType]
    ).map((each) => convert(each, carrier));
    if (!parts.every((part) => part !== undefined)) return undefined;
    return ts.isUnionTypeNode(node) ? unionType(parts) : arrayType(parts[0]!);
  }
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal))
    return literalType(node.literal.text);
  if (
    /^(string|number|boolean|bigint|object|unknown|any|null|undefined)$/.test(
      node.getText(),
    )
  )
    return mappedType(node.getText());
  const code = carrier.carry(node);
  if (
    !code ||
    !ts.isTypeReferenceNode(node) ||
    node.typeArguments ||
    !ts.isIdentifier(node.typeName)
  )
    return code && rawType(code);
  const symbol = code.symbols![0]?.symbol;
  if (!symbol) return referenceType(globalSymbol(code.text));
  // Decorator metadata would read a generated class while it may still be loading.
  const isClass =
    symbol.unit !== undefined &&
    carrier.checker.getTypeFromTypeNode(node).isClass();
  return isClass ? deferredType(referenceType(symbol)) : referenceType(symbol);
}
