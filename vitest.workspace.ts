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
  "cache",
  "databases",
  "copiedCode",
  "entitiesInApplication",
  "examples",
  "federation",
  "roundTrip",
  "scalars",
  "pullDatabases",
  "pullRoundTrip",
  "pullServers",
  "restart",
  "guardedApi",
  "offlineApp",
  "inBrowser",
  "entitiesMeaning",
  "lazyLoading",
  "entities/test/namedOptions",
  "entities/test/schemaUses",
  "entities/test/comments",
  "site/test/presets",
  "offline/test/client",
  "store/test/links",
  "crud/test/properties",
  "presets/test/importsMap",
  "cli/test/docs",
  "cli/test/config",
  "serve/test/tables",
  "serve/test/server",
  "copy/test/masks",
  "copy/test/safety",
  "copy/test/subsets",
  "presets/test/guards",
  "presets/test/resolvers",
  "classes/test/enums",
  "entities/test/constants",
];

/** One project for all packages, so that a worker loads the compiler and the frameworks only once. A path picks a package: `pnpm test core/emit`. */
export default [
  {
    extends: true as const,
    test: {
      include: PACKAGES.map(({ folder }) => `${folder}/test/**/*.test.ts`),
      exclude: isFull ? [] : FULL_ONLY.map((file) => `**/${file}.test.ts`),
    },
  },
];
