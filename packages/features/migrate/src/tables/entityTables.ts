// The tables of an application's own entities. TypeORM builds their metadata, for which it needs no database.

import { dirname } from "node:path";
import { snapshotOfMetadata, type Snapshot } from "@schemawright/changes";
import {
  loadPackage,
  throwWithoutSecrets,
  type Settings,
  type Typeorm,
} from "@schemawright/database";
import { fail, messageOf, SchemawrightError } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import {
  findSchemas,
  listedFiles,
  reviveJson,
  settledExports,
} from "@schemawright/entities";
import { displayPath } from "@schemawright/files";
import type { Dialect } from "@schemawright/sql";
import type { DataSourceOptions, EntitySchemaOptions } from "typeorm";

type Context = Pick<JobContext, "cwd" | "loader" | "report">;

export interface Application {
  /** Classes, EntitySchemas, and the plain options of these. */
  entities: object[];
  /** The options of its DataSource, if it exports one. */
  settings?: Settings;
  /** Where its packages are installed. */
  folder: string;
}

async function exportsOf(
  path: string,
  { loader, report }: Context,
): Promise<unknown[]> {
  if (/\.d\.[cm]?ts$/i.test(path)) return [];
  const loaded = await loader
    .load(path, "invalid-input", report)
    .catch(throwWithoutSecrets);
  return /\.json$/i.test(path)
    ? [reviveJson(loaded.default)]
    : Object.values(await settledExports(loaded, displayPath(path), report));
}

/** The schemas among a module's exports, and the classes, of which TypeORM will pass over those that are no entities. */
function entitiesAmong(exports: readonly unknown[]): object[] {
  const members = exports.flatMap((each) =>
    Array.isArray(each) || each?.constructor === Object
      ? Object.values(each as object)
      : [each],
  );
  return [
    ...findSchemas(exports).schemas,
    ...members.filter((each) => typeof each === "function"),
  ];
}

/** The entities that the options of a DataSource list, by value or by glob. */
export async function listedEntities(
  settings: Settings,
  file: string,
  context: Context,
): Promise<object[]> {
  const { listed, classes, patterns } = findSchemas({
    type: settings.type,
    entities: settings.entities ?? [],
  });
  const found: object[] = [
    ...listed.filter((each) => findSchemas(each).schemas[0] === each),
    ...classes,
  ];
  for (const path of await listedFiles(patterns, file, context))
    found.push(...entitiesAmong(await exportsOf(path, context)));
  return [...new Set(found)];
}

/** Runs the modules. Where one exports a DataSource, only the entities that it lists count. */
export async function loadApplication(
  paths: readonly string[],
  context: Context,
): Promise<Application> {
  const entities = new Set<object>();
  const sources = new Map<Settings, string>();
  for (const path of paths) {
    const exports = await exportsOf(path, context);
    for (const each of entitiesAmong(exports)) entities.add(each);
    const found = exports.flatMap(
      (each) => findSchemas(each).dataSource ?? [],
    ) as Settings[];
    // A module often exports its options beside the DataSource that is made of them.
    for (const settings of found)
      if (
        ![...sources.keys()].some(
          (other) => other.entities === settings.entities,
        )
      )
        sources.set(settings, path);
  }
  if (sources.size > 1)
    fail("invalid-input", "The inputs export several DataSources.", {
      fix: "Name a module that exports one.",
    });
  const [settings, path = paths[0]!] = [...sources][0] ?? [];
  return {
    entities: settings
      ? await listedEntities(settings, displayPath(path), context)
      : [...entities],
    settings,
    folder: dirname(path),
  };
}

/** The options of a DataSource that bear on its tables. */
const SHAPING = [
  "namingStrategy",
  "entityPrefix",
  "schema",
  "metadataTableName",
  "uuidExtension",
];

/** Undefined if none of the application's classes is an entity. */
export async function snapshotOfApplication(
  { entities, settings, folder }: Application,
  dialect: Dialect,
  driver: string,
): Promise<Snapshot | undefined> {
  if (entities.length === 0) return undefined;
  const { DataSource, EntitySchema } = loadPackage(
    "typeorm",
    folder,
  ) as Typeorm;
  try {
    const source = new DataSource({
      ...Object.fromEntries(SHAPING.map((key) => [key, settings?.[key]])),
      type: dialect.connection.server ? driver : "sqljs",
      // TypeORM insists on these two, although nothing is connected to.
      driver: { isUnused: true },
      database: "unused",
      ...dialect.connection.server?.dataSourceOptions,
      entitySkipConstructor: true,
      entities: entities.map((each) =>
        typeof each === "function" || "@instanceof" in each
          ? each
          : new EntitySchema(each as EntitySchemaOptions<object>),
      ),
    } as DataSourceOptions);
    await (
      source as unknown as { buildMetadatas(): Promise<void> }
    ).buildMetadatas();
    return source.entityMetadatas.length > 0
      ? snapshotOfMetadata(source, dialect)
      : undefined;
  } catch (error) {
    if (error instanceof SchemawrightError) throw error;
    fail("invalid-entity", `TypeORM refuses the entities: ${messageOf(error)}`);
  }
}
