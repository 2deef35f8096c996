import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Snapshot } from "@schemawright/changes";
import { fail, messageOf, type Reporter } from "@schemawright/diagnostics";
import { findConfig, nearestConfig } from "@schemawright/engine";
import { displayPath, readInput, statOrNothing } from "@schemawright/files";
import type { FolderFlags } from "../flags";
import { parentIn, readSnapshot, snapshotText } from "./snapshotFile";

const namesIn = (folder: string): string[] =>
  statOrNothing(folder)?.isDirectory() ? readdirSync(folder).sort() : [];

/** The folder of migrations. Each that we wrote has a snapshot of the same id, such as `1767225600000-add-beds`. */
export class History {
  readonly folder: string;
  /** The ids that have a snapshot, oldest first. */
  readonly ids: readonly string[];
  #last: Snapshot | undefined;

  constructor(
    { dir, config }: FolderFlags,
    cwd: string,
    readonly report: Reporter,
  ) {
    const configPath =
      config === undefined ? nearestConfig(cwd) : findConfig(config, cwd);
    this.folder =
      dir === undefined
        ? join(configPath ? dirname(configPath) : cwd, "migrations")
        : resolve(cwd, dir);
    this.ids = namesIn(join(this.folder, "snapshots")).flatMap(
      (name) => /^(\d{13}-.*)\.json$/.exec(name)?.[1] ?? [],
    );
  }

  #pathOf(id: string): string {
    return join(this.folder, "snapshots", `${id}.json`);
  }

  last(): Snapshot | undefined {
    const id = this.ids.at(-1);
    return (this.#last ??=
      id === undefined
        ? id
        : readSnapshot(readInput(this.#pathOf(id), this.report)));
  }

  /** Stops unless each snapshot has its migration, and follows from the one before it. */
  verify(): void {
    const { ids, report } = this;
    const files = namesIn(this.folder);
    const parents = ids.map((id) =>
      parentIn(readInput(this.#pathOf(id), report)),
    );
    for (const [at, id] of ids.entries()) {
      const location = { file: displayPath(this.#pathOf(id)) };
      const sibling = ids[parents.indexOf(parents[at])]!;
      if (!files.some((name) => name.startsWith(`${id}.`)))
        report.error(
          "invalid-history",
          `The migration ${id} is gone, but its snapshot is there.`,
          {
            location,
            fix: "Restore the migration, or delete the snapshot too.",
          },
        );
      else if (sibling !== id)
        report.error(
          "invalid-history",
          `Two branches each added a migration ${parents[at] ? `after ${parents[at]}` : "to an empty history"}: ${sibling} and ${id}.`,
          {
            location,
            fix: "Delete those of the branch that is not deployed, with their snapshots, and run `migrate new` again.",
          },
        );
      // The oldest may follow from one that has been cleared away.
      else if (at > 0 && !ids.slice(0, at).includes(parents[at]!))
        report.error(
          "invalid-history",
          `The migration ${id} follows ${parents[at] ?? "none"}, which is not before it.`,
          {
            location,
            fix: "Restore that one, or delete this one with its snapshot and run `migrate new` again.",
          },
        );
    }
    report.throwIfErrors();
  }

  /** The present time, unless a clock that ran ahead has named a migration. */
  nextTime(): number {
    const times = namesIn(this.folder).map((name) =>
      Number(/^\d{13}(?!\d)/.exec(name)?.[0] ?? 0),
    );
    return Math.max(Date.now(), ...times.map((time) => time + 1));
  }

  pathOfMigration(id: string): string {
    return join(this.folder, `${id}.ts`);
  }

  /** Writes both files or neither, and never over another. */
  add(id: string, migration: string, snapshot: Snapshot): void {
    const written: string[] = [];
    const write = (path: string, text: string): void => {
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { flag: "wx" });
        written.push(path);
      } catch (error) {
        for (const each of written) rmSync(each);
        const { code = messageOf(error) } = error as { code?: string };
        fail("write-failed", `The file cannot be written: ${code}.`, {
          location: { file: displayPath(path) },
        });
      }
    };
    // If the process dies in between, `verify` finds a snapshot without its migration.
    write(this.#pathOf(id), snapshotText(snapshot, this.ids.at(-1)));
    write(this.pathOfMigration(id), migration);
  }
}
