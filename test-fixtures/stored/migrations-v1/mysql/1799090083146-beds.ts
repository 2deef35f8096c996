// A migration for MySQL. Edit it as you like: nothing rewrites it.
// [needs data, locks] Complete the column bed.rank, filled with (LENGTH(name))
// [needs data, locks] Change the column bed.name: text to varchar(255)
// [locks] Change the column bed.stage: the values SEED, RIPE; GROWN as RIPE
// [locks] Add the column bed.twice
// [locks] Add the index on bed (keeperId)
// [needs data, locks] Add the unique index on bed (name)
// [locks] Add the foreign key on bed (keeperId) to hand

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Beds1799090083146 implements MigrationInterface {
  name = "Beds1799090083146";

  /** `schemawright migrate run` counts these rows beforehand. If you make `up` mend some, remove their check. */
  checks = [
    {
      effect: "fails",
      subject: "bed.rank",
      reason: "it has no value",
      sql: "SELECT COUNT(*) AS count FROM `plot` `bed` WHERE (LENGTH(name)) IS NULL",
    },
    {
      effect: "fails",
      subject: "bed.rank",
      reason: "its fill does not fit",
      sql: "SELECT COUNT(*) AS count FROM `plot` `bed` WHERE (CAST((LENGTH(name)) AS CHAR) NOT REGEXP '^ *[-+]?([0-9]+[.]?|[0-9]*[.][0-9]+)([eE][-+]?[0-9]+)? *$' OR ((LENGTH(name)) <= -2147483649 OR (LENGTH(name)) >= 2147483648))",
    },
    {
      effect: "fails",
      subject: "bed.name",
      reason: "its value does not fit varchar(255)",
      sql: "SELECT COUNT(*) AS count FROM `plot` `bed` WHERE (CHAR_LENGTH(`name`) > 255)",
    },
    {
      effect: "fails",
      subject: "bed (name)",
      reason: "another row has the same value",
      sql: "SELECT COALESCE(SUM(n), 0) AS count FROM (SELECT COUNT(*) AS n FROM (SELECT `name` FROM `plot` `bed`) t WHERE `name` IS NOT NULL GROUP BY `name` HAVING COUNT(*) > 1) twins",
    },
  ];

  async up(queryRunner: QueryRunner): Promise<void> {
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'plot' AND COLUMN_NAME = 'name'
      AND (COLUMN_COMMENT <> ''
      OR COLUMN_DEFAULT <> 'NULL'
      OR COLLATION_NAME <> (SELECT TABLE_COLLATION FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'plot')
      OR EXISTS (SELECT 1 FROM information_schema.TABLE_CONSTRAINTS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'plot' AND CONSTRAINT_TYPE = 'CHECK' AND CONSTRAINT_NAME = 'name'))`)
      ).length > 0
    )
      throw new Error(
        "plot.name has a collation, comment, default or check that the schema lacks, and would lose it. Put it into the schema, or into this migration in the place of this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'plot' AND COLUMN_NAME = 'stage'
      AND (COLUMN_COMMENT <> ''
      OR COLUMN_DEFAULT <> 'NULL'
      OR COLLATION_NAME <> (SELECT TABLE_COLLATION FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'plot')
      OR EXISTS (SELECT 1 FROM information_schema.TABLE_CONSTRAINTS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'plot' AND CONSTRAINT_TYPE = 'CHECK' AND CONSTRAINT_NAME = 'stage'))`)
      ).length > 0
    )
      throw new Error(
        "plot.stage has a collation, comment, default or check that the schema lacks, and would lose it. Put it into the schema, or into this migration in the place of this test.",
      );
    await queryRunner.query(
      `SET @mode_before_migration = @@sql_mode, sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')`,
    );

    // [safe] Rename the table plot to bed
    await queryRunner.query("ALTER TABLE `plot` RENAME TO `bed`");

    // [safe] Create the table bed_hands_hand
    await queryRunner.query(`CREATE TABLE \`bed_hands_hand\` (
      \`bedId\` int NOT NULL,
      \`handId\` varchar(36) NOT NULL,
      PRIMARY KEY (\`bedId\`, \`handId\`)) ENGINE = InnoDB`);
    await queryRunner.query(
      "ALTER TABLE `bed_hands_hand` ADD KEY `IDX_6be53fd46f1862ed378c94e21d` (`bedId`)",
    );
    await queryRunner.query(
      "ALTER TABLE `bed_hands_hand` ADD KEY `IDX_da9505c9b1b17cc22ff23adfe8` (`handId`)",
    );

    // [safe] Create the table hand
    await queryRunner.query(`CREATE TABLE \`hand\` (
      \`id\` varchar(36) NOT NULL,
      PRIMARY KEY (\`id\`)) ENGINE = InnoDB`);

    // [safe] Add the column bed.isOpen
    await queryRunner.query(
      "ALTER TABLE `bed` ADD `isOpen` tinyint NOT NULL DEFAULT 1",
    );

    // [safe] Add the column bed.slot
    await queryRunner.query("ALTER TABLE `bed` ADD `slot` json");

    // [safe] Add the column bed.keeperId
    await queryRunner.query("ALTER TABLE `bed` ADD `keeperId` varchar(36)");

    // [safe] Add the column bed.visitorId
    await queryRunner.query("ALTER TABLE `bed` ADD `visitorId` varchar(36)");

    // [safe] Add the column bed.rank, still empty
    await queryRunner.query("ALTER TABLE `bed` ADD `rank` int");

    // [needs data, locks] Complete the column bed.rank, filled with (LENGTH(name))
    await queryRunner.query("UPDATE `bed` SET `rank` = (LENGTH(name))");
    await queryRunner.query("ALTER TABLE `bed` MODIFY `rank` int NOT NULL");

    // [needs data, locks] Change the column bed.name: text to varchar(255)
    if (
      (
        await queryRunner.query(
          "SELECT 1 FROM `bed` WHERE (CHAR_LENGTH(`name`) > 255) LIMIT 1",
        )
      ).length > 0
    )
      throw new Error("A value of bed.name does not fit varchar(255).");
    await queryRunner.query(
      "ALTER TABLE `bed` MODIFY `name` varchar(255) NOT NULL",
    );

    // [locks] Change the column bed.stage: the values SEED, RIPE; GROWN as RIPE
    await queryRunner.query(
      "ALTER TABLE `bed` MODIFY `stage` varchar(5) NOT NULL",
    );
    await queryRunner.query(
      "UPDATE `bed` SET `stage` = CASE `stage` WHEN 'GROWN' THEN 'RIPE' ELSE `stage` END",
    );
    await queryRunner.query(
      "ALTER TABLE `bed` MODIFY `stage` enum('SEED','RIPE') NOT NULL",
    );

    // [locks] Add the column bed.twice
    await queryRunner.query(
      "ALTER TABLE `bed` ADD `twice` int GENERATED ALWAYS AS (1 + 1) STORED",
    );

    // [locks] Add the index on bed (keeperId)
    await queryRunner.query(
      "ALTER TABLE `bed` ADD KEY `FK_aa651f8367b6efcb3e7960fb733` (`keeperId`)",
    );

    // [needs data, locks] Add the unique index on bed (name)
    await queryRunner.query(
      "ALTER TABLE `bed` ADD UNIQUE KEY `IDX_4f6ec6c2516c74cec29d26e04e` (`name`)",
    );

    // [locks] Add the foreign key on bed (keeperId) to hand
    await queryRunner.query(
      "ALTER TABLE `bed` ADD CONSTRAINT `FK_aa651f8367b6efcb3e7960fb733` FOREIGN KEY (`keeperId`) REFERENCES `hand` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION",
    );

    // [safe] Add the foreign keys of bed_hands_hand
    await queryRunner.query(
      "ALTER TABLE `bed_hands_hand` ADD CONSTRAINT `FK_6be53fd46f1862ed378c94e21db` FOREIGN KEY (`bedId`) REFERENCES `bed` (`id`) ON DELETE CASCADE ON UPDATE CASCADE",
    );
    await queryRunner.query(
      "ALTER TABLE `bed_hands_hand` ADD CONSTRAINT `FK_da9505c9b1b17cc22ff23adfe82` FOREIGN KEY (`handId`) REFERENCES `hand` (`id`) ON DELETE CASCADE ON UPDATE CASCADE",
    );

    // [safe] Create the view names
    await queryRunner.query("CREATE VIEW `names` AS SELECT name FROM bed");

    // [safe] Note the SQL of views and computed columns for TypeORM
    await queryRunner.query(
      "CREATE TABLE IF NOT EXISTS `typeorm_metadata` (`type` varchar(255) NOT NULL, `database` varchar(255), `schema` varchar(255), `table` varchar(255), `name` varchar(255), `value` text)",
    );
    await queryRunner.query(
      "INSERT INTO `typeorm_metadata` (`type`, `schema`, `name`, `value`) VALUES ('VIEW', DATABASE(), 'names', 'SELECT name FROM bed')",
    );
    await queryRunner.query(
      "INSERT INTO `typeorm_metadata` (`type`, `schema`, `table`, `name`, `value`) VALUES ('GENERATED_COLUMN', DATABASE(), 'bed', 'twice', '1 + 1')",
    );

    await queryRunner.query(`SET sql_mode = @mode_before_migration`);
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE()
      AND EVENT_OBJECT_TABLE = 'bed' AND LOWER(ACTION_STATEMENT) REGEXP '(new|old)[.]\`?rank([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.rank, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE()
      AND EVENT_OBJECT_TABLE = 'bed' AND LOWER(ACTION_STATEMENT) REGEXP '(new|old)[.]\`?isopen([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.isOpen, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE()
      AND EVENT_OBJECT_TABLE = 'bed' AND LOWER(ACTION_STATEMENT) REGEXP '(new|old)[.]\`?slot([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.slot, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE()
      AND EVENT_OBJECT_TABLE = 'bed' AND LOWER(ACTION_STATEMENT) REGEXP '(new|old)[.]\`?twice([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.twice, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE()
      AND EVENT_OBJECT_TABLE = 'bed' AND LOWER(ACTION_STATEMENT) REGEXP '(new|old)[.]\`?keeperid([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.keeperId, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE()
      AND EVENT_OBJECT_TABLE = 'bed' AND LOWER(ACTION_STATEMENT) REGEXP '(new|old)[.]\`?visitorid([^a-z0-9_]|$)'`)
      ).length > 0
    )
      throw new Error(
        "A trigger names bed.visitorId, and would fail without it. Change the trigger in this migration, and remove this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'bed' AND COLUMN_NAME = 'name'
      AND (COLUMN_COMMENT <> ''
      OR COLUMN_DEFAULT <> 'NULL'
      OR COLLATION_NAME <> (SELECT TABLE_COLLATION FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'bed')
      OR EXISTS (SELECT 1 FROM information_schema.TABLE_CONSTRAINTS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'bed' AND CONSTRAINT_TYPE = 'CHECK' AND CONSTRAINT_NAME = 'name'))`)
      ).length > 0
    )
      throw new Error(
        "bed.name has a collation, comment, default or check that the schema lacks, and would lose it. Put it into the schema, or into this migration in the place of this test.",
      );
    if (
      (
        await queryRunner.query(`SELECT 1 FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'bed' AND COLUMN_NAME = 'stage'
      AND (COLUMN_COMMENT <> ''
      OR COLUMN_DEFAULT <> 'NULL'
      OR COLLATION_NAME <> (SELECT TABLE_COLLATION FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'bed')
      OR EXISTS (SELECT 1 FROM information_schema.TABLE_CONSTRAINTS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = 'bed' AND CONSTRAINT_TYPE = 'CHECK' AND CONSTRAINT_NAME = 'stage'))`)
      ).length > 0
    )
      throw new Error(
        "bed.stage has a collation, comment, default or check that the schema lacks, and would lose it. Put it into the schema, or into this migration in the place of this test.",
      );
    await queryRunner.query(
      `SET @mode_before_migration = @@sql_mode, sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')`,
    );

    // [safe] Drop the view names
    await queryRunner.query("DROP VIEW `names`");

    // [safe] Drop the foreign key on bed (keeperId) to hand
    await queryRunner.query(
      "ALTER TABLE `bed` DROP FOREIGN KEY `FK_aa651f8367b6efcb3e7960fb733`",
    );

    // [safe] Drop the foreign key on bed_hands_hand (bedId) to bed
    await queryRunner.query(
      "ALTER TABLE `bed_hands_hand` DROP FOREIGN KEY `FK_6be53fd46f1862ed378c94e21db`",
    );

    // [safe] Drop the foreign key on bed_hands_hand (handId) to hand
    await queryRunner.query(
      "ALTER TABLE `bed_hands_hand` DROP FOREIGN KEY `FK_da9505c9b1b17cc22ff23adfe82`",
    );

    // [safe] Drop the index on bed (keeperId)
    await queryRunner.query(
      "ALTER TABLE `bed` DROP INDEX `FK_aa651f8367b6efcb3e7960fb733`",
    );

    // [safe] Drop the unique index on bed (name)
    await queryRunner.query(
      "ALTER TABLE `bed` DROP INDEX `IDX_4f6ec6c2516c74cec29d26e04e`",
    );

    // [locks] Drop the column bed.twice
    await queryRunner.query("ALTER TABLE `bed` DROP COLUMN `twice`");

    // [safe] Rename the table bed to plot
    await queryRunner.query("ALTER TABLE `bed` RENAME TO `plot`");

    // [locks] Change the column plot.name: varchar(255) to text
    await queryRunner.query("ALTER TABLE `plot` MODIFY `name` text NOT NULL");

    // [locks] Change the column plot.stage: the values SEED, GROWN; RIPE as GROWN
    await queryRunner.query(
      "ALTER TABLE `plot` MODIFY `stage` varchar(5) NOT NULL",
    );
    await queryRunner.query(
      "UPDATE `plot` SET `stage` = CASE `stage` WHEN 'RIPE' THEN 'GROWN' ELSE `stage` END",
    );
    await queryRunner.query(
      "ALTER TABLE `plot` MODIFY `stage` enum('SEED','GROWN') NOT NULL",
    );

    // [loses data] Drop the table bed_hands_hand
    await queryRunner.query("DROP TABLE `bed_hands_hand`");

    // [loses data] Drop the table hand
    await queryRunner.query("DROP TABLE `hand`");

    // [loses data, locks] Drop the column bed.rank
    await queryRunner.query("ALTER TABLE `plot` DROP COLUMN `rank`");

    // [loses data, locks] Drop the column bed.isOpen
    await queryRunner.query("ALTER TABLE `plot` DROP COLUMN `isOpen`");

    // [loses data, locks] Drop the column bed.slot
    await queryRunner.query("ALTER TABLE `plot` DROP COLUMN `slot`");

    // [loses data, locks] Drop the column bed.keeperId
    await queryRunner.query("ALTER TABLE `plot` DROP COLUMN `keeperId`");

    // [loses data, locks] Drop the column bed.visitorId
    await queryRunner.query("ALTER TABLE `plot` DROP COLUMN `visitorId`");

    // [safe] Note the SQL of views and computed columns for TypeORM
    await queryRunner.query(
      "CREATE TABLE IF NOT EXISTS `typeorm_metadata` (`type` varchar(255) NOT NULL, `database` varchar(255), `schema` varchar(255), `table` varchar(255), `name` varchar(255), `value` text)",
    );
    await queryRunner.query(
      "DELETE FROM `typeorm_metadata` WHERE `type` = 'VIEW' AND `schema` = DATABASE() AND `name` = 'names'",
    );
    await queryRunner.query(
      "DELETE FROM `typeorm_metadata` WHERE `type` = 'GENERATED_COLUMN' AND `schema` = DATABASE() AND `table` = 'bed' AND `name` = 'twice'",
    );

    await queryRunner.query(`SET sql_mode = @mode_before_migration`);
  }
}
