CREATE SCHEMA "other side";
CREATE TYPE mood AS ENUM ('it''s', 'a,b');
CREATE EXTENSION citext;
CREATE SEQUENCE tickets;
CREATE TABLE odd (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, ticket int DEFAULT nextval('tickets'), words citext DEFAULT 'dflt', bytes bytea,
  moment timestamptz, wall timestamp(3), day date, span interval, exact numeric, ratio float8, small real, doc json, docb jsonb,
  grid int[], moods mood[], cash money, flags bit(3), padded char(4), place point, during tstzrange,
  doubled numeric GENERATED ALWAYS AS (exact * 2) STORED);
CREATE TABLE shop (id serial PRIMARY KEY, boss int NOT NULL);
CREATE TABLE "other side".staff (id int PRIMARY KEY, shop int NOT NULL REFERENCES shop, mentor int REFERENCES "other side".staff);
ALTER TABLE shop ADD FOREIGN KEY (boss) REFERENCES "other side".staff;
CREATE TABLE log (shop int, n int) PARTITION BY RANGE (n);
CREATE TABLE log_low PARTITION OF log FOR VALUES FROM (0) TO (10);
CREATE TABLE log_high PARTITION OF log DEFAULT;
ALTER TABLE log_low ADD FOREIGN KEY (shop) REFERENCES shop;
-- rows
INSERT INTO odd OVERRIDING SYSTEM VALUE VALUES
  (9007199254740993, 41, E'tab\t new\n ret\r back\\ \\N \\. é😀', '\x00ff5c0a', '2020-01-01 00:00:00.123456+05:30', 'infinity', '0044-03-15 BC',
   '1 year -2 days 0.000001 seconds', 123456789012345678901234567890.1230, 'NaN', 3.4028235e38, '{"a": 1.0,  "a": 12345678901234567890}', '[1e400]',
   '[2:3][1:1]={{1},{NULL}}', '{it''s,"a,b"}', -1234.56, B'010', 'a', '(0.1,-0)', '[2020-01-01,)', DEFAULT),
  (5, NULL, NULL, '', NULL, NULL, NULL, NULL, 'NaN', '-0', '-Infinity', 'null', NULL, '{}', NULL, NULL, NULL, '', NULL, 'empty', DEFAULT);
WITH shops AS (INSERT INTO shop VALUES (7, 2), (3, 1)) INSERT INTO "other side".staff VALUES (1, 3, 2), (2, 7, 1);
INSERT INTO log VALUES (3, 1), (3, 1), (7, 2), (7, 20);
