import type { Connection } from "@schemawright/database";
import type { Catalogue } from "@schemawright/sql";
import type { Facts } from "../facts";
import type { PullJob } from "./jobOptions";

interface RecordRow {
  type: string;
  schema: string | null;
  table: string | null;
  name: string;
  value: string;
}

export async function gatherFacts(
  connection: Connection,
  { dialect, defaultSchema }: Catalogue,
  job: PullJob,
): Promise<Facts> {
  const { typeorm, source, runner } = connection;
  const { driver, options, metadataTableName } = source;
  // Version 1 dropped this alias of DataSource.
  const isOld = "Connection" in typeorm;
  const path = [
    ...(dialect.abilities.namespace === "schema" && defaultSchema
      ? [defaultSchema]
      : []),
    metadataTableName,
  ];
  const records = (await runner.hasTable(path.join(".")))
    ? await connection.query<RecordRow>(
        `SELECT * FROM ${path.map((name) => driver.escape(name)).join(".")}`,
      )
    : [];
  return {
    dialect,
    defaultSchema,
    typeormVersion: isOld ? "0.3" : "1",
    declaresForeignKeys: "ForeignKey" in typeorm,
    commentsTables: "changeTableComment" in runner,
    hasWidths:
      isOld &&
      (options.type === "mariadb" || Number.parseInt(driver.version ?? "") < 8),
    hasOldSpatial:
      isOld &&
      options.type === "mysql" &&
      Number.parseInt(driver.version ?? "") >= 8 &&
      Reflect.get(options, "legacySpatialSupport") !== false,
    supportsType: (type) =>
      (driver.supportedDataTypes as string[]).includes(
        driver.normalizeType({ type }),
      ),
    hasOwnStrategy: Boolean(options.namingStrategy),
    prefix: options.entityPrefix ?? "",
    recorded: ({ schema, name }, column) =>
      records.find(
        (row) =>
          (!dialect.abilities.namespace || row.schema === schema) &&
          (column === undefined
            ? row.type.endsWith("VIEW") && row.name === name
            : row.table === name && row.name === column),
      )?.value,
    isGraphql: job.to === "sdl",
    generatedKeys: job.generatedKeys ?? false,
    manyToMany: job.manyToMany ?? true,
  };
}
