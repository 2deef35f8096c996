import type { Command } from "commander";
import type { Finish } from "../../../cli/src/exitStatus";
import { count, runCommand } from "../../../cli/src/terminal";

export function addInitCommand(program: Command, finish: Finish): void {
  program
    .command("init")
    .description(
      "write a config for the schemas and frameworks in this project",
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright init && schemawright generate",
    )
    .action(async () => {
      const { initConfig } = await (
        await import("@schemawright/public")
      ).loadInit();
      const status = await runCommand(async (report) => {
        const { file, jobs } = await initConfig(process.cwd(), report);
        return {
          summary: `Wrote ${file} with ${count(jobs.length, "job")}. Run \`schemawright generate\` next.`,
        };
      });
      finish(status);
    });
}
