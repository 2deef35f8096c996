import type { CommandHost, Feature } from "@schemawright/engine";
import type { Command } from "commander";
import type { ServeFlags } from "./flags";
import { LIMIT_NAMES } from "./limits";

function addCommands(program: Command, host: CommandHost): void {
  const port = (text: string): number =>
    /^\d+$/.test(text) && Number(text) < 2 ** 16
      ? Number(text)
      : host.refuseValue("A port is a number up to 65535.");
  const limit = (
    pair: string,
    earlier?: ServeFlags["limit"],
  ): ServeFlags["limit"] => {
    const [, name = "", value] = /^(\w+)=([1-9]\d*)$/.exec(pair) ?? [];
    if (!LIMIT_NAMES.includes(name))
      host.refuseValue(
        `Write name=number, for one of ${LIMIT_NAMES.join(", ")}.`,
      );
    return { ...earlier, [name]: Number(value) };
  };
  const origins = (text: string, earlier?: string[]): string[] =>
    host.commaList(text, earlier).map((each) => {
      if (each === "*") return each;
      const origin = URL.canParse(each) ? new URL(each).origin : "null";
      return origin === "null"
        ? host.refuseValue("An origin looks like http://localhost:5173.")
        : origin;
    });
  host
    .addSchemaOptions(program.command("serve"))
    .description("run the GraphQL and REST API of a schema, for development")
    .argument("<inputs...>", "files, folders, globs or URLs")
    .option("--port <number>", "0 takes a free one", port, 4000)
    .option(
      "--database <url>",
      "postgres://…, mysql://… or sqlite:path (default: one in memory)",
    )
    .option("--synchronize", "create and change the tables of that database")
    .option("--force", "with --synchronize, also drop or round stored values")
    .option(
      "--index-foreign-keys",
      "index the foreign key behind each list (default without --database)",
    )
    .option("--no-index-foreign-keys", "add no such index, without a warning")
    .option(
      "--host <names>",
      "listen on the first, and answer to all of them (default: 127.0.0.1)",
      host.commaList,
    )
    .option(
      "--cors <origins>",
      "let pages from these origins, or *, call the API",
      origins,
    )
    .option(
      "--imports-map <maps>",
      "files that say where scopes, scalars and decorators are",
      host.commaList,
    )
    .option("--limit <name=number>", "change a limit; may be repeated", limit)
    .addHelpText(
      "after",
      "\nExample:\n  schemawright serve schema.graphql --database postgres://localhost/shop",
    )
    .action((inputs: string[], flags: ServeFlags) =>
      host.run(async () =>
        (await import("./start")).start(inputs, flags, host),
      ),
    );
}

export const serve: Feature = { addCommands };
