import { readdirSync } from "node:fs";

/** One project for each package, so `pnpm test --project emit` runs that package alone. */
export default readdirSync(new URL("packages", import.meta.url)).map(
  (name) => ({
    extends: true as const,
    test: { name, include: [`packages/${name}/test/**/*.test.ts`] },
  }),
);
