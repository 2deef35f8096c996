// Runs in a test project: a real server on generated classes, with validation on.
import { graphql, parse, subscribe } from "graphql";

/** Fills in a generated method. Nest keeps its metadata on the function, so that is carried over. */
export function implement(resolver, name, body) {
  const stub = resolver.prototype[name];
  for (const key of Reflect.getMetadataKeys(stub))
    Reflect.defineMetadata(key, Reflect.getMetadata(key, stub), body);
  resolver.prototype[name] = body;
}

const SERVERS = {
  async "type-graphql"({ resolvers, orphanedTypes, federation }) {
    const { buildSchema, createResolversMap } = await import("type-graphql");
    let schema = await buildSchema({
      resolvers,
      orphanedTypes,
      validate: { validationError: { target: false, value: false } },
      skipCheck: federation !== undefined,
      authChecker: ({ context }) => context.isAllowed,
      pubSub: {
        publish() {},
        async *subscribe() {
          yield {};
        },
      },
    });
    if (federation) {
      const { buildSubgraphSchema } = await import("@apollo/subgraph");
      const { printSchemaWithDirectives } =
        await import("@graphql-tools/utils");
      const map = createResolversMap(schema);
      for (const [name, Resolver] of Object.entries(federation.references))
        map[name].__resolveReference = (reference) =>
          new Resolver().resolveReference(reference);
      const typeDefs = parse(
        [...federation.typeDefs, printSchemaWithDirectives(schema)].join("\n"),
      );
      schema = buildSubgraphSchema([{ typeDefs, resolvers: map }]);
    }
    const send = async (source, variableValues, isAllowed = false) =>
      JSON.parse(
        JSON.stringify(
          await graphql({
            schema,
            source,
            variableValues,
            contextValue: { isAllowed },
          }),
        ),
      );
    return { schema, send };
  },

  async nestjs({ resolvers, orphanedTypes, federation }, options) {
    const { ApolloDriver, ApolloFederationDriver } =
      await import("@nestjs/apollo");
    const { Module, ValidationPipe } = await import("@nestjs/common");
    const { NestFactory } = await import("@nestjs/core");
    const { GraphQLModule, GraphQLSchemaHost } =
      await import("@nestjs/graphql");
    class Root {}
    const graphqlModule = GraphQLModule.forRoot({
      driver: federation ? ApolloFederationDriver : ApolloDriver,
      autoSchemaFile: federation ? { federation } : true,
      buildSchemaOptions: { orphanedTypes },
      fieldResolverEnhancers: ["guards", "interceptors"],
      context: ({ req }) => ({
        isAllowed: req.headers["x-allowed"] === "true",
      }),
      ...options,
    });
    Module({ imports: [graphqlModule], providers: resolvers })(Root);
    const application = await NestFactory.create(Root, {
      logger: false,
      abortOnError: false,
    });
    application.useGlobalPipes(
      new ValidationPipe({ transform: true, whitelist: true }),
    );
    await application.listen(0, "127.0.0.1");
    const url = `${await application.getUrl()}/graphql`;
    const send = async (query, variables, isAllowed = false) => {
      const headers = {
        "content-type": "application/json",
        "x-allowed": String(isAllowed),
      };
      return (
        await fetch(url, {
          method: "POST",
          headers,
          body: JSON.stringify({ query, variables }),
        })
      ).json();
    };
    return { schema: application.get(GraphQLSchemaHost).schema, send };
  },
};

/** Gives `send(query, variables, isAllowed)`, and `listen(query, isAllowed)` for the first event of a subscription. */
export async function startServer(preset, classes, options) {
  const { schema, send } = await SERVERS[preset](classes, options);
  async function listen(query, isAllowed = false) {
    const events = await subscribe({
      schema,
      document: parse(query),
      contextValue: { isAllowed },
    });
    return JSON.parse(
      JSON.stringify(events.next ? (await events.next()).value : events),
    );
  }
  return { send, listen };
}
