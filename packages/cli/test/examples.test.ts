import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { proveOutput } from "../../../test-fixtures/support/compile";
import { repository, succeeded } from "../../../test-fixtures/support/project";
import { testProject } from "../../../test-fixtures/support/testProject";

function copyOfExample(name) {
  const project = testProject();
  cpSync(join(repository, "examples", name), project.root, {
    recursive: true,
    filter: (path) => !/(node_modules|dist)$/.test(path),
  });
  return project;
}

/** Deletes an example's committed output, and expects `regenerate` to bring the very same back. */
function expectCurrent(project, folder, regenerate) {
  const committed = project.contents(folder);
  rmSync(project.path(folder), { recursive: true });
  regenerate();
  expect(project.contents(folder)).toEqual(committed);
}

test("codegen-script writes its committed output, which compiles and loads", async () => {
  const project = copyOfExample("codegen-script");
  expectCurrent(project, "generated", () =>
    succeeded(project.node(["build.mjs"])),
  );
  await expect(proveOutput(project, "generated")).resolves.toBeUndefined();
});

test("format-sdl writes its committed output", () => {
  const project = copyOfExample("format-sdl");
  expectCurrent(project, "generated", () =>
    succeeded(project.node(["edit.mjs"])),
  );
  expect(project.read("generated/schema.graphql")).toContain(
    "id: ID! # assigned on import",
  );
});

/** Runs the first step of the example's own `start` script with the built command. */
function runGenerateScript(project) {
  project.mustRun(
    ...JSON.parse(project.read("package.json"))
      .scripts.start.split(" && ")[0]
      .split(" ")
      .slice(1),
  );
}

const TSC = "node_modules/typescript/bin/tsc";

test("typeorm-entities renders its committed classes, then saves and loads rows", () => {
  const project = copyOfExample("typeorm-entities");
  expectCurrent(project, "src/entities", () => runGenerateScript(project));
  succeeded(project.node([TSC]));
  expect(succeeded(project.node(["dist/main.js"])).stdout).toBe(
    "Field Notes (paperback) is in the Study.\n",
  );
});
