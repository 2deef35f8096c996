import { readFileSync } from "node:fs";
import { buildSchema, validateSchema } from "graphql";
import { proveOutput } from "../support/compile";
import { onDatabase, unwarnedDifferences } from "../support/frameworks";
import { findSchemas } from "./findSchemas";

const textOf = ({ inputs }) =>
  inputs.map((path) => readFileSync(path, "utf8")).join("\n");

/** The schemas that graphql itself can build, undeclared directives aside. */
export function buildableSchemas(folder) {
  return findSchemas(folder).filter((schema) => {
    try {
      const text = textOf(schema);
      // graphql says nothing as it drops a repeated declaration, or an extension of a type that is never declared.
      const extended = [...text.matchAll(/^extend type (\w+)/gm)].map(
        (match) => match[1],
      );
      const names = [...text.matchAll(/^type (\w+)/gm)].map(
        (match) => match[1],
      );
      return (
        new Set([...names, ...extended]).size === names.length &&
        validateSchema(buildSchema(text, { assumeValidSDL: true })).length === 0
      );
    } catch {
      return false;
    }
  });
}

export function frameworkCases(folder) {
  return buildableSchemas(folder).flatMap(({ name, inputs }) =>
    ["type-graphql", "nestjs"].map((preset) => ({
      name: `${name} with ${preset}`,
      async run(project) {
        const { stderr } = project.mustRun(
          "generate",
          ...inputs,
          "--out",
          "src",
          "--import-extension",
          "js",
          "--preset",
          preset,
        );
        await proveOutput(project, "src");
        const { compared, warned, unwarned } = unwarnedDifferences(
          project,
          preset,
          inputs,
          stderr,
        );
        if (unwarned.length > 0)
          throw new Error(unwarned.slice(0, 5).join("\n"));
        return {
          note: `${compared} compared, ${warned} differ with a warning`,
        };
      },
    })),
  );
}

export function tableCases(folder) {
  return findSchemas(folder)
    .filter((schema) => /@entity\b/i.test(textOf(schema)))
    .flatMap(({ name, inputs }) =>
      ["postgres", "mysql", "sqlite"].map((dialect) => ({
        name: `${name} on ${dialect}`,
        async run(project) {
          project.mustRun(
            "generate",
            ...inputs,
            "--out",
            "src",
            "--import-extension",
            "js",
            "--preset",
            "typeorm",
            "--dialect",
            dialect,
          );
          await proveOutput(project, "src");
          const { tables, pending } = onDatabase(project, dialect);
          if (pending.length > 0)
            throw new Error(
              `pending changes: ${pending.slice(0, 3).join("; ")}`,
            );
          return { note: `${tables} tables` };
        },
      })),
    );
}
