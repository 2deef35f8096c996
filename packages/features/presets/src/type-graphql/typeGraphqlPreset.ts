import { call } from "@schemawright/emit";
import { graphqlPreset } from "../graphql/graphqlPreset";
import { typeGraphqlGuards } from "./importsMap";

export const typeGraphqlPreset = graphqlPreset("type-graphql", {
  title: "TypeGraphQL",
  module: "type-graphql",
  fieldResolver: "FieldResolver",
  parent: "Root",
  context: "Ctx",
  enumValuesKey: "valuesConfig",
  argumentsType: (type) => type,
  defersImplements: false,
  supportsOneOf: false,
  allowsDefaultOnNullableItems: true,
  orphansEnums: false,
  wantsTuple: true,
  scalars: { DateTimeISO: "GraphQLISODateTime", Timestamp: "GraphQLTimestamp" },
  readsTypename: false,
  guards: typeGraphqlGuards,
  rivals: ["@nestjs/graphql", "@nestjs/common"],
  takesDirectivesAsOptions: false,
  // The method maps what was published under the field's name.
  subscription: (name, type, symbol) => ({
    options: { topics: name },
    parameters: [
      { name: "payload", type: "unknown", decorators: [call(symbol("Root"))] },
    ],
    result: type,
  }),
});
