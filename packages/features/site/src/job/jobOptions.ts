import {
  JOB_OPTIONS,
  SCHEMA_OPTIONS,
  type JobBase,
  type OptionChecks,
  type SchemaJob,
} from "@schemawright/engine";
import { CLASSES_OPTIONS, type ClassesJob } from "@schemawright/generate";
import type { OperationOptions } from "@schemawright/operations";
import { z } from "zod";

/** These write no code, and all their files belong together. */
type Whole<Job> = Omit<Job, "only" | "banner" | "format">;

const AS_FOR_CLASSES = [
  "presets",
  "importsMap",
  "scalars",
  "decorators",
  "dialect",
  "pairRelations",
  "indexForeignKeys",
  "collation",
  "legacyTables",
] as const;

export interface SiteJob
  extends Whole<SchemaJob>, Pick<ClassesJob, (typeof AS_FOR_CLASSES)[number]> {
  kind: "site";
  /** A folder of Markdown files that join the site. */
  pages?: string;
  title?: string;
  /** `Type`, `Type.field`, `Type.field.argument` or `@directive`, in which `*` is any text. */
  exclude?: readonly string[];
  /** Sample values for custom scalars. */
  sampleScalars?: OperationOptions["sampleScalars"];
}

export interface NavigationJob extends Whole<JobBase> {
  kind: "navigation";
}

const { kind, name, input, out, clean, force } = JOB_OPTIONS;

export const NAVIGATION_OPTIONS: OptionChecks<NavigationJob> = {
  kind,
  name,
  input,
  out,
  clean,
  force,
};

export const SITE_OPTIONS: OptionChecks<SiteJob> = {
  ...NAVIGATION_OPTIONS,
  ...SCHEMA_OPTIONS,
  ...(Object.fromEntries(
    AS_FOR_CLASSES.map((key) => [key, CLASSES_OPTIONS[key]]),
  ) as Pick<typeof CLASSES_OPTIONS, (typeof AS_FOR_CLASSES)[number]>),
  pages: z.string().min(1),
  title: z.string().min(1),
  exclude: z.array(z.string()),
  sampleScalars: z.record(z.string(), z.unknown()),
};
