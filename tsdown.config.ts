import { defineConfig } from "tsdown";

const entry = {
  index: "packages/api/src/entries/index.ts",
};

const shared = {
  dts: true,
  logLevel: "warn",
  checks: { legacyCjs: false, pluginTimings: false },
} as const;

export default defineConfig([
  {
    ...shared,
    entry: { ...entry, cli: "packages/cli/src/bin.ts" },
    format: "esm",
  },
  { ...shared, entry, format: "cjs" },
]);
