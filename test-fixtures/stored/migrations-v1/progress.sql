CREATE TABLE `bed` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `stage` enum('SEED','GROWN') NOT NULL,
  `isOpen` tinyint(4) NOT NULL DEFAULT 1,
  `slot` longtext DEFAULT NULL CHECK (json_valid(`slot`)),
  `keeperId` varchar(36) DEFAULT NULL,
  `visitorId` varchar(36) DEFAULT NULL,
  `rank` int(11) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2;
INSERT INTO `bed` VALUES
(1,'North','GROWN',1,NULL,NULL,NULL,5);
CREATE TABLE `bed_hands_hand` (
  `bedId` int(11) NOT NULL,
  `handId` varchar(36) NOT NULL,
  PRIMARY KEY (`bedId`,`handId`),
  KEY `IDX_6be53fd46f1862ed378c94e21d` (`bedId`),
  KEY `IDX_da9505c9b1b17cc22ff23adfe8` (`handId`)
) ENGINE=InnoDB;
CREATE TABLE `hand` (
  `id` varchar(36) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB;
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2;
INSERT INTO `migrations` VALUES
(1,1799090082808,'Start1799090082808');
CREATE TABLE `schemawright_progress` (
  `migration` varchar(255) NOT NULL,
  `position` int(11) NOT NULL,
  `statement` longtext NOT NULL,
  `checksum` char(64) NOT NULL,
  `evidence` char(64) DEFAULT NULL,
  PRIMARY KEY (`migration`,`position`)
) ENGINE=InnoDB;
INSERT INTO `schemawright_progress` VALUES
('Beds1799090083146',0,'ALTER TABLE `plot` RENAME TO `bed`','af78f9d77f41f2e37d9dadd19ad006730c7f625eb0e7c3578dbc3a8e6a410796',NULL),
('Beds1799090083146',1,'CREATE TABLE `bed_hands_hand` (\n      `bedId` int NOT NULL,\n      `handId` varchar(36) NOT NULL,\n      PRIMARY KEY (`bedId`, `handId`)) ENGINE = InnoDB','61a1033536c125a89e86149cc8b7f74d998f4ba3160b063d3650c0aa4192efa3',NULL),
('Beds1799090083146',2,'ALTER TABLE `bed_hands_hand` ADD KEY `IDX_6be53fd46f1862ed378c94e21d` (`bedId`)','963071227df1a88413b6fe3766f39d84c87c9197e23a16d5487fc1ebe401823d',NULL),
('Beds1799090083146',3,'ALTER TABLE `bed_hands_hand` ADD KEY `IDX_da9505c9b1b17cc22ff23adfe8` (`handId`)','701b4a605a92adc3f0f86712e3fadda9a8fa1e4150f2ec913226a0cb3794d050',NULL),
('Beds1799090083146',4,'CREATE TABLE `hand` (\n      `id` varchar(36) NOT NULL,\n      PRIMARY KEY (`id`)) ENGINE = InnoDB','952f2cf738d24a301866de7a807e8761d4762a6d40226d6fc55ad983d0b8c231',NULL),
('Beds1799090083146',5,'ALTER TABLE `bed` ADD `isOpen` tinyint NOT NULL DEFAULT 1','6acddfad89c59238aa04c3136ec85cde75be108410ef8f86ed0362a279a4d43e',NULL),
('Beds1799090083146',6,'ALTER TABLE `bed` ADD `slot` json','e4238f631a91eda61403841117bdef905a62e11d4741f22a8979d108db362960',NULL),
('Beds1799090083146',7,'ALTER TABLE `bed` ADD `keeperId` varchar(36)','7e6e75900544e16f47545f397ae8d8867e0e8a04c85a5f6bf35a51ec03da7992',NULL),
('Beds1799090083146',8,'ALTER TABLE `bed` ADD `visitorId` varchar(36)','63df998ffa914aff7bf749dcce8491d927dffa3126ab960dbcc99f0d7b5f4cb9',NULL),
('Beds1799090083146',9,'ALTER TABLE `bed` ADD `rank` int','ad0253450f1ff3c7014f98cbe856dbe7b3f43dbac63003f9c771e0379305c7e1',NULL),
('Beds1799090083146',10,'UPDATE `bed` SET `rank` = (LENGTH(name))','83fed03917f1f103737e5f1cc438098971fc4f27041ae6babf901ef762ffb1c8',NULL),
('Beds1799090083146',11,'ALTER TABLE `bed` MODIFY `rank` int NOT NULL','52b2816f4485b95022bf34991b5126d65db54b20c85fab5e1227c723ac4eaa19',NULL),
('Beds1799090083146',12,'ALTER TABLE `bed` MODIFY `name` varchar(255) NOT NULL','c596206cb595464300dd888547bd8ab676bda969ebceb54bf2a57a580926cbc2',NULL);
