import type { ConnectionSettings } from "../../connectionSettings";

const ifServerHas = (mode: string): string =>
  `IF(FIND_IN_SET('${mode}', @@sql_mode), '${mode}', NULL)`;

/**
 * The server's own mode is replaced, since parts of it change what values mean: under `NO_BACKSLASH_ESCAPES`, the driver's
 * escaping is wrong. Only its choice about zero dates stays, since old tables have them as defaults.
 */
const SQL_MODE = [
  "'STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION'",
  ifServerHas("NO_ZERO_DATE"),
  ifServerHas("NO_ZERO_IN_DATE"),
];

export const connection: ConnectionSettings = {
  server: {
    driverPackage: "mysql2",
    timeoutOption: "connectTimeout",
    dataSourceOptions: { connectorPackage: "mysql2" },
    setUpSession: `SET time_zone = '+00:00', sql_mode = CONCAT_WS(',', ${SQL_MODE.join(", ")})`,
    typeOfVersion: (version) =>
      /mariadb/i.test(version) ? "mariadb" : "mysql",
  },
  beginReadOnly: "START TRANSACTION READ ONLY",
};
