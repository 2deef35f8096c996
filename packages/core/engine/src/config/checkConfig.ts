import {
  didYouMean,
  formatPath,
  isRecord,
  own,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { LAYOUTS } from "@schemawright/emit";
import { JOB_NAME } from "@schemawright/files";
import { z } from "zod";
import type {
  ClassesJob,
  EntitiesJob,
  Job,
  OperationsJob,
} from "../../../../public/src/config";

const aFunction = z.custom(
  (value) => typeof value === "function",
  "Expected a function",
);
const oneOrMore = (item: z.ZodType, error: string): z.ZodType =>
  z.union([item, z.array(item).min(1)], error);
const imported = z.strictObject({ name: z.string(), importPath: z.string() });
const types = z.record(
  z.string(),
  z.union(
    [z.string().min(1), imported],
    "Expected a type as text, or { name, importPath }",
  ),
);
const mapEntry = z.union([
  z.string(),
  aFunction,
  z.strictObject({
    name: z.string().optional(),
    importPath: z.string(),
    positional: z.array(z.string()).optional(),
    isGuard: z.boolean().optional(),
  }),
]);
const dialect = z.enum(["postgres", "mysql", "sqlite"]);

const FORMAT = {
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

const BASE = {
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
  format: z.strictObject(FORMAT).partial(),
};

const TYPESCRIPT = {
  ...BASE,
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

/** Typed so that an option cannot be added to a job without a check for it. */
type Shape<T> = Record<keyof T, z.ZodType>;

const SHAPES: {
  classes: Shape<ClassesJob>;
  entities: Shape<EntitiesJob>;
  operations: Shape<OperationsJob>;
} = {
  classes: {
    ...TYPESCRIPT,
    dialect,
    scalars: types,
    presets: z.array(
      z.union(
        [z.string(), z.looseObject({ name: z.string(), setup: aFunction })],
        "Expected a preset or its name",
      ),
    ),
    importsMap: oneOrMore(
      z.union([z.string(), z.record(z.string(), mapEntry)]),
      "Expected an imports map, its name or file, or a list of these",
    ),
    decorators: z.record(
      z.string(),
      z.record(z.string(), z.record(z.string(), z.unknown())),
    ),
    extendsClass: z.string(),
    enumRefs: z.boolean(),
    classRefs: z.boolean(),
    validate: z.boolean(),
    allowUndeclared: z.boolean(),
    withDependencies: z.boolean(),
    pairRelations: z.boolean(),
    collation: z.string().regex(/^\w+$/, "Expected the name of a collation"),
    legacyTables: z.boolean(),
    typeormVersion: z.enum(["0.3", "1"]),
  },
  entities: {
    ...TYPESCRIPT,
    dialect,
    propertyTypes: types,
    importResolver: aFunction,
    explicitTypes: z.boolean(),
    stringTargets: z.boolean(),
    typeormVersion: z.enum(["0.3", "1"]),
  },
  operations: {
    ...BASE,
    depthLimit: z.number(),
    maxFields: z.custom(
      (value) => typeof value === "number",
      "Expected a number",
    ),
    includeDeprecated: z.boolean(),
    dedupe: aFunction,
    rootNames: z
      .strictObject({
        query: z.string(),
        mutation: z.string(),
        subscription: z.string(),
      })
      .partial(),
    sampleScalars: z.record(z.string(), z.unknown()),
    variables: z.boolean(),
  },
};

/** What the writer's options and other generators call the same things. */
const OTHER_NAMES: Record<string, string> = {
  srcFileDir: "out",
  baseDir: "out",
  output: "out",
  outDir: "out",
  strategy: "layout",
  schema: "input",
};

/** The jobs of a config, once every key and value in it is known to be right. */
export function checkConfig(
  config: unknown,
  file: string | undefined,
  report: Reporter,
): Job[] {
  const refuse = (path: ObjectPath, message: string, fix?: string): void =>
    report.error("invalid-option", message, {
      location: { file, path: formatPath(path) },
      fix,
    });
  const unknownKey = (
    path: ObjectPath,
    key: string,
    known: readonly string[],
  ): void =>
    refuse(
      [...path, key],
      `Unknown key "${key}".`,
      didYouMean(own(OTHER_NAMES, key) ?? key, known),
    );

  const isWrapped = isRecord(config) && !("input" in config || "out" in config);
  const jobs: unknown = isWrapped ? config.jobs : config;
  if (isWrapped)
    for (const key of Object.keys(config).filter((each) => each !== "jobs"))
      unknownKey([], key, ["jobs", "input", "out"]);
  const list = Array.isArray(jobs)
    ? jobs
    : isRecord(jobs) && !isWrapped
      ? [jobs]
      : [];
  if (list.length === 0)
    refuse([], "Expected { jobs: [...] } with at least one job.");

  list.forEach((job: unknown, index) => {
    const path = isWrapped
      ? ["jobs", index]
      : Array.isArray(jobs)
        ? [index]
        : [];
    if (!isRecord(job)) return refuse(path, "Expected a job.");
    const kinds = Object.keys(SHAPES);
    const shape = own<Record<string, z.ZodType>>(
      SHAPES,
      String(job.kind ?? "classes"),
    );
    if (!shape)
      return refuse(
        [...path, "kind"],
        `Expected ${kinds.join(", ")}.`,
        didYouMean(String(job.kind), kinds),
      );
    for (const key of ["input", "out"])
      if (job[key] === undefined) refuse(path, `"${key}" is required.`);
    for (const issue of z.strictObject(shape).partial().safeParse(job).error
      ?.issues ?? []) {
      const at = [...path, ...(issue.path as ObjectPath)];
      if (issue.code === "unrecognized_keys")
        for (const key of issue.keys)
          unknownKey(
            at,
            key,
            Object.keys(issue.path[0] === "format" ? FORMAT : shape),
          );
      else refuse(at, `${issue.message}.`);
    }
  });
  report.throwIfErrors();
  return list as Job[];
}
