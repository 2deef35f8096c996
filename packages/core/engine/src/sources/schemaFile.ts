import { fail, type Reporter } from "@schemawright/diagnostics";
import {
  conflictProblem,
  findConflictMarker,
  parseJson,
  type InputFile,
} from "@schemawright/files";
import { JsonInput, type SdlSource } from "@schemawright/schema";

/** Goes by the content too, since a download is often saved under the name that it should have had. */
export function schemaInputOf(
  file: InputFile,
  report: Reporter,
): SdlSource | JsonInput {
  const { name, text, path } = file;
  const start = text.slice(0, 2000).trimStart();
  const location = { file: name };
  if (!/\S/.test(text))
    fail("empty-input", "The file is empty.", {
      location,
      fix: "If a command wrote it, check whether that command failed.",
    });
  checkForConflict(file, report);

  const status =
    /^(?:HTTP\/[\d.]+ )?([1-5]\d\d\b[^\r\n]{0,80})/.exec(start)?.[1] ??
    /^(Unauthorized|Forbidden|Not Found|Bad (Request|Gateway)|Internal Server Error|Cannot (GET|POST) \S+)\s*$/.exec(
      start,
    )?.[1];
  if (status !== undefined || start.startsWith("<")) {
    const title = status ?? /<(?:title|h1|Message)>([^<]+)</i.exec(start)?.[1];
    fail(
      "invalid-input",
      `This is a saved ${status ? "HTTP response" : "web page"}${title ? ` (${JSON.stringify(title.trim())})` : ""}, not a schema.`,
      {
        location,
        fix: "Check the URL and the credentials, and save only the body of a successful response.",
      },
    );
  }
  return /\.json$/i.test(path) || /^(\[|\{\s*["}])/.test(start)
    ? new JsonInput(name, parseJson(file))
    : { name, body: text };
}

/** SDL with spaces in the place of its comments and strings. */
export function withoutProse(sdl: string): string {
  return sdl.replace(
    /#.*|"""(?:\\"""|[^])*?"""|"(?:[^"\\\r\n]|\\.)*"/g,
    (skipped) => " ".repeat(skipped.length),
  );
}

/** Inside a block string, git's markers are valid SDL, and may even be meant. */
function checkForConflict({ name, text }: InputFile, report: Reporter): void {
  const position = findConflictMarker(text);
  if (position < 0) return;
  const inCode = findConflictMarker(withoutProse(text));
  if (inCode >= 0) fail(...conflictProblem(name, text, inCode));
  report.warning(...conflictProblem(name, text, position));
}
