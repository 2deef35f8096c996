import express from "express";
import * as orm from "typeorm";
import {
  EntityRoute,
  Groups,
  makeExpressEntityRouters,
  Pagination,
} from "../../../../dist/crud.mjs";
import { albumEntities, announce } from "./albumEntities.cjs";

const classes = albumEntities(orm, () => [Groups("basic")]);
EntityRoute({ path: "/albums", operations: ["list"] })(classes.Album);
Pagination()(classes.Album);
const connection = await new orm.DataSource({
  type: "postgres",
  url: process.argv[2],
  entities: Object.values(classes),
}).initialize();
const app = express();
for (const { instance } of await makeExpressEntityRouters({ connection }))
  app.use(instance);
const server = app.listen(0, "127.0.0.1", () => announce(server));
