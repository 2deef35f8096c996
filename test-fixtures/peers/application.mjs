// Runs in a test project: `node application.mjs <graphql|express|koa>` serves the generated classes in one way only.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import * as crud from "schemawright/crud";
import { DataSource } from "typeorm";
import { entities } from "./index.js";

const [front] = process.argv.slice(2);
const connection = await new DataSource({
  type: "sqljs",
  entities: [...entities, crud.IdempotencyRecord],
  synchronize: true,
}).initialize();

// Neither Koa nor the first Express 4 comes with a body parser.
const bodyOf = async (req) => JSON.parse((await text(req)) || "{}");

const options = {
  hooks: {
    beforeRespond: ({ ctx }) => ctx.responseHeaders.set("x-path", ctx.path),
  },
};

const LISTENERS = {
  // TypeGraphQL and Nest need a later graphql than we do, so this makes the calls that their resolvers would.
  async graphql() {
    const { buildSchema, graphql } = await import("graphql");
    crud.connectCrud({ connection });
    const schema = buildSchema(readFileSync("api.graphql", "utf8"), {
      assumeValidSDL: true,
    });
    const rootValue = {};
    for (const entity of entities) {
      const { name } = entity;
      const resolvers = {
        [name.toLowerCase()]: crud.findRow,
        [`${name.toLowerCase()}s`]: crud.listRows,
        [`${name.toLowerCase()}sCount`]: crud.countRows,
        [`create${name}`]: crud.createRow,
        [`update${name}`]: crud.updateRow,
        [`delete${name}`]: crud.deleteRow,
      };
      for (const [field, resolve] of Object.entries(resolvers))
        rootValue[field] = (...request) => resolve(entity, ...request);
      for (const { propertyName } of connection.getMetadata(entity).relations)
        schema.getType(name).getFields()[propertyName].resolve = (...request) =>
          crud.loadRelation(entity, ...request);
    }
    return async (req, res) => {
      const { query: source } = await bodyOf(req);
      res.end(
        JSON.stringify(
          await graphql({ schema, source, rootValue, contextValue: { req } }),
        ),
      );
    };
  },
  async express() {
    const { default: express } = await import("express");
    const app = express();
    app.use(async (req, _res, next) => {
      req.body = await bodyOf(req);
      next();
    });
    for (const { instance } of await crud.makeExpressEntityRouters({
      connection,
      options,
    }))
      app.use("/api", instance);
    return app;
  },
  async koa() {
    const { default: Koa } = await import("koa");
    const app = new Koa();
    app.use(async (ctx, next) => {
      ctx.request.body = await bodyOf(ctx.req);
      await next();
    });
    for (const { instance } of await crud.makeKoaEntityRouters({
      connection,
      options,
    }))
      app.use(instance.prefix("/api").routes());
    return app.callback();
  },
};

const server = createServer(await LISTENERS[front]()).listen(
  0,
  "127.0.0.1",
  () => console.error(`Serving at http://127.0.0.1:${server.address().port}`),
);
