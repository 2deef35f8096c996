import type { Declaration } from "@schemawright/emit";

/** The files that a job may write, without their endings. The first three are named as in graphql-code-generator's client preset. */
export const FILES = {
  operations: "graphql",
  graphqlFunction: "gql",
  masking: "fragment-masking",
  documentNode: "document-node",
  templates: "templates",
  schema: "schema",
  scalars: "scalars",
  resolvers: "resolvers",
  resolverShapes: "resolver-shapes",
  index: "index",
} as const;

export type Files = Partial<Record<keyof typeof FILES, Declaration[]>>;
