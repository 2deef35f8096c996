import { globalSymbol, referenceType } from "@schemawright/emit";
import { graphqlPreset } from "../graphql/graphqlPreset";
import { guardedParent } from "./guardedParent";
import { nestjsGuards } from "./importsMap";

export const nestjsPreset = graphqlPreset("nestjs", {
  title: "Nest",
  module: "@nestjs/graphql",
  fieldResolver: "ResolveField",
  parent: "Parent",
  context: "Context",
  enumValuesKey: "valuesMap",
  argumentsType: (type) => ({ type }),
  defersImplements: true,
  supportsOneOf: true,
  allowsDefaultOnNullableItems: false,
  orphansEnums: true,
  wantsTuple: false,
  scalars: { DateTime: "GraphQLISODateTime", Timestamp: "GraphQLTimestamp" },
  readsTypename: true,
  hooks: [
    "onModuleInit",
    "onApplicationBootstrap",
    "onModuleDestroy",
    "beforeApplicationShutdown",
    "onApplicationShutdown",
  ],
  guards: nestjsGuards,
  rivals: ["type-graphql"],
  guardedParent,
  hideField: "HideField",
  resolveReference: "ResolveReference",
  takesDirectivesAsOptions: true,
  // The method supplies the events, each under the field's name.
  subscription: (name, type) => ({
    result: referenceType(globalSymbol("AsyncIterable"), {
      kind: "object",
      members: [{ name, type }],
    }),
  }),
});
