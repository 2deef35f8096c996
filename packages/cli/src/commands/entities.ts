import type { EntitiesJob } from "@schemawright/api";
import { Option, type Command } from "commander";
import type { Finish } from "../exitStatus";
import { count, runCommand } from "../terminal";

export function addEntitiesCommand(program: Command, finish: Finish): void {
  program
    .command("entities")
    .description("write entity classes for TypeORM EntitySchemas")
    .argument("<modules...>", "files, folders or globs")
    .requiredOption("-o, --out <dir>", "the output folder")
    .addOption(
      new Option(
        "--layout <layout>",
        "how types are spread over files",
      ).choices(["flat", "type-folder", "single-file"]),
    )
    .addOption(
      new Option(
        "--import-extension <extension>",
        "ending of relative imports (default: by tsconfig)",
      ).choices(["js", "ts", "none"]),
    )
    .addOption(
      new Option("--dialect <dialect>", "decides the property types").choices([
        "postgres",
        "mysql",
        "sqlite",
      ]),
    )
    .option("--explicit-types", "write every column type")
    .option("--string-targets", "name relation targets in strings")
    .action(async (input: string[], flags: Omit<EntitiesJob, "input">) => {
      const { runJob } = await import("@schemawright/api");
      const status = await runCommand(async (report) => {
        const { written, unchanged, removed, warnings } = await runJob(
          { ...flags, input, kind: "entities" },
          process.cwd(),
          report,
        );
        return {
          summary: `${flags.out}: ${count(written.length, "file")} written, ${unchanged.length} unchanged, ${removed.length} removed, ${count(warnings.length, "warning")}.`,
        };
      });
      finish(status);
    });
}
