CREATE TABLE "note" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "text" text);
INSERT INTO "note" VALUES(1,'a');
INSERT INTO "note" VALUES(2,'b');
CREATE TABLE "schemawright_idempotency" ("id" varchar(64) NOT NULL, "part" integer NOT NULL, "request" varchar(64) NOT NULL, "outcome" text NOT NULL, "expires_at" bigint NOT NULL, PRIMARY KEY ("id", "part"));
INSERT INTO "schemawright_idempotency" VALUES('08e74cff416c933cfe93af5febc596aab32b4293a2a496cae851e62ad12ab4fa',0,'a158c9e6733f94b44e451437a7507ef8c63e27efde7a63b5cd46c24fb16ac173','',99999999999999);
INSERT INTO "schemawright_idempotency" VALUES('08e74cff416c933cfe93af5febc596aab32b4293a2a496cae851e62ad12ab4fa',1,'a158c9e6733f94b44e451437a7507ef8c63e27efde7a63b5cd46c24fb16ac173','{"answer":[1],"scopes":[["note","create"],["note","details"]],"digest":"050739f03e9ada18036ea0f6d19f119f2ad3c9abf4d3b07a575450e92abe4c32","steps":[["note","create",[1],[]]],"wasReadable":true}',99999999999999);
INSERT INTO "schemawright_idempotency" VALUES('973abef15cad239cd56a3c21ceb050ee4a6645c96263b68fb4aa92338cf4fa0e',0,'fdb2d977a4e8db07c242d54e2395b069f8a5c8e0c8ba36bc17811a6b1e54ef34','',99999999999999);
INSERT INTO "schemawright_idempotency" VALUES('973abef15cad239cd56a3c21ceb050ee4a6645c96263b68fb4aa92338cf4fa0e',1,'fdb2d977a4e8db07c242d54e2395b069f8a5c8e0c8ba36bc17811a6b1e54ef34','{"answer":{"@context":{"operation":"create","entity":"note","validationErrors":null},"id":2,"text":"b"},"scopes":[["note","create"],["note","details"]],"digest":"050739f03e9ada18036ea0f6d19f119f2ad3c9abf4d3b07a575450e92abe4c32","steps":[["note","create",[2],[]],["note","details",[2],[]]],"wasReadable":true}',99999999999999);
CREATE INDEX "schemawright_idempotency_expiry" ON "schemawright_idempotency" ("expires_at") ;
