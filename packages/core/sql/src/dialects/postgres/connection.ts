import type { ConnectionSettings } from "../../connectionSettings";

export const connection: ConnectionSettings = {
  server: {
    driverPackage: "pg",
    timeoutOption: "connectTimeoutMS",
    dataSourceOptions: { installExtensions: false },
    // pg parses dates and intervals only in these styles. PgBouncer keeps the zone and the date style apart for each client.
    setUpSession:
      "SET TimeZone = 'UTC'; SET DateStyle = ISO; SET IntervalStyle = postgres; SET standard_conforming_strings = on; SET extra_float_digits = 1",
  },
  beginReadOnly: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
};
