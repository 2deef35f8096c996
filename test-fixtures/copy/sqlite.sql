CREATE TABLE odd (id integer PRIMARY KEY AUTOINCREMENT, anything, words text DEFAULT 'dflt', exact numeric, ratio real, doubled AS (ratio * 2));
CREATE TABLE shop (id integer PRIMARY KEY, boss int NOT NULL REFERENCES staff);
CREATE TABLE staff (id int PRIMARY KEY, shop int NOT NULL REFERENCES shop, mentor int REFERENCES staff) WITHOUT ROWID;
CREATE TABLE log (shop int REFERENCES shop, n int);
-- rows
INSERT INTO odd VALUES
  (9007199254740993, 9223372036854775807, 'nul' || char(0) || ' é😀 '' ?', 'not a number', 0.30000000000000004),
  (1, 1.0, NULL, 1.5, 9e999), (2, '1', char(65279) || 'marked', 10, 5e-324), (3, x'', '', x'00ff', NULL), (4, 1, '007', NULL, 2), (5, CAST(x'ff' AS text), NULL, NULL, NULL);
INSERT INTO shop VALUES (7, 2), (3, 1);
INSERT INTO staff VALUES (1, 3, 2), (2, 7, 1);
INSERT INTO log VALUES (3, 1), (3, 1), (7, 2), (7, 20);
