import type { DocumentNode, ExecutionArgs, GraphQLSchema } from "graphql";
import { execute } from "./execute";

/** What is read of the options of Apollo Server. */
interface ApolloOptions extends Pick<ExecutionArgs, "fieldResolver"> {
  schema?: GraphQLSchema;
  rootValue?: unknown;
  executionOptions?: object;
  gateway?: unknown;
}

interface ApolloRequest {
  schema: GraphQLSchema;
  document: DocumentNode;
  context: unknown;
  request: { operationName?: string; variables?: Record<string, unknown> };
}

type NestDriver = new () => { start(options: ApolloOptions): Promise<unknown> };

/** A gateway is the only way to give Apollo an executor and keep its plugins and its formatting of errors. */
function withGateway(options: ApolloOptions): ApolloOptions {
  const { schema: apiSchema, rootValue } = options;
  if (!apiSchema || options.gateway)
    throw new Error(
      "withExecutor needs Apollo's option `schema`, in place of `typeDefs` or `gateway`.",
    );
  const executor = ({ schema, document, context, request }: ApolloRequest) =>
    execute({
      schema,
      document,
      contextValue: context,
      variableValues: request.variables,
      operationName: request.operationName,
      fieldResolver: options.fieldResolver,
      options: options.executionOptions,
      rootValue:
        typeof rootValue === "function" ? rootValue(document) : rootValue,
    });
  const gateway = {
    onSchemaLoadOrUpdate(listener: (loaded: object) => void) {
      listener({ apiSchema });
      return () => {};
    },
    load: async () => ({ executor }),
    stop: async () => {},
  };
  return { ...options, gateway };
}

/** Makes Apollo Server run queries with `execute`. It takes the server's options, or Nest's driver for it. */
export function withExecutor<Given extends object>(given: Given): Given {
  if (typeof given !== "function") return withGateway(given) as Given;
  return class extends (given as NestDriver) {
    override start(options: ApolloOptions): Promise<unknown> {
      return super.start(withGateway(options));
    }
  } as Given;
}
