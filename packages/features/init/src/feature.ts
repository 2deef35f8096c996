import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";

function addCommands(program: Command, host: CommandHost): void {
  program
    .command("init")
    .description(
      "write a config for the schemas and frameworks in this project",
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright init && schemawright generate",
    )
    .action(() =>
      host.run(async (report) =>
        (await import("./initConfig")).initConfig(process.cwd(), report),
      ),
    );
}

export const init: Feature = { addCommands };
