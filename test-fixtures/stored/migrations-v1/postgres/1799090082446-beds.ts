// A migration for PostgreSQL. Edit it as you like: nothing rewrites it.
// [needs data, locks] Complete the column bed.rank, filled with (LENGTH(name))
// [locks] Add the column bed.twice
// [needs data, locks] Add the unique constraint on bed (name)
// [needs data, locks] Add the check id > 0 on bed
// [locks] Add the foreign key on bed (keeperId) to hand

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Beds1799090082446 implements MigrationInterface {
  name = "Beds1799090082446";

  /** `schemawright migrate run` counts these rows beforehand. If you make `up` mend some, remove their check. */
  checks = [
    {
      effect: "fails",
      subject: "bed.rank",
      reason: "it has no value",
      sql: `SELECT COUNT(*) AS count FROM "plot" "bed" WHERE CAST((LENGTH(name)) AS int) IS NULL`,
    },
    {
      effect: "fails",
      subject: "bed.rank",
      reason: "its fill does not fit",
      sql: `SELECT COUNT(*) AS count FROM "plot" "bed" WHERE (CAST(CAST((LENGTH(name)) AS int) AS text) !~ '^-?[0-9]+$' OR (CAST((LENGTH(name)) AS int) <= -2147483649 OR CAST((LENGTH(name)) AS int) >= 2147483648))`,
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
    // [safe] Make what the tables stand on
    await queryRunner.query(`CREATE EXTENSION IF NOT EXISTS "uuid-ossp"`);

    // [safe] Rename the table plot to bed
    await queryRunner.query(`ALTER TABLE "plot" RENAME TO "bed"`);

    // [safe] Give counters their new names
    await queryRunner.query(
      `ALTER SEQUENCE IF EXISTS "plot_id_seq" RENAME TO "bed_id_seq"`,
    );

    // [safe] Give keys and indexes their new names
    await queryRunner.query(
      `ALTER TABLE "bed" RENAME CONSTRAINT "PK_7c22bdc3280a3a5610c63159883" TO "PK_828b3f79eab8a8b1de6b6ed6c5a"`,
    );

    // [safe] Change the enum plot_stage_enum to bed_stage_enum (SEED, RIPE)
    await queryRunner.query(
      `ALTER TYPE "plot_stage_enum" RENAME TO "bed_stage_enum"`,
    );
    await queryRunner.query(
      `ALTER TYPE "bed_stage_enum" RENAME VALUE 'GROWN' TO 'RIPE'`,
    );

    // [safe] Create the table bed_hands_hand
    await queryRunner.query(`CREATE TABLE "bed_hands_hand" (
      "bedId" int NOT NULL,
      "handId" uuid NOT NULL,
      CONSTRAINT "PK_3a42bef154a56c6787b555397b2" PRIMARY KEY ("bedId", "handId"))`);
    await queryRunner.query(
      `CREATE INDEX "IDX_6be53fd46f1862ed378c94e21d" ON "bed_hands_hand" USING "btree" ("bedId")`,
    );
    await queryRunner.query(
      `CREATE INDEX "IDX_da9505c9b1b17cc22ff23adfe8" ON "bed_hands_hand" USING "btree" ("handId")`,
    );

    // [safe] Create the table hand
    await queryRunner.query(`CREATE TABLE "hand" (
      "id" uuid NOT NULL DEFAULT uuid_generate_v4(),
      CONSTRAINT "PK_e123b9098c1fefd441b6c78b872" PRIMARY KEY ("id"))`);

    // [safe] Add the column bed.isOpen
    await queryRunner.query(
      `ALTER TABLE "bed" ADD "isOpen" boolean NOT NULL DEFAULT true`,
    );

    // [safe] Add the column bed.slot
    await queryRunner.query(`ALTER TABLE "bed" ADD "slot" jsonb`);

    // [safe] Add the column bed.keeperId
    await queryRunner.query(`ALTER TABLE "bed" ADD "keeperId" uuid`);

    // [safe] Add the column bed.visitorId
    await queryRunner.query(`ALTER TABLE "bed" ADD "visitorId" uuid`);

    // [safe] Add the column bed.rank, still empty
    await queryRunner.query(`ALTER TABLE "bed" ADD "rank" int`);

    // [needs data, locks] Complete the column bed.rank, filled with (LENGTH(name))
    await queryRunner.query(`UPDATE "bed" SET "rank" = (LENGTH(name))`);
    await queryRunner.query(
      `ALTER TABLE "bed" ALTER COLUMN "rank" SET NOT NULL`,
    );

    // [locks] Add the column bed.twice
    await queryRunner.query(
      `ALTER TABLE "bed" ADD "twice" int GENERATED ALWAYS AS (1 + 1) STORED`,
    );

    // [needs data, locks] Add the unique constraint on bed (name)
    await queryRunner.query(
      `ALTER TABLE "bed" ADD CONSTRAINT "UQ_4f6ec6c2516c74cec29d26e04e2" UNIQUE ("name")`,
    );

    // [needs data, locks] Add the check id > 0 on bed
    await queryRunner.query(
      `ALTER TABLE "bed" ADD CONSTRAINT "CHK_d74935b85563e2fadb0aa251d2" CHECK (id > 0)`,
    );

    // [locks] Add the foreign key on bed (keeperId) to hand
    await queryRunner.query(
      `ALTER TABLE "bed" ADD CONSTRAINT "FK_aa651f8367b6efcb3e7960fb733" FOREIGN KEY ("keeperId") REFERENCES "hand" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );

    // [safe] Add the foreign keys of bed_hands_hand
    await queryRunner.query(
      `ALTER TABLE "bed_hands_hand" ADD CONSTRAINT "FK_6be53fd46f1862ed378c94e21db" FOREIGN KEY ("bedId") REFERENCES "bed" ("id") ON DELETE CASCADE ON UPDATE CASCADE`,
    );
    await queryRunner.query(
      `ALTER TABLE "bed_hands_hand" ADD CONSTRAINT "FK_da9505c9b1b17cc22ff23adfe82" FOREIGN KEY ("handId") REFERENCES "hand" ("id") ON DELETE CASCADE ON UPDATE CASCADE`,
    );

    // [safe] Create the view names
    await queryRunner.query(`CREATE VIEW "names" AS SELECT name FROM bed`);

    // [safe] Note the SQL of views and computed columns for TypeORM
    await queryRunner.query(
      `CREATE TABLE IF NOT EXISTS "typeorm_metadata" ("type" varchar NOT NULL, "database" varchar, "schema" varchar, "table" varchar, "name" varchar, "value" text)`,
    );
    await queryRunner.query(
      `INSERT INTO "typeorm_metadata" ("type", "schema", "name", "value") VALUES ('VIEW', current_schema(), 'names', 'SELECT name FROM bed')`,
    );
    await queryRunner.query(
      `INSERT INTO "typeorm_metadata" ("type", "database", "schema", "table", "name", "value") VALUES ('GENERATED_COLUMN', current_database(), current_schema(), 'bed', 'twice', '1 + 1')`,
    );
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    if (
      (
        await queryRunner.query(`SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass('"bed"') AND prosrc ~* '(new|old)[.]"?rank([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.rank, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass('"bed"') AND prosrc ~* '(new|old)[.]"?isopen([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.isOpen, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass('"bed"') AND prosrc ~* '(new|old)[.]"?slot([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.slot, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass('"bed"') AND prosrc ~* '(new|old)[.]"?twice([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.twice, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass('"bed"') AND prosrc ~* '(new|old)[.]"?keeperid([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.keeperId, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass('"bed"') AND prosrc ~* '(new|old)[.]"?visitorid([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.visitorId, and would fail without it. Change the trigger in this migration, and remove this test.",
      );

    // [safe] Drop the view names
    await queryRunner.query(`DROP VIEW "names"`);

    // [safe] Drop the foreign key on bed (keeperId) to hand
    await queryRunner.query(
      `ALTER TABLE "bed" DROP CONSTRAINT "FK_aa651f8367b6efcb3e7960fb733"`,
    );

    // [safe] Drop the foreign key on bed_hands_hand (bedId) to bed
    await queryRunner.query(
      `ALTER TABLE "bed_hands_hand" DROP CONSTRAINT "FK_6be53fd46f1862ed378c94e21db"`,
    );

    // [safe] Drop the foreign key on bed_hands_hand (handId) to hand
    await queryRunner.query(
      `ALTER TABLE "bed_hands_hand" DROP CONSTRAINT "FK_da9505c9b1b17cc22ff23adfe82"`,
    );

    // [safe] Drop the unique constraint on bed (name)
    await queryRunner.query(
      `ALTER TABLE "bed" DROP CONSTRAINT "UQ_4f6ec6c2516c74cec29d26e04e2"`,
    );

    // [safe] Drop the check id > 0 on bed
    await queryRunner.query(
      `ALTER TABLE "bed" DROP CONSTRAINT "CHK_d74935b85563e2fadb0aa251d2"`,
    );

    // [safe] Drop the column bed.twice
    await queryRunner.query(`ALTER TABLE "bed" DROP COLUMN "twice"`);

    // [safe] Rename the table bed to plot
    await queryRunner.query(`ALTER TABLE "bed" RENAME TO "plot"`);

    // [safe] Give counters their new names
    await queryRunner.query(
      `ALTER SEQUENCE IF EXISTS "bed_id_seq" RENAME TO "plot_id_seq"`,
    );

    // [safe] Give keys and indexes their new names
    await queryRunner.query(
      `ALTER TABLE "plot" RENAME CONSTRAINT "PK_828b3f79eab8a8b1de6b6ed6c5a" TO "PK_7c22bdc3280a3a5610c63159883"`,
    );

    // [safe] Change the enum bed_stage_enum to plot_stage_enum (SEED, GROWN)
    await queryRunner.query(
      `ALTER TYPE "bed_stage_enum" RENAME TO "plot_stage_enum"`,
    );
    await queryRunner.query(
      `ALTER TYPE "plot_stage_enum" RENAME VALUE 'RIPE' TO 'GROWN'`,
    );

    // [loses data] Drop the table bed_hands_hand
    await queryRunner.query(`DROP TABLE "bed_hands_hand"`);

    // [loses data] Drop the table hand
    await queryRunner.query(`DROP TABLE "hand"`);

    // [loses data] Drop the column bed.rank
    await queryRunner.query(`ALTER TABLE "plot" DROP COLUMN "rank"`);

    // [loses data] Drop the column bed.isOpen
    await queryRunner.query(`ALTER TABLE "plot" DROP COLUMN "isOpen"`);

    // [loses data] Drop the column bed.slot
    await queryRunner.query(`ALTER TABLE "plot" DROP COLUMN "slot"`);

    // [loses data] Drop the column bed.keeperId
    await queryRunner.query(`ALTER TABLE "plot" DROP COLUMN "keeperId"`);

    // [loses data] Drop the column bed.visitorId
    await queryRunner.query(`ALTER TABLE "plot" DROP COLUMN "visitorId"`);

    // [safe] Note the SQL of views and computed columns for TypeORM
    await queryRunner.query(
      `CREATE TABLE IF NOT EXISTS "typeorm_metadata" ("type" varchar NOT NULL, "database" varchar, "schema" varchar, "table" varchar, "name" varchar, "value" text)`,
    );
    await queryRunner.query(
      `DELETE FROM "typeorm_metadata" WHERE "type" = 'VIEW' AND "schema" = current_schema() AND "name" = 'names'`,
    );
    await queryRunner.query(
      `DELETE FROM "typeorm_metadata" WHERE "type" = 'GENERATED_COLUMN' AND "schema" = current_schema() AND "table" = 'bed' AND "name" = 'twice'`,
    );
  }
}
