import { supportedDialect } from "@schemawright/database";
import type { QueryRunner } from "typeorm";
import type { Database } from "./database";
import { Mysql } from "./mysql";
import { MysqlTarget } from "./mysqlTarget";
import { Postgres } from "./postgres";
import { PostgresTarget } from "./postgresTarget";
import { Sqlite } from "./sqlite";
import { SqliteTarget } from "./sqliteTarget";
import type { Target } from "./target";

export function targetOn(runner: QueryRunner): Target {
  const { type } = runner.manager.connection.options;
  switch (supportedDialect(type).family) {
    case "postgres":
      return new PostgresTarget(new Postgres(runner));
    case "mysql":
      return new MysqlTarget(new Mysql(runner));
    case "sqlite":
      return new SqliteTarget(new Sqlite(runner));
  }
}

const databaseOn = (runner: QueryRunner): Database => targetOn(runner).database;

/** Runs `work` in a read-only snapshot, or in the transaction that the connection is in. */
export async function reading<Result>(
  runner: QueryRunner,
  work: (source: Database) => Promise<Result>,
): Promise<Result> {
  const source = databaseOn(runner);
  try {
    if (!runner.isTransactionActive) await source.takeSnapshot();
    return await work(source);
  } finally {
    await source.restore();
  }
}

/** Runs `work` in a transaction, which is committed if it gives true. One that the caller began is the caller's to end. */
export async function writing(
  runner: QueryRunner,
  work: (target: Target) => Promise<boolean>,
): Promise<void> {
  const target = targetOn(runner);
  const isOurs = !runner.isTransactionActive;
  try {
    await target.begin();
    if ((await work(target)) && isOurs) await runner.commitTransaction();
  } finally {
    if (isOurs && runner.isTransactionActive)
      await runner.rollbackTransaction().catch(() => {});
    await target.database.restore();
  }
}
