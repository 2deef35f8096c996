// Runs in a test project: `node application.mjs [--cache-control] <preset> [database]` serves the compiled classes, as a user's application would.
import "reflect-metadata";
import { parseArgs } from "node:util";
import express from "express";
import {
  connectCrud,
  execute,
  IdempotencyRecord,
  makeExpressEntityRouters,
  withExecutor,
} from "schemawright/crud";
import { AbstractLogger, DataSource } from "typeorm";
import { entities, orphanedTypes, resolvers } from "./esm/index.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { "cache-control": { type: "boolean" } },
});
const [preset, url] = positionals;
// An application need neither use our executor nor read ahead, so those on one database do without both.
const isPlain = url?.startsWith("mysql");
let queries = 0;
class Counter extends AbstractLogger {
  logQuery() {
    queries++;
  }
  writeLog() {}
}
const connection = await new DataSource({
  ...(url
    ? { type: url.startsWith("mysql") ? "mariadb" : "postgres", url }
    : { type: "sqljs" }),
  entities: [...entities, IdempotencyRecord],
  synchronize: true,
  logger: new Counter(),
}).initialize();
connectCrud({ connection, readAhead: !isPlain });

const app = express().use(express.json({ limit: "1mb" }));
// Each tenant numbers its own users.
app.use((request, _, next) => {
  const { "x-tenant": tenant, "x-user": id } = request.headers;
  if (tenant && id) request.user = { id };
  next();
});
app.get("/queries", (_, response) => response.json(queries));
for (const { instance } of await makeExpressEntityRouters({
  connection,
  entities,
}))
  app.use("/api", instance);

if (preset === "nestjs") {
  const { ApolloServerPluginCacheControlDisabled } =
    await import("@apollo/server/plugin/disabled");
  const { ApolloDriver } = await import("@nestjs/apollo");
  const { Module } = await import("@nestjs/common");
  const { NestFactory } = await import("@nestjs/core");
  const { GraphQLModule } = await import("@nestjs/graphql");
  const { ExpressAdapter } = await import("@nestjs/platform-express");
  class Root {}
  const graphql = GraphQLModule.forRoot({
    driver: isPlain ? ApolloDriver : withExecutor(ApolloDriver),
    plugins:
      isPlain || flags["cache-control"]
        ? []
        : [ApolloServerPluginCacheControlDisabled()],
    autoSchemaFile: true,
    buildSchemaOptions: { orphanedTypes },
    fieldResolverEnhancers: ["guards"],
    includeStacktraceInErrorResponses: false,
  });
  Module({ imports: [graphql], providers: resolvers })(Root);
  await (
    await NestFactory.create(Root, new ExpressAdapter(app), {
      logger: false,
      abortOnError: false,
    })
  ).init();
} else {
  const { createHandler } = await import("graphql-http/lib/use/express");
  const { buildSchema } = await import("type-graphql");
  const authChecker = ({ context }, roles) =>
    roles.includes(context.req.headers["x-role"]);
  const schema = await buildSchema({ resolvers, orphanedTypes, authChecker });
  app.all(
    "/graphql",
    createHandler({
      schema,
      execute: isPlain ? undefined : execute,
      context: (req, params) => ({ req, params }),
    }),
  );
}
const server = app.listen(0, "127.0.0.1", () =>
  console.error(`Serving at http://127.0.0.1:${server.address().port}`),
);
