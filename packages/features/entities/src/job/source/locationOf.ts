import type { Location } from "@schemawright/diagnostics";
import { displayPath } from "@schemawright/files";
import type { ts } from "ts-morph";

export function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(
    node.getStart(),
  );
  return {
    file: displayPath(file.fileName),
    line: line + 1,
    column: character + 1,
  };
}
