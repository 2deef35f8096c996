import { SqlJsFile, type Settings } from "@schemawright/database";
import type { Reporter } from "@schemawright/diagnostics";
import type { DataSource } from "typeorm";
import { bytesOf, sqlJsOf } from "./memoryStore";
import { Store } from "./store";
import type { OnLoss } from "./synchronize";

const valueOf = (source: DataSource, sql: string): unknown =>
  sqlJsOf(source).exec(sql)[0]!.values[0]![0];

/** A SQLite file under sql.js, which works on a copy in memory. Requests take turns, and a write is saved before it is answered. */
export class FileStore extends Store {
  readonly #file: SqlJsFile;
  #last: Promise<unknown> = Promise.resolve();
  #opening: SqlJsFile | undefined;

  constructor(settings: Settings, onLoss: OnLoss | undefined, path: string) {
    super(settings, onLoss);
    this.#file = new SqlJsFile(path);
  }

  protected override settingsToOpen(): Settings {
    this.#opening = new SqlJsFile(this.#file.path);
    return { ...this.settings, database: this.#opening.read() };
  }

  protected override async opened(
    source: DataSource,
    report: Reporter,
  ): Promise<void> {
    if (!this.source)
      report.warning(
        "missing-package",
        "sql.js cannot lock the database file, so what another program writes to it meanwhile may be lost.",
        { fix: "To share the file, run `npm install better-sqlite3`." },
      );
    if (this.onLoss) this.#opening!.write(bytesOf(source));
  }

  protected override run<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(() => this.#saving(this.source!, work));
    this.#last = result.catch(() => {});
    return result;
  }

  async #saving<T>(source: DataSource, work: () => Promise<T>): Promise<T> {
    if (this.#file.hasChanged()) {
      const outdated = sqlJsOf(source) as unknown as { close(): void };
      await source.sqljsManager.loadDatabase(
        this.#file.read() ?? new Uint8Array(),
      );
      outdated.close();
    }
    const before = valueOf(source, "SELECT total_changes()");
    const result = await work();
    if (valueOf(source, "SELECT total_changes()") !== before)
      this.#file.write(bytesOf(source));
    return result;
  }
}
