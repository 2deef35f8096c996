// A migration for SQLite. Edit it as you like: nothing rewrites it.

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Start1799090083518 implements MigrationInterface {
  name = "Start1799090083518";

  async up(queryRunner: QueryRunner): Promise<void> {
    // [safe] Create the table plot
    await queryRunner.query(`CREATE TABLE "plot" (
      "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
      "name" text NOT NULL,
      "stage" varchar CHECK( "stage" IN ('SEED','GROWN') ) NOT NULL)`);
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    await withoutForeignKeys(queryRunner, async () => {
      if (
        (
          await queryRunner.query(
            `SELECT 1 FROM pragma_foreign_keys WHERE foreign_keys`,
          )
        ).length > 0
      )
        throw new Error(
          "Foreign keys are on, so SQLite would delete the rows that refer to a table which this migration drops or rebuilds. Run it outside any other transaction.",
        );
      if (
        (
          await queryRunner.query(`SELECT 1 FROM sqlite_master t, pragma_foreign_key_list(t.name) k
      WHERE t.type = 'table' AND k."table" = 'plot' COLLATE NOCASE AND t.name COLLATE NOCASE NOT IN ()`)
        ).length > 0
      )
        throw new Error(
          "A table that the schema does not have refers to plot, and would lose its links.",
        );

      // [loses data] Drop the table plot
      await queryRunner.query(`DROP TABLE "plot"`);
    });
  }
}

/** `migration:revert` leaves foreign keys on, and SQLite cannot turn them off inside a transaction. */
async function withoutForeignKeys(
  queryRunner: QueryRunner,
  work: () => Promise<void>,
): Promise<void> {
  const [{ foreign_keys: areOn }] = await queryRunner.query(
    "PRAGMA foreign_keys",
  );
  const wasInTransaction = queryRunner.isTransactionActive;
  if (!areOn && wasInTransaction) return work();
  if (wasInTransaction) await queryRunner.commitTransaction();
  await queryRunner.query("PRAGMA foreign_keys = OFF");
  await queryRunner.startTransaction();
  try {
    await work();
    await queryRunner.commitTransaction();
  } catch (error) {
    await queryRunner.rollbackTransaction();
    throw error;
  } finally {
    if (areOn) await queryRunner.query("PRAGMA foreign_keys = ON");
    if (wasInTransaction) await queryRunner.startTransaction();
  }
}
