import { readdirSync } from "node:fs";
import { isFull } from "./test-fixtures/support/suite.ts";

/** Files that need the npm registry, or that take too long for the README's test command. */
const FULL_ONLY = [
  "install",
  "limits",
  "sizeLimits",
  "equivalence",
  "awkwardText",
  "projectSetup",
  "repositoryLife",
  "merge",
  "relations",
  "columns",
];

/** One project for each package, so `pnpm test --project emit` runs that package alone. */
export default readdirSync(new URL("packages", import.meta.url)).map(
  (name) => ({
    extends: true as const,
    test: {
      name,
      include: [`packages/${name}/test/**/*.test.ts`],
      exclude: isFull ? [] : FULL_ONLY.map((file) => `**/${file}.test.ts`),
    },
  }),
);
