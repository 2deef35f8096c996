CREATE TABLE shippers (
  "id" integer PRIMARY KEY AUTOINCREMENT NOT NULL,
  company_name varchar(40) NOT NULL UNIQUE COLLATE NOCASE, -- a comment, with a comma (and a bracket
  is_active boolean NOT NULL DEFAULT 1,
  parent_id integer REFERENCES shippers ON DELETE SET NULL
);
CREATE UNIQUE INDEX shippers_lower_name ON shippers (lower(company_name));

CREATE TABLE orders (
  "id" integer PRIMARY KEY AUTOINCREMENT NOT NULL,
  shipper_id integer NOT NULL,
  [Total Price] numeric(10, 2) NOT NULL DEFAULT 4.5 CHECK ([Total Price] >= 0),
  "size" varchar CHECK( "size" IN ('SMALL','LARGE') ) DEFAULT 'SMALL',
  note text DEFAULT 'it''s',
  placed_on date NOT NULL DEFAULT CURRENT_DATE,
  created_at datetime NOT NULL DEFAULT (datetime('now')),
  CONSTRAINT "has_note" CHECK (note <> ''),
  CONSTRAINT "orders_shipper" FOREIGN KEY ("shipper_id") REFERENCES "shippers" ("id") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX orders_by_day ON orders (placed_on, shipper_id, id) WHERE note IS NOT NULL;

CREATE TABLE order_lines (
  position smallint NOT NULL,
  order_id integer NOT NULL REFERENCES orders (ID),
  quantity integer NOT NULL,
  PRIMARY KEY (order_id, position),
  CONSTRAINT one_each UNIQUE (quantity, position)
) WITHOUT ROWID;
CREATE TABLE licences (id integer PRIMARY KEY AUTOINCREMENT, shipper_id integer NOT NULL UNIQUE REFERENCES shippers);
CREATE TABLE regions (id integer PRIMARY KEY);
CREATE TABLE shippers_regions (
  shipper_id integer NOT NULL REFERENCES shippers ON DELETE CASCADE,
  region_id integer NOT NULL REFERENCES regions,
  PRIMARY KEY (shipper_id, region_id)
);
CREATE INDEX by_shipper ON shippers_regions (shipper_id);
CREATE INDEX by_region ON shippers_regions (region_id);

CREATE TABLE readings (id integer PRIMARY KEY, at timestamp, ok bool, count int, value);
CREATE TABLE squares (id integer NOT NULL PRIMARY KEY, area integer AS (id * id) STORED);
CREATE TABLE settings (key text NOT NULL UNIQUE, value text);
CREATE TABLE log (line text, level integer NOT NULL);
CREATE VIRTUAL TABLE search USING fts4(body);
CREATE VIEW order_days AS SELECT placed_on, count(*) AS orders FROM orders GROUP BY 1;
CREATE TRIGGER touched AFTER UPDATE ON orders BEGIN SELECT 1; END;

INSERT INTO shippers (company_name) VALUES ('Speedy');
INSERT INTO regions VALUES (1);
INSERT INTO readings VALUES (1, '2020-01-02 03:04:05', 1, 7, 'any');
INSERT INTO log VALUES ('a', 1), (NULL, 1);
