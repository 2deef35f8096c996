import { proveOutput } from "../support/compile";
import { refusal } from "./checkClasses";
import { findSchemas } from "./findSchemas";

/** The documents are the operations that we generate. A query and a mutation may have one name, so only the queries are taken. */
export function typeCases(folder) {
  return findSchemas(folder).map(({ name, inputs }) => ({
    name,
    async run(project) {
      project.run("operations", ...inputs, "--out", "operations");
      project.write({ "operations/queries/none.graphql": "" });
      const flags =
        "--documents operations/queries --resolvers --out src --import-extension js";
      const result = project.run("types", ...inputs, ...flags.split(" "));
      if (result.status !== 0) return refusal(result);
      await proveOutput(project, "src");
      return {
        note: `${project.list("operations/queries").length - 1} queries`,
      };
    },
  }));
}
