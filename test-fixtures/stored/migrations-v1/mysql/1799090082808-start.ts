// A migration for MySQL. Edit it as you like: nothing rewrites it.

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Start1799090082808 implements MigrationInterface {
  name = "Start1799090082808";

  async up(queryRunner: QueryRunner): Promise<void> {
    // [safe] Create the table plot
    await queryRunner.query(`CREATE TABLE \`plot\` (
      \`id\` int NOT NULL AUTO_INCREMENT,
      \`name\` text NOT NULL,
      \`stage\` enum('SEED','GROWN') NOT NULL,
      PRIMARY KEY (\`id\`)) ENGINE = InnoDB`);
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    await queryRunner.query(
      `SET @mode_before_migration = @@sql_mode, sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')`,
    );

    // [loses data] Drop the table plot
    await queryRunner.query("DROP TABLE `plot`");

    await queryRunner.query(`SET sql_mode = @mode_before_migration`);
  }
}
