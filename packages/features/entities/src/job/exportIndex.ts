import { basename, dirname } from "node:path";
import {
  importedSymbol,
  isUsableName,
  member,
  pascalCase,
  type CodeSymbol,
  type Expression,
} from "@schemawright/emit";
import { statOrNothing, type LoadedModule } from "@schemawright/files";
import type { ImportStyle } from "./importStyle";

interface Export {
  module: LoadedModule;
  name: string;
  /** For a value that is a property of what is exported. */
  key?: string;
}

const isReference = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** A getter is not run, as it may do anything; those of a compiled `export` are the exception. */
function dataOf(holder: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(
    ([key, { value, enumerable }]) =>
      enumerable && isReference(value)
        ? [[key, value] as [string, unknown]]
        : [],
  );
}

export function exportsOf({ exports }: LoadedModule): [string, unknown][] {
  return Object.keys(exports).flatMap((name): [string, unknown][] => {
    try {
      return [[name, exports[name]]];
    } catch {
      return [];
    }
  });
}

/** An alias can only be declared after what it names, so the first name of a value is its own. A default export comes last. */
function inOrderOfDeclaration(module: LoadedModule): [string, unknown][] {
  const declared: string[] =
    module.text?.match(
      /(?<=\b(?:const|let|var|class|enum|function)\s+)[\w$]+/g,
    ) ?? [];
  const rank = (name: string): number =>
    declared.includes(name)
      ? declared.indexOf(name)
      : declared.length + Number(name === "default");
  return exportsOf(module).sort(([a], [b]) => rank(a) - rank(b));
}

/** Finds by identity which module exports a value. The first to have run is the one that declares it. */
export class ExportIndex {
  readonly #byValue = new Map<unknown, Export>();

  constructor(
    readonly modules: readonly LoadedModule[],
    readonly style: ImportStyle,
  ) {
    const add = (value: unknown, found: Export): void => {
      if (isReference(value) && !this.#byValue.has(value))
        this.#byValue.set(value, found);
    };
    // What only a package's own files import cannot be named from outside.
    const inner = modules
      .filter(
        (module) => style.packageOf(module.path) && module.text !== undefined,
      )
      .map(({ path }) => packageFolder(path));
    const reachable = modules.filter(
      ({ path, text }) =>
        style.packageOf(path) ??
        (text !== undefined &&
          !inner.some((folder) => path.startsWith(folder))),
    );
    for (const module of reachable)
      for (const [name, value] of inOrderOfDeclaration(module))
        add(value, { module, name });
    for (const module of reachable)
      for (const [name, value] of exportsOf(module))
        if (isReference(value) && !Array.isArray(value) && name !== "default")
          for (const [key, item] of dataOf(value))
            add(item, { module, name, key });
  }

  /** Under `strict`, a JavaScript module without types can only be imported if the project allows it. */
  find(value: unknown, isNeeded = false): Expression {
    const found = this.#byValue.get(value);
    if (!found || !(isNeeded || this.#isSound(found.module))) return undefined;
    const symbol = this.#symbolOf(found, value as object);
    return found.key === undefined ? symbol : member(symbol, found.key);
  }

  /** The module that a generated file gets for a specifier, if the import would compile. */
  moduleAt(specifier: string): LoadedModule | undefined {
    const module = this.modules.find(
      ({ path, specifiers }) =>
        (specifier[0] !== "." && specifiers.has(specifier)) ||
        this.style.specifierOf(path) === specifier,
    );
    return module && this.#isSound(module) ? module : undefined;
  }

  /** Every name under which a module of the project exports a value that passes the test. */
  namesWhere(test: (value: unknown) => boolean): Set<string> {
    return new Set(
      this.modules
        .filter(({ text }) => text !== undefined)
        .flatMap(exportsOf)
        .flatMap(([name, value]) =>
          name !== "default" && test(value) ? name : [],
        ),
    );
  }

  classNamed(name: string): CodeSymbol | undefined {
    for (const [value, found] of this.#byValue)
      if (
        typeof value === "function" &&
        value.name === name &&
        found.key === undefined &&
        found.module.text !== undefined
      )
        return this.#symbolOf(found, value);
    return undefined;
  }

  /** Whatever a module exports it as, or an enum is called in a module without types. */
  nameOf(value: unknown): string | undefined {
    const { key, name } = this.#byValue.get(value) ?? {};
    return key === undefined && name !== "default" ? name : undefined;
  }

  isTypeToo(value: object): boolean {
    const found = this.#byValue.get(value);
    if (!found || found.key !== undefined) return true;
    const { name, alias = name } = this.#symbolOf(found, value);
    const types = found.module.text?.matchAll(
      /\benum\s+([^\s{]+)\s*\{|\bexport\s+type\s+([^\s=]+)\s*=/g,
    );
    return [...(types ?? [])].some((match) => (match[1] ?? match[2]) === alias);
  }

  #isSound(module: LoadedModule): boolean {
    return this.#hasTypes(module) && this.style.isInReach(module.path);
  }

  #hasTypes({ path, text }: LoadedModule): boolean {
    return (
      text === undefined ||
      /\.[cm]?tsx?$/.test(path) ||
      this.style.tsconfig?.options.allowJs === true ||
      statOrNothing(path.replace(/\.([cm]?)js$/, ".d.$1ts")) !== undefined
    );
  }

  #symbolOf({ module, name }: Export, value: object): CodeSymbol {
    const specifier =
      this.style.packageOf(module.path) ?? this.style.specifierOf(module.path);
    if (name !== "default") return importedSymbol(specifier, name);
    const own =
      typeof value === "function"
        ? value.name
        : /export default (\w+)\s*;?$/m.exec(module.text ?? "")?.[1];
    return importedSymbol(
      specifier,
      name,
      own && isUsableName(own)
        ? own
        : pascalCase(basename(module.path).split(".")[0]!),
    );
  }
}

function packageFolder(path: string): string {
  const folder = dirname(path);
  return folder === path || statOrNothing(`${folder}/package.json`)
    ? folder
    : packageFolder(folder);
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}
