import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";

interface Flags {
  write?: boolean;
  check?: boolean;
  sort?: boolean;
  stdinFilepath?: string;
}

function addCommands(program: Command, host: CommandHost): void {
  program
    .command("format")
    .description("format SDL as Prettier does, keeping every comment")
    .argument("[paths...]", "files, folders or globs (default: standard input)")
    .addOption(
      program
        .createOption("-w, --write", "rewrite the files in place")
        .conflicts("check"),
    )
    .option("--check", "show a diff and exit 1 if a file is not formatted")
    .option("--sort", "order types and fields by name")
    .option(
      "--stdin-filepath <path>",
      "the file whose Prettier config applies to standard input",
    )
    .addHelpText("after", "\nExample:\n  schemawright format schema/ --write")
    .action(async (paths: string[], flags: Flags, command: Command) => {
      if (paths.length === 0 && (flags.write || process.stdin.isTTY))
        command.error("error: name the files to format");
      const mode = flags.write ? "write" : flags.check ? "check" : "print";
      await host.run(async (report) =>
        (await import("./runFormat")).runFormat(
          { ...flags, paths, mode },
          host,
          report,
        ),
      );
    });
}

export const format: Feature = { addCommands };
