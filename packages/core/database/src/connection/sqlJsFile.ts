import {
  chmodSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { relative } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";

const ABANDONED_MS = 60_000;

/** A SQLite file that is read and written whole, as sql.js needs. It cannot take SQLite's locks, so it looks whether anyone else has been there. */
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
    const stamp = this.#stamp;
    this.#stamp = undefined;
    const old = statSync(this.path, { throwIfNoEntry: false });
    const target = old ? realpathSync(this.path) : this.path;
    // Only one process can make this file, so it is also a lock.
    const temporary = `${target}.saving`;
    const left = statSync(temporary, { throwIfNoEntry: false });
    if (left && Date.now() - left.mtimeMs > ABANDONED_MS)
      rmSync(temporary, { force: true });
    let isShared = false;
    try {
      if (old && !(old.mode & 0o222)) throw new Error("it is read-only");
      writeFileSync(temporary, bytes, {
        flag: "wx",
        flush: true,
        mode: old?.mode,
      });
      if (old) chmodSync(temporary, old.mode);
      // Whoever has it open would go on with the file that ours replaces.
      isShared =
        existsSync(`${target}-shm`) ||
        Boolean(
          statSync(`${target}-journal`, { throwIfNoEntry: false })?.size,
        ) ||
        stamp !== this.#stampNow();
      if (isShared) rmSync(temporary);
      else renameSync(temporary, target);
    } catch (error) {
      const { code = messageOf(error) } = error as { code?: string };
      isShared = code === "EEXIST";
      if (!isShared) {
        rmSync(temporary, { force: true });
        this.#refuse(`The database file cannot be saved: ${code}.`);
      }
    }
    if (isShared)
      this.#refuse(
        "Another program is using the database file, so nothing was saved.",
        "To share the file, run `npm install better-sqlite3`.",
      );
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
