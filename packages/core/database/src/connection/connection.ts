import { fail, messageOf, SchemawrightError } from "@schemawright/diagnostics";
import type * as TypeormModule from "typeorm";
import type { DataSource, DataSourceOptions, QueryRunner } from "typeorm";
import { dialectOfDriver, type Dialect } from "../dialects";
import { loadPackage, readOnlySettings } from "./drivers";
import { withoutSecrets } from "./secrets";
import { credentialsOf, type Settings } from "./settings";

export type Typeorm = typeof TypeormModule;

/** A transaction, since a setting of the session would outlast us behind a pooler. */
const BEGIN: Record<Dialect, string> = {
  postgres: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
  mysql: "START TRANSACTION READ ONLY",
  sqlite: "BEGIN",
};

/** One connection that can only read, through the user's own typeorm and driver. */
export class Connection {
  private constructor(
    readonly typeorm: Typeorm,
    readonly dialect: Dialect,
    readonly source: DataSource,
    readonly runner: QueryRunner,
  ) {}

  /**
   * Runs `work` on a connection, and closes it. Packages are looked for from `folder`, and a file from `cwd`.
   * What the driver throws becomes a diagnostic.
   */
  static async use<T>(
    given: Settings,
    { folder, cwd }: { folder: string; cwd: string },
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    const dialect = dialectOfDriver(given.type);
    if (!dialect || given.type.startsWith("aurora"))
      fail("invalid-option", `The ${given.type} driver is not supported.`, {
        fix: "Use PostgreSQL, MySQL, MariaDB or SQLite.",
      });
    const typeorm = loadPackage("typeorm", folder) as Typeorm;
    const settings = readOnlySettings(given, dialect, folder, cwd);
    let source: DataSource | undefined;
    let runner: QueryRunner | undefined;
    try {
      source = await connect(typeorm, settings);
      runner = inTurn(source.createQueryRunner());
      await runner.query(BEGIN[dialect]);
      return await work(new Connection(typeorm, dialect, source, runner));
    } catch (error) {
      const isOurs = runner && !isFromDatabase(error);
      if (error instanceof SchemawrightError || isOurs) throw error;
      return fail(
        "connection-failed",
        withoutSecrets(explain(error, given, runner !== undefined), given),
      );
    } finally {
      await runner?.query("ROLLBACK").catch(() => {});
      await runner?.release().catch(() => {});
      await source?.destroy().catch(() => {});
    }
  }

  get isMariaDb(): boolean {
    return this.source.options.type === "mariadb";
  }

  query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]> {
    return this.runner.query(sql, parameters) as Promise<Row[]>;
  }
}

/** TypeORM reads MariaDB's catalogue wrongly unless it is told which of the two the server is. */
async function connect(
  { DataSource }: Typeorm,
  settings: Settings,
): Promise<DataSource> {
  const open = (type: string): Promise<DataSource> =>
    new DataSource({ ...settings, type } as DataSourceOptions).initialize();
  const source = await open(settings.type);
  if (dialectOfDriver(settings.type) !== "mysql") return source;
  let type: string | undefined;
  try {
    const [{ version }] = await source.query("SELECT VERSION() AS version");
    type = /mariadb/i.test(version) ? "mariadb" : "mysql";
  } finally {
    if (type !== settings.type) await source.destroy();
  }
  return type === settings.type ? source : open(type);
}

/** TypeORM sends many queries at once, which pg warns of. */
function inTurn(runner: QueryRunner): QueryRunner {
  const query = runner.query.bind(runner) as (
    ...args: unknown[]
  ) => Promise<unknown>;
  let last: Promise<unknown> = Promise.resolve();
  runner.query = ((...args: unknown[]) => {
    const result = last.then(() => query(...args));
    last = result.catch(() => {});
    return result;
  }) as QueryRunner["query"];
  return runner;
}

function isFromDatabase(error: unknown): boolean {
  return (
    error instanceof Error &&
    (/^Query(Failed|Runner)/.test(error.name) ||
      "code" in error ||
      /not a database|malformed/.test(error.message))
  );
}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "no host has that name",
  EAI_AGAIN: "the name of the host cannot be looked up",
  ETIMEDOUT: "it does not answer",
  ENOENT: "a socket or a certificate file is missing",
};

function explain(error: unknown, settings: Settings, isOpen: boolean): string {
  const { code = "" } = error as { code?: string };
  const said = messageOf(error).split("\n")[0]!.replace(/\.$/, "");
  const reason = Object.hasOwn(REASONS, code)
    ? REASONS[code]
    : /client password must be a/.test(said)
      ? "it wants a password"
      : said;
  if (isOpen || dialectOfDriver(settings.type) === "sqlite")
    return `The database cannot be read: ${reason}.`;
  const { url, host, port } = credentialsOf(settings);
  const place =
    typeof url === "string"
      ? /\/\/(?:[^/]*@)?([^/?]*)/.exec(url)?.[1]
      : [host, port].filter(Boolean).join(":");
  return `Cannot connect to ${place || "the database"}: ${reason}.`;
}
