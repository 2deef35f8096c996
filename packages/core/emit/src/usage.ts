import {
  bodyOf,
  type Constructor,
  type Declaration,
  type Method,
  type Property,
} from "./declarations";
import { isList, isNode, type Expression, type RawCode } from "./expressions";
import { KIND, type CodeSymbol } from "./symbols";
import type { TypeNode } from "./types";

/** What the declarations of a file refer to. */
export class Usage {
  /** Each symbol, and whether it is needed at run time. */
  readonly symbols = new Map<CodeSymbol, boolean>();
  readonly rawGlobals: string[] = [];
  /** The names that functions and aliases declare for themselves, and which would hide a symbol in their bodies. */
  readonly locals: string[] = [];
  hasRawCode = false;
  hasDeferredType = false;

  constructor(declarations: readonly Declaration[]) {
    for (const declaration of declarations) this.#declaration(declaration);
  }

  #declaration(node: Declaration): void {
    switch (node.kind) {
      case "class":
        this.#expression(node.decorators);
        this.#expression(node.extends);
        this.#expression(node.copiedDecorators);
        this.#expression(node.copiedMembers);
        for (const symbol of node.implements ?? []) this.#typeSymbol(symbol);
        for (const member of node.members) this.#member(member);
        if (node.classConstructor) this.#callable(node.classConstructor);
        return;
      case "function":
        return this.#callable(node);
      case "interface":
        for (const symbol of node.extends) this.#typeSymbol(symbol);
        return this.#type({ kind: "object", members: node.members });
      case "alias":
        for (const { name, default: fallback } of node.parameters ?? []) {
          if (!this.locals.includes(name)) this.locals.push(name);
          if (fallback) this.#type(fallback);
        }
        return this.#type(node.type);
      case "constant":
        if (node.type) this.#type(node.type);
        return this.#expression(node.value);
      case "statement":
        return this.#expression(node.call);
      case "copied":
        return this.#raw(node.code);
      case "fixed":
        for (const symbol of Object.values(node.symbols))
          if (node.types?.includes(symbol)) this.#typeSymbol(symbol);
          else this.#expression(symbol);
        return;
    }
  }

  #member(member: Property | Method): void {
    this.#expression(member.decorators);
    if (member.kind === "property") {
      this.#type(member.type);
      this.#expression(member.copiedDecorators);
      return this.#expression(member.initializer);
    }
    // What a stub throws has no use for the parameters, so their names stay free for types.
    const { parameters, returnType, body } = member;
    this.#callable(
      { parameters, returnType, body: bodyOf(member) },
      body === undefined,
    );
  }

  #callable(
    { parameters, returnType, body }: Constructor & { returnType?: TypeNode },
    isStub = false,
  ): void {
    for (const { name, decorators, type } of parameters) {
      if (!isStub) this.locals.push(name);
      this.#expression(decorators);
      this.#type(type);
    }
    if (returnType) this.#type(returnType);
    for (const statement of body) {
      if (statement.kind === "const") this.locals.push(statement.local.name);
      this.#expression(statement.value);
    }
  }

  #typeSymbol(symbol: CodeSymbol): void {
    if (!this.symbols.has(symbol)) this.symbols.set(symbol, false);
  }

  #raw({ globals, symbols = [] }: Pick<RawCode, "globals" | "symbols">): void {
    for (const { symbol, isValue } of symbols)
      if (isValue) this.symbols.set(symbol, true);
      else this.#typeSymbol(symbol);
    this.hasRawCode = true;
    this.rawGlobals.push(...globals);
  }

  #type(type: TypeNode): void {
    if (typeof type === "string") return;
    switch (type.kind) {
      case "reference":
        this.#typeSymbol(type.symbol);
        return type.args?.forEach((argument) => this.#type(argument));
      case "array":
        return this.#type(type.item);
      case "indexed":
        return this.#type(type.object);
      case "union":
      case "intersection":
        return type.members.forEach((member) => this.#type(member));
      case "object":
        return type.members.forEach((member) => this.#type(member.type));
      case "deferred":
        this.hasDeferredType = true;
        return this.#type(type.type);
      case "raw":
        return this.#raw(type);
    }
  }

  #expression(value: Expression): void {
    if (typeof value !== "object" || value === null) return;
    if (isList(value)) {
      for (let index = 0; index < value.length; index++)
        this.#expression(value[index]);
      return;
    }
    if (!isNode(value)) {
      for (const key in value) {
        const item = value[key];
        if (typeof item === "object") this.#expression(item);
      }
      return;
    }
    switch (value[KIND]) {
      case "symbol":
        return void this.symbols.set(value, true);
      case "call":
        this.symbols.set(value.callee, true);
        return this.#expression(value.args);
      case "member":
        return this.#expression(value.object);
      case "arrow":
        return this.#expression(value.body);
      case "cast":
        this.#type(value.type);
        return this.#expression(value.value);
      case "raw":
        return this.#raw(value);
    }
  }
}
