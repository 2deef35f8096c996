import type { EntitiesJob } from "@schemawright/public";
import type { Command } from "commander";
import type { Finish } from "../../../cli/src/exitStatus";
import {
  addJobAction,
  addTypeScriptOptions,
} from "../../../cli/src/jobCommand";

export function addEntitiesCommand(program: Command, finish: Finish): void {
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
  addJobAction(addTypeScriptOptions(command), "entities", own, finish);
}
