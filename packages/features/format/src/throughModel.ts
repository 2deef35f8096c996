// The rare cases, apart so that formatting alone loads neither graphql nor the model.

import { fail, type Reporter } from "@schemawright/diagnostics";
import { nonEmpty, printSdl, schemaInputOf } from "@schemawright/engine";
import type { InputFile } from "@schemawright/files";
import { JsonInput, readModel } from "@schemawright/schema";

export { mended, sorted } from "@schemawright/sdl";

/** The SDL of a file that holds JSON. Undefined for any other, unless it is plainly no schema, which is an error. */
export async function sdlOfJson(
  file: InputFile,
  sort: boolean | undefined,
  isPrinted: boolean,
  report: Reporter,
): Promise<string | undefined> {
  const input = schemaInputOf(file, report);
  if (!(input instanceof JsonInput)) return undefined;
  const model = nonEmpty(readModel([input], report), file.name, report);
  if (!isPrinted)
    fail("invalid-input", "This file is JSON, not SDL.", {
      location: { file: file.name },
      fix: "To turn it into SDL, use `schemawright sdl`.",
    });
  return printSdl(model, sort, report);
}
