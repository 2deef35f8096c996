import { readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { generateAll } from "../../../dist/operations.mjs";
import { checkOperations } from "../support/operations";
import { buildableSchemas } from "./checkPresets";

export function operationCases(folder) {
  return buildableSchemas(folder).map(({ name, inputs }) => ({
    name,
    async run() {
      const texts = inputs.map((path) => readFileSync(path, "utf8"));
      const { count, problems } = checkOperations(
        buildSchema(texts.join("\n"), { assumeValidSDL: true }),
        generateAll(texts),
      );
      if (problems.length > 0) throw new Error(problems.slice(0, 5).join("\n"));
      return { note: `${count} operations` };
    },
  }));
}
