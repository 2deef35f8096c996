import { existsSync, rmSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  connect,
  failConnection,
  loadPackage,
  readOnlySettings,
  serverOf,
  SqlJsFile,
  supportedDialect,
  workingNativeDriver,
  type Settings,
  type Typeorm,
} from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import { displayPath } from "@schemawright/files";
import type { FoundDatabase } from "@schemawright/pull";
import type { QueryRunner } from "typeorm";
import { fileOf } from "../databases/sqlite";

export interface Side {
  runner: QueryRunner;
  /** Keeps what has been committed, where that is not the driver's work. */
  save(): void;
  close(): Promise<void>;
}

export function sqlitePath(
  { settings }: FoundDatabase,
  cwd: string,
): string | undefined {
  const file = fileOf(settings);
  return !serverOf(settings) && typeof file === "string"
    ? resolve(cwd, file)
    : undefined;
}

async function open(
  settings: Settings,
  { folder, settings: given }: FoundDatabase,
): Promise<Side> {
  const typeorm = loadPackage("typeorm", folder) as Typeorm;
  const source = await connect(typeorm, settings).catch((error: unknown) =>
    failConnection(error, given, false),
  );
  const runner = source.createQueryRunner();
  return {
    runner,
    save() {},
    async close() {
      await runner.release().catch(() => {});
      await source.destroy().catch(() => {});
    },
  };
}

/** Of a server, these settings only keep TypeORM from doing anything by itself. */
export function openSource(found: FoundDatabase, cwd: string): Promise<Side> {
  const { settings, folder } = found;
  // Only MySQL's driver reads the charset. Its default has no emoji.
  return open(
    { ...readOnlySettings(settings, folder, cwd), charset: "utf8mb4" },
    found,
  );
}

export async function openTarget(
  found: FoundDatabase,
  cwd: string,
  { create, dryRun }: { create?: boolean; dryRun?: boolean },
): Promise<Side> {
  supportedDialect(found.settings.type);
  if (serverOf(found.settings)) return openSource(found, cwd);
  const path =
    sqlitePath(found, cwd) ??
    fail("invalid-option", "The target is a SQLite database with no file.");
  const isNew = !existsSync(path);
  if (isNew && !(create && existsSync(dirname(path))))
    fail(
      "connection-failed",
      `There is no such ${create ? "folder" : "database file"}.`,
      {
        location: { file: displayPath(create ? dirname(path) : path) },
        fix: create ? undefined : "Add --create to make it.",
      },
    );
  const driver = workingNativeDriver(found.folder);
  if (driver) {
    const { key } = found.settings;
    const database = isNew && dryRun ? ":memory:" : path;
    const side = await open(
      { type: "better-sqlite3", database, driver, key },
      found,
    );
    let isKept = !isNew;
    return {
      ...side,
      save: () => void (isKept = true),
      close: () =>
        side.close().then(() => void (isKept || rmSync(path, { force: true }))),
    };
  }
  const file = new SqlJsFile(path);
  const side = await open(
    {
      type: "sqljs",
      driver: loadPackage("sql.js", found.folder),
      database: file.read(),
    },
    found,
  );
  const { sqljsManager } = side.runner.manager.connection;
  return { ...side, save: () => file.write(sqljsManager.exportDatabase()) };
}
