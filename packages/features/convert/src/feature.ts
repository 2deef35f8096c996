import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";
import type { ConvertFlags } from "./printSchema";

/** `json` and `sdl`: the two ways between text and the model. */
function addCommands(program: Command, host: CommandHost): void {
  const add = (
    format: "json" | "sdl",
    description: string,
    example: string,
  ): Command =>
    host
      .addSchemaOptions(program.command(format))
      .description(description)
      .argument(
        "<inputs...>",
        'files, folders, globs, URLs, or "-" for standard input',
      )
      .addHelpText("after", `\nExample:\n  schemawright ${format} ${example}`)
      .action((inputs: string[], flags: ConvertFlags) =>
        host.run(async (report) =>
          (await import("./printSchema")).printSchema(
            inputs,
            format,
            flags,
            host,
            report,
          ),
        ),
      );
  add(
    "json",
    "print the JSON model of a schema",
    "schema.graphql > model.json",
  );
  add(
    "sdl",
    "print a schema from any source as SDL",
    "http://localhost:4000/graphql > schema.graphql",
  )
    .option("--sort", "order types and fields by name")
    .option(
      "--api",
      "print only what clients see, as SDL that any GraphQL tool takes",
    );
}

export const convert: Feature = { addCommands };
