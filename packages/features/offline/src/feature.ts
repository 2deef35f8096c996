import {
  pathInSchemaInput,
  type CommandHost,
  type Feature,
  type JobKind,
} from "@schemawright/engine";
import type { Command } from "commander";
import type { StoreJob } from "./job/jobOptions";

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("store")
    .description("write a typed offline store for the browser")
    .argument(
      "[inputs...]",
      "files, folders, globs or URLs (default: the config's store jobs)",
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright store schema.graphql --out src/store",
    );
  command.addOption(
    command
      .createOption(
        "--integration <api>",
        "whose API it is (default: told from the schema)",
      )
      .choices(["crud", "hasura"]),
  );
  command.option(
    "--update-times <fields>",
    "the fields that the database sets on each write, such as updated_at or posts.changed",
    host.commaList,
  );
  host.addSchemaOptions(command);
  host.addJobAction(
    command,
    "store",
    ({
      integration,
      updateTimes,
    }: Pick<StoreJob, "integration" | "updateTimes">) => ({
      integration,
      updateTimes,
    }),
  );
}

const jobKind: JobKind<StoreJob> = {
  name: "store",
  required: ["input"],
  options: async () => (await import("./job/jobOptions")).OPTIONS,
  pathIn: pathInSchemaInput,
  content: async (job, context) =>
    (await import("./job/storeJob")).storeContent(job, context),
};

export const offline: Feature = { jobKinds: [jobKind], addCommands };
