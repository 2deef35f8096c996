import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";
import type { CheckFlags, NewFlags, RunFlags } from "./flags";

const INPUTS =
  "SDL, EntitySchemas, or a module with a DataSource (default: those of the config's job)";

function addCommands(program: Command, host: CommandHost): void {
  const migrate = program
    .command("migrate")
    .description("write, check and run migrations that lose no value")
    .addHelpText(
      "after",
      "\nExample:\n  schemawright migrate new add-beds schema.graphql",
    );
  const add = (name: string, description: string, example: string): Command =>
    migrate
      .command(name)
      .description(description)
      .option(
        "--dir <folder>",
        "where the migrations are (default: migrations, beside the config)",
      )
      .option(
        "-c, --config <file>",
        "the config (default: schemawright.config.*)",
      )
      .addHelpText(
        "after",
        `\nExample:\n  schemawright migrate ${name} ${example}`,
      );
  const addWithSchema: typeof add = (...args) =>
    host
      .addSchemaOptions(add(...args))
      .option("--job <name>", "the job of the config whose tables are meant")
      .addOption(
        migrate
          .createOption(
            "--dialect <dialect>",
            "the database (default: the job's, the DataSource's or the snapshot's)",
          )
          .choices(["postgres", "mysql", "mariadb", "sqlite"]),
      );
  const pairs =
    (example: string) =>
    (text: string, earlier: [string, string][] = []): [string, string][] => {
      const [, name, value] =
        /^([^=]+)=([^]*\S[^]*)$/.exec(text) ??
        host.refuseValue(`Write it as ${example}.`);
      if (earlier.some(([other]) => other === name))
        host.refuseValue(`${name} is given twice.`);
      return [...earlier, [name!, value!]];
    };

  addWithSchema(
    "new",
    "write the migration from the last snapshot to the schema",
    "add-beds schema.graphql --rename Plot=Bed",
  )
    .argument("<name>", "what the migration does, such as add-beds")
    .argument("[inputs...]", INPUTS)
    .option(
      "--from <database>",
      "compare with a live database, and not with the snapshot",
    )
    .option(
      "--rename <Old=New>",
      "a type, a field or a value has a new name; may be repeated",
      pairs("Hand.fullName=name"),
    )
    .option(
      "--drop <name>",
      "allow this one loss; may be repeated",
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option(
      "--fill <Type.field=SQL>",
      "the values of a new, newly required or converted field; may be repeated",
      pairs("Hand.rank=0"),
    )
    .action((name: string, inputs: string[], flags: NewFlags) =>
      host.run(async (report) =>
        (await import("./new/newMigration")).newMigration(
          name,
          inputs,
          flags,
          host,
          report,
        ),
      ),
    );

  addWithSchema(
    "check",
    "exit 1 if the schema is ahead of the migrations, or these have forked",
    "schema.graphql",
  )
    .argument("[inputs...]", INPUTS)
    .action((inputs: string[], flags: CheckFlags) =>
      host.run(async (report) =>
        (await import("./checkMigrations")).checkMigrations(
          inputs,
          flags,
          host,
          report,
        ),
      ),
    );

  add(
    "run",
    "apply the migrations that a database has not had",
    "postgres://localhost/shop --dry-run",
  )
    .argument(
      "<database>",
      "postgres://…, mysql://…, sqlite:path, or a module that exports a DataSource",
    )
    .option(
      "--dry-run",
      "change nothing; count the rows that would fail or lose a value",
    )
    .option(
      "--lock-timeout <seconds>",
      "how long a statement waits for a table",
      (text: string) =>
        /^[1-9]\d{0,5}$/.test(text)
          ? Number(text)
          : host.refuseValue("Give a whole number of seconds."),
      10,
    )
    .action((database: string, flags: RunFlags) =>
      host.run(async (report) =>
        (await import("./run/runMigrations")).runMigrations(
          database,
          flags,
          host,
          report,
        ),
      ),
    );
}

export const migrate: Feature = { addCommands };
