export const DIALECTS = ["postgres", "mysql", "sqlite"] as const;
export type Dialect = (typeof DIALECTS)[number];

/** The packages through which TypeORM reaches each. */
export const DRIVER_PACKAGES: Readonly<Record<Dialect, readonly string[]>> = {
  postgres: ["pg"],
  mysql: ["mysql2", "mysql"],
  sqlite: ["better-sqlite3", "sqlite3", "sql.js"],
};

/** The dialect whose values a driver returns, or undefined for a driver that is not modelled. */
export function dialectOfDriver(driver: string): Dialect | undefined {
  if (/postgres/.test(driver)) return "postgres";
  if (/mysql|mariadb/.test(driver)) return "mysql";
  return /sqlite|sqljs|capacitor|cordova|expo|nativescript|react-native/.test(
    driver,
  )
    ? "sqlite"
    : undefined;
}
