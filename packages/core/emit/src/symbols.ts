/** Marks a node of the code model, so that plain data can never be taken for one. */
export const KIND: unique symbol = Symbol.for("schemawright.kind");

/** A name and where it comes from. Imports are derived from the symbols that a file uses. */
export interface CodeSymbol {
  readonly [KIND]: "symbol";
  readonly name: string;
  /** A module specifier. A relative one starts at the output folder. */
  readonly module?: string;
  /** The generated unit that declares it. With neither this nor a module, it is a global. */
  readonly unit?: string;
  /** The local name to prefer. */
  readonly alias?: string;
}

export interface RawSymbol {
  readonly symbol: CodeSymbol;
  readonly isValue: boolean;
}

/** All symbols have one shape, which keeps the code that reads them fast. */
function symbol(
  name: string,
  module?: string,
  unit?: string,
  alias?: string,
): CodeSymbol {
  return { name, module, unit, alias, [KIND]: "symbol" };
}

export function importedSymbol(
  module: string,
  name: string,
  alias?: string,
): CodeSymbol {
  return symbol(name, module, undefined, alias === name ? undefined : alias);
}

export function generatedSymbol(unit: string, name: string = unit): CodeSymbol {
  return symbol(name, undefined, unit);
}

export function globalSymbol(name: string): CodeSymbol {
  return symbol(name);
}
