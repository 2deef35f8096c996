import { readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { loadDump } from "../support/loadDump";
import { checkOperations } from "../support/operations";
import { deadLinks, examplesIn } from "../support/siteLinks";
import { refusal } from "./checkClasses";
import { buildableSchemas } from "./checkPresets";
import { dumpsBelow } from "./findDumps";
import { findSchemas } from "./findSchemas";

function checkSite(project, inputs, schema) {
  const result = project.run("site", ...inputs, "--out", "site");
  if (result.status !== 0) return refusal(result);
  const root = project.path("site");
  const problems = [
    ...deadLinks(root),
    ...(schema ? checkOperations(schema, examplesIn(root)).problems : []),
  ];
  if (problems.length > 0) throw new Error(problems.slice(0, 5).join("\n"));
  return { note: result.stderr.trim().split("\n").at(-1) };
}

/** Each schema and each pulled database gives a site with no dead link, and examples that graphql accepts. */
export function siteCases(folder) {
  const buildable = buildableSchemas(folder).map(({ name }) => name);
  const built = (inputs) =>
    buildSchema(inputs.map((path) => readFileSync(path, "utf8")).join("\n"), {
      assumeValidSDL: true,
    });
  return [
    ...findSchemas(folder).map(({ name, inputs }) => ({
      name,
      run: async (project) =>
        checkSite(project, inputs, buildable.includes(name) && built(inputs)),
    })),
    ...dumpsBelow(folder).map(({ name, dialect, path }) => ({
      name,
      async run(project) {
        const address = await loadDump(project, dialect, path);
        project.mustRun("pull", address, "--to", "sdl", "--out", "sdl");
        return checkSite(project, ["sdl"]);
      },
    })),
  ];
}
