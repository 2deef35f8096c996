import { local, type Call, type Expression, type RawCode } from "./expressions";
import type { Statement } from "./statements";
import type { CodeSymbol } from "./symbols";
import type { Documentation, PropertySignature, TypeNode } from "./types";

export interface Property extends PropertySignature {
  kind: "property";
  decorators: Call[];
  /** Whole decorators, each with its `@`, as someone wrote them. */
  copiedDecorators?: readonly RawCode[];
  /** Such as `private`. */
  modifier?: string;
  initializer?: Expression;
  /** Emits no class field, which would shadow an accessor on the prototype. */
  isDeclared?: boolean;
}

export interface MethodParameter {
  name: string;
  type: TypeNode;
  decorators: Call[];
  isOptional?: boolean;
}

export interface Method {
  kind: "method";
  name: string;
  doc?: Documentation;
  decorators: Call[];
  parameters: MethodParameter[];
  returnType: TypeNode;
  /** A method is async unless it says otherwise. */
  isSync?: boolean;
  /** An optional method is only a signature, which is gone at run time. It takes no parameters. */
  isOptional?: boolean;
  /** What a method without a body throws, until the user fills it in. */
  throws?: Expression;
  body?: readonly Statement[];
}

export interface ConstructorParameter extends MethodParameter {
  /** Such as `private readonly`, which makes it a property too. */
  modifier?: string;
}

export interface Constructor {
  parameters: readonly ConstructorParameter[];
  body: readonly Statement[];
}

interface Named {
  /** The exported name. It may be a reserved word; the local name is settled when the file is printed. */
  name: string;
  doc?: Documentation;
  /** The file keeps it to itself. */
  isLocal?: boolean;
}

export interface ClassDeclaration extends Named {
  kind: "class";
  decorators: Call[];
  isAbstract?: boolean;
  extends?: CodeSymbol;
  implements?: CodeSymbol[];
  members: (Property | Method)[];
  classConstructor?: Constructor;
  copiedDecorators?: readonly RawCode[];
  /** Whole members, as someone wrote them. */
  copiedMembers?: readonly RawCode[];
}

export interface InterfaceDeclaration extends Named {
  kind: "interface";
  extends: CodeSymbol[];
  members: PropertySignature[];
}

export interface EnumDeclaration extends Named {
  kind: "enum";
  /** Makes it a constant object, which is plain JavaScript. The type of that name is then a declaration of its own. */
  isObject?: boolean;
  members: { name: string; value: string | number; doc?: Documentation }[];
}

export interface TypeAlias extends Named {
  kind: "alias";
  parameters?: readonly { name: string; default?: TypeNode }[];
  type: TypeNode;
}

export interface Constant extends Named {
  kind: "constant";
  /** The layout is Prettier's only for a name with names as its arguments. */
  type?: TypeNode;
  value: Expression;
}

/** Something imported, passed on as both the value and the type that it may be. */
export interface Reexport extends Named {
  kind: "reexport";
  symbol: CodeSymbol;
}

export interface FunctionDeclaration extends Named {
  kind: "function";
  isAsync?: boolean;
  parameters: readonly MethodParameter[];
  returnType: TypeNode;
  body: readonly Statement[];
}

export interface CallStatement {
  kind: "statement";
  call: Call;
}

/** A helper that is the same in every project. */
export interface FixedCode {
  kind: "fixed";
  name: string;
  /** As Prettier lays it out by default once each `$Name` has lost its sign. `$self` is its own name. */
  text: string;
  /** What each `$Name` stands for. */
  symbols: Readonly<Record<string, CodeSymbol>>;
  /** Those of the symbols that are only types, and so are imported as such. */
  types?: readonly CodeSymbol[];
}

/** A declaration as someone wrote it, without `export`. */
export interface CopiedDeclaration extends Named {
  kind: "copied";
  code: RawCode;
  isType: boolean;
}

export type Declaration =
  | ClassDeclaration
  | InterfaceDeclaration
  | EnumDeclaration
  | TypeAlias
  | Constant
  | Reexport
  | FunctionDeclaration
  | CallStatement
  | FixedCode
  | CopiedDeclaration;

export interface SourceFile {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  declarations: readonly Declaration[];
  /** The paths of generated files whose exports this one passes on. */
  reexports?: readonly string[];
}

/** A stub names its parameters, so that it compiles under `noUnusedParameters`. */
export function bodyOf({
  body,
  throws,
  parameters,
  isOptional,
}: Method): readonly Statement[] {
  if (body || isOptional) return body ?? [];
  const throwing: Statement = { kind: "throw", value: throws };
  if (parameters.length === 0) return [throwing];
  const names = parameters.map(({ name }) => local(name));
  return [
    { kind: "void", value: names.length > 1 ? names : names[0] },
    throwing,
  ];
}
