import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";

const INPUTS =
  'SDL, introspection results or saved models: files, folders, globs, or "-" for standard input';

/** `json` and `sdl`: the two ways between text and the model. */
function addCommands(program: Command, host: CommandHost): void {
  const convert = (
    inputs: string[],
    format: "json" | "sdl",
    sort?: boolean,
  ): Promise<void> =>
    host.run(async (report) =>
      (await import("./printSchema")).printSchema(
        { inputs, format, sort },
        report,
      ),
    );

  program
    .command("json")
    .description("print the JSON model of a schema")
    .argument("<inputs...>", INPUTS)
    .addHelpText(
      "after",
      "\nExample:\n  schemawright json schema.graphql > model.json",
    )
    .action((inputs: string[]) => convert(inputs, "json"));

  program
    .command("sdl")
    .description("print a JSON model or an introspection result as SDL")
    .argument("<inputs...>", INPUTS)
    .option("--sort", "order types and fields by name")
    .addHelpText(
      "after",
      "\nExample:\n  schemawright sdl introspection.json > schema.graphql",
    )
    .action((inputs: string[], { sort }: { sort?: boolean }) =>
      convert(inputs, "sdl", sort),
    );
}

export const convert: Feature = { addCommands };
