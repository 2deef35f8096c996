// A migration for PostgreSQL. Edit it as you like: nothing rewrites it.

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Start1799090082105 implements MigrationInterface {
  name = "Start1799090082105";

  async up(queryRunner: QueryRunner): Promise<void> {
    // [safe] Create the enum plot_stage_enum
    await queryRunner.query(
      `CREATE TYPE "plot_stage_enum" AS ENUM ('SEED', 'GROWN')`,
    );

    // [safe] Create the table plot
    await queryRunner.query(`CREATE TABLE "plot" (
      "id" serial NOT NULL,
      "name" text NOT NULL,
      "stage" "plot_stage_enum" NOT NULL,
      CONSTRAINT "PK_7c22bdc3280a3a5610c63159883" PRIMARY KEY ("id"))`);
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    // [loses data] Drop the table plot
    await queryRunner.query(`DROP TABLE "plot"`);

    // [safe] Drop the old enum plot_stage_enum
    await queryRunner.query(`DROP TYPE "plot_stage_enum"`);
  }
}
