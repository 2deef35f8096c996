import { createRequire } from "node:module";
import type {
  Expression,
  ExpressionStatement,
  ObjectExpression,
  Program,
  Property,
} from "acorn";

// Most schemas have no function to copy, and so never load the parser.
const load = createRequire(import.meta.url);

/** What is there in any module on any runtime. A fixed list keeps the output the same everywhere. */
const GLOBALS = new Set(
  `Array ArrayBuffer BigInt Boolean Buffer DataView Date Error Infinity Intl JSON Map Math NaN Number Object Promise
   RangeError Reflect RegExp Set String Symbol TextDecoder TextEncoder TypeError URL Uint8Array atob btoa decodeURI
   decodeURIComponent encodeURI encodeURIComponent globalThis isFinite isNaN parseFloat parseInt structuredClone
   undefined`.split(/\s+/),
);

export interface FunctionSource {
  /** As an expression. */
  text: string;
  globals: string[];
  /** What it uses from the place where it was written, and would not find in another file. */
  captured: string[];
}

/** The source of a function, or undefined for a native or bound one. */
export function functionSource(value: unknown): FunctionSource | undefined {
  const text = asExpression(Function.prototype.toString.call(value));
  const program = text === undefined ? undefined : tryParse(`(${text})`);
  if (!program) return undefined;
  const { analyze } = load("eslint-scope") as typeof import("eslint-scope");
  const { scopes, globalScope } = analyze(
    program as Parameters<typeof analyze>[0],
    { ecmaVersion: 2022, sourceType: "module" },
  );
  const free = [
    ...new Set(globalScope!.through.map(({ identifier }) => identifier.name)),
  ];
  const usesThis = scopes.some(
    (scope) => (scope as { thisFound?: boolean }).thisFound,
  );
  return {
    text: text!,
    globals: free.filter((name) => GLOBALS.has(name) && name !== "undefined"),
    captured: [
      ...free.filter((name) => !GLOBALS.has(name)),
      ...(usesThis ? ["this"] : []),
    ],
  };
}

export function tryParse(text: string): Program | undefined {
  const { parse } = load("acorn") as typeof import("acorn");
  try {
    return parse(text, {
      ecmaVersion: "latest",
      sourceType: "module",
      ranges: true,
    });
  } catch {
    return undefined;
  }
}

export function expressionIn({ body }: Program): Expression {
  return (body[0] as ExpressionStatement).expression as Expression;
}

/** A method, `to(value) {…}`, is no expression on its own. */
function asExpression(source: string): string | undefined {
  if (tryParse(`(${source})`)) return source;
  const wrapped = `({${source}})`;
  const program = tryParse(wrapped);
  if (!program) return undefined;
  const { value } = (expressionIn(program) as ObjectExpression)
    .properties[0] as Property;
  return `${"async" in value && value.async ? "async " : ""}function ${wrapped.slice(value.start, value.end)}`;
}
