import { sep } from "node:path";
import { getHeapStatistics } from "node:v8";
import {
  splitLines,
  codeFrame,
  fail,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { displayPath } from "../displayPath";
import type { OutputFile } from "../output/output";
import type { OutputFolder } from "../output/outputFolder";
import { programOf } from "./programOf";

/** Where in the input a declaration, or a member of it, came from. */
export type Origin = (
  declaration: string,
  member?: string,
) => Location | undefined;

/** What the compiler needs, in bytes. It has no way to stop short of running out. */
const HEAP_PER_CHARACTER = 128;

/** Type-checks planned files in memory, under the tsconfig that will apply to them. */
export function verifyFiles(
  folder: OutputFolder,
  files: readonly OutputFile[],
  tsconfig: string | undefined,
  origin: Origin | undefined,
  report: Reporter,
): void {
  const refuse = (message: string, fix: string): never =>
    fail("limit-exceeded", message, {
      location: { file: displayPath(folder.root) },
      fix: `${fix}, or check the output with tsc instead.`,
    });
  const size = files.reduce((sum, { text }) => sum + text.length, 0);
  if (size * HEAP_PER_CHARACTER > getHeapStatistics().heap_size_limit)
    refuse(
      "The output is too large to verify in this heap.",
      "Raise Node's --max-old-space-size",
    );
  try {
    checkTypes(folder, files, tsconfig, origin, report);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    refuse(
      "The output has a chain of imports that is too long for the compiler.",
      "Use the single-file layout",
    );
  }
}

function checkTypes(
  folder: OutputFolder,
  files: readonly OutputFile[],
  tsconfig: string | undefined,
  origin: Origin | undefined,
  report: Reporter,
): void {
  const texts = new Map(
    files.map(({ path, text }) => [
      folder.pathOf(path).replaceAll(sep, "/"),
      text,
    ]),
  );
  const program = programOf(texts, tsconfig);
  for (const path of texts.keys()) {
    const file = program.getSourceFile(path)!;
    for (const { code, messageText, start = 0, length } of [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]) {
      const { line, character } = file.getLineAndCharacterOfPosition(start);
      const frame = codeFrame(
        splitLines(file.text),
        line + 1,
        character + 1,
        length,
      );
      const inOutput = {
        file: displayPath(file.fileName),
        line: line + 1,
        column: character + 1,
        frame,
      };
      const [declaration, member] = ownersOf(file, start);
      const inInput =
        declaration === undefined ? undefined : origin?.(declaration, member);
      report.error(
        "type-error",
        `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n  ")}`,
        {
          location: inInput ?? inOutput,
          related: inInput && {
            message: "The planned output fails here.",
            location: inOutput,
          },
        },
      );
    }
  }
}

/** The names of the declaration and member at a position. For an import, those of its first use. */
function ownersOf(
  file: ts.SourceFile,
  position: number,
): (string | undefined)[] {
  const holds = (node: ts.Node): boolean =>
    node.pos <= position && position < node.end;
  const statement = file.statements.find(holds);
  if (statement && ts.isImportDeclaration(statement)) {
    const bindings = statement.importClause?.namedBindings;
    const elements: readonly ts.ImportSpecifier[] =
      bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const name = (elements.find(holds) ?? elements[0])?.name.text;
    const findUse = (node: ts.Node): ts.Node | undefined =>
      ts.isImportDeclaration(node)
        ? undefined
        : ts.isIdentifier(node) && node.text === name
          ? node
          : ts.forEachChild(node, findUse);
    const use = findUse(file);
    return use ? ownersOf(file, use.end - 1) : [];
  }
  const { name, members } = (statement ?? {}) as {
    name?: ts.Identifier;
    members?: ts.NamedDeclaration[];
  };
  return [
    name?.text,
    (members?.find(holds)?.name as ts.Identifier | undefined)?.text,
  ];
}
