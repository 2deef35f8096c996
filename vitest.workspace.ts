import { PACKAGES } from "./packages/dev/support/packages.ts";
import { isFull } from "./packages/dev/support/suite.ts";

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
  "databases",
  "copiedCode",
  "entitiesInApplication",
  "examples",
  "federation",
  "roundTrip",
  "scalars",
];

/** One project for each package, so `pnpm test --project emit` runs that package alone. */
export default PACKAGES.map(({ name, folder }) => ({
  extends: true as const,
  test: {
    name,
    dir: folder,
    include: ["test/**/*.test.ts"],
    exclude: isFull ? [] : FULL_ONLY.map((file) => `**/${file}.test.ts`),
  },
}));
