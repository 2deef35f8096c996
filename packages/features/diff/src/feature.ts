import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";
import type { DiffFlags } from "./runDiff";

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("diff")
    .description(
      "compare two versions of a schema, and exit 1 if clients would break",
    )
    .argument("<old>", "a file, folder, glob, URL or git:REF:path")
    .argument("<new>", "the same, for the new version")
    .option(
      "--documents <glob>",
      "name the operations in these files that break; may be repeated",
      (glob: string, earlier: string[] = []) => [...earlier, glob],
    )
    .option(
      "-c, --config <file>",
      "the config whose classes job gives the options (default: schemawright.config.*)",
    )
    .option("--job <name>", "that job, if the config has several")
    .option("--json", "print the changes and the diagnostics as JSON")
    .addHelpText(
      "after",
      '\nExample:\n  schemawright diff git:main:schema.graphql schema.graphql --documents "src/**/*.tsx"',
    );
  host
    .addSchemaOptions(host.addDialectOption(command))
    .action((before: string, after: string, flags: DiffFlags) =>
      host.run(async (report) =>
        (await import("./runDiff")).runDiff(
          [before, after],
          flags,
          host,
          report,
        ),
      ),
    );
}

export const diff: Feature = { addCommands };
