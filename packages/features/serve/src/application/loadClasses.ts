import {
  allGuards,
  crudPreset,
  isValidation,
  planOf,
  withCrud,
  type CrudPlan,
} from "@schemawright/api";
import type { Snapshot } from "@schemawright/changes";
import { classUnits, usesOf, type ClassOptions } from "@schemawright/classes";
import { fail } from "@schemawright/diagnostics";
import { readSchema } from "@schemawright/engine";
import { hasGraphqlScalars, installedTypeorm } from "@schemawright/files";
import { resolveNames } from "@schemawright/generate";
import { typeormPreset } from "@schemawright/mapping";
import { snapshotOfExpanded } from "@schemawright/migrate";
import {
  fieldEntries,
  locate,
  typesOf,
  type Model,
} from "@schemawright/schema";
import type { Dialect } from "@schemawright/sql";
import { classValidatorPreset } from "@schemawright/validation";
import type { GraphQLSchema } from "graphql";
import type { NamingStrategyInterface } from "typeorm";
import type { ServeFlags } from "../flags";
import { buildSchema, type Runtime } from "./buildSchema";
import { evaluate, type Context } from "./evaluate";
import { servedPreset, type Served } from "./servedPreset";

export interface Loaded {
  model: Model;
  /** Those with which `generate` would write the same tables and routes. */
  classOptions: ClassOptions;
  plan: CrudPlan;
  schema: GraphQLSchema;
  entities: (new () => object)[];
  tables(dialect: Dialect): Snapshot;
  namingStrategy?: NamingStrategyInterface;
}

const validates = (model: Model): boolean =>
  typesOf(model).some(([, type]) =>
    fieldEntries(type).some(([, field]) =>
      usesOf(field).some(({ name }) => isValidation(name)),
    ),
  );

/** Makes the classes that `generate` would write, and runs them in this process. */
export async function loadClasses(
  inputs: string[],
  flags: ServeFlags,
  dialect: Dialect,
  context: Context,
): Promise<Loaded> {
  const { cwd, report } = context;
  const { importsMap } = await resolveNames(flags, context);
  const given = await readSchema(inputs, { ...context, headers: flags.header });
  for (const { name, path } of allGuards(given, { importsMap }))
    report.error(
      "unplaced-guard",
      `@${name} looks like a guard, which serve cannot enforce.`,
      {
        location: locate(given, path),
        fix: "Generate an application for this schema, or use @crud(scope:). If it is no guard, give it isGuard: false in an imports map.",
      },
    );
  report.throwIfErrors();

  if (
    flags.indexForeignKeys &&
    flags.database !== undefined &&
    !flags.synchronize
  )
    report.warning(
      "unindexed-key",
      "--index-foreign-keys adds no index without --synchronize, so the foreign keys stay as they are.",
      {
        fix: "Add --synchronize, or leave the flag out to see which keys have no index.",
      },
    );
  const served: Served = { exportName: "", fields: new Map() };
  const classOptions = {
    dialect: dialect.family,
    importsMap,
    presets: [
      typeormPreset,
      ...(validates(given) ? [classValidatorPreset] : []),
      crudPreset,
    ],
    // Only the database in memory is sure to have no tables yet.
    indexForeignKeys:
      flags.indexForeignKeys ?? (flags.database === undefined || undefined),
    typeormVersion: installedTypeorm(cwd),
    graphqlScalars: hasGraphqlScalars(cwd),
  };
  const options = {
    ...classOptions,
    presets: [...classOptions.presets, servedPreset(served)],
  };
  const model = withCrud(given, { ...options, isImplied: true }, report);
  report.throwIfErrors();
  const plan = planOf(model)!;
  if (plan.tables.size === 0)
    fail("invalid-input", "The schema has no table to serve.", {
      fix: "Put @crud on a type.",
    });
  const units = classUnits(model, options, report);
  report.throwIfErrors();
  const exports = await evaluate(units, context);
  return {
    model,
    classOptions,
    plan,
    schema: buildSchema(
      model,
      served,
      exports[served.exportName] as Runtime,
      report,
    ),
    tables: (exact) => snapshotOfExpanded(model, classOptions, exact),
    entities: exports.entities as Loaded["entities"],
    namingStrategy: exports.namingStrategy as Loaded["namingStrategy"],
  };
}
