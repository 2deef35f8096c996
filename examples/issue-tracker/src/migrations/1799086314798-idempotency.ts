// This migration is written by hand, because the table of `IdempotencyRecord` is not in the schema.

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Idempotency1799086314798 implements MigrationInterface {
  name = "Idempotency1799086314798";

  async up(queryRunner: QueryRunner): Promise<void> {
    await queryRunner.query(`CREATE TABLE "schemawright_idempotency" (
      "id" varchar(64) NOT NULL,
      "part" int NOT NULL,
      "request" varchar(64) NOT NULL,
      "outcome" text NOT NULL,
      "expires_at" bigint NOT NULL,
      PRIMARY KEY ("id", "part"))`);
    await queryRunner.query(
      `CREATE INDEX "schemawright_idempotency_expiry" ON "schemawright_idempotency" ("expires_at")`,
    );
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    await queryRunner.query(`DROP TABLE "schemawright_idempotency"`);
  }
}
