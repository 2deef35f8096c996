import "reflect-metadata";
import { createServer } from "node:http";
import { createHandler } from "graphql-http/lib/use/http";
import { connectCrud, execute } from "schemawright/crud";
import { buildSchema } from "type-graphql";
import { DataSource } from "typeorm";
import { entities, orphanedTypes, resolvers } from "./model/index.js";

const database = new DataSource({ type: "sqljs", entities, synchronize: true });
connectCrud({ connection: await database.initialize(), readAhead: true });

const schema = await buildSchema({ resolvers, orphanedTypes });
const server = createServer(
  createHandler({
    schema,
    execute,
    context: (req, params) => ({ req, params }),
  }),
).listen(Number(process.env.PORT ?? 4000), "127.0.0.1");
server.on("listening", () => console.log(server.address()));
