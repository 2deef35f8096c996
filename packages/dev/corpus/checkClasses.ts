import { proveOutput } from "../support/compile";
import { succeeded } from "../support/project";
import { findSchemas } from "./findSchemas";

/** The reason, when a run refused its input as invalid and so there is nothing to check. */
export function refusal(result) {
  const errors = [...result.stderr.matchAll(/error ([a-z-]+: .*)/g)].map(
    (match) => match[1],
  );
  if (result.status === 1 && errors.length > 0)
    return { refused: `${errors.length} errors, first ${errors[0]}` };
  return void succeeded(result);
}

export function classCases(folder) {
  return findSchemas(folder).map(({ name, inputs }) => ({
    name,
    async run(project) {
      const generate = (...flags) =>
        project.run(
          "generate",
          ...inputs,
          "--out",
          "src",
          "--import-extension",
          "js",
          ...flags,
        );
      let result = generate();
      const needsFlag = result.stderr.includes("error unknown-type");
      if (needsFlag) result = generate("--allow-undeclared");
      if (result.status !== 0) return refusal(result);
      await proveOutput(project, "src");
      return {
        note: `${project.list("src").length} files${needsFlag ? ", with --allow-undeclared" : ""}`,
      };
    },
  }));
}
