import { cpSync } from "node:fs";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { mustCompile } from "../../../dev/support/compile";
import { generated } from "../../../dev/support/presetProject";
import { fixture, succeeded } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";

const SCHEMA = `
  type Memo @crud @Authorized(roles: ["staff"]) { id: Int! @PrimaryGeneratedColumn text: String! wage: Wage }
  type Wage @crud @Authorized(roles: ["boss"]) { id: Int! @PrimaryGeneratedColumn amount: Int! }
  type Box @crud { id: Int! @PrimaryGeneratedColumn label: String! @length(min: 1, groups: ["box_create"]) }
  type Cup @crud(scope: "own") { id: Int! @PrimaryGeneratedColumn owner: Int! @set(value: "currentUser") box: Box! }`;

const ANSWERS = [
  { memos: [{ text: "a" }] },
  "UNAUTHORIZED",
  "UNAUTHORIZED",
  [400, ["member"]],
  [400, ["box"]],
  [200, 1],
  [200, 1],
  [200, 1],
  [422, []],
  ["BoxCreateBody", "CupCreateBody", "MemberCreateBody"],
];

test("the API answers alike after a minifier, file by file and as one bundle with its own Express", async () => {
  const { project } = await generated(SCHEMA, {
    presets: ["typeorm", "type-graphql", "class-validator", "crud"],
    dialect: "sqlite",
    importsMap: { own: "./scopes.js", currentUser: "./scopes.js" },
  });
  cpSync(fixture("api/scopes.ts"), project.path("src/scopes.ts"));
  mustCompile(project, "src", "esm", { types: ["node"] });
  cpSync(fixture("api/minified.mjs"), project.path("esm/main.js"));
  const bare = testProject({}, () => ({}));
  const build = (options) =>
    buildSync({
      absWorkingDir: project.root,
      minify: true,
      logLevel: "error",
      ...options,
    });
  build({ entryPoints: ["esm/*.js"], format: "esm", outdir: "esm/small" });
  build({
    entryPoints: ["esm/main.js"],
    bundle: true,
    platform: "node",
    outfile: bare.path("main.cjs"),
  });
  const run = (where, ...args) =>
    JSON.parse(succeeded(where.node(args)).stdout);

  expect(run(project, "esm/main.js").answers).toEqual(ANSWERS);
  for (const [where, path] of [
    [project, "esm/small/main.js"],
    [bare, "main.cjs"],
  ]) {
    const { names, answers, refusal } = run(where, path);
    expect([refusal, answers]).toEqual([undefined, ANSWERS]);
    expect(names).not.toContain("Memo");
    // Only the name of the class could tell what the group and the default path mean.
    expect(run(where, path, "people").refusal).toMatch(
      /"member_create", which names no entity/,
    );
    expect(run(where, path, "member", "").refusal).toMatch(
      /Give @EntityRoute a path/,
    );
  }
});
