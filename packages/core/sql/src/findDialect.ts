import type { Dialect } from "./dialect";
import { mariadb } from "./dialects/mariadb";
import { mysql } from "./dialects/mysql";
import { postgres } from "./dialects/postgres";
import { sqlite } from "./dialects/sqlite";
import type { DialectName } from "./names";
import type { DriverError, ErrorKind } from "./statementErrors";

const BY_NAME = { postgres, mysql, sqlite };

/** The dialect for a value of the option `dialect`, whose default is PostgreSQL. */
export const dialectNamed = (name: DialectName = "postgres"): Dialect =>
  BY_NAME[name];

/** The option that suits the `type` of a DataSource, or undefined for a database that is not modelled. */
export function dialectNameOfDriver(driver: string): DialectName | undefined {
  if (/postgres/.test(driver)) return "postgres";
  if (/mysql|mariadb/.test(driver)) return "mysql";
  return /sqlite|sqljs|capacitor|cordova|expo|nativescript|react-native/.test(
    driver,
  )
    ? "sqlite"
    : undefined;
}

/** The dialect for the `type` of a DataSource, or undefined for a database that is not modelled. */
export function dialectOfDriver(driver: string): Dialect | undefined {
  if (driver === "mariadb") return mariadb;
  const name = dialectNameOfDriver(driver);
  return name && BY_NAME[name];
}

/** What an error means to the dialect whose server raised it. An application's code may throw one from any database. */
export const anyErrorKind = (error: DriverError): ErrorKind | undefined =>
  Object.values(BY_NAME)
    .map((dialect) => dialect.errorKind(error))
    .find(Boolean);
