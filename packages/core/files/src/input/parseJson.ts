import {
  splitLines,
  codeFrame,
  fail,
  messageOf,
  type DiagnosticCode,
} from "@schemawright/diagnostics";
import { failOnConflict } from "../gitConflict";
import type { InputFile } from "./readInputs";

export function parseJson(
  { name, text }: Pick<InputFile, "name" | "text">,
  code: DiagnosticCode = "syntax-error",
): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    failOnConflict(name, text);
    // Neither the engine's excerpt nor ours may show a token or a secret.
    const isPrivate = /"(headers|secret)"\s*:/.test(text);
    const message = isPrivate
      ? messageOf(error).replace(/^Unexpected token [^]*/, "Unexpected token")
      : messageOf(error);
    const position =
      /at position (\d+)/.exec(message)?.[1] ??
      (message.includes("end of JSON") ? text.trimEnd().length : undefined);
    const before = splitLines(text.slice(0, Number(position)));
    const [line, column] = [before.length, before.at(-1)!.length + 1];
    const place =
      position === undefined
        ? {}
        : {
            line,
            column,
            frame: isPrivate
              ? undefined
              : codeFrame(splitLines(text), line, column),
          };
    fail(
      code,
      `This is not valid JSON: ${message.replace(/ in JSON at position[^]*/, "").replace(/\s+/g, " ")}.`,
      { location: { file: name, ...place } },
    );
  }
}
