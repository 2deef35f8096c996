import { pathInAddress } from "@schemawright/database";
import type { CommandHost, Feature, JobKind } from "@schemawright/engine";
import type { Command } from "commander";
import type { PullJob } from "./job/jobOptions";

type Flags = Pick<
  PullJob,
  "to" | "include" | "exclude" | "rename" | "manyToMany" | "generatedKeys"
> & { schema?: string[] };

const repeated = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  value,
];

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("pull")
    .description("write entity classes or SDL for a live database")
    .argument(
      "[database]",
      "postgres://…, mysql://…, sqlite:path, or a module that exports a DataSource (default: with --out, DATABASE_URL; otherwise the config's pull jobs)",
    );
  command
    .addOption(
      command
        .createOption("--to <form>", "what to write (default: entities)")
        .choices(["entities", "sdl"]),
    )
    .option("--include <glob>", "only these tables; may be repeated", repeated)
    .option("--exclude <glob>", "not these tables; may be repeated", repeated)
    .option("--schema <name>", "only this schema; may be repeated", repeated)
    .option(
      "--rename <old=new>",
      "name a class, a property or an enum; may be repeated",
      (pair: string, earlier?: Flags["rename"]) => {
        const [, from, to] =
          /^(.+)=(.+)$/.exec(pair) ??
          host.refuseValue("Write it as --rename film.title=name.");
        return { ...earlier, [from!]: to! };
      },
    )
    .option("--no-many-to-many", "keep every join table as an entity")
    .option(
      "--generated-keys",
      "on SQLite, have save() read new keys back, even if a table is then not synchronized",
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright pull postgres://localhost/shop --out src/entities",
    );
  const own = (flags: Flags): Partial<PullJob> => ({
    to: flags.to,
    include: flags.include,
    exclude: flags.exclude,
    schemas: flags.schema,
    rename: flags.rename,
    generatedKeys: flags.generatedKeys,
    manyToMany: flags.manyToMany && undefined,
  });
  host.addJobAction(host.addTypeScriptOptions(command), "pull", own);
}

const jobKind: JobKind = {
  name: "pull",
  required: [],
  options: async () => (await import("./job/jobOptions")).OPTIONS,
  pathIn: pathInAddress,
  content: async (job, context) =>
    (await import("./job/pullJob")).pullContent(job as PullJob, context),
};

export const pull: Feature = { jobKinds: [jobKind], addCommands };
