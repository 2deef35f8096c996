// Finds the user's own typeorm and driver, and the settings under which they can change nothing.

import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import { dialectOfDriver, type Dialect } from "@schemawright/sql";
import { serverOf, type Settings } from "./settings";
import { SqlJsFile } from "./sqlJsFile";

export function supportedDialect(driver: string): Dialect {
  const dialect = dialectOfDriver(driver);
  if (!dialect || driver.startsWith("aurora"))
    fail("invalid-option", `The ${driver} driver is not supported.`, {
      fix: "Use PostgreSQL, MySQL, MariaDB or SQLite.",
    });
  return dialect;
}

function findPackage(
  name: string,
  folder: string,
): (() => unknown) | undefined {
  const load = createRequire(join(folder, "package.json"));
  try {
    load.resolve(name);
  } catch {
    return undefined;
  }
  return () => load(name);
}

/** `hint` stands for the name in the install command. */
export function loadPackage(
  name: string,
  folder: string,
  hint = name,
): unknown {
  const load = findPackage(name, folder);
  if (!load)
    fail(
      "missing-package",
      `This database needs the package ${name}, which the project has not installed.`,
      { fix: `Run \`npm install ${hint}\`.` },
    );
  try {
    return load();
  } catch (error) {
    fail(
      "missing-package",
      `The package ${name} fails to load: ${messageOf(error).split("\n")[0]}`,
      { fix: `Run \`npm install ${hint}\`.` },
    );
  }
}

/** All that TypeORM does on connecting, apart from connecting. */
const INERT = {
  entities: [],
  subscribers: [],
  migrations: [],
  synchronize: false,
  dropSchema: false,
  migrationsRun: false,
  cache: undefined,
  logging: false,
  logger: undefined,
  maxQueryExecutionTime: undefined,
};

const CONNECT_MS = 15_000;

export function readOnlySettings(
  settings: Settings,
  folder: string,
  cwd: string,
): Settings {
  supportedDialect(settings.type);
  const server = serverOf(settings);
  if (!server) {
    // The others are for its own driver, and some of them write.
    const kept = Object.entries(settings).filter(([key]) =>
      /^(namingStrategy|entityPrefix|\w+TableName)$/.test(key),
    );
    const own = sqliteSettings(settings, folder, cwd);
    return { ...Object.fromEntries(kept), ...INERT, ...own };
  }
  const { timeoutOption, dataSourceOptions, driverPackage } = server;
  return {
    ...settings,
    ...INERT,
    ...dataSourceOptions,
    [timeoutOption]: settings[timeoutOption] ?? CONNECT_MS,
    driver: settings.driver ?? loadPackage(driverPackage, folder),
  };
}

function sqliteSettings(
  settings: Settings,
  folder: string,
  cwd: string,
): Settings {
  const { database, location, key, prepareDatabase, nativeBinding } = settings;
  const sqlJs = (): unknown =>
    (settings.type === "sqljs" && settings.driver) ||
    loadPackage("sql.js", folder);
  const { sqlJsConfig } = settings;
  if (database instanceof Uint8Array)
    return { type: "sqljs", database, driver: sqlJs(), sqlJsConfig };

  const path = resolve(cwd, String(location ?? database ?? ":memory:"));
  const refuse = (message: string, fix?: string): never =>
    fail("connection-failed", message, {
      location: { file: relative(process.cwd(), path) || "." },
      fix,
    });
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    refuse("There is no such database file.");
  const native =
    (settings.type === "better-sqlite3" && settings.driver) ||
    workingNativeDriver(folder);
  if (native)
    return {
      type: "better-sqlite3",
      database: path,
      driver: native,
      readonly: true,
      fileMustExist: true,
      key,
      prepareDatabase,
      nativeBinding,
    };

  if (!findPackage("sql.js", folder) && !settings.driver)
    fail(
      "missing-package",
      "Reading SQLite needs the package better-sqlite3 or sql.js, and the project has neither in working order.",
      { fix: "Run `npm install better-sqlite3`, or `npm install sql.js`." },
    );
  return {
    type: "sqljs",
    database: new SqlJsFile(path).read(),
    driver: sqlJs(),
    sqlJsConfig,
  };
}

/** The package can be there without its binary, as pnpm leaves it. */
export function workingNativeDriver(folder: string): unknown {
  try {
    const Database = findPackage("better-sqlite3", folder)?.() as new (
      path: string,
    ) => { close(): void };
    new Database(":memory:").close();
    return Database;
  } catch {
    return undefined;
  }
}
