import "reflect-metadata";
import { GraphQLDefinitionsFactory } from "@nestjs/graphql";

await new GraphQLDefinitionsFactory().generate({
  typePaths: ["schema.graphql"],
  path: "out/schema.ts",
  outputAs: "class",
});
