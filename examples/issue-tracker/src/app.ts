import "reflect-metadata";
import { ApolloDriver, type ApolloDriverConfig } from "@nestjs/apollo";
import { Catch, Module, type ExceptionFilter } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { GraphQLModule } from "@nestjs/graphql";
import express from "express";
import { GraphQLError } from "graphql";
import {
  connectCrud,
  CrudError,
  makeExpressEntityRouters,
  withExecutor,
} from "schemawright/crud";
import type { DataSource } from "typeorm";
import { resolvers } from "./model/index.js";
import { authenticate } from "./tokens.js";

@Module({
  imports: [
    GraphQLModule.forRoot<ApolloDriverConfig>({
      driver: withExecutor(ApolloDriver),
      autoSchemaFile: true,
      includeStacktraceInErrorResponses: false,
    }),
  ],
  providers: resolvers,
})
class AppModule {}

/** Nest would log each refusal with its stack. The engine logs the cause of a real failure by itself. */
@Catch(CrudError, GraphQLError)
class Refusals implements ExceptionFilter {
  catch(error: Error): never {
    throw error;
  }
}

export async function createApp(connection: DataSource) {
  connectCrud({ connection, readAhead: true });
  const routers = await makeExpressEntityRouters({ connection });
  const app = await NestFactory.create(AppModule, { logger: ["warn"] });
  app.useGlobalFilters(new Refusals());
  app.use(express.json(), authenticate);
  for (const { instance } of routers) app.use("/api", instance);
  return app;
}
