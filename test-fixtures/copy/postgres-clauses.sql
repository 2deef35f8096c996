CREATE TABLE users (
  tenant_id int,
  id serial,
  email varchar(80) COLLATE "C" CHECK (email IN ('a', 'b')),
  tags text[],
  PRIMARY KEY (tenant_id, id) INCLUDE (email) WITH (fillfactor = 70),
  CONSTRAINT one_email UNIQUE NULLS NOT DISTINCT (tenant_id, email)
);
COMMENT ON TABLE users IS 'Who''s who';
COMMENT ON COLUMN users.email IS 'In lower case';
CREATE INDEX by_email ON users (lower(email) COLLATE "POSIX" text_pattern_ops DESC NULLS LAST, id NULLS FIRST) WHERE id > 0;
CREATE INDEX by_tags ON users USING gin (tags) WITH (fastupdate = off);
CREATE INDEX newest ON users (id DESC) INCLUDE (tags);
CREATE TABLE posts (
  id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  tenant_id int,
  author_id int,
  editor_id int,
  CONSTRAINT author FOREIGN KEY (tenant_id, author_id) REFERENCES users ON DELETE SET NULL (author_id),
  CONSTRAINT editor FOREIGN KEY (tenant_id, editor_id) REFERENCES users MATCH FULL DEFERRABLE
);
INSERT INTO users (tenant_id) VALUES (1);
INSERT INTO posts (tenant_id, author_id, editor_id) VALUES (1, 1, 1);
ALTER TABLE posts ADD CONSTRAINT late CHECK (id > 1) NO INHERIT NOT VALID;
-- since 18
CREATE EXTENSION btree_gist;
CREATE TABLE rooms (room int, during daterange, PRIMARY KEY (room, during WITHOUT OVERLAPS));
CREATE TABLE stays (
  room int CONSTRAINT positive CHECK (room < 0) NOT ENFORCED,
  during daterange,
  guest int CONSTRAINT guest REFERENCES posts NOT ENFORCED,
  CONSTRAINT within FOREIGN KEY (room, PERIOD during) REFERENCES rooms
);
INSERT INTO rooms VALUES (1, '[2020-01-01,2021-01-01)');
INSERT INTO stays VALUES (1, '[2020-02-01,2020-02-03)', 9);
