import { fail, type Details } from "@schemawright/diagnostics";

const CONFLICT =
  /^<{7}(?: .*)?\r?\n([^]*?)(?:^\|{7}(?: .*)?\r?\n[^]*?)?^={7}\r?\n([^]*?)^>{7}(?: .*)?(?:\r?\n|$)/gm;
const MARKER = /^(?:<{7}|>{7})(?: |$)/m;

/** Where the first of git's conflict markers is, or -1. */
export function findConflictMarker(text: string): number {
  return text.includes("<<<<<<<") || text.includes(">>>>>>>")
    ? text.search(MARKER)
    : -1;
}

/** The text as each branch has it where they conflict, or the text alone if they do not. */
export function sidesOf(text: string): string[] {
  return findConflictMarker(text) < 0
    ? [text]
    : [text.replace(CONFLICT, "$1"), text.replace(CONFLICT, "$2")];
}

/** The arguments of a diagnostic for the marker at `position`. */
export function conflictProblem(
  file: string,
  text: string,
  position: number,
  fix = "Resolve the conflict, and run again.",
): ["git-conflict", string, Details] {
  const line = text.slice(0, position).split("\n").length;
  return [
    "git-conflict",
    "This file has a git conflict that is not resolved.",
    { location: { file, line }, fix },
  ];
}

/** For text that could not be parsed: a conflict explains that better than the parser does. */
export function failOnConflict(file: string, text: string): void {
  const position = findConflictMarker(text);
  if (position >= 0) fail(...conflictProblem(file, text, position));
}
