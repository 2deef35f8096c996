import type { Location } from "@schemawright/diagnostics";
import type { Header } from "../output/header";

/** The place in a generated file of a position below its header. */
export function locateInBody(
  file: string,
  { body, lineOffset }: Header,
  position: number,
): Location {
  const lines = body.slice(0, position).split("\n");
  return {
    file,
    line: lineOffset + lines.length,
    column: lines.at(-1)!.length + 1,
  };
}
