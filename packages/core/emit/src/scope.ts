import type { SourceFile } from "./declarations";
import type { RawCode } from "./expressions";
import { compareText, isUsableName, NameSet } from "./identifiers";
import type { Modules } from "./modules";
import type { CodeSymbol } from "./symbols";
import { Usage } from "./usage";

export interface Binding {
  /** Undefined for a name that the file declares. */
  specifier?: string;
  name: string;
  alias?: string;
  local: string;
  isValue: boolean;
}

/**
 * The local name of every symbol in one file. All clashes are settled here: the file's own names
 * come first, then other generated names, then library imports, and globals last.
 */
export class Scope {
  readonly imports: Binding[] = [];
  readonly importedUnits = new Set<string>();
  readonly hasRawCode: boolean;
  /** The local name of the alias behind deferred types, when the file has any. */
  readonly deferredAlias: string | undefined;
  readonly #declared = new Map<string, string>();
  readonly #locals = new Map<CodeSymbol, string>();

  constructor(file: SourceFile, modules: Modules) {
    const usage = new Usage(file.declarations);
    const bound = new Set(usage.locals);
    const names = new NameSet(usage.locals.concat(usage.rawGlobals));
    const bind = (wanted: string): string => {
      const local = names.claim(wanted, isUsableName);
      bound.add(local);
      return local;
    };

    // Usable names go first, so that an alias never takes the name of another declaration.
    for (const isUsable of [true, false])
      for (const node of file.declarations) {
        if (
          !("name" in node) ||
          this.#declared.has(node.name) ||
          isUsableName(node.name) !== isUsable
        )
          continue;
        const local = bind(node.name);
        this.#declared.set(node.name, local);
        if (node.kind === "reexport")
          this.imports.push({
            specifier: modules.specifier(node.symbol, file.path),
            name: node.symbol.name,
            local,
            isValue: true,
          });
      }

    const bindings = new Map<string, Binding[]>();
    const importSymbol = (symbol: CodeSymbol, isValue: boolean): string => {
      const { name, alias, unit } = symbol;
      const specifier = modules.specifier(symbol, file.path);
      if (specifier === undefined) return this.declaredName(name);
      if (unit !== undefined) this.importedUnits.add(unit);
      const namesakes = bindings.get(name);
      let binding = namesakes?.find(
        (each) => each.specifier === specifier && each.alias === alias,
      );
      if (!binding) {
        binding = {
          specifier,
          name,
          alias,
          local: bind(alias ?? name),
          isValue,
        };
        if (namesakes) namesakes.push(binding);
        else bindings.set(name, [binding]);
        this.imports.push(binding);
      }
      binding.isValue ||= isValue;
      return binding.local;
    };
    usage.symbols.forEach((isValue, symbol) => {
      if (symbol.unit !== undefined)
        this.#locals.set(symbol, importSymbol(symbol, isValue));
    });
    usage.symbols.forEach((isValue, symbol) => {
      if (symbol.unit === undefined && symbol.module !== undefined)
        this.#locals.set(symbol, importSymbol(symbol, isValue));
    });
    usage.symbols.forEach((_, symbol) => {
      if (this.#locals.has(symbol)) return;
      this.#locals.set(
        symbol,
        bound.has(symbol.name) ? `globalThis.${symbol.name}` : symbol.name,
      );
      if (usage.hasDeferredType) names.claim(symbol.name);
    });

    this.deferredAlias = usage.hasDeferredType ? names.claim("Ref") : undefined;
    this.hasRawCode = usage.hasRawCode;
    this.imports.sort(compareImports);
  }

  nameOf(symbol: CodeSymbol): string {
    return this.#locals.get(symbol) ?? symbol.name;
  }

  textOf({ text, symbols }: Pick<RawCode, "text" | "symbols">): string {
    return symbols
      ? text
          .split("\0")
          .map((part, index) =>
            index % 2 ? this.nameOf(symbols[Number(part)]!.symbol) : part,
          )
          .join("")
      : text;
  }

  declaredName(exported: string): string {
    return this.#declared.get(exported) ?? exported;
  }
}

/** Packages first, then the project's files. */
function compareImports(a: Binding, b: Binding): number {
  if (a.specifier === b.specifier) return compareText(a.name, b.name);
  return (
    Number(a.specifier![0] === ".") - Number(b.specifier![0] === ".") ||
    compareText(a.specifier!, b.specifier!)
  );
}
