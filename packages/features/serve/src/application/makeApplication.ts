import {
  connectCrud,
  makeFetchHandler,
  makeOpenApi,
  type FetchHandler,
} from "@schemawright/crud";
import { reporting } from "@schemawright/diagnostics";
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
  /** The files of the reference site, which are made when first asked for. */
  site(): Promise<ReadonlyMap<string, string>>;
}

export async function makeApplication(
  { schema, entities, model, classOptions }: Loaded,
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
  let site: ReturnType<Application["site"]> | undefined;
  return {
    site: () =>
      (site ??= import("@schemawright/site").then(({ siteFiles }) =>
        // Loading the schema has given the warnings.
        reporting({}, (report) =>
          siteFiles(model, { ...classOptions, mount: "/api" }, report),
        ),
      )),
    graphql: graphqlHandler(schema, { queryDepth, queryFields }),
    rest,
    openApi: () => makeOpenApi({ for: rest, servers: [{ url: "/api" }] }),
  };
}
