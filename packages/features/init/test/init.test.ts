import { buildSchema, introspectionFromSchema } from "graphql";
import { expect, test } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { testProject } from "../../../dev/support/testProject";

const type = (name) => `type ${name} { a: Int }`;
const template = (sdl) => `export const typeDefs = gql\`${sdl}\`;`;
const entity = (name) => `import { EntitySchema } from "typeorm";
  export default new EntitySchema({ name: "${name}", columns: { id: { type: "int", primary: true } } });`;
const withPackages = (...names) => ({
  "package.json": JSON.stringify({
    dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
  }),
});

/** Runs `init`, and gives the jobs that it wrote. */
async function initialised(files) {
  const project = testProject(files);
  const { stderr } = await mustRunIn(project, "init");
  const [, config] = /defineConfig(\([^]*\));/.exec(
    project.read("schemawright.config.mjs"),
  );
  const { jobs } = new Function(`return ${config}`)();
  return { project, stderr, jobs };
}

test.each([
  [
    "a folder for each feature",
    { "src/a/a.graphql": type("A"), "src/b/b.graphql": type("B") },
    "src/**/*.graphql",
    { "src/c/c.graphql": type("Later") },
  ],
  [
    "a first feature",
    {
      "src/a/schema.gql": `${type("A")} ${type("B")}`,
      "src/a/uses.gql": "directive @x on FIELD",
    },
    "src/**/*.gql",
    { "src/c/c.gql": type("Later") },
  ],
  [
    "files at the root",
    { "a.graphql": type("A"), "b.gql": type("B"), "src/main.ts": "" },
    "*.{gql,graphql}",
    { "c.gql": type("Later") },
  ],
  [
    "operations in a folder apart",
    {
      "src/(api)/a/a.graphql": type("A"),
      "src/(api)/b.graphql": type("B"),
      "src/ui/q.graphql": "{ a }",
    },
    "src/\\(api\\)/**/*.graphql",
    { "src/(api)/c/c.graphql": type("Later") },
  ],
  [
    "operations and fixtures among the files",
    {
      "src/a.graphql": type("A"),
      "src/b/b.graphql": type("B"),
      "src/b/q.graphql": "{ a }",
      "src/__tests__/f.graphql": type("Fixture"),
    },
    ["src/**/*.graphql", "!**/{test,tests,__tests__}/**", "!src/b/q.graphql"],
    { "src/c.graphql": type("Later") },
  ],
  [
    "templates",
    {
      "src/a/types.ts": template(type("A")),
      "src/b/types.ts": `export default /* GraphQL */ \`${type("B")}\`;`,
      "src/b/types.test.ts": template(type("Fixture")),
      "src/main.ts": 'throw new Error("This was run.");',
      "ui/page.tsx": template("query { type }"),
      "lib/a/types.js": template(type("Compiled")),
      ".gitignore": "lib",
    },
    ["src/**/*.ts", "!**/*.{test,spec,d}.*"],
    { "src/c/types.ts": template(type("Later")) },
  ],
])(
  "with %s, the config takes in a later file",
  async (_, files, input, later) => {
    const { project, jobs } = await initialised(files);
    expect(jobs).toEqual([{ input, out: "src/generated/model" }]);
    expect((await mustRunIn(project, "generate")).stderr).toContain(
      " 0 warnings",
    );
    expect(project.list(jobs[0].out)).toEqual(["A.ts", "B.ts", "index.ts"]);
    await mustRunIn(project, "generate", "--check");

    project.write(later);
    expect(await runIn(project, "generate", "--check")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("class Later"),
    });
  },
);

test.each([
  ["api.graphql", type("Query")],
  ["src/schema.ts", template(type("Query"))],
  ["src/schema.ts", template("type Query { ${fields()} }")],
  [
    "api/saved.json",
    JSON.stringify({
      data: introspectionFromSchema(buildSchema(type("Query"))),
    }),
  ],
])("a whole schema in %s is named", async (input, text) => {
  const { jobs, stderr } = await initialised({ [input]: text });
  expect(jobs).toMatchObject([{ input }]);
  expect(stderr).not.toContain("warning");
});

test.each([
  [["src/a/a.entity.ts", "src/b/b.entity.ts"], ["src/**/*.entity.ts"]],
  [["src/tables/A.ts", "src/tables/B.ts"], ["src/tables/*.ts"]],
  [
    ["src/db/A.ts", "src/db/B.ts"],
    ["src/db/A.ts", "src/db/B.ts"],
  ],
])(
  "the EntitySchemas in %j become %j, which runs no other module",
  async (paths, input) => {
    const { project, jobs } = await initialised({
      [paths[0]]: entity("A"),
      [paths[1]]: entity("B"),
      "src/db/migrate.ts": 'throw new Error("This was run.");',
    });
    expect(jobs).toMatchObject([{ kind: "entities", input }]);
    project.mustRun("generate");
    expect(project.list(jobs[0].out)).toEqual(["A.ts", "B.ts", "index.ts"]);
  },
);

const CRUD = "type Boat @crud { name: String! }";

test("@crud gets tables, and resolvers that work on them", async () => {
  const { project, jobs } = await initialised({
    ...withPackages("typeorm", "@nestjs/graphql", "mysql2"),
    "schema.ts": template(CRUD),
  });
  expect(jobs).toMatchObject([
    { presets: ["typeorm", "nestjs", "crud"], dialect: "mysql" },
  ]);
  await mustRunIn(project, "generate");
  expect(jobs[0]).toMatchObject({ separateResolvers: true, merge: true });
  expect(project.list("generated/model")).toContain("QueryCrudResolver.ts");
  const code = Object.values(project.contents("generated")).join();
  expect(code).toMatch(/@Entity\(/);
  expect(code).toContain("listRows(");
  expect(code).not.toContain("not implemented");
});

test.each([
  [CRUD, true],
  [`extend schema @database ${CRUD}`, undefined],
])("for %s, indexForeignKeys is %s", async (sdl, expected) => {
  const { jobs } = await initialised({
    ...withPackages("typeorm"),
    "schema.ts": template(sdl),
  });
  expect(jobs[0].indexForeignKeys).toBe(expected);
});

test.each([
  [CRUD, ["typeorm"], ["typeorm", "crud"], false],
  [CRUD, ["type-graphql"], ["typeorm", "type-graphql", "crud"], true],
  [CRUD, [], undefined, true],
  [`# @crud\n"No @entity" ${type("A")}`, ["typeorm"], undefined, false],
])("%j with %j gets the presets %j", async (sdl, packages, presets, warns) => {
  const { project, jobs, stderr } = await initialised({
    ...withPackages(...packages),
    "schema.graphql": sdl,
  });
  expect(jobs[0].presets).toEqual(presets);
  expect(stderr.includes("has @crud, but the project has no typeorm")).toBe(
    warns,
  );
  await mustRunIn(project, "generate");
});

test("each project of a graphql-config gets the presets of its own schema", async () => {
  const { jobs } = await initialised({
    ...withPackages("typeorm"),
    ".graphqlrc.yml":
      "projects:\n  ours: { schema: ours }\n  theirs: { schema: theirs/*.gql }\n  gone: { schema: gone.gql }",
    "ours/a.gql": CRUD,
    "theirs/a.gql": type("Query"),
  });
  expect(jobs.map(({ presets }) => presets)).toEqual([
    ["typeorm", "crud"],
    undefined,
    undefined,
  ]);
});

test("a module that exports nothing is not run, and several packages are not taken for one in silence", async () => {
  const { jobs, stderr } = await initialised({
    "main.js": entity("A").replace("export default ", ""),
    "apps/a/package.json": "{}",
    "apps/a/s.graphql": type("User"),
    "apps/b/package.json": "{}",
    "apps/b/s.graphql": type("User"),
  });
  expect(jobs).toHaveLength(1);
  expect(stderr).toMatch(
    /main.js: .*exports no EntitySchema[^]*packages for one: apps.a, apps.b/,
  );
});
