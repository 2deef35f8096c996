import type { Command } from "commander";
import type { Finish } from "../../../cli/src/exitStatus";
import { runCommand } from "../../../cli/src/terminal";

const INPUTS =
  'SDL, introspection results or saved models: files, folders, globs, or "-" for standard input';

/** `json` and `sdl`: the two ways between text and the model. */
export function addConvertCommands(program: Command, finish: Finish): void {
  async function convert(
    inputs: string[],
    format: "json" | "sdl",
    sort?: boolean,
  ): Promise<void> {
    const api = await import("@schemawright/public");
    const [{ printSdl }, { readSchemaFiles }] = await Promise.all([
      api.loadFormatter(),
      api.loadSchemaReader(),
    ]);
    const status = await runCommand(async (report) => {
      const model = await readSchemaFiles(inputs, process.cwd(), report);
      report.throwIfErrors();
      process.stdout.write(
        format === "json"
          ? `${JSON.stringify(model, null, 2)}\n`
          : await printSdl(model, sort, report),
      );
    });
    finish(status);
  }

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
