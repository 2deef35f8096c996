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
    if (!value.includes("#")) return (this.#checkNames(value), value);
    // A module of the package's own `imports` starts with an escaped `#`.
    const [, module, name, inner, more] =
      /^((?:\\?#)?[^#"'<{|&]+)#([\w$]+)(#?)([^#]*)$/.exec(value.trim()) ?? [];
    if (module === undefined) return undefined;
    const rest = (inner ? "." : "") + more!.replace(/\s+as\s+[\w$]+/, "");
    this.#checkNames(rest, name);
    return `${this.#rebased(module.replace(/^\\/, ""))}#${name}${rest}`;
  };

  #rebased(module: string): string {
    if (!/^\.\.?(\/|$)/.test(module)) return module;
    // The path goes through the module's folder, since a module may be called as the new folder is.
    const target = posix.join(this.from, module);
    const path = posix.join(
      posix.relative(this.to, posix.dirname(target)),
      posix.basename(target),
    );
    return path.startsWith("../") ? path : `./${path}`;
  }

  #checkNames(text: string, imported?: string): void {
    const code = text.replace(/"[^"]*"|'[^']*'|\{T\}/g, "");
    for (const name of code.match(/(?<![.\w$])[A-Z][\w$]*(?![\w$]|\??:)/g) ??
      [])
      if (name !== imported && !(name in globalThis) && !GLOBAL_TYPE.test(name))
        this.onUnknown(name);
  }
}
