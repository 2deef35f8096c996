/** TypeORM gives a UUID another column on MariaDB, so here that is not MySQL. */
export type MigrationDialect = "postgres" | "mysql" | "mariadb" | "sqlite";

export interface FolderFlags {
  dir?: string;
  config?: string;
}

export interface CheckFlags extends FolderFlags {
  job?: string;
  dialect?: MigrationDialect;
  header?: Record<string, string>;
}

export interface NewFlags extends CheckFlags {
  from?: string;
  rename?: [from: string, to: string][];
  drop?: string[];
  fill?: [field: string, sql: string][];
}

export interface RunFlags extends FolderFlags {
  dryRun?: boolean;
  lockTimeout: number;
}
