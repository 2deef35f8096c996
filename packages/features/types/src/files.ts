import type { Declaration } from "@schemawright/emit";
import type { TypesJob } from "./job/jobOptions";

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

export type FileKey = keyof typeof FILES;
export type Files = Partial<Record<FileKey, Declaration[]>>;

export const pathOf = (file: string): string => `${file}.ts`;

/** The files that a job writes. */
export function filesOf({
  documents,
  fragmentMasking,
  resolvers,
}: TypesJob): FileKey[] {
  const files: FileKey[] = ["scalars", "schema"];
  if (documents)
    files.push("operations", "documentNode", "graphqlFunction", "templates");
  if (documents && fragmentMasking) files.push("masking");
  if (resolvers) files.push("resolvers", "resolverShapes");
  return [...files, "index"];
}
