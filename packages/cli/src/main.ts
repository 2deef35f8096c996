import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { addConvertCommands } from "./commands/convert";
import { addDirectivesCommand } from "./commands/directives";
import { addEntitiesCommand } from "./commands/entities";
import { addFormatCommand } from "./commands/format";
import { addGenerateCommand } from "./commands/generate";
import { addInitCommand } from "./commands/init";
import { addOperationsCommand } from "./commands/operations";
import { EXIT, type Finish } from "./exitStatus";
import { runCommand } from "./terminal";

/** Runs the command line, and gives its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const finish: Finish = (code) => void (status = code);
  const program = new Command("schemawright")
    .description(
      "Turns schemas into source code that compiles, loads and means the same thing.",
    )
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  addGenerateCommand(program, finish);
  addEntitiesCommand(program, finish);
  addOperationsCommand(program, finish);
  addFormatCommand(program, finish);
  addConvertCommands(program, finish);
  addDirectivesCommand(program, finish);
  addInitCommand(program, finish);

  try {
    await program.parseAsync(argv);
  } catch (error) {
    // A command's code loads before the command has a reporter.
    if (!(error instanceof CommanderError))
      return runCommand(() => Promise.reject(error));
    return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  }
  return status;
}
