import {
  signed,
  type ImportsMap,
  type SignedFactory,
} from "@schemawright/classes";
import { enhancer, sharedDecorators } from "../graphql/importsMap";

export const typeGraphqlGuards: Readonly<Record<string, SignedFactory>> = {
  UseMiddleware: enhancer("UseMiddleware", "type-graphql", "middleware"),
  Authorized: signed(
    { on: "either", parameters: { roles: "[String!]" } },
    ({ roles }) => ({
      name: "Authorized",
      importPath: "type-graphql",
      args: [roles],
    }),
  ),
};

export const typeGraphql: ImportsMap = {
  ...sharedDecorators("type-graphql"),
  ...typeGraphqlGuards,
};
