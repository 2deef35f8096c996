import {
  chmodSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { relative } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";

/** A SQLite file that is read and written whole, as sql.js needs. It takes no lock, so it looks whether anyone else has been there. */
export class SqlJsFile {
  /** Undefined while what was read is not what the file holds. */
  #stamp: string | undefined;

  constructor(readonly path: string) {}

  hasChanged(): boolean {
    return this.#stamp !== this.#stampNow();
  }

  /** Undefined if there is no file yet. */
  read(): Uint8Array | undefined {
    for (const ending of ["-wal", "-journal"])
      if (statSync(this.path + ending, { throwIfNoEntry: false })?.size)
        this.#refuse(
          `Some of the database may be in its ${ending} file, which sql.js cannot read.`,
          "Close the programs that use it, or run `npm install better-sqlite3`.",
        );
    this.#stamp = this.#stampNow();
    return (
      statSync(this.path, { throwIfNoEntry: false }) && readFileSync(this.path)
    );
  }

  /** All or nothing. */
  write(bytes: Uint8Array): void {
    const hasChanged = this.hasChanged();
    this.#stamp = undefined;
    // Whoever has it open in that mode would go on with the file that ours replaces.
    if (hasChanged || statSync(`${this.path}-shm`, { throwIfNoEntry: false }))
      this.#refuse(
        "Another program is using the database file, so nothing was saved.",
        "To share the file, run `npm install better-sqlite3`.",
      );
    const old = statSync(this.path, { throwIfNoEntry: false });
    const target = old ? realpathSync(this.path) : this.path;
    const temporary = `${target}.${process.pid}.tmp`;
    try {
      if (old && !(old.mode & 0o222)) throw new Error("it is read-only");
      writeFileSync(temporary, bytes, { flush: true, mode: old?.mode });
      if (old) chmodSync(temporary, old.mode);
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      this.#refuse(
        `The database file cannot be saved: ${(error as { code?: string }).code ?? messageOf(error)}.`,
      );
    }
    this.#stamp = this.#stampNow();
  }

  #stampNow(): string {
    const stat = (path: string) =>
      statSync(path, { bigint: true, throwIfNoEntry: false });
    const file = stat(this.path);
    return [
      file?.ino,
      file?.size,
      file?.mtimeNs,
      stat(`${this.path}-wal`)?.size || 0,
    ].join();
  }

  #refuse(message: string, fix?: string): never {
    return fail("connection-failed", message, {
      location: { file: relative(process.cwd(), this.path) },
      fix,
    });
  }
}
