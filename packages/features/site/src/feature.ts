import { resolve } from "node:path";
import {
  pathInSchemaInput,
  type CommandHost,
  type Feature,
  type JobKind,
} from "@schemawright/engine";
import type { Command } from "commander";
import type { NavigationJob, SiteJob } from "./job/jobOptions";

interface Flags extends Pick<
  SiteJob,
  "pages" | "title" | "exclude" | "dialect" | "importsMap" | "pairRelations"
> {
  preset?: SiteJob["presets"];
}

function addCommands(program: Command, host: CommandHost): void {
  const command = program
    .command("site")
    .description(
      "write a reference site for a schema, with diagrams and search",
    )
    .argument(
      "[inputs...]",
      "files, folders, globs or URLs (default: the config's site jobs)",
    )
    .option("--pages <dir>", "Markdown files that join the site", (path) =>
      resolve(path),
    )
    .option("--title <text>", "the name of the site")
    .option(
      "--exclude <names>",
      "leave out Type, Type.field or @directive; * is any text",
      host.commaList,
    )
    .option(
      "--preset <presets>",
      "those of your classes (default: what the directives imply)",
      host.commaList,
    )
    .option("--imports-map <maps>", "those of your classes", host.commaList)
    .option("--pair-relations", "as for your classes")
    .addHelpText(
      "after",
      "\nExample:\n  schemawright site schema.graphql --out public --pages guides",
    );
  host.addDialectOption(host.addSchemaOptions(command));
  host.addJobAction(
    command,
    "site",
    (flags: Flags): Partial<SiteJob> => ({
      pages: flags.pages,
      title: flags.title,
      exclude: flags.exclude,
      presets: flags.preset,
      importsMap: flags.importsMap,
      dialect: flags.dialect,
      pairRelations: flags.pairRelations,
    }),
    { isCode: false },
  );

  const navigation = program
    .command("navigation")
    .description("write site-navigation.json for a folder of Markdown pages")
    .argument("[pages]", "the folder (default: the config's navigation jobs)")
    .addHelpText(
      "after",
      "\nExample:\n  schemawright navigation src/pages --out static",
    );
  host.addJobAction(navigation, "navigation", () => ({}), { isCode: false });
}

const siteKind: JobKind<SiteJob> = {
  name: "site",
  required: ["input"],
  options: async () => (await import("./job/jobOptions")).SITE_OPTIONS,
  pathIn: pathInSchemaInput,
  content: async (job, context) =>
    (await import("./job/siteJob")).siteContent(job, context),
};

const navigationKind: JobKind<NavigationJob> = {
  name: "navigation",
  required: ["input"],
  options: async () => (await import("./job/jobOptions")).NAVIGATION_OPTIONS,
  pathIn: (input) => input,
  content: async (job, context) =>
    (await import("./job/navigationJob")).navigationContent(job, context),
};

export const site: Feature = {
  jobKinds: [siteKind, navigationKind],
  addCommands,
};
