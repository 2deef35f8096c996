import { createRequire } from "node:module";
import type { ts as Compiler } from "ts-morph";
import { displayPath } from "../displayPath";
import type { Tsconfig } from "../project/tsconfig";

const load = createRequire(import.meta.url);

const COMMENTS_AND_STRINGS =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

/** Most modules have none, and so never load the compiler. */
export function hasDecorators(source: string): boolean {
  return /(^|[\s(,;{}])@[A-Za-z_$(]/.test(
    source.replace(COMMENTS_AND_STRINGS, ""),
  );
}

/** JavaScript for a module with decorators, which jiti's own compiler refuses on a field such as `name!: string`. */
export function withoutDecorators(
  source: string,
  fileName: string,
  given: Tsconfig["options"] | undefined,
): string {
  const { ts } = load("ts-morph") as { ts: typeof Compiler };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName: fileName.replace(/\.[cm]ts$/, ".ts"),
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      experimentalDecorators: given?.experimentalDecorators ?? true,
      emitDecoratorMetadata: given ? given.emitDecoratorMetadata : true,
      useDefineForClassFields: given?.useDefineForClassFields ?? false,
    },
  });
  const problem = diagnostics?.find(({ file }) => file);
  if (!problem) return outputText;
  const { line } = problem.file!.getLineAndCharacterOfPosition(problem.start!);
  throw new SyntaxError(
    `${ts.flattenDiagnosticMessageText(problem.messageText, " ")} (${displayPath(fileName)}:${line + 1})`,
  );
}

/**
 * The metadata of a property asks whether its class is defined yet, which in a cycle of imports it is not. jiti would
 * remember that answer for every later use of the import, so this makes the test look at the module itself.
 */
export const withUncachedGuards = (code: string): string =>
  code.replace(
    /typeof (_\w+)\.(\w+) !== "undefined" && (?=\1\.\2\b)/g,
    '((own) => !own || (own.get ? own.get() : own.value) !== undefined)(Object.getOwnPropertyDescriptor($1, "$2")) && ',
  );
