import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe } from "vitest";
import { mustCompile } from "../../../../dev/support/compile";
import { withTypeorm } from "../../../../dev/support/equivalence";
import { newDatabase } from "../../../../dev/support/newDatabase";
import { fixture, Project } from "../../../../dev/support/project";
import {
  startProgram,
  startServe,
} from "../../../../dev/support/runningServer";
import { isFull } from "../../../../dev/support/suite";
import { generate } from "../../../../public/src/generate";

const read = (name) => readFileSync(fixture(`api/${name}`), "utf8");
export const LIBRARY = read("library.graphql") + read("office.graphql");

/** An imports map with each function of the fixture. */
const functionsIn = (path) =>
  Object.fromEntries(
    [...read("scopes.ts").matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => [
      name,
      path,
    ]),
  );

/** The API of a schema on a new database, from `serve` or from the classes of a preset. */
export async function startFront(
  front,
  dialect,
  sdl = LIBRARY,
  { files, importsMap, edit } = {},
) {
  const project = new Project(
    {
      "schema.graphql": sdl,
      "src/scopes.ts": read("scopes.ts"),
      "map.json": JSON.stringify(functionsIn("./src/scopes")),
      "application.mjs": read("application.mjs"),
      ...files,
    },
    withTypeorm("1.x"),
  );
  const database =
    dialect === "sqlite" ? [] : [await newDatabase(project, dialect)];

  async function start() {
    if (front === "serve")
      return startServe(
        project,
        "schema.graphql",
        "--imports-map",
        "map.json",
        ...database.flatMap((url) => ["--database", url, "--synchronize"]),
      );
    const job = {
      input: "schema.graphql",
      out: "src",
      dialect,
      importExtension: "js",
      presets: ["typeorm", front, "class-validator", "crud"],
      importsMap: {
        ...functionsIn("./scopes.js"),
        ...importsMap,
      },
    };
    await generate(job, { cwd: project.root });
    edit?.(project);
    mustCompile(project, "src", "esm", { types: ["node"] });
    return startProgram(project, ["application.mjs", front, ...database]);
  }

  const server = await start().catch((error) => {
    project.remove();
    throw error;
  });
  return {
    ...server,
    project,
    stop: async () => (await server.stop(), project.remove()),
  };
}

export const FRONTS = ["serve", "type-graphql", "nestjs"];

/** Declares tests for each server on each database. Without database servers, for `serve` on its embedded one. */
export function onEveryFront(declare) {
  const pairs = isFull
    ? FRONTS.flatMap((front) =>
        ["postgres", "mysql", "sqlite"].map((dialect) => [front, dialect]),
      )
    : [["serve", "sqlite"]];
  describe.each(pairs)("%s on %s", (front, dialect) => {
    const api = { front, dialect };
    beforeAll(
      async () => void Object.assign(api, await startFront(front, dialect)),
    );
    afterAll(() => api.stop?.());
    declare(api);
  });
}

/** The source of a guard for Nest that lets only admins pass. */
export const NEST_GUARD = `import type { ExecutionContext } from "@nestjs/common";
export class Admin {
  canActivate(request: ExecutionContext): boolean {
    return request.getArgByIndex(2).req.headers["x-role"] === "admin";
  }
}`;
