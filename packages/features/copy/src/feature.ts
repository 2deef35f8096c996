import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";
import type { CopyFlags } from "./command/options";

const repeated = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  value,
];

function addCommands(program: Command, host: CommandHost): void {
  program
    .command("copy")
    .description("copy rows to another database, whole or as a masked subset")
    .argument(
      "<from>",
      "postgres://…, mysql://…, sqlite:path, or a module that exports a DataSource",
    )
    .argument("<to>", "the same")
    .option(
      "--where <table:SQL>",
      "keep only these rows; may be repeated",
      repeated,
    )
    .option(
      "--mask <table.column=kind>",
      "null, hash, email, name, date, ip, phone or keep; takes patterns; may be repeated",
      repeated,
    )
    .option("--strict", "refuse while a copied column has no mask")
    .option(
      "--relation <child.column=parent.column>",
      "a key that the database lacks; may be repeated",
      repeated,
    )
    .option(
      "--only-related",
      "of the tables that no filter reaches, only the rows that are needed",
    )
    .option("--include <glob>", "only these tables; may be repeated", repeated)
    .option("--exclude <glob>", "not these tables; may be repeated", repeated)
    .option("--create", "make the tables that the target lacks")
    .option("--replace", "delete the rows that the target's tables have")
    .option("--skip-triggers", "keep the target's triggers from running")
    .option("--dry-run", "write nothing; print the order and the counts")
    .option("--json", "print the account of the run as JSON")
    .option("-c, --config <file>", "the config whose copy options apply")
    .addHelpText(
      "after",
      '\nExample:\n  schemawright copy postgres://live/shop sqlite:dev.db --create --where "users:id < 100" --mask users.email=email',
    )
    .action((from: string, to: string, flags: CopyFlags) =>
      host.run(async (report) =>
        (await import("./command/runCopy")).runCopy(
          [from, to],
          flags,
          host,
          report,
        ),
      ),
    );
}

export const copy: Feature = { addCommands };
