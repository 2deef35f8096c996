import { DIALECTS } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import type { JobRequest, TypeScriptJob } from "@schemawright/engine";
import type { Command, Option } from "commander";
import { commander } from "./commander";
import type { Finish } from "./exitStatus";
import type { RunFlags } from "./runJobRequest";

type SharedFlags = RunFlags &
  Pick<JobRequest, "config" | "job"> &
  Partial<TypeScriptJob> & { header?: Record<string, string> };

export function commaList(value: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...value
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

function choice(
  flags: string,
  description: string,
  choices: readonly string[],
): Option {
  return new commander.Option(flags, description).choices(choices);
}

export function addSchemaOptions(command: Command): Command {
  return command.option(
    "--header <header>",
    'send "Name: value" to each URL; may be repeated',
    (line: string, earlier?: Record<string, string>) => {
      const [, name, value] =
        /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*(\S[^]*)$/.exec(line) ?? [];
      // Commander's own error would repeat the line.
      if (name === undefined)
        fail(
          "invalid-option",
          'Write a header as --header "Name: value", in quotes. One has no name or no value.',
        );
      return { ...earlier, [name]: value! };
    },
  );
}

export function addDialectOption(command: Command): Command {
  return command.addOption(
    choice(
      "--dialect <dialect>",
      "the database that columns are for",
      DIALECTS,
    ),
  );
}

export function addTypeScriptOptions(command: Command): Command {
  return command
    .addOption(
      choice("--layout <layout>", "how types are spread over files", [
        "flat",
        "type-folder",
        "single-file",
      ]),
    )
    .addOption(
      choice(
        "--import-extension <extension>",
        "ending of relative imports (default: by tsconfig)",
        ["js", "ts", "none"],
      ),
    )
    .option("--merge", "keep hand-written code in generated files")
    .option("--no-merge", "do not merge, whatever the config says")
    .option("--verify", "type-check the output before writing it");
}

export function addCodeOptions(command: Command): Command {
  return command
    .option("--only <names>", "write only these, and remove nothing", commaList)
    .option(
      "--banner <line>",
      "put a comment above every file; may be repeated",
      (line: string, lines: string[] = []) => [...lines, line],
    );
}

export function addJobAction<Flags>(
  command: Command,
  kind: JobRequest["kind"],
  ownOptions: (flags: Flags) => JobRequest["own"],
  finish: Finish,
): void {
  command
    .option(
      "-c, --config <file>",
      "the config to run (default: schemawright.config.*)",
    )
    .option(
      "--job <name>",
      "the one job of the config to run; with inputs, a name for the job",
    )
    .option(
      "--force",
      "overwrite files that are hand-written, edited or another job's; with --merge, take the schema's side of each conflict",
    )
    .addOption(
      new commander.Option(
        "--check",
        "write nothing; show a diff and exit 1 if the output is out of date",
      ).conflicts(["watch", "dryRun"]),
    )
    .option("--dry-run", "write nothing; list what would change")
    .option("--watch", "run again whenever an input or a config changes")
    .option(
      "--no-cache",
      "run in full, even if nothing has changed since the last run",
    )
    .option("--json", "print the result and the diagnostics as JSON")
    .action(
      async (
        given: string[] | string | undefined,
        flags: SharedFlags & Flags,
      ) => {
        const inputs = [given ?? []].flat();
        const {
          out,
          only,
          force,
          layout,
          importExtension,
          merge,
          verify,
          config,
          job,
          banner,
        } = flags;
        const common = {
          out,
          only,
          force,
          banner,
          layout,
          importExtension,
          merge,
          verify,
          headers: flags.header,
        };
        const request = {
          kind,
          inputs,
          config,
          job,
          common,
          own: ownOptions(flags),
        };
        if (flags.watch && inputs.includes("-"))
          command.error("error: --watch cannot follow standard input");
        finish(
          flags.watch
            ? await (await import("./watch")).watch(request, flags)
            : await (
                await import("./runJobRequest")
              ).runJobRequest(request, flags),
        );
      },
    );
}
