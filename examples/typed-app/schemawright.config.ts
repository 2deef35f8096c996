import { defineConfig } from "schemawright";

export default defineConfig({
  kind: "types",
  input: "schema.graphql",
  out: "src/gql",
  documents: "src/client.ts",
  resolvers: true,
  context: "../rows.js#Context",
  mappers: {
    Walk: "../rows.js#WalkRow",
    Ride: "../rows.js#RideRow",
    DateTime: "Date",
  },
  enums: "union",
});
