import { Option, type Command } from "commander";
import { EXIT, type Finish } from "../../../cli/src/exitStatus";
import { showDiff } from "../../../cli/src/showDiff";
import { count, runCommand } from "../../../cli/src/terminal";

interface Flags {
  write?: boolean;
  check?: boolean;
  sort?: boolean;
  stdinFilepath?: string;
}

export function addFormatCommand(program: Command, finish: Finish): void {
  program
    .command("format")
    .description("format SDL as Prettier does, keeping every comment")
    .argument("[paths...]", "files, folders or globs (default: standard input)")
    .addOption(
      new Option("-w, --write", "rewrite the files in place").conflicts(
        "check",
      ),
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
      const { formatFiles } = await (
        await import("@schemawright/public")
      ).loadFormatter();
      const mode = flags.write ? "write" : flags.check ? "check" : "print";
      const status = await runCommand(async (report) => {
        const { files, ignored } = await formatFiles(
          { ...flags, paths, mode },
          report,
        );
        const skipped = ignored > 0 ? `, ${ignored} ignored` : "";
        if (mode === "print") {
          for (const { after } of files) process.stdout.write(after);
          return ignored > 0
            ? { summary: `${count(files.length, "file")} printed${skipped}.` }
            : {};
        }
        const changed = files.filter(({ before, after }) => before !== after);
        const rest = `${files.length - changed.length} already formatted${skipped}.`;
        if (mode === "write")
          return {
            summary: `${count(changed.length, "file")} written, ${rest}`,
          };
        for (const { name, before, after } of changed)
          await showDiff(name, before, after);
        return {
          status: changed.length > 0 ? EXIT.badInput : EXIT.done,
          summary: `${count(changed.length, "file")} to format, ${rest}`,
        };
      });
      finish(status);
    });
}
