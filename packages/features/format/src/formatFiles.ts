import { statSync } from "node:fs";
import { resolve } from "node:path";
import { lineEndOf, fail, type Reporter } from "@schemawright/diagnostics";
import { printSdl, nonEmpty, schemaInputOf } from "@schemawright/engine";
import {
  applyChanges,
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
import { JsonInput, readModel } from "@schemawright/schema";
import { findDifference, formatSdl } from "@schemawright/sdl";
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
  const input =
    isSdl && !/\S/.test(file.text)
      ? { name: file.name, body: "" }
      : schemaInputOf(file, report);
  if (input instanceof JsonInput) {
    const model = nonEmpty(readModel([input], report), file.name, report);
    if (mode !== "print")
      fail("invalid-input", "This file is JSON, not SDL.", {
        location,
        fix: "To turn it into SDL, use `schemawright sdl`.",
      });
    return printSdl(model, sort, report);
  }

  if (options.endOfLine === "auto") options.endOfLine = lineEndOf(file.text);
  let { text, unheld } = formatSdl(input, { ...options, sort }, report);
  if (unheld !== undefined && sort)
    report.warning(
      "invalid-input",
      `This file is formatted but not sorted. ${unheld}`,
      { location },
    );
  if (unheld !== undefined || options.plugins?.length)
    text = await runPrettier(text, file.path, {
      ...options,
      parser: "graphql",
    });

  const result = withPragma(text, options);
  if (mode === "write" && result !== file.text) {
    if (file.guess) fail(...rewriteProblem(file.name));
    if ((statSync(file.path).mode & 0o222) === 0)
      fail("write-failed", "The file is read-only, and is left as it is.", {
        location,
      });
    const difference = findDifference(file.text, text, sort === true);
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
