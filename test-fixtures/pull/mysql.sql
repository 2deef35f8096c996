CREATE TABLE shippers (
  id int unsigned AUTO_INCREMENT PRIMARY KEY,
  company_name varchar(40) NOT NULL COMMENT 'What it''s called',
  mood enum('happy', 'so-so') NOT NULL DEFAULT 'so-so',
  is_active tinyint(1) NOT NULL DEFAULT 1,
  parent_id int unsigned,
  UNIQUE KEY name (company_name),
  CONSTRAINT shippers_parent FOREIGN KEY (parent_id) REFERENCES shippers (id) ON DELETE SET NULL
) COMMENT 'Who''s carrying it. */ "Quoted" \\ too';

CREATE TABLE orders (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  shipper_id int unsigned NOT NULL,
  `Total Price` decimal(10, 2) NOT NULL DEFAULT 4.5,
  extras set('gift', 'by night') DEFAULT 'gift',
  details json,
  note varchar(50) CHARACTER SET latin1 COLLATE latin1_bin DEFAULT 'it''s a \\ here',
  body text,
  ratio double DEFAULT 0.25,
  balance int(5) zerofill DEFAULT 7,
  flags bit(1) DEFAULT b'1',
  digest binary(16),
  created_at datetime(3) NOT NULL DEFAULT CURRENT_TIMESTAMP(3),
  updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP,
  placed_on date NOT NULL DEFAULT '2020-01-02',
  KEY orders_by_day (placed_on, shipper_id, id),
  KEY name (ratio, balance),
  KEY orders_body (body(10)),
  FULLTEXT KEY orders_words (body),
  CONSTRAINT orders_shipper FOREIGN KEY (shipper_id) REFERENCES shippers (id) ON UPDATE CASCADE,
  CONSTRAINT not_negative CHECK (`Total Price` >= 0)
);

CREATE TABLE order_lines (
  position smallint NOT NULL,
  order_id bigint NOT NULL,
  PRIMARY KEY (order_id, position),
  FOREIGN KEY (order_id) REFERENCES orders (id)
);
CREATE TABLE licences (
  id int AUTO_INCREMENT PRIMARY KEY,
  shipper_id int unsigned NOT NULL,
  UNIQUE KEY one_licence_each (shipper_id),
  FOREIGN KEY (shipper_id) REFERENCES shippers (id)
);
CREATE TABLE regions (id int AUTO_INCREMENT PRIMARY KEY);
CREATE TABLE shippers_regions (
  shipper_id int unsigned,
  region_id int,
  PRIMARY KEY (shipper_id, region_id),
  KEY by_shipper (shipper_id),
  KEY by_region (region_id),
  FOREIGN KEY (shipper_id) REFERENCES shippers (id) ON DELETE CASCADE,
  FOREIGN KEY (region_id) REFERENCES regions (id)
);
CREATE TABLE archive (id int PRIMARY KEY) ENGINE MyISAM;

CREATE TABLE answers (id int PRIMARY KEY, answer enum('yes, please', 'no'));
CREATE TABLE squares (id int PRIMARY KEY, area int AS (id * id) STORED);
CREATE TABLE settings (`key` varchar(20) NOT NULL UNIQUE, value text);
CREATE TABLE log (line varchar(20), level int NOT NULL);
CREATE VIEW order_days AS SELECT placed_on, count(*) AS orders FROM orders GROUP BY 1;
CREATE TRIGGER touched BEFORE UPDATE ON orders FOR EACH ROW SET NEW.body = NEW.body;

INSERT INTO shippers (company_name) VALUES ('Speedy');
INSERT INTO regions VALUES (1);
INSERT INTO log VALUES ('a', 1), (NULL, 1);
