// The checks that kinds of job share. Each is a function of zod, which is too slow to load with the library.

import { DIALECTS } from "@schemawright/sql";
import { isRecord, mapValues } from "@schemawright/diagnostics";
import { LAYOUTS, type FormatOptions } from "@schemawright/emit";
import { JOB_NAME } from "@schemawright/files";
import type { ZodType } from "zod";
import type { AnyJob, SchemaJob, TypeScriptJob } from "../job";
import type { Check, OptionChecks, Zod } from "../jobKind";
import type { GenerateOptions } from "../runJobs";

export function shapeOf(
  checks: Record<string, Check>,
  z: Zod,
): Record<string, ZodType> {
  return mapValues(checks, (check) =>
    typeof check === "function" ? check(z) : check,
  );
}

export const aBoolean = (z: Zod): ZodType => z.boolean();
export const aString = (z: Zod): ZodType => z.string();
export const aFunction = (z: Zod): ZodType =>
  z.custom((value) => typeof value === "function", "Expected a function");
export const oneOrMore = (z: Zod, item: ZodType, error: string): ZodType =>
  z.union([item, z.array(item).min(1)], error);
export const typeMapping = (z: Zod): ZodType =>
  z.union(
    [
      z.string().min(1),
      z.strictObject({ name: z.string(), importPath: z.string() }),
    ],
    "Expected a type as text, or { name, importPath }",
  );
export const typeMappings = (z: Zod): ZodType =>
  z.record(z.string(), typeMapping(z));
export const dialect = (z: Zod): ZodType => z.enum(DIALECTS);

export const FORMAT_OPTIONS: OptionChecks<FormatOptions> = {
  printWidth: (z) => z.number().positive(),
  tabWidth: (z) => z.int().min(0),
  useTabs: aBoolean,
  semi: aBoolean,
  singleQuote: aBoolean,
  quoteProps: (z) => z.enum(["as-needed", "consistent", "preserve"]),
  trailingComma: (z) => z.enum(["all", "es5", "none"]),
  bracketSpacing: aBoolean,
  arrowParens: (z) => z.enum(["always", "avoid"]),
  endOfLine: (z) => z.enum(["lf", "crlf", "cr", "auto"]),
};

export const JOB_OPTIONS: OptionChecks<AnyJob> = {
  kind: aString,
  name: (z) =>
    z
      .string()
      .regex(
        JOB_NAME,
        "Expected letters, digits, dots, hyphens and underscores",
      ),
  input: (z) =>
    oneOrMore(z, z.string().min(1), "Expected a path or a list of paths"),
  out: (z) => z.string().min(1),
  only: (z) => z.array(z.string()),
  clean: aBoolean,
  force: aBoolean,
  banner: (z) =>
    z.union(
      [z.string(), z.array(z.string())],
      "Expected text or a list of lines",
    ),
  format: (z) => z.strictObject(shapeOf(FORMAT_OPTIONS, z)).partial(),
};

export const TYPESCRIPT_OPTIONS: OptionChecks<AnyJob & TypeScriptJob> = {
  ...JOB_OPTIONS,
  layout: (z) =>
    z.union(
      [z.enum(LAYOUTS), aFunction(z)],
      `Expected ${LAYOUTS.join(", ")} or a function`,
    ),
  index: aBoolean,
  importExtension: (z) => z.enum(["js", "ts", "none"]),
  merge: aBoolean,
  verify: aBoolean,
  transform: aFunction,
};

export const SCHEMA_OPTIONS: OptionChecks<
  Pick<SchemaJob, "input" | "headers">
> = {
  input: (z) =>
    oneOrMore(
      z,
      z.union([z.string().min(1), z.custom(isRecord)]),
      "Expected a path, a schema or a list of these",
    ),
  headers: (z) => z.record(z.string(), z.string()),
};

export const GENERATE_OPTIONS: OptionChecks<GenerateOptions> = {
  cwd: aString,
  clean: aBoolean,
  dryRun: aBoolean,
  onWarning: aFunction,
};
