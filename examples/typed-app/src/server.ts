import { readFileSync } from "node:fs";
import { DateTimeResolver } from "graphql-scalars";
import { createSchema, createYoga } from "graphql-yoga";
import type { Resolvers } from "./gql/index.js";
import type { Context } from "./rows.js";

const resolvers: Resolvers = {
  DateTime: DateTimeResolver,
  Query: {
    tours: (_, { after }, { tours }) =>
      tours.filter(({ startsAt }) => startsAt > after),
  },
  Tour: { __resolveType: ({ kind }) => kind },
  // A row has no kilometres, so the compiler asks for this resolver.
  Walk: { kilometres: ({ metres }) => metres / 1000 },
};

const typeDefs = readFileSync(
  new URL("../schema.graphql", import.meta.url),
  "utf8",
);

export function createApi(context: Context) {
  return createYoga({
    schema: createSchema<Context>({ typeDefs, resolvers }),
    context,
  });
}
