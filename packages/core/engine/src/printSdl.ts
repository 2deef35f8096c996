import { resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import { PrettierConfig } from "@schemawright/files";
import type { Model } from "@schemawright/schema";
import { printModel } from "@schemawright/sdl";

/** A model as SDL, under the Prettier config of the working directory. */
export async function printSdl(
  model: Model,
  sort: boolean | undefined,
  report: Reporter,
): Promise<string> {
  const options = await new PrettierConfig().optionsFor(
    resolve("schema.graphql"),
  );
  return printModel(model, { ...options, sort }, report);
}
