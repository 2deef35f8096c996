import { accessSync, constants, statSync } from "node:fs";
import { resolve } from "node:path";
import { lineEndOf, fail, type Reporter } from "@schemawright/diagnostics";
import { isCode, isUrl } from "@schemawright/engine";
import {
  applyChanges,
  findConflictMarker,
  findInputs,
  isPrettierIgnored,
  PrettierConfig,
  readInput,
  readStream,
  rewriteProblem,
  runPrettier,
  SDL_EXTENSIONS,
  type InputFile,
} from "@schemawright/files";
import { compareTokens, formatTokens } from "@schemawright/sdl";
import { isExemptByPragma, withPragma } from "./pragmas";

export interface FormatRequest {
  /** Files, folders and globs. With none, standard input is read. */
  paths: readonly string[];
  sort?: boolean;
  /** What to do with a file whose text changes. Only SDL can be written or checked. */
  mode: "print" | "write" | "check";
  /** Whose Prettier config applies to standard input. */
  stdinFilepath?: string;
}

export interface FormattedFile {
  name: string;
  before: string;
  after: string;
}

/** Formats each file on its own. A bad one is reported and left as it is, and the others go on. */
export async function formatFiles(
  request: FormatRequest,
  report: Reporter,
): Promise<{ files: FormattedFile[]; ignored: number }> {
  const cwd = process.cwd();
  const config = new PrettierConfig();
  const isStdin = request.paths.length === 0;
  if (request.paths.some(isUrl))
    fail(
      "invalid-input",
      "This command formats GraphQL files, and not a URL.",
      {
        fix: "`schemawright sdl` prints a server's schema, formatted.",
      },
    );
  const paths = isStdin
    ? [resolve(request.stdinFilepath ?? "stdin.graphql")]
    : await findInputs(request.paths, SDL_EXTENSIONS, cwd, report, {
        isLikePrettier: true,
      });
  const files: FormattedFile[] = [];
  let ignored = 0;
  for (const path of paths) {
    const isIgnored =
      (!isStdin || request.stdinFilepath !== undefined) &&
      (await isPrettierIgnored(path, cwd));
    if (isIgnored) ignored++;
    if (isIgnored && !isStdin) continue;
    await report.separately(async (own) => {
      const file = isStdin
        ? await readStream(process.stdin, path, own)
        : readInput(path, own);
      // An editor replaces its buffer with our output, so ignored text has to come back.
      files.push({
        name: file.name,
        before: file.text,
        after: isIgnored
          ? file.text
          : await formatFile(file, request, config, own),
      });
    });
  }
  return { files, ignored };
}

/** A rename would replace it all the same. Root has access to any file, so the mode counts too. */
function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

async function formatFile(
  file: InputFile,
  { sort, mode }: FormatRequest,
  config: PrettierConfig,
  report: Reporter,
): Promise<string> {
  const location = { file: file.name };
  const options = await config.optionsFor(file.path);
  const isSdl = !/\.json$/i.test(file.path);
  if (isSdl && isExemptByPragma(file.text, options)) return file.text;
  if (options.endOfLine === "auto") options.endOfLine = lineEndOf(file.text);

  const format = (text: string): string | undefined =>
    formatTokens(text, options, "file");
  let body = file.text;
  let text = isSdl ? format(body) : undefined;
  if (text === undefined && isCode(file.path))
    fail(
      "invalid-input",
      "This command formats GraphQL files, and this is code.",
      {
        location,
        fix: "Prettier formats the gql templates in it.",
      },
    );
  // `{}` is a query too, and git's markers may stand inside a description.
  if (
    text === undefined ||
    sort ||
    /^\s*\{\s*\}/.test(body) ||
    findConflictMarker(body) >= 0
  ) {
    const { mended, sdlOfJson, sorted } = await import("./throughModel");
    const converted =
      isSdl && body.trim() === ""
        ? ""
        : await sdlOfJson(file, sort, mode === "print", report);
    if (converted !== undefined) return converted;
    if (text === undefined) body = mended({ name: file.name, body }, report);
    if (sort) body = sorted({ name: file.name, body }, report);
    text =
      format(body) ??
      fail(
        "syntax-error",
        "graphql reads this file, but the formatter does not know its syntax.",
        { location },
      );
  }
  if (options.plugins?.length)
    text = await runPrettier(text, file.path, {
      ...options,
      parser: "graphql",
    });

  const result = withPragma(text, options);
  if (mode === "write" && result !== file.text) {
    if (file.guess) fail(...rewriteProblem(file.name));
    if (isReadOnly(file.path))
      fail("write-failed", "The file is read-only, and is left as it is.", {
        location,
      });
    const difference = compareTokens(body, text);
    if (difference)
      fail(
        "write-failed",
        `The formatted text ${difference}, so the file is left as it is.`,
        { location },
      );
    applyChanges([
      {
        action: "update",
        path: file.path,
        text:
          (file.bytes[0] === 0xef && file.bytes[1] === 0xbb ? "\uFEFF" : "") +
          result,
        previous: file.bytes,
      },
    ]);
  }
  return result;
}
