import type { Command } from "commander";
import type { Finish } from "../../../cli/src/exitStatus";
import { runCommand } from "../../../cli/src/terminal";
import { commaList } from "../../../cli/src/optionParsers";

export function addDirectivesCommand(program: Command, finish: Finish): void {
  program
    .command("directives")
    .description(
      "print the definitions of the directives that presets read, for editors",
    )
    .requiredOption(
      "--preset <presets>",
      "typeorm, class-validator, or both",
      commaList,
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright directives --preset typeorm,class-validator > directives.graphql",
    )
    .action(async ({ preset }: { preset: string[] }) => {
      const { printDirectives } = await (
        await import("@schemawright/public")
      ).loadDirectivePrinter();
      const status = await runCommand(async (report) => {
        const sdl = await printDirectives(preset, report);
        process.stdout.write(sdl);
        return sdl
          ? {}
          : { summary: `${preset.join(", ")} reads no directives of its own.` };
      });
      finish(status);
    });
}
