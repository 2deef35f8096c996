import type { Settings } from "@schemawright/database";
import type { DataSource } from "typeorm";
import { Store } from "./store";

interface SqlJsDatabase {
  export(): Uint8Array;
  exec(sql: string): { values: unknown[][] }[];
}

export const sqlJsOf = ({ driver }: DataSource): SqlJsDatabase =>
  (driver as unknown as { databaseConnection: SqlJsDatabase })
    .databaseConnection;

export function bytesOf(source: DataSource): Uint8Array {
  const bytes = sqlJsOf(source).export();
  // Exporting opens the database anew, with the default settings.
  sqlJsOf(source).exec("PRAGMA foreign_keys = ON");
  return bytes;
}

/** The embedded database. Each version of the schema starts from a copy of the rows of the last. */
export class MemoryStore extends Store {
  protected override settingsToOpen(): Settings {
    return { ...this.settings, database: this.source && bytesOf(this.source) };
  }
}
