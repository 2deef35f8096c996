// A migration for PostgreSQL. Edit it as you like: nothing rewrites it.

import type { MigrationInterface, QueryRunner } from "typeorm";

export class Start1799086216487 implements MigrationInterface {
  name = "Start1799086216487";

  async up(queryRunner: QueryRunner): Promise<void> {
    // [safe] Create the enum user_role_enum
    await queryRunner.query(
      `CREATE TYPE "user_role_enum" AS ENUM ('ADMIN', 'MEMBER', 'VIEWER')`,
    );

    // [safe] Create the table comment
    await queryRunner.query(`CREATE TABLE "comment" (
      "id" serial NOT NULL,
      "body" text NOT NULL,
      "issueId" int NOT NULL,
      "authorId" int NOT NULL,
      CONSTRAINT "PK_0b0e4bbc8415ec426f87f3a88e2" PRIMARY KEY ("id"))`);
    await queryRunner.query(
      `CREATE INDEX "IDX_c91b5a63310845bdeca63d9ee1" ON "comment" USING "btree" ("issueId")`,
    );

    // [safe] Create the table comment_mentions_user
    await queryRunner.query(`CREATE TABLE "comment_mentions_user" (
      "commentId" int NOT NULL,
      "userId" int NOT NULL,
      CONSTRAINT "PK_b079faea6c7da7d9ed1f26b3298" PRIMARY KEY ("commentId", "userId"))`);
    await queryRunner.query(
      `CREATE INDEX "IDX_17fcb8ad60bb064b6b786ceb5c" ON "comment_mentions_user" USING "btree" ("userId")`,
    );
    await queryRunner.query(
      `CREATE INDEX "IDX_f9a9a42e305295bb1a465f3962" ON "comment_mentions_user" USING "btree" ("commentId")`,
    );

    // [safe] Create the table issue
    await queryRunner.query(`CREATE TABLE "issue" (
      "id" serial NOT NULL,
      "title" text NOT NULL,
      "isClosed" boolean NOT NULL DEFAULT false,
      "budget" int,
      "deletedAt" timestamptz,
      "tenantId" int NOT NULL,
      "ownerId" int NOT NULL,
      CONSTRAINT "PK_f80e086c249b9f3f3ff2fd321b7" PRIMARY KEY ("id"))`);
    await queryRunner.query(
      `CREATE INDEX "IDX_0df1c60dbeedd7f0a3ee1f4d7c" ON "issue" USING "btree" ("tenantId")`,
    );

    // [safe] Create the table tenant
    await queryRunner.query(`CREATE TABLE "tenant" (
      "id" serial NOT NULL,
      "name" text NOT NULL,
      CONSTRAINT "PK_da8c6efd67bb301e810e56ac139" PRIMARY KEY ("id"),
      CONSTRAINT "UQ_56211336b5ff35fd944f2259173" UNIQUE ("name"))`);

    // [safe] Create the table user
    await queryRunner.query(`CREATE TABLE "user" (
      "id" serial NOT NULL,
      "email" text NOT NULL,
      "role" "user_role_enum" NOT NULL,
      "passwordHash" text NOT NULL,
      "tenantId" int NOT NULL,
      CONSTRAINT "PK_cace4a159ff9f2512dd42373760" PRIMARY KEY ("id"),
      CONSTRAINT "UQ_e12875dfb3b1d92d7d7c5377e22" UNIQUE ("email"))`);
    await queryRunner.query(
      `CREATE INDEX "IDX_685bf353c85f23b6f848e4dcde" ON "user" USING "btree" ("tenantId")`,
    );

    // [safe] Add the foreign keys of comment
    await queryRunner.query(
      `ALTER TABLE "comment" ADD CONSTRAINT "FK_276779da446413a0d79598d4fbd" FOREIGN KEY ("authorId") REFERENCES "user" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
    await queryRunner.query(
      `ALTER TABLE "comment" ADD CONSTRAINT "FK_c91b5a63310845bdeca63d9ee13" FOREIGN KEY ("issueId") REFERENCES "issue" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );

    // [safe] Add the foreign keys of comment_mentions_user
    await queryRunner.query(
      `ALTER TABLE "comment_mentions_user" ADD CONSTRAINT "FK_17fcb8ad60bb064b6b786ceb5c6" FOREIGN KEY ("userId") REFERENCES "user" ("id") ON DELETE CASCADE ON UPDATE CASCADE`,
    );
    await queryRunner.query(
      `ALTER TABLE "comment_mentions_user" ADD CONSTRAINT "FK_f9a9a42e305295bb1a465f39624" FOREIGN KEY ("commentId") REFERENCES "comment" ("id") ON DELETE CASCADE ON UPDATE CASCADE`,
    );

    // [safe] Add the foreign keys of issue
    await queryRunner.query(
      `ALTER TABLE "issue" ADD CONSTRAINT "FK_0948bd74a185a1ca7e178f41fc5" FOREIGN KEY ("ownerId") REFERENCES "user" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
    await queryRunner.query(
      `ALTER TABLE "issue" ADD CONSTRAINT "FK_0df1c60dbeedd7f0a3ee1f4d7c6" FOREIGN KEY ("tenantId") REFERENCES "tenant" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );

    // [safe] Add the foreign keys of user
    await queryRunner.query(
      `ALTER TABLE "user" ADD CONSTRAINT "FK_685bf353c85f23b6f848e4dcded" FOREIGN KEY ("tenantId") REFERENCES "tenant" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
  }

  async down(queryRunner: QueryRunner): Promise<void> {
    // [safe] Drop the foreign key on comment (authorId) to user
    await queryRunner.query(
      `ALTER TABLE "comment" DROP CONSTRAINT "FK_276779da446413a0d79598d4fbd"`,
    );

    // [safe] Drop the foreign key on comment (issueId) to issue
    await queryRunner.query(
      `ALTER TABLE "comment" DROP CONSTRAINT "FK_c91b5a63310845bdeca63d9ee13"`,
    );

    // [safe] Drop the foreign key on comment_mentions_user (userId) to user
    await queryRunner.query(
      `ALTER TABLE "comment_mentions_user" DROP CONSTRAINT "FK_17fcb8ad60bb064b6b786ceb5c6"`,
    );

    // [safe] Drop the foreign key on comment_mentions_user (commentId) to comment
    await queryRunner.query(
      `ALTER TABLE "comment_mentions_user" DROP CONSTRAINT "FK_f9a9a42e305295bb1a465f39624"`,
    );

    // [safe] Drop the foreign key on issue (ownerId) to user
    await queryRunner.query(
      `ALTER TABLE "issue" DROP CONSTRAINT "FK_0948bd74a185a1ca7e178f41fc5"`,
    );

    // [safe] Drop the foreign key on issue (tenantId) to tenant
    await queryRunner.query(
      `ALTER TABLE "issue" DROP CONSTRAINT "FK_0df1c60dbeedd7f0a3ee1f4d7c6"`,
    );

    // [safe] Drop the foreign key on user (tenantId) to tenant
    await queryRunner.query(
      `ALTER TABLE "user" DROP CONSTRAINT "FK_685bf353c85f23b6f848e4dcded"`,
    );

    // [loses data] Drop the table comment
    await queryRunner.query(`DROP TABLE "comment"`);

    // [loses data] Drop the table comment_mentions_user
    await queryRunner.query(`DROP TABLE "comment_mentions_user"`);

    // [loses data] Drop the table issue
    await queryRunner.query(`DROP TABLE "issue"`);

    // [loses data] Drop the table tenant
    await queryRunner.query(`DROP TABLE "tenant"`);

    // [loses data] Drop the table user
    await queryRunner.query(`DROP TABLE "user"`);

    // [safe] Drop the old enum user_role_enum
    await queryRunner.query(`DROP TYPE "user_role_enum"`);
  }
}
