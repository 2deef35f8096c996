import { writeFileSync } from "node:fs";
import { defineConfig } from "tsdown";
import { modelJsonSchema } from "./packages/core/schema/src/modelJsonSchema.ts";
import {
  bridgeText,
  codeSplitting,
  GRAPHQL_BRIDGE,
  paths,
} from "./tsdown.chunks.ts";

const entry = {
  index: "packages/public/src/entries/index.ts",
  typeorm: "packages/public/src/entries/typeorm.ts",
  vite: "packages/public/src/entries/vite.ts",
  operations: "packages/public/src/entries/operations.ts",
  executable: "packages/public/src/entries/executable.ts",
  crud: "packages/public/src/entries/crud.ts",
  store: "packages/public/src/entries/store.ts",
  copy: "packages/public/src/entries/copy.ts",
  navigation: "packages/public/src/entries/navigation.ts",
  navigationReact: "packages/public/src/entries/navigationReact.ts",
};

const shared = {
  dts: true,
  logLevel: "warn",
  outputOptions: { exports: "named" },
  cjsDefault: false,
  // Else the types of the main entry keep an unused import of typeorm, which is optional.
  treeshake: { moduleSideEffects: false },
  checks: { legacyCjs: false, pluginTimings: false },
} as const;

export default defineConfig([
  {
    ...shared,
    entry: { ...entry, cli: "packages/cli/src/bin.ts" },
    format: "esm",
    inputOptions: { preserveEntrySignatures: "allow-extension" },
    outputOptions: {
      ...shared.outputOptions,
      codeSplitting,
      paths,
      // Node scans every comment at each start. The declarations keep theirs.
      comments: { jsdoc: false },
    },
    hooks: {
      "build:done": () => {
        writeFileSync(`dist/${GRAPHQL_BRIDGE}`, bridgeText);
        writeFileSync(
          "dist/model.schema.json",
          `${JSON.stringify(modelJsonSchema(), null, 2)}\n`,
        );
      },
    },
  },
  { ...shared, entry, format: "cjs" },
]);
