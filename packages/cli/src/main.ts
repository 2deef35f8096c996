import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { addConvertCommands } from "../../features/convert/src/feature";
import { addDirectivesCommand } from "../../features/presets/src/feature";
import { addEntitiesCommand } from "../../features/entities/src/feature";
import { addFormatCommand } from "../../features/format/src/feature";
import { addGenerateCommand } from "../../features/generate/src/feature";
import { addInitCommand } from "../../features/init/src/feature";
import { addOperationsCommand } from "../../features/operations/src/feature";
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
