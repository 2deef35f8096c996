import type { DataSource, QueryRunner } from "typeorm";
import { connect, type Typeorm } from "./connect";
import { loadPackage, readOnlySettings, supportedDialect } from "./drivers";
import { failConnection, isFromDatabase } from "./failures";
import { setUpSessions } from "./session";
import type { Settings } from "./settings";

/** One connection that can only read, through the user's own typeorm and driver. */
export class Connection {
  private constructor(
    readonly typeorm: Typeorm,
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
    const dialect = supportedDialect(given.type);
    const typeorm = loadPackage("typeorm", folder) as Typeorm;
    const settings = readOnlySettings(given, folder, cwd);
    let source: DataSource | undefined;
    let runner: QueryRunner | undefined;
    try {
      source = setUpSessions(await connect(typeorm, settings));
      runner = inTurn(source.createQueryRunner());
      await runner.query(dialect.connection.beginReadOnly);
      return await work(new Connection(typeorm, source, runner));
    } catch (error) {
      if (runner && !isFromDatabase(error)) throw error;
      return failConnection(error, given, runner !== undefined);
    } finally {
      await runner?.query("ROLLBACK").catch(() => {});
      await runner?.release().catch(() => {});
      await source?.destroy().catch(() => {});
    }
  }

  query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]> {
    return this.runner.query(sql, parameters) as Promise<Row[]>;
  }
}

/** Makes a runner send each query only after the last has ended. TypeORM sends many at once, which pg warns of. */
export function inTurn(runner: QueryRunner): QueryRunner {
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
