import type { CommandHost, Feature, JobKind } from "@schemawright/engine";
import type { Command } from "commander";
import type { EntitiesJob } from "./job/jobOptions";

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("entities")
    .description("write entity classes for TypeORM EntitySchemas")
    .argument(
      "[modules...]",
      "files, folders or globs (default: the config's entities jobs)",
    )
    .option("--explicit-types", "write every column type, for esbuild and tsx")
    .option(
      "--string-targets",
      "name relation targets in strings, which avoids import cycles",
    )
    .addHelpText(
      "after",
      '\nExample:\n  schemawright entities "src/**/*.schema.ts" --out src/entities',
    );
  const own = ({
    dialect,
    explicitTypes,
    stringTargets,
  }: Partial<EntitiesJob>): Partial<EntitiesJob> => ({
    dialect,
    explicitTypes,
    stringTargets,
  });
  host.addTypeScriptOptions(host.addDialectOption(command));
  host.addJobAction(command, "entities", own);
}

const jobKind: JobKind<EntitiesJob> = {
  name: "entities",
  required: ["input"],
  options: async () => (await import("./job/jobOptions")).OPTIONS,
  pathIn: (input) => input,
  content: async (job, context) =>
    (await import("./job/entitiesJob")).entitiesContent(job, context),
};

export const entities: Feature = { jobKinds: [jobKind], addCommands };
