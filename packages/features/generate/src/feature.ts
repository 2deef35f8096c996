import {
  pathInSchemaInput,
  type CommandHost,
  type Feature,
  type JobKind,
} from "@schemawright/engine";
import type { Command } from "commander";
import type { ClassesJob } from "./job/jobOptions";
import { scalarFlag, typeFlag } from "./scalarFlag";

interface Flags extends Pick<
  ClassesJob,
  | "dialect"
  | "importsMap"
  | "allowUndeclared"
  | "withDependencies"
  | "pairRelations"
  | "indexForeignKeys"
  | "collation"
  | "legacyTables"
  | "enums"
  | "separateResolvers"
  | "contextType"
> {
  preset?: ClassesJob["presets"];
  scalar?: ClassesJob["scalars"];
}

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("generate")
    .description(
      "write TypeScript classes for a GraphQL schema, or run the config's jobs",
    )
    .argument(
      "[inputs...]",
      "files, folders, globs or URLs (default: run the config)",
    )
    .option(
      "--preset <presets>",
      "typeorm, type-graphql, nestjs, class-validator, crud",
      host.commaList,
    )
    .option(
      "--imports-map <maps>",
      "typeorm, classValidator, typeGraphql, nestjs, all, crud, or a file",
      host.commaList,
    )
    .option(
      "--scalar <Name=type>",
      "map a scalar; Name=module#Type imports the type",
      scalarFlag(host),
    )
    .option(
      "--enums <style>",
      "enum, const (an object and a union type) or union",
      (style) =>
        /^(enum|const|union)$/.test(style)
          ? style
          : host.refuseValue("Use enum, const or union."),
    )
    .option(
      "--separate-resolvers",
      "give each resolver class a file of its own",
    )
    .option(
      "--context-type <type>",
      "the type of the stubs' context, as module#Type",
      typeFlag,
    )
    .option(
      "--pair-relations",
      "make one relation of two fields that face each other",
    )
    .option("--no-pair-relations", "keep such fields apart, without a warning")
    .option("--index-foreign-keys", "index the foreign key behind each list")
    .option("--no-index-foreign-keys", "add no such index, without a warning")
    .option(
      "--collation <name>",
      "the collation of ids on MySQL, such as utf8mb4_bin",
    )
    .option(
      "--legacy-tables",
      "leave unread the table directives that the first release passed over",
    )
    .option("--allow-undeclared", "type undeclared names as unknown")
    .option(
      "--with-dependencies",
      "with --only, also write the types that they reach",
    )
    .addHelpText(
      "after",
      "\nExample:\n  schemawright generate schema.graphql --out src/model --preset type-graphql",
    );
  const own = ({
    preset,
    scalar,
    dialect,
    importsMap,
    allowUndeclared,
    withDependencies,
    pairRelations,
    indexForeignKeys,
    collation,
    legacyTables,
    enums,
    separateResolvers,
    contextType,
  }: Flags): Partial<ClassesJob> => ({
    presets: preset,
    scalars: scalar,
    dialect,
    importsMap,
    allowUndeclared,
    withDependencies,
    pairRelations,
    indexForeignKeys,
    collation,
    legacyTables,
    enums,
    separateResolvers,
    contextType,
  });
  host.addSchemaOptions(command);
  host.addTypeScriptOptions(host.addDialectOption(command));
  host.addJobAction(command, undefined, own);
}

const jobKind: JobKind<ClassesJob> = {
  name: "classes",
  required: ["input"],
  options: async () => (await import("./job/jobOptions")).OPTIONS,
  pathIn: pathInSchemaInput,
  content: async (job, context) =>
    (await import("./job/classesJob")).classesContent(job, context),
};

export const generate: Feature = { jobKinds: [jobKind], addCommands };
