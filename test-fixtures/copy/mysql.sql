SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
ALTER DATABASE CHARACTER SET utf8mb4;
CREATE TABLE odd (
  id bigint unsigned AUTO_INCREMENT PRIMARY KEY, words text DEFAULT ('dflt'), latin varchar(5) CHARSET latin1, bytes longblob, moment timestamp(6) NULL,
  wall datetime(6), day date, span time(6), exact decimal(65,30), ratio double, small float, doc json, size enum('2', '1', 'it''s'), tags set('a', 'b'),
  flags bit(64), padded int(5) zerofill, born year, place point, /*M! token uuid, */ doubled double AS (small * 0.5) STORED);
CREATE TABLE shop (id int AUTO_INCREMENT PRIMARY KEY, boss int NOT NULL, FOREIGN KEY (boss) REFERENCES staff (id));
CREATE TABLE staff (id int PRIMARY KEY, shop int NOT NULL, mentor int, FOREIGN KEY (shop) REFERENCES shop (id), FOREIGN KEY (mentor) REFERENCES staff (id));
CREATE TABLE log (shop int, n int, FOREIGN KEY (shop) REFERENCES shop (id));
-- rows
INSERT INTO odd VALUES
  (9007199254740993, 'tab\t new\n nul\0 back\\ '' ? é😀', 'é€', x'00ff5c27', '2020-01-01 00:00:00.123456', '0001-01-01 00:00:00.000001', '0000-00-00', '-838:59:58.000001',
   12345678901234567890123456789012345.123456789012345678901234567891, 0.30000000000000004, 1.2345678, '{"a": 1.0,  "b": 12345678901234567890123}', '1', 'a,b',
   18446744073709551615, 42, 0, POINT(0.1, 2), /*M! '123e4567-e89b-12d3-a456-426614174000', */ DEFAULT),
  (0, NULL, '', '', NULL, NULL, NULL, NULL, NULL, 1.7976931348623157e308, 3.402823466e38, 'null', 'it''s', '', 0, NULL, 2155, NULL, /*M! NULL, */ DEFAULT),
  (1, REPEAT('é', 30000), NULL, REPEAT(x'fe', 9000000), NULL, NULL, NULL, NULL, NULL, 5e-324, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, /*M! NULL, */ DEFAULT);
INSERT INTO shop VALUES (7, 2), (3, 1);
INSERT INTO staff VALUES (1, 3, 2), (2, 7, 1);
INSERT INTO log VALUES (3, 1), (3, 1), (7, 2), (7, 20);
