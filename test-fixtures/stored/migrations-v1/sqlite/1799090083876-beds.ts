// A migration for SQLite. Edit it as you like: nothing rewrites it.
// [needs data, locks] Add the column bed.rank, filled with (LENGTH(name))
// [locks] Add the column bed.twice
// [locks] Change the column bed.stage: the values SEED, RIPE; GROWN as RIPE
// [locks] Copy the rows of bed into a table of the new form
// [locks] Put the copy in the place of bed, with the indexes and triggers
// [needs data, locks] Add the unique constraint on bed (name)
// [needs data, locks] Add the check id > 0 on bed
// [locks] Add the foreign key on bed (keeperId) to hand

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Beds1799090083876 implements MigrationInterface {
  name = "Beds1799090083876";

  /** `schemawright migrate run` counts these rows beforehand. If you make `up` mend some, remove their check. */
  checks = [
    {
      effect: "fails",
      subject: "bed.rank",
      reason: "it has no value",
      sql: `SELECT COUNT(*) AS count FROM "plot" "bed" WHERE (LENGTH(name)) IS NULL`,
    },
    {
      effect: "fails",
      subject: "bed.rank",
      reason: "its fill does not fit",
      sql: `SELECT COUNT(*) AS count FROM "plot" "bed" WHERE (IIF(typeof((LENGTH(name))) = 'real', (LENGTH(name)) <> ROUND((LENGTH(name))), ((LENGTH(name)) GLOB '?*[^0-9]*' OR (LENGTH(name)) GLOB '[^0-9.+-]*' OR (LENGTH(name)) NOT GLOB '*[0-9]*')) OR (CAST((LENGTH(name)) AS NUMERIC) <= -9223372036854775809 OR CAST((LENGTH(name)) AS NUMERIC) >= 9223372036854775808))`,
    },
    {
      effect: "fails",
      subject: "bed (name)",
      reason: "another row has the same value",
      sql: `SELECT COALESCE(SUM(n), 0) AS count FROM (SELECT COUNT(*) AS n FROM (SELECT "name" FROM "plot" "bed") t WHERE "name" IS NOT NULL GROUP BY "name" HAVING COUNT(*) > 1) twins`,
    },
    {
      effect: "fails",
      subject: "bed",
      reason: "it breaks the check id > 0",
      sql: `SELECT COUNT(*) AS count FROM (SELECT "id" FROM "plot" "bed") "bed" WHERE NOT (id > 0)`,
    },
  ];

  async up(queryRunner: QueryRunner): Promise<void> {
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

      // [safe] Rename the table plot to bed
      await queryRunner.query(`ALTER TABLE "plot" RENAME TO "bed"`);

      // [safe] Create the table bed_hands_hand
      await queryRunner.query(`CREATE TABLE "bed_hands_hand" (
      "bedId" integer NOT NULL,
      "handId" varchar NOT NULL,
      PRIMARY KEY ("bedId", "handId"),
      CONSTRAINT "FK_6be53fd46f1862ed378c94e21db" FOREIGN KEY ("bedId") REFERENCES "bed" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
      CONSTRAINT "FK_da9505c9b1b17cc22ff23adfe82" FOREIGN KEY ("handId") REFERENCES "hand" ("id") ON DELETE CASCADE ON UPDATE CASCADE)`);
      await queryRunner.query(
        `CREATE INDEX "IDX_6be53fd46f1862ed378c94e21d" ON "bed_hands_hand" ("bedId")`,
      );
      await queryRunner.query(
        `CREATE INDEX "IDX_da9505c9b1b17cc22ff23adfe8" ON "bed_hands_hand" ("handId")`,
      );

      // [safe] Create the table hand
      await queryRunner.query(`CREATE TABLE "hand" (
      "id" varchar NOT NULL,
      PRIMARY KEY ("id"))`);

      // [needs data, locks] Add the column bed.rank, filled with (LENGTH(name))

      // [safe] Add the column bed.isOpen

      // [safe] Add the column bed.slot

      // [locks] Add the column bed.twice

      // [safe] Add the column bed.keeperId

      // [safe] Add the column bed.visitorId

      // [locks] Change the column bed.stage: the values SEED, RIPE; GROWN as RIPE

      // [locks] Copy the rows of bed into a table of the new form
      if (
        (
          await queryRunner.query(`SELECT 1 FROM (SELECT COUNT(*) AS found, SUM(name COLLATE NOCASE IN ('id', 'name', 'stage')) AS known FROM pragma_table_xinfo('bed'))
      WHERE found <> known OR known <> 3`)
        ).length > 0
      )
        throw new Error(
          "The table bed has other columns than this migration knows, so a rebuild could lose values.",
        );
      if (
        (
          await queryRunner.query(`SELECT 1 FROM pragma_table_xinfo('bed') WHERE dflt_value <> 'NULL' COLLATE NOCASE AND name COLLATE NOCASE NOT IN ()
      UNION ALL SELECT 1 FROM sqlite_master WHERE name = 'bed' AND sql LIKE '% COLLATE %'`)
        ).length > 0
      )
        throw new Error(
          "The table bed has a default or a collation that the schema lacks, and a rebuild would lose it.",
        );
      await queryRunner.query(`CREATE TABLE "bed__new" (
      "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
      "name" text NOT NULL,
      "stage" varchar CHECK( "stage" IN ('SEED','RIPE') ) NOT NULL,
      "rank" integer NOT NULL,
      "isOpen" boolean NOT NULL DEFAULT 1,
      "slot" text,
      "twice" integer GENERATED ALWAYS AS (1 + 1) STORED,
      "keeperId" varchar,
      "visitorId" varchar,
      CONSTRAINT "UQ_4f6ec6c2516c74cec29d26e04e2" UNIQUE ("name"),
      CONSTRAINT "FK_aa651f8367b6efcb3e7960fb733" FOREIGN KEY ("keeperId") REFERENCES "hand" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION,
      CONSTRAINT "CHK_d74935b85563e2fadb0aa251d2" CHECK (id > 0))`);
      await queryRunner.query(
        `INSERT INTO sqlite_sequence (name, seq) SELECT 'bed__new', seq FROM sqlite_sequence WHERE name = 'bed'`,
      );
      await queryRunner.query(`INSERT INTO "bed__new" ("id", "name", "stage", "rank", "isOpen", "slot", "keeperId", "visitorId")
      SELECT "id", "name", CASE "stage" WHEN 'GROWN' THEN 'RIPE' ELSE "stage" END, (LENGTH(name)), 1, NULL, NULL, NULL FROM "bed"`);
      if (
        (
          await queryRunner.query(
            `SELECT 1 FROM "bed__new" WHERE (IIF(typeof("rank") = 'real', "rank" <> ROUND("rank"), ("rank" GLOB '?*[^0-9]*' OR "rank" GLOB '[^0-9.+-]*' OR "rank" NOT GLOB '*[0-9]*')) OR (CAST("rank" AS NUMERIC) <= -9223372036854775809 OR CAST("rank" AS NUMERIC) >= 9223372036854775808)) LIMIT 1`,
          )
        ).length > 0
      )
        throw new Error("A value of bed.rank does not fit integer.");

      // [locks] Put the copy in the place of bed, with the indexes and triggers
      await queryRunner.query(`CREATE TEMP TABLE kept_objects AS SELECT sql FROM sqlite_master
      WHERE type IN ('index', 'trigger') AND sql IS NOT NULL AND tbl_name COLLATE NOCASE IN ('bed')`);
      await queryRunner.query(`PRAGMA legacy_alter_table = ON`);
      await queryRunner.query(`DROP TABLE "bed"`);
      await queryRunner.query(`ALTER TABLE "bed__new" RENAME TO "bed"`);
      await queryRunner.query(`PRAGMA legacy_alter_table = OFF`);
      for (const { sql } of await queryRunner.query(
        `SELECT sql FROM temp.kept_objects ORDER BY rowid`,
      ))
        await queryRunner.query(sql);
      await queryRunner.query(`DROP TABLE temp.kept_objects`);
      await queryRunner.query(`ALTER TABLE "bed" RENAME COLUMN "id" TO "id"`);

      // [needs data, locks] Add the unique constraint on bed (name)

      // [needs data, locks] Add the check id > 0 on bed

      // [locks] Add the foreign key on bed (keeperId) to hand

      // [safe] Create the view names
      await queryRunner.query(`CREATE VIEW "names" AS SELECT name FROM bed`);

      // [safe] Note the SQL of views and computed columns for TypeORM
      await queryRunner.query(
        `CREATE TABLE IF NOT EXISTS "typeorm_metadata" ("type" varchar NOT NULL, "database" varchar, "schema" varchar, "table" varchar, "name" varchar, "value" text)`,
      );
      await queryRunner.query(
        `INSERT INTO "typeorm_metadata" ("type", "name", "value") VALUES ('VIEW', 'names', 'SELECT name FROM bed')`,
      );
      await queryRunner.query(
        `INSERT INTO "typeorm_metadata" ("type", "table", "name", "value") VALUES ('GENERATED_COLUMN', 'bed', 'twice', '1 + 1')`,
      );
    });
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
      WHERE t.type = 'table' AND k."table" = 'hand' COLLATE NOCASE AND t.name COLLATE NOCASE NOT IN ('bed', 'bed_hands_hand')`)
        ).length > 0
      )
        throw new Error(
          "A table that the schema does not have refers to hand, and would lose its links.",
        );

      // [safe] Drop the view names
      await queryRunner.query(`DROP VIEW "names"`);

      // [safe] Drop the foreign key on bed (keeperId) to hand

      // [safe] Drop the unique constraint on bed (name)

      // [safe] Drop the check id > 0 on bed

      // [locks] Drop the column bed.twice
      await queryRunner.query(`ALTER TABLE "bed" DROP COLUMN "twice"`);

      // [safe] Rename the table bed to plot
      await queryRunner.query(`ALTER TABLE "bed" RENAME TO "plot"`);

      // [locks] Change the column plot.stage: the values SEED, GROWN; RIPE as GROWN

      // [locks] Copy the rows of plot into a table of the new form
      if (
        (
          await queryRunner.query(`SELECT 1 FROM (SELECT COUNT(*) AS found, SUM(name COLLATE NOCASE IN ('id', 'name', 'stage', 'rank', 'isOpen', 'slot', 'keeperId', 'visitorId')) AS known FROM pragma_table_xinfo('plot'))
      WHERE found <> known OR known <> 8`)
        ).length > 0
      )
        throw new Error(
          "The table plot has other columns than this migration knows, so a rebuild could lose values.",
        );
      if (
        (
          await queryRunner.query(`SELECT 1 FROM pragma_table_xinfo('plot') WHERE dflt_value <> 'NULL' COLLATE NOCASE AND name COLLATE NOCASE NOT IN ('isOpen')
      UNION ALL SELECT 1 FROM sqlite_master WHERE name = 'plot' AND sql LIKE '% COLLATE %'`)
        ).length > 0
      )
        throw new Error(
          "The table plot has a default or a collation that the schema lacks, and a rebuild would lose it.",
        );
      await queryRunner.query(`CREATE TABLE "plot__new" (
      "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
      "name" text NOT NULL,
      "stage" varchar CHECK( "stage" IN ('SEED','GROWN') ) NOT NULL)`);
      await queryRunner.query(
        `INSERT INTO sqlite_sequence (name, seq) SELECT 'plot__new', seq FROM sqlite_sequence WHERE name = 'plot'`,
      );
      await queryRunner.query(`INSERT INTO "plot__new" ("id", "name", "stage")
      SELECT "id", "name", CASE "stage" WHEN 'RIPE' THEN 'GROWN' ELSE "stage" END FROM "plot"`);

      // [loses data] Drop the table bed_hands_hand
      await queryRunner.query(`DROP TABLE "bed_hands_hand"`);

      // [loses data] Drop the table hand
      await queryRunner.query(`DROP TABLE "hand"`);

      // [loses data, locks] Drop the column bed.rank

      // [loses data, locks] Drop the column bed.isOpen

      // [loses data, locks] Drop the column bed.slot

      // [loses data, locks] Drop the column bed.keeperId

      // [loses data, locks] Drop the column bed.visitorId

      // [locks] Put the copy in the place of plot, with the indexes and triggers
      await queryRunner.query(`CREATE TEMP TABLE kept_objects AS SELECT sql FROM sqlite_master
      WHERE type IN ('index', 'trigger') AND sql IS NOT NULL AND tbl_name COLLATE NOCASE IN ('plot')`);
      await queryRunner.query(`PRAGMA legacy_alter_table = ON`);
      await queryRunner.query(`DROP TABLE "plot"`);
      await queryRunner.query(`ALTER TABLE "plot__new" RENAME TO "plot"`);
      await queryRunner.query(`PRAGMA legacy_alter_table = OFF`);
      for (const { sql } of await queryRunner.query(
        `SELECT sql FROM temp.kept_objects ORDER BY rowid`,
      ))
        await queryRunner.query(sql);
      await queryRunner.query(`DROP TABLE temp.kept_objects`);
      await queryRunner.query(`ALTER TABLE "plot" RENAME COLUMN "id" TO "id"`);

      // [safe] Note the SQL of views and computed columns for TypeORM
      await queryRunner.query(
        `CREATE TABLE IF NOT EXISTS "typeorm_metadata" ("type" varchar NOT NULL, "database" varchar, "schema" varchar, "table" varchar, "name" varchar, "value" text)`,
      );
      await queryRunner.query(
        `DELETE FROM "typeorm_metadata" WHERE "type" = 'VIEW' AND "name" = 'names'`,
      );
      await queryRunner.query(
        `DELETE FROM "typeorm_metadata" WHERE "type" = 'GENERATED_COLUMN' AND "table" = 'bed' AND "name" = 'twice'`,
      );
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
