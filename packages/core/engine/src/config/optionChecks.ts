// The checks that kinds of job share. Only a kind's `options` may import this file, since zod is slow to load.

import { DIALECTS } from "@schemawright/database";
import { isRecord } from "@schemawright/diagnostics";
import { LAYOUTS, type FormatOptions } from "@schemawright/emit";
import { JOB_NAME } from "@schemawright/files";
import { z } from "zod";
import type { AnyJob, SchemaJob, TypeScriptJob } from "../job";
import type { OptionChecks } from "../jobKind";

export const aFunction: z.ZodType = z.custom(
  (value) => typeof value === "function",
  "Expected a function",
);
export const oneOrMore = (item: z.ZodType, error: string): z.ZodType =>
  z.union([item, z.array(item).min(1)], error);
const imported = z.strictObject({ name: z.string(), importPath: z.string() });
export const typeMappings: z.ZodType = z.record(
  z.string(),
  z.union(
    [z.string().min(1), imported],
    "Expected a type as text, or { name, importPath }",
  ),
);
export const dialect: z.ZodType = z.enum(DIALECTS);

export const FORMAT_OPTIONS: OptionChecks<FormatOptions> = {
  printWidth: z.number().positive(),
  tabWidth: z.int().min(0),
  useTabs: z.boolean(),
  semi: z.boolean(),
  singleQuote: z.boolean(),
  quoteProps: z.enum(["as-needed", "consistent", "preserve"]),
  trailingComma: z.enum(["all", "es5", "none"]),
  bracketSpacing: z.boolean(),
  arrowParens: z.enum(["always", "avoid"]),
  endOfLine: z.enum(["lf", "crlf", "cr", "auto"]),
};

export const JOB_OPTIONS: OptionChecks<AnyJob> = {
  kind: z.string(),
  name: z
    .string()
    .regex(JOB_NAME, "Expected letters, digits, dots, hyphens and underscores"),
  input: oneOrMore(z.string().min(1), "Expected a path or a list of paths"),
  out: z.string().min(1),
  only: z.array(z.string()),
  clean: z.boolean(),
  force: z.boolean(),
  banner: z.union(
    [z.string(), z.array(z.string())],
    "Expected text or a list of lines",
  ),
  format: z.strictObject(FORMAT_OPTIONS).partial(),
};

export const TYPESCRIPT_OPTIONS: OptionChecks<AnyJob & TypeScriptJob> = {
  ...JOB_OPTIONS,
  layout: z.union(
    [z.enum(LAYOUTS), aFunction],
    `Expected ${LAYOUTS.join(", ")} or a function`,
  ),
  index: z.boolean(),
  importExtension: z.enum(["js", "ts", "none"]),
  merge: z.boolean(),
  verify: z.boolean(),
  transform: aFunction,
};

export const SCHEMA_OPTIONS: OptionChecks<
  Pick<SchemaJob, "input" | "headers">
> = {
  input: oneOrMore(
    z.union([z.string().min(1), z.custom(isRecord)]),
    "Expected a path, a schema or a list of these",
  ),
  headers: z.record(z.string(), z.string()),
};
