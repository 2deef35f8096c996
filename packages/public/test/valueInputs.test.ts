import { buildSchema, introspectionFromSchema, parse } from "graphql";
import { expect, test } from "vitest";
import { testProject } from "../../dev/support/testProject";
import { expandCrud, generate, schemaToJS } from "../src/entries/index";

const SDL = "type Query { boat: Boat } type Boat { name: String, key: String }";

const run = (project, job, options) =>
  generate({ out: "out", ...job }, { cwd: project.root, ...options });

test.each([
  ["a model", schemaToJS(SDL)],
  ["named SDL", { name: "boats", body: SDL }],
  ["a document", parse(SDL)],
  ["a built schema", buildSchema(SDL)],
  ["an introspection result", introspectionFromSchema(buildSchema(SDL))],
  ["a model and a file", [schemaToJS("type Query { boat: Boat }"), "b.gql"]],
])("%s gives the files that SDL gives", async (_, input) => {
  const project = testProject({
    "all.gql": SDL,
    "b.gql": "type Boat { name: String, key: String }",
  });
  for (const kind of ["classes", "operations"]) {
    await run(project, { kind, input: "all.gql", out: `wanted/${kind}` });
    await run(project, { kind, input, out: `got/${kind}` });
  }
  expect(project.contents("got")).toEqual(project.contents("wanted"));
});

test("a changed model merges into edited files, and a dry run shows the drift", async () => {
  const project = testProject();
  const job = { input: schemaToJS(SDL), merge: true };
  await run(project, job);
  const edited = `${project.read("out/Boat.ts")}\nexport const mine = 1;\n`;
  project.write({ "out/Boat.ts": edited });
  delete job.input.Boat.fields.key;

  const { jobs } = await run(project, job, { dryRun: true });
  expect(jobs[0].written).toContain("Boat.ts");
  expect(project.read("out/Boat.ts")).toBe(edited);
  await run(project, job);
  expect(project.read("out/Boat.ts")).toContain("const mine");
  expect(project.read("out/Boat.ts")).not.toContain("key");
});

test("a model keeps its places in the source, and its expansion of @crud", async () => {
  const project = testProject();
  const input = schemaToJS({ name: "a.gql", body: "type A {\n  b: B\n}" });
  await expect(run(project, { input })).rejects.toThrow("a.gql:2:");

  await run(project, {
    input: expandCrud(schemaToJS("type Boat @crud { name: String }")),
    presets: ["typeorm", "type-graphql", "crud"],
  });
  expect(Object.values(project.contents("out")).join()).toContain("listRows");
});

test.each([
  [{}, "The input defines nothing"],
  [{ A: { type: "Object" } }, 'The key "fields" is missing'],
  [Promise.resolve({}), "[object Promise]"],
  [7, "Expected a path, a schema or a list of these"],
])("the input %j is refused", async (input, message) => {
  await expect(run(testProject(), { input })).rejects.toThrow(message);
});

test("a config that builds its input is never answered from the cache", () => {
  const project = testProject({
    "s.txt": SDL,
    "schemawright.config.mjs": `import { readFileSync } from "node:fs";
      import { buildSchema } from "graphql";
      export default { input: buildSchema(readFileSync("s.txt", "utf8")), out: "out" };`,
  });
  project.mustRun("generate");
  project.write({ "s.txt": SDL.replace("key", "flag") });
  expect(project.run("generate", "--check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("flag"),
  });
});
