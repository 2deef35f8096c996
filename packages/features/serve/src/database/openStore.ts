import {
  loadPackage,
  readAddress,
  readOnlySettings,
  serverOf,
  workingNativeDriver,
} from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import { displayPath, statOrNothing } from "@schemawright/files";
import type { ServeFlags } from "../flags";
import { FileStore } from "./fileStore";
import { MemoryStore } from "./memoryStore";
import { Store } from "./store";

export function openStore(
  { database, synchronize, force }: ServeFlags,
  cwd: string,
): Store {
  const sqlJs = () => ({ type: "sqljs", driver: loadPackage("sql.js", cwd) });
  if (database === undefined) return new MemoryStore(sqlJs(), "keep");
  const settings = readAddress(database, cwd);
  const onLoss = synchronize ? (force ? "warn" : "refuse") : undefined;
  if (serverOf(settings))
    return new Store(
      {
        ...readOnlySettings(settings, cwd, cwd),
        installExtensions: Boolean(synchronize),
        // TypeORM 0.3 would otherwise call functions for shapes that MySQL 8 no longer has.
        legacySpatialSupport: false,
      },
      onLoss,
    );
  const path = settings.database as string;
  if (!synchronize && !statOrNothing(path)?.isFile())
    fail("connection-failed", "There is no such database file.", {
      location: { file: displayPath(path) },
      fix: "Add --synchronize to create it.",
    });
  const driver = workingNativeDriver(cwd);
  return driver
    ? new Store({ ...settings, driver }, onLoss)
    : new FileStore(sqlJs(), onLoss, path);
}
