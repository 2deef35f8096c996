import { FEATURES } from "@schemawright/public";
import { version } from "../../../package.json";
import { commander } from "./commander";
import { commandHost } from "./commandHost";
import { EXIT } from "./exitStatus";
import { runCommand } from "./terminal";

/** Runs the command line, and gives its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const host = commandHost((code) => void (status = code));
  const program = new commander.Command("schemawright")
    .description(
      "Turns schemas into source code that compiles, loads and means the same thing.",
    )
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    // The value of a misspelt flag may be a credential.
    .configureOutput({
      outputError: (text, write) =>
        write(text.replace(/(?<=unknown option '--[\w-]+)=.*'/s, "'")),
    })
    .exitOverride();
  for (const [heading, features] of Object.entries(FEATURES)) {
    program.commandsGroup(`${heading}:`);
    for (const feature of features) feature.addCommands?.(program, host);
  }
  program.commandsGroup("More:").helpCommand(true);

  try {
    await program.parseAsync(argv);
  } catch (error) {
    // Flags are read, and a job's code loads, before the command has a reporter.
    if (!(error instanceof commander.CommanderError))
      return runCommand(() => Promise.reject(error));
    return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  }
  return status;
}
