import { TYPEORM_VERSIONS, withTypeorm } from "../support/equivalence";
import { loadDump } from "../support/loadDump";
import { provePull, pullInto } from "../support/pulled";
import { dumpsBelow } from "./findDumps";

/** Each dump as entities and by way of SDL, under both versions of TypeORM. */
export function pullCases(folder) {
  return dumpsBelow(folder).flatMap(({ name, dialect, path }) =>
    Object.keys(TYPEORM_VERSIONS).flatMap((version) =>
      ["entities", "sdl"].map((to) => ({
        name: `${name} as ${to} on ${version}`,
        packages: withTypeorm(version),
        async run(project) {
          const address = await loadDump(project, dialect, path);
          const warnings = pullInto(project, address, to);
          const proof = provePull(project, address, warnings);
          const faults = [
            ...proof.pending,
            ...proof.unreadable,
            ...proof.unwarned,
          ];
          if (faults.length > 0) throw new Error(faults.slice(0, 5).join("\n"));
          return {
            note: `${proof.tables - proof.exempt.length} of ${proof.tables} tables synchronized, ${proof.rows} rows read`,
          };
        },
      })),
    ),
  );
}
