import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import {
  connect,
  failConnection,
  loadPackage,
  readOnlySettings,
  serverOf,
  setUpSessions,
  SqlJsFile,
  supportedDialect,
  type Settings,
  type Typeorm,
} from "@schemawright/database";
import { statOrNothing } from "@schemawright/files";
import type { Dialect } from "@schemawright/sql";
import type { DataSource, QueryRunner } from "typeorm";

interface Options {
  /** Where the packages are installed. */
  folder: string;
  cwd: string;
  /** For migrations that use the entity manager. */
  entities: object[];
  lockTimeout: number;
  isReadOnly: boolean;
}

/** The path of a database that is a file. */
export const fileOf = (settings: Settings, cwd: string): string | undefined =>
  serverOf(settings)
    ? undefined
    : resolve(cwd, String(settings.location ?? settings.database));

/** The database that migrations are applied to, on one connection. */
export class Target {
  private constructor(
    readonly typeorm: Typeorm,
    readonly source: DataSource,
    readonly runner: QueryRunner,
    readonly dialect: Dialect,
    /** Undefined unless sql.js works on a copy of it in memory. */
    readonly file: SqlJsFile | undefined,
  ) {}

  static async open(given: Settings, options: Options): Promise<Target> {
    const { folder, cwd, entities, isReadOnly } = options;
    supportedDialect(given.type);
    const typeorm = loadPackage("typeorm", folder) as Typeorm;
    const path = fileOf(given, cwd);
    let source: DataSource | undefined;
    try {
      // An empty file is an empty database.
      if (path && !statOrNothing(path)) writeFileSync(path, "", { flag: "a" });
      const settings = readOnlySettings(given, folder, cwd);
      const file = settings.type === "sqljs" ? new SqlJsFile(path!) : undefined;
      const own = file
        ? { database: file.read() }
        : path
          ? { readonly: isReadOnly }
          : {};
      source = setUpSessions(
        await connect(typeorm, { ...settings, ...own, entities }),
      );
      const dialect = supportedDialect(source.options.type);
      const runner = source.createQueryRunner();
      await runner.query(dialect.migrating.limitWaiting(options.lockTimeout));
      return new Target(typeorm, source, runner, dialect, file);
    } catch (error) {
      await source?.destroy().catch(() => {});
      return failConnection(error, given, false);
    }
  }

  /** Waits until no other run is at work. It asks again and again, since a statement that waits would hold up an index which that run builds. */
  async lock(onWait: () => void): Promise<void> {
    const { tryLock } = this.dialect.migrating;
    for (let tries = 0; tryLock; tries++) {
      const [{ locked }] = (await this.runner.query(tryLock)) as [
        { locked: unknown },
      ];
      if (Number(locked)) return;
      if (tries === 0) onWait();
      await setTimeout(250);
    }
  }

  save(): void {
    this.file?.write(this.source.sqljsManager.exportDatabase());
  }

  async close(): Promise<void> {
    await this.runner.release().catch(() => {});
    await this.source.destroy().catch(() => {});
  }
}
