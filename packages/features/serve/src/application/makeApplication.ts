import {
  connectCrud,
  makeFetchHandler,
  makeOpenApi,
  type FetchHandler,
} from "@schemawright/crud";
import type { DataSource } from "typeorm";
import type { ServeFlags } from "../flags";
import { graphqlHandler, type GraphqlHandler } from "../http/graphqlHandler";
import { SERVER_LIMITS } from "../limits";
import type { Loaded } from "./loadClasses";

/** All that answers for one version of the schema. */
export interface Application {
  graphql: GraphqlHandler;
  rest: FetchHandler;
  openApi(): object;
}

export async function makeApplication(
  { schema, entities }: Loaded,
  connection: DataSource,
  flags: ServeFlags,
): Promise<Application> {
  const { bodyBytes, queryDepth, queryFields, ...limits } = {
    ...SERVER_LIMITS,
    ...flags.limit,
  };
  const options = { limits };
  connectCrud({ connection, options });
  const rest = await makeFetchHandler({
    connection,
    entities,
    options,
    basePath: "/api",
    maxBodyBytes: bodyBytes,
  });
  return {
    graphql: graphqlHandler(schema, { queryDepth, queryFields }),
    rest,
    openApi: () => makeOpenApi({ for: rest, servers: [{ url: "/api" }] }),
  };
}
