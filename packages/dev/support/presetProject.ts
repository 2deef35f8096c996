import { cpSync } from "node:fs";
import { generate } from "../../public/src/generate";
import { evaluate, mustCompile } from "./compile";
import { installEntityHelpers, withTypeorm } from "./equivalence";
import { fixture } from "./project";
import { testProject } from "./testProject";

export const FRAMEWORKS = ["type-graphql", "nestjs"];

/** Runs a job on SDL, in this process. Each warning is given as its code and message. */
export async function generated(sdl, { version = "1.x", files, ...job }) {
  const project = testProject(
    { "s.graphql": sdl, ...files },
    withTypeorm(version),
  );
  const { warnings } = await generate(
    { input: "s.graphql", out: "src", importExtension: "js", ...job },
    { cwd: project.root },
  );
  return {
    project,
    warnings: warnings.map(({ code, message }) => `${code}: ${message}`),
  };
}

/**
 * Compiles the output, and runs a script with `classes`, `implement` and `startServer` in scope. With a
 * dialect it also has `source`, whose tables exist, and gives `{ pending, result }`.
 */
export function exercise(project, script, dialect) {
  mustCompile(project, "src");
  installEntityHelpers(project);
  cpSync(fixture("presets"), project.path("fixtures"), { recursive: true });
  const start = `const classes = await import("./esm/index.js");
    const { implement, startServer } = await import("./fixtures/server.mjs");`;
  if (!dialect) return evaluate(project, `${start}\n${script}`);
  return evaluate(
    project,
    `${start}
    const { openDatabase, pendingChanges } = await import("./fixtures/database.mjs");
    const source = await (await openDatabase("${dialect}"))(classes.entities);
    await source.synchronize();
    return { pending: await pendingChanges(source), result: await (async () => { ${script} })() };`,
  );
}
