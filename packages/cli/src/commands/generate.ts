import type { ClassesJob } from "@schemawright/api";
import { Option, type Command } from "commander";
import type { Finish } from "../exitStatus";
import { count, runCommand } from "../terminal";
import { commaList, scalarMapping } from "./optionParsers";

export function addGenerateCommand(program: Command, finish: Finish): void {
  program
    .command("generate")
    .description("write TypeScript classes for a GraphQL schema")
    .argument("<inputs...>", "files, folders or globs")
    .requiredOption("-o, --out <dir>", "the output folder")
    .addOption(
      new Option(
        "--layout <layout>",
        "how types are spread over files",
      ).choices(["flat", "type-folder", "single-file"]),
    )
    .option(
      "--preset <presets>",
      "typeorm, type-graphql, nestjs, class-validator",
      commaList,
    )
    .option("--dialect <dialect>", "postgres, mysql or sqlite")
    .option("--only <types>", "write only these types", commaList)
    .option(
      "--with-dependencies",
      "with --only, also write the types that they reach",
    )
    .option(
      "--imports-map <map>",
      "typeorm, classValidator, typeGraphql, nestjs, all, or a file",
      commaList,
    )
    .option(
      "--scalar <Name=type>",
      "map a scalar; Name=module#Type imports the type",
      scalarMapping,
    )
    .addOption(
      new Option(
        "--import-extension <extension>",
        "ending of relative imports (default: by tsconfig)",
      ).choices(["js", "ts", "none"]),
    )
    .option("--allow-undeclared", "type undeclared names as unknown")
    .option("--force", "overwrite files that are hand-written or edited")
    .addHelpText(
      "after",
      "\nExample:\n  schemawright generate schema.graphql --out src/model",
    )
    .action(
      async (
        input: string[],
        flags: Omit<ClassesJob, "input"> & {
          preset?: ClassesJob["presets"];
          scalar?: ClassesJob["scalars"];
        },
      ) => {
        const { runJob } = await import("@schemawright/api");
        const status = await runCommand(async (report) => {
          const { written, unchanged, removed, warnings } = await runJob(
            { ...flags, input, scalars: flags.scalar, presets: flags.preset },
            process.cwd(),
            report,
          );
          return {
            summary: `${flags.out}: ${count(written.length, "file")} written, ${unchanged.length} unchanged, ${removed.length} removed, ${count(warnings.length, "warning")}.`,
          };
        });
        finish(status);
      },
    );
}
