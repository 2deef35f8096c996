import type { Migrating } from "../../migrating";
import { quoteName } from "./quoting";

export const migrating: Migrating = {
  limitWaiting: (seconds) =>
    `SET lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}`,
  // A lock belongs to the whole server, and its name has at most 64 characters.
  tryLock:
    "SELECT GET_LOCK(CONCAT('schemawright ', LEFT(SHA2(DATABASE(), 256), 40)), 0) AS locked",
  evidence: {
    listObjects: (statement) =>
      [
        "SELECT 'table' AS kind, TABLE_NAME AS name FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE()",
        /trigger/i.test(statement) &&
          "SELECT 'trigger', TRIGGER_NAME FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA = DATABASE()",
        /function|procedure/i.test(statement) &&
          "SELECT 'routine', ROUTINE_NAME FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA = DATABASE()",
      ]
        .filter(Boolean)
        .join(" UNION ALL "),
    describe: (name) => `SHOW CREATE TABLE ${quoteName(name)}`,
  },
};
