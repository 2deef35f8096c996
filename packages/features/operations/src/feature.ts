import type { OperationsJob } from "@schemawright/public";
import type { Command } from "commander";
import type { Finish } from "../../../cli/src/exitStatus";
import { addJobAction } from "../../../cli/src/jobCommand";

interface Flags extends Pick<OperationsJob, "maxFields" | "variables"> {
  depth?: number;
  deprecated: boolean;
}

export function addOperationsCommand(program: Command, finish: Finish): void {
  const command = program
    .command("operations")
    .description("write a query, mutation or subscription for each root field")
    .argument(
      "[inputs...]",
      "files, folders or globs (default: the config's operations jobs)",
    )
    .option(
      "--depth <levels>",
      "how many selection sets may nest (default: 5)",
      Number,
    )
    .option(
      "--max-fields <count>",
      "how many fields an operation may select (default: 300)",
      Number,
    )
    .option("--no-deprecated", "leave out deprecated fields")
    .option("--variables", "also write sample variables to variables.ts")
    .addHelpText(
      "after",
      "\nExample:\n  schemawright operations schema.graphql --out test/operations --depth 3",
    );
  const own = ({
    depth,
    maxFields,
    deprecated,
    variables,
  }: Flags): Partial<OperationsJob> => ({
    depthLimit: depth,
    maxFields,
    variables,
    includeDeprecated: deprecated ? undefined : false,
  });
  addJobAction(command, "operations", own, finish);
}
