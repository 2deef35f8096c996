import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";

function addCommands(program: Command, host: CommandHost): void {
  program
    .command("directives")
    .description(
      "print the definitions of the directives that presets read, for editors",
    )
    .requiredOption(
      "--preset <presets>",
      "typeorm, class-validator, or both",
      host.commaList,
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright directives --preset typeorm,class-validator > directives.graphql",
    )
    .action(async ({ preset }: { preset: string[] }) => {
      await host.run(async (report) => {
        const { printDirectives } = await import("./printDirectives");
        const sdl = await printDirectives(preset, report);
        process.stdout.write(sdl);
        return sdl
          ? {}
          : { summary: `${preset.join(", ")} reads no directives of its own.` };
      });
    });
}

export const presets: Feature = { addCommands };
