import "reflect-metadata";
import type { AddressInfo } from "node:net";
import express from "express";
import {
  IdempotencyRecord,
  makeExpressEntityRouters,
  makeOpenApi,
} from "schemawright/crud";
import { DataSource } from "typeorm";
import { entities } from "./model/index.js";

const connection = await new DataSource({
  type: "sqljs",
  entities: [...entities, IdempotencyRecord],
  synchronize: true,
}).initialize();

const app = express().use(express.json());
for (const { instance } of await makeExpressEntityRouters({ connection }))
  app.use("/api", instance);
const document = makeOpenApi({ servers: [{ url: "/api" }] });
app.get("/openapi.json", (_, response) => response.json(document));

const server = app.listen(Number(process.env.PORT ?? 4000), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
