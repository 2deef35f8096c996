// Runs in a test project, before and after a minifier. It prints what the compiled classes and a hand-written entity answer.
import "reflect-metadata";
import { IsEmail } from "class-validator";
import express from "express";
import { graphql } from "graphql";
import {
  connectCrud,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  makeExpressEntityRouters,
  makeOpenApi,
} from "schemawright/crud";
import driver from "sql.js/dist/sql-asm.js";
import { buildSchema } from "type-graphql";
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from "typeorm";
import { entities, orphanedTypes, resolvers } from "./index.js";

const [table = "member", path = "/members"] = process.argv.slice(2);

class Member {}
PrimaryGeneratedColumn()(Member.prototype, "id");
for (const decorator of [
  Column("text"),
  Groups("basic"),
  IsEmail({}, { groups: ["member_create"] }),
])
  decorator(Member.prototype, "email");
Entity(table)(Member);
EntityRoute({ path, operations: ["create"] })(Member);

async function main() {
  const connection = await new DataSource({
    type: "sqljs",
    driver,
    entities: [...entities, Member, IdempotencyRecord],
    synchronize: true,
  }).initialize();
  await connection.query("INSERT INTO wage VALUES (1, 900)");
  await connection.query(
    "INSERT INTO memo (id, text, wageId) VALUES (1, 'a', 1)",
  );
  connectCrud({ connection });
  const schema = await buildSchema({
    resolvers,
    orphanedTypes,
    authChecker: (_, roles) => roles.includes("staff"),
  });
  const answers = [];
  for (const source of [
    "{ memos { text } }",
    "{ memos(where: { wage: { amount: { gt: 800 } } }) { text } }",
    'mutation { createMemo(input: { text: "b", wage: { amount: 1 } }) { id } }',
  ]) {
    const { data, errors } = await graphql({
      schema,
      source,
      contextValue: {},
    });
    answers.push(data ?? errors[0].extensions.code);
  }

  const app = express().use(express.json());
  for (const { instance } of await makeExpressEntityRouters({ connection }))
    app.use(instance);
  const server = app.listen(0, "127.0.0.1");
  await new Promise((resolve) => server.on("listening", resolve));
  const post = async (route, body, headers) => {
    const response = await fetch(
      `http://127.0.0.1:${server.address().port}${route}`,
      {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify(body),
      },
    );
    const { id, "@context": context } = await response.json();
    answers.push([
      response.status,
      id ?? Object.keys(context.validationErrors ?? {}),
    ]);
  };
  await post("/members", { email: "nope" });
  await post("/boxes", { label: "" });
  await post("/boxes", { label: "a" });
  for (const user of ["1", "1", "2"])
    await post("/cups", { box: 1 }, { "idempotency-key": "k", "x-user": user });
  answers.push(
    Object.keys(makeOpenApi().components.schemas)
      .filter((name) => name.endsWith("CreateBody"))
      .sort(),
  );
  console.log(
    JSON.stringify({ names: entities.map(({ name }) => name), answers }),
  );
  process.exit();
}

main().catch((error) => {
  console.log(JSON.stringify({ refusal: error.message }));
  process.exit();
});
