// These are apart from the dialects themselves, so that checking an option loads no SQL.

/** The values of the option `dialect`. Output for `mysql` suits MariaDB too. */
export const DIALECTS = ["postgres", "mysql", "sqlite"] as const;
export type DialectName = (typeof DIALECTS)[number];

/** The packages through which TypeORM reaches each. */
export const DRIVER_PACKAGES: Readonly<Record<DialectName, readonly string[]>> =
  {
    postgres: ["pg"],
    mysql: ["mysql2", "mysql"],
    sqlite: ["better-sqlite3", "sqlite3", "sql.js"],
  };
