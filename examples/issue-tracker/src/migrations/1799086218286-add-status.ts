// A migration for PostgreSQL. Edit it as you like: nothing rewrites it.
// [needs data, locks] Add the column issue.status, filled with (CASE WHEN "isClosed" THEN 'CLOSED' ELSE 'OPEN' END)
// [loses data] Drop the column issue.isClosed
// `down` cannot bring back the values of issue.isClosed.

import type { MigrationInterface, QueryRunner } from "typeorm";

export class AddStatus1799086218286 implements MigrationInterface {
  name = "AddStatus1799086218286";

  /** `schemawright migrate run` counts these rows beforehand. If you make `up` mend some, remove their check. */
  checks = [
    {
      effect: "fails",
      subject: "issue.status",
      reason: "it has no value",
      sql: `SELECT COUNT(*) AS count FROM "issue" WHERE CAST((CASE WHEN "isClosed" THEN 'CLOSED' ELSE 'OPEN' END) AS text) IS NULL`,
    },
    {
      effect: "fails",
      subject: "issue.status",
      reason: "its fill does not fit",
      sql: `SELECT COUNT(*) AS count FROM "issue" WHERE CAST(CAST((CASE WHEN "isClosed" THEN 'CLOSED' ELSE 'OPEN' END) AS text) AS text) NOT IN ('OPEN', 'CLOSED')`,
    },
    {
      effect: "loses",
      subject: "issue.isClosed",
      reason: "the column is dropped",
      sql: `SELECT COUNT(*) AS count FROM "issue" WHERE "isClosed" IS NOT NULL`,
    },
  ];

  async up(queryRunner: QueryRunner): Promise<void> {
    // [safe] Rename the column comment.body to text
    await queryRunner.query(
      `ALTER TABLE "comment" RENAME COLUMN "body" TO "text"`,
    );

    // [safe] Create the enum issue_status_enum
    await queryRunner.query(
      `CREATE TYPE "issue_status_enum" AS ENUM ('OPEN', 'CLOSED')`,
    );

    // [safe] Add issue.status without values, for now
    await queryRunner.query(
      `ALTER TABLE "issue" ADD "status" "issue_status_enum"`,
    );

    // [needs data, locks] Add the column issue.status, filled with (CASE WHEN "isClosed" THEN 'CLOSED' ELSE 'OPEN' END)
    await queryRunner.query(
      `UPDATE "issue" SET "status" = CAST((CASE WHEN "isClosed" THEN 'CLOSED' ELSE 'OPEN' END) AS "issue_status_enum")`,
    );
    await queryRunner.query(
      `ALTER TABLE "issue" ALTER COLUMN "status" SET DEFAULT 'OPEN'`,
    );
    await queryRunner.query(
      `ALTER TABLE "issue" ALTER COLUMN "status" SET NOT NULL`,
    );

    // [loses data] Drop the column issue.isClosed
    await queryRunner.query(`ALTER TABLE "issue" DROP COLUMN "isClosed"`);
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    // [safe] Rename the column comment.text to body
    await queryRunner.query(
      `ALTER TABLE "comment" RENAME COLUMN "text" TO "body"`,
    );

    // [safe] Add the column issue.isClosed
    await queryRunner.query(
      `ALTER TABLE "issue" ADD "isClosed" boolean NOT NULL DEFAULT false`,
    );

    // [loses data] Drop the column issue.status
    await queryRunner.query(`ALTER TABLE "issue" DROP COLUMN "status"`);

    // [safe] Drop the old enum issue_status_enum
    await queryRunner.query(`DROP TYPE "issue_status_enum"`);
  }
}
