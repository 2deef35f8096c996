import type { Snapshot } from "@schemawright/changes";
import { IdempotencyRecord } from "@schemawright/crud";
import {
  connect,
  failConnection,
  isFromDatabase,
  setUpSessions,
  warnOfIgnoredParameters,
  type Settings,
} from "@schemawright/database";
import {
  fail,
  messageOf,
  SchemawrightError,
  type Reporter,
} from "@schemawright/diagnostics";
import { dialectOfDriver, type Dialect } from "@schemawright/sql";
import { DataSource, TypeORMError } from "typeorm";
import type { Loaded } from "../application/loadClasses";
import { synchronize, type OnLoss } from "./synchronize";
import { checkTables, hasTable } from "./tables";

/** Makes what will use a connection, and gives the function that puts it into service. */
export type Prepare = (source: DataSource) => Promise<() => unknown>;

/** The database of the server, whose connection is replaced with each version of the schema. */
export class Store {
  readonly dialect: Dialect;
  protected source: DataSource | undefined;
  readonly #running = new Set<Promise<unknown>>();
  /** Those of the schema that is being served. */
  #tables: Snapshot | undefined;
  #replacing: Promise<unknown> | undefined;

  /** Without `onLoss`, the tables are left as they are. */
  constructor(
    protected readonly settings: Settings,
    readonly onLoss: OnLoss | undefined,
  ) {
    this.dialect = dialectOfDriver(settings.type)!;
  }

  /** Runs a request, on one connection from its start to its end. */
  async use<T>(work: () => Promise<T>): Promise<T> {
    while (this.#replacing) await this.#replacing;
    const running = this.run(work);
    this.#running.add(running);
    return running.finally(() => this.#running.delete(running));
  }

  /** If anything fails, the old connection stays. */
  async replace(
    loaded: Loaded,
    report: Reporter,
    prepare: Prepare,
  ): Promise<void> {
    const replaced = Promise.allSettled(this.#running).then(() =>
      this.#replace(loaded, report, prepare),
    );
    this.#replacing = Promise.allSettled([replaced]).then(
      () => (this.#replacing = undefined),
    );
    return replaced;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#running);
    await this.source?.destroy();
  }

  protected run<T>(work: () => Promise<T>): Promise<T> {
    return work();
  }

  protected settingsToOpen(): Settings {
    return this.settings;
  }

  /** Called before a new connection goes into service. */
  protected async opened(
    _source: DataSource,
    _report: Reporter,
  ): Promise<void> {}

  async #replace(
    { entities, namingStrategy, tables }: Loaded,
    report: Reporter,
    prepare: Prepare,
  ): Promise<void> {
    const settings = { ...this.settingsToOpen(), namingStrategy };
    if (!this.source) warnOfIgnoredParameters(settings, report);
    const open = (more: object[]) =>
      connect(
        { DataSource },
        { ...settings, entities: [...entities, ...more] },
      ).then(setUpSessions);
    let source: DataSource | undefined;
    try {
      source = await open([IdempotencyRecord]);
      if (!this.onLoss && !(await hasTable(source, IdempotencyRecord))) {
        await source.destroy();
        source = await open([]);
      }
      const commit = await prepare(source);
      const wanted =
        this.onLoss && tables(dialectOfDriver(source.options.type)!);
      await (wanted
        ? synchronize(source, wanted, this.#tables, this.onLoss!, report)
        : checkTables(source, report));
      await this.opened(source, report);
      commit();
      this.#tables = wanted;
      [source, this.source] = [this.source, source];
    } catch (error) {
      if (error instanceof SchemawrightError) throw error;
      if (isFromDatabase(error) || !(source || error instanceof TypeORMError))
        failConnection(error, settings, source !== undefined);
      fail("invalid-entity", messageOf(error));
    } finally {
      if (source?.isInitialized) await source.destroy();
    }
  }
}
