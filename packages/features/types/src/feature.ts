import {
  pathInSchemaInput,
  type CommandHost,
  type Feature,
  type JobKind,
} from "@schemawright/engine";
import type { Command } from "commander";
import type { TypesJob } from "./job/jobOptions";

interface Flags extends Pick<
  TypesJob,
  | "documents"
  | "fragmentMasking"
  | "typename"
  | "resolvers"
  | "context"
  | "optionalResolvers"
  | "enums"
> {
  mapper?: TypesJob["mappers"];
  scalar?: TypesJob["scalars"];
}

const repeated = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  value,
];

function addCommands(program: Command, host: CommandHost): void {
  const mapperFlag = (value: string, earlier?: object): object => {
    const [, name, type] =
      /^(\w+)=(.+)$/.exec(value) ?? host.refuseValue("Write Type=module#Name.");
    return { ...earlier, [name!]: type };
  };
  const scalarFlag = (
    value: string,
    earlier: Record<string, string | object> = {},
  ): typeof earlier => {
    const [, name, side, type] =
      /^(\w+)(?:\.(input|output))?=(.+)$/.exec(value) ??
      host.refuseValue("Write Name=type, Name.input=type or Name.output=type.");
    const before = earlier[name!];
    const sides =
      typeof before === "string" ? { input: before, output: before } : before;
    return { ...earlier, [name!]: side ? { ...sides, [side]: type } : type! };
  };
  const command = program.command("types");
  const choice = (flags: string, description: string, choices: string[]) =>
    command.createOption(flags, description).choices(choices);
  command
    .description("write types for a schema, its operations and its resolvers")
    .argument(
      "[inputs...]",
      "files, folders, globs or URLs (default: the config's types jobs)",
    )
    .option(
      "--documents <glob>",
      "where operations and fragments are; may be repeated, and may start with !",
      repeated,
    )
    .option("--fragment-masking", "hide a fragment's fields until unmasked")
    .addOption(
      choice(
        "--typename <when>",
        "__typename where it is not selected (default: optional)",
        ["optional", "selected", "always"],
      ),
    )
    .option("--resolvers", "write the types of resolvers")
    .option("--context <type>", "the resolvers' context, as module#Type")
    .option(
      "--mapper <Type=module#Name>",
      "what resolvers hold for a type; may be repeated",
      mapperFlag,
    )
    .option("--optional-resolvers", "ask for no resolver, whatever the mappers")
    .option(
      "--scalar <Name=type>",
      "map a scalar, or Name.input or Name.output; module#Type imports the type",
      scalarFlag,
    )
    .addOption(
      choice(
        "--enums <style>",
        "how enums are written (default: by tsconfig)",
        ["enum", "const", "union"],
      ),
    )
    .addOption(
      choice(
        "--import-extension <extension>",
        "ending of relative imports (default: by tsconfig)",
        ["js", "ts", "none"],
      ),
    )
    .option(
      "--banner <line>",
      "put a comment above every file; may be repeated",
      repeated,
    )
    .addHelpText(
      "after",
      '\nExample:\n  schemawright types schema.graphql --documents "src/**/*.tsx" --out src/gql',
    );
  const own = (flags: Flags): Partial<TypesJob> => ({
    documents: flags.documents,
    fragmentMasking: flags.fragmentMasking,
    typename: flags.typename,
    resolvers: flags.resolvers,
    context: flags.context,
    mappers: flags.mapper,
    optionalResolvers: flags.optionalResolvers,
    scalars: flags.scalar,
    enums: flags.enums,
  });
  host.addSchemaOptions(command);
  host.addJobAction(command, "types", own, { isCode: false });
}

const jobKind: JobKind<TypesJob> = {
  name: "types",
  required: ["input"],
  pathOptions: ["documents"],
  options: async () => (await import("./job/jobOptions")).OPTIONS,
  pathIn: pathInSchemaInput,
  content: async (job, context) =>
    (await import("./job/typesJob")).typesContent(job, context),
};

export const types: Feature = { jobKinds: [jobKind], addCommands };
