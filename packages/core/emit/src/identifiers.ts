const words = (text: string): string[] => text.trim().split(/\s+/);

const RESERVED_WORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield
`);

/** Not allowed as the name of a type, or read as an operator where a type should start. */
const TYPE_WORDS = words(`
  any bigint boolean never number object string symbol undefined unknown
  abstract as asserts infer intrinsic keyof readonly type unique
`);

/** What compiled output, its helpers and decorator metadata rely on without naming it in our source. */
const RUNTIME_NAMES = words(`
  exports module require globalThis __dirname __filename __decorate __metadata __param
  Array BigInt Boolean Function Infinity NaN Number Object Promise Reflect String Symbol
`);

const UNUSABLE = new Set([...RESERVED_WORDS, ...TYPE_WORDS, ...RUNTIME_NAMES]);

/** Whether text can follow a dot or stand as a key without quotes. */
export function isIdentifierName(text: string): boolean {
  return (
    /^[A-Za-z_$][\w$]*$/.test(text) ||
    (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text) &&
      !/[\uD800-\uDFFF]/.test(text))
  );
}

/** Whether a module can declare or import this name and still compile and load. */
export function isUsableName(name: string): boolean {
  return !UNUSABLE.has(name) && isIdentifierName(name);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `order-line` gives `OrderLine`, and `2fa` gives `_2fa`. */
export function pascalCase(text: string): string {
  const parts = text.split(/[^\p{L}\p{Nd}$]+|[\u{10000}-\u{10FFFF}]+/u);
  const name = parts
    .map(capitalise)
    .join("")
    .replace(/[^\p{ID_Continue}$]/gu, "");
  return isIdentifierName(name) ? name : `_${name}`;
}

/** Hands out distinct names: `Name`, then `Name_`, `Name_2` and so on. */
export class NameSet {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  claim(
    wanted: string,
    isAllowed: (name: string) => boolean = () => true,
  ): string {
    let name = wanted;
    for (let count = 1; this.#taken.has(name) || !isAllowed(name); count++)
      name = count === 1 ? `${wanted}_` : `${wanted}_${count}`;
    this.#taken.add(name);
    return name;
  }
}

/** `export *` skips `default`, and a module that exports `then` cannot be awaited. */
export const UNEXPORTABLE_NAMES: readonly string[] = [
  "default",
  "then",
  "__esModule",
  "__proto__",
];

/** Orders by code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
