import { defineConfig } from "vitest/config";
import { PACKAGES } from "./packages/dev/support/packages.ts";
import projects from "./vitest.workspace.ts";

export default defineConfig({
  oxc: { decorator: { legacy: true } },
  resolve: {
    alias: [
      ...PACKAGES.flatMap(({ name, folder }) => [
        {
          find: `@schemawright/${name}/feature`,
          replacement: `${folder}/src/feature.ts`,
        },
        {
          find: `@schemawright/${name}`,
          replacement: `${folder}/src/index.ts`,
        },
      ]),
      // Vite would pick graphql's ESM build and Node its CommonJS one; they must be one copy.
      { find: /^graphql$/, replacement: "graphql/index.js" },
    ],
  },
  test: {
    projects,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    maxWorkers: "100%",
  },
});
