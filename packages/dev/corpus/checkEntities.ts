import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { proveOutput } from "../support/compile";
import {
  compareMetadata,
  DIALECTS,
  TYPEORM_VERSIONS,
  withTypeorm,
} from "../support/equivalence";
import { refusal } from "./checkClasses";
import { filesBelow } from "./findSchemas";

/** Files of the form `{ dialect, schemas }`, each under both versions of TypeORM and all three drivers. */
export function entityCases(folder) {
  const groups = filesBelow(folder)
    .filter((path) => path.endsWith(".json"))
    .map((path) => ({ path, ...JSON.parse(readFileSync(path, "utf8")) }))
    .filter(({ schemas }) => Array.isArray(schemas));
  return groups.flatMap(({ path, dialect: own = "postgres" }) =>
    Object.keys(TYPEORM_VERSIONS).map((version) => ({
      name: `${relative(folder, path)} on ${version}`,
      packages: withTypeorm(version),
      async run(project) {
        const result = project.run(
          "entities",
          path,
          "--out",
          "src",
          "--import-extension",
          "js",
        );
        if (result.status !== 0) return refusal(result);
        await proveOutput(project, "src");
        const results = compareMetadata(
          project,
          DIALECTS.map((dialect) => ({
            schemas: path,
            classes: "esm/index.js",
            dialect,
          })),
        );
        const { refused } = results[DIALECTS.indexOf(own)];
        if (refused) throw new Error(`TypeORM refuses the schemas: ${refused}`);
        const differences = results.flatMap((each) => each.differences);
        if (differences.length > 0)
          throw new Error(differences.slice(0, 5).join("\n"));
        return {
          note: DIALECTS.filter((_, index) => !results[index].refused).join(
            ", ",
          ),
        };
      },
    })),
  );
}
