import { isIdentifierName } from "./identifiers";
import {
  globalSymbol,
  importedSymbol,
  type CodeSymbol,
  type RawSymbol,
} from "./symbols";

const KEYWORDS = [
  "string",
  "number",
  "boolean",
  "bigint",
  "object",
  "unknown",
  "never",
  "null",
  "undefined",
  "void",
  "any",
] as const;

export type Keyword = (typeof KEYWORDS)[number];

export type TypeNode =
  | Keyword
  | {
      readonly kind: "reference";
      readonly symbol: CodeSymbol;
      readonly args?: readonly TypeNode[];
    }
  | { readonly kind: "array"; readonly item: TypeNode }
  | { readonly kind: "union"; readonly members: readonly TypeNode[] }
  | { readonly kind: "intersection"; readonly members: readonly TypeNode[] }
  | {
      readonly kind: "indexed";
      readonly object: TypeNode;
      readonly key: string;
    }
  | { readonly kind: "parameter"; readonly name: string }
  | { readonly kind: "literal"; readonly value: string | number }
  | { readonly kind: "object"; readonly members: readonly PropertySignature[] }
  | { readonly kind: "deferred"; readonly type: TypeNode }
  | {
      readonly kind: "raw";
      readonly text: string;
      readonly globals: readonly string[];
      readonly symbols?: readonly RawSymbol[];
    };

export interface Documentation {
  readonly text?: string;
  readonly deprecated?: string;
  /** The text comes from a comment in someone's code, so its tags stay tags. */
  readonly keepsTags?: boolean;
}

export interface PropertySignature {
  name: string;
  type: TypeNode;
  isOptional?: boolean;
  isReadonly?: boolean;
  doc?: Documentation;
}

function isKeyword(text: string): text is Keyword {
  return (KEYWORDS as readonly string[]).includes(text);
}

export function referenceType(
  symbol: CodeSymbol,
  ...args: TypeNode[]
): TypeNode {
  return args.length > 0
    ? { kind: "reference", symbol, args }
    : { kind: "reference", symbol };
}

export function arrayType(item: TypeNode): TypeNode {
  return { kind: "array", item };
}

export function unionType(types: readonly TypeNode[]): TypeNode {
  const members = types.flatMap((type) =>
    typeof type === "object" && type.kind === "union" ? type.members : type,
  );
  if (members.includes("any")) return "any";
  if (members.includes("unknown")) return "unknown";
  const distinct = [...new Set(members)].filter((type) => type !== "never");
  return distinct.length > 1
    ? { kind: "union", members: distinct }
    : (distinct[0] ?? "never");
}

export function intersectionType(types: readonly TypeNode[]): TypeNode {
  return types.length === 1
    ? types[0]!
    : { kind: "intersection", members: types };
}

export function objectType(members: readonly PropertySignature[]): TypeNode {
  return { kind: "object", members };
}

/** `Name["key"]["key"]` */
export function indexedType(symbol: CodeSymbol, ...keys: string[]): TypeNode {
  return keys.reduce<TypeNode>(
    (object, key) => ({ kind: "indexed", object, key }),
    referenceType(symbol),
  );
}

/** A type parameter of the alias that it is used in. */
export function parameterType(name: string): TypeNode {
  return { kind: "parameter", name };
}

export function nullableType(type: TypeNode): TypeNode {
  if (
    type === "unknown" ||
    type === "any" ||
    type === "never" ||
    type === "null" ||
    (typeof type === "object" && type.kind === "union")
  )
    return unionType([type, "null"]);
  return { kind: "union", members: [type, "null"] };
}

export function literalType(value: string | number): TypeNode {
  return { kind: "literal", value };
}

/**
 * The same type behind an alias. `emitDecoratorMetadata` reads a class that a decorated member
 * names directly while the file loads, which fails in an import cycle.
 */
export function deferredType(type: TypeNode): TypeNode {
  return { kind: "deferred", type };
}

/** A TypeScript type as text, such as `string` or `Date`, or a type to import. */
export type TypeMapping = string | { name: string; importPath: string };

export function mappedType(mapping: TypeMapping): TypeNode {
  if (typeof mapping !== "string")
    return referenceType(importedSymbol(mapping.importPath, mapping.name));
  const text = mapping.trim();
  if (isKeyword(text)) return text;
  if (/^\w+(\[\])+$/.test(text))
    return arrayType(mappedType(text.slice(0, -2)));
  if (isIdentifierName(text)) return referenceType(globalSymbol(text));
  return { kind: "raw", text, globals: text.match(/\b[A-Z][\w$]*/g) ?? [] };
}
