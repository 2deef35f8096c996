import { posix } from "node:path";

/** These are global, but only the compiler knows them. */
const GLOBAL_TYPE =
  /^(Partial|Required|Readonly(Array|Map|Set)?|Record|Pick|Omit|Exclude|Extract|NonNullable|ReturnType|InstanceType|Parameters|Awaited|PropertyKey|PromiseLike|(Async)?Iterable|(Upper|Lower)case|FileList|NodeJS)$/;

/** Rewrites the types in options, whose modules started at the old output and have to start at the new. */
export class TypeText {
  /** `from` and `to` are absolute. `onUnknown` hears of a name that only the old file can have had in scope. */
  constructor(
    readonly from: string,
    readonly to: string,
    readonly onUnknown: (name: string) => void,
  ) {}

  readonly read = (value: unknown): string | undefined => {
    if (typeof value !== "string" || value.trim() === "") return undefined;
    if (!value.includes("#")) return this.#inline(value);
    // A module of the package's own `imports` starts with an escaped `#`.
    const [, module, name, inner, more] =
      /^((?:\\?#)?[^#"'<{|&]+)#([\w$]+)(#?)([^#]*)$/.exec(value.trim()) ?? [];
    if (module === undefined) return undefined;
    const rest = (inner ? "." : "") + more!.replace(/\s+as\s+[\w$]+/, "");
    return `${this.#rebased(module.replace(/^\\/, ""))}#${name}${this.#inline(rest, name)}`;
  };

  /** TypeScript's own text, which may have an `import("./module")`. */
  #inline(text: string, imported?: string): string {
    this.#checkNames(text, imported);
    return text.replace(/(?<=\bimport\(\s*["'])[^"']+/g, (module) =>
      this.#rebased(module),
    );
  }

  #rebased(module: string): string {
    if (!/^\.\.?(\/|$)/.test(module)) return module;
    const target = posix.join(this.from, module);
    // The path goes through a named module's folder, since the module may be called as the new folder is.
    const path = /(^|\/)\.\.?\/?$/.test(module)
      ? posix.relative(this.to, target)
      : posix.join(
          posix.relative(this.to, posix.dirname(target)),
          posix.basename(target),
        );
    return /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
  }

  #checkNames(text: string, imported?: string): void {
    const code = text.replace(/"[^"]*"|'[^']*'|\{T\}/g, "");
    for (const name of code.match(/(?<![.\w$])[A-Z][\w$]*(?![\w$]|\??:)/g) ??
      [])
      if (name !== imported && !(name in globalThis) && !GLOBAL_TYPE.test(name))
        this.onUnknown(name);
  }
}
