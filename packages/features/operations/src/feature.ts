import {
  pathInSchemaInput,
  type CommandHost,
  type Feature,
  type JobKind,
} from "@schemawright/engine";
import type { Command } from "commander";
import type { OperationsJob } from "./job/jobOptions";

interface Flags extends Pick<OperationsJob, "maxFields" | "variables"> {
  depth?: number;
  deprecated: boolean;
}

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("operations")
    .description("write a query, mutation or subscription for each root field")
    .argument(
      "[inputs...]",
      "files, folders, globs or URLs (default: the config's operations jobs)",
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
  host.addSchemaOptions(command);
  host.addJobAction(command, "operations", own);
}

const jobKind: JobKind<OperationsJob> = {
  name: "operations",
  required: ["input"],
  options: async () => (await import("./job/jobOptions")).OPTIONS,
  pathIn: pathInSchemaInput,
  content: async (job, context) =>
    (await import("./job/operationsJob")).operationsContent(job, context),
};

export const operations: Feature = { jobKinds: [jobKind], addCommands };
