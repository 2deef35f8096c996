import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import projects from "./vitest.workspace.ts";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^@schemawright\/(\w+)$/,
        replacement: `${packages}/$1/src/index.ts`,
      },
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
