import { cpSync } from "node:fs";
import { evaluate } from "./compile";
import { fixture } from "./project";

export const TYPEORM_VERSIONS = { "1.x": "typeorm", "0.3": "typeorm-0.3" };
export const DIALECTS = ["postgres", "mysql", "sqlite"];

/** For `Project`: installs one version of TypeORM under its usual name. */
export const withTypeorm = (version) => (packages) => ({
  ...packages,
  typeorm: TYPEORM_VERSIONS[version],
});

export function installEntityHelpers(project) {
  cpSync(fixture("entities"), project.path("fixtures"), { recursive: true });
}

/**
 * Has TypeORM build its metadata from schemas and from compiled classes, in a process of its own.
 * Each case is `{ schemas, classes, dialect }` with paths in the project; each result has the `differences`,
 * the number of `tables`, and the reason if TypeORM `refused` the schemas themselves.
 */
export function compareMetadata(project, cases) {
  installEntityHelpers(project);
  return evaluate(
    project,
    `const { describeMetadata, differences } = await import("./fixtures/describeMetadata.mjs");
    const { loadSchemas } = await import("./fixtures/toEntitySchemas.mjs");
    const results = [];
    for (const { schemas, classes, dialect } of ${JSON.stringify(cases)}) {
      const before = await describeMetadata(await loadSchemas(schemas), dialect);
      const after = await describeMetadata((await import("./" + classes)).entities, dialect);
      results.push({ differences: differences(before, after), tables: Object.keys(before).length, refused: before.reason });
    }
    return results;`,
  );
}
