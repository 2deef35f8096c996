// Code that needs a schema to be an EntitySchema breaks when it is given the class.
import { expect, test } from "vitest";
import { compile } from "../../../dev/support/compile";
import { cli } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";
import { ID, tsconfig } from "./application";

const IMPORT = 'import { EntitySchema } from "typeorm";';
const schemaOf = (name) =>
  `new EntitySchema({ name: "${name}", columns: { ${ID} } })`;

test("each use that a class would break is listed, with a replacement that compiles", () => {
  const project = testProject({
    "tsconfig.json": tsconfig(),
    "src/schemas.ts": `${IMPORT} export const Tides = ${schemaOf("Tide")};`,
    "src/other.ts": `${IMPORT} export const Winds: EntitySchema = ${schemaOf("Wind")};
      export function make(): EntitySchema { return ${schemaOf("Gust")}; }`,
    "src/store.ts": `${IMPORT} import { Tides } from "./schemas.js"; import { Winds } from "./other.js";
      export const nameOf = (schema: EntitySchema<{ id: number }>) => schema;
      export const table = Tides.options.tableName;
      export const isSchema = (value: unknown) => value instanceof EntitySchema;
      export const survive: (Function | EntitySchema)[] = [Tides];
      export const unrelated = [Winds.options.name, { options: { name: "EntitySchema" } }.options.name];`,
    "src/walk.ts": `import { InstanceChecker } from "typeorm"; import { Tides } from "./schemas.js";
      export const columns = (Tides as any).options.columns;
      export type Options = typeof Tides.options;
      export const isOne = InstanceChecker.isEntitySchema(Tides);`,
    "src/report.ts": `import { Tides as Rows } from "./schemas.js";
      export const { options } = Rows;`,
  });
  const { stderr } = project.mustRun(
    "entities",
    "src/schemas.ts",
    "--out",
    "src/gen",
  );
  expect(
    stderr.match(/^\S+(?=:\d+: warning)|Use [\w.]+(<.*>|\(\w+\))/gm),
  ).toEqual([
    "src/report.ts:2",
    "Use dataSource.getMetadata(Rows)",
    "src/store.ts:2",
    "Use EntityTarget<{ id: number }>",
    "src/store.ts:3",
    "Use dataSource.getMetadata(Tides)",
    "src/store.ts:4",
    "Use dataSource.hasMetadata(value)",
    "src/walk.ts:2",
    "Use dataSource.getMetadata(Tides)",
    "src/walk.ts:3",
    "Use dataSource.getMetadata(Tides)",
    "src/walk.ts:4",
    "Use dataSource.hasMetadata(Tides)",
  ]);

  project.write({
    "src/swapped.ts": `import type { DataSource, EntityTarget } from "typeorm"; import { Tide } from "./gen/index.js";
      export const target: EntityTarget<{ id: number }> = Tide;
      export const table = (source: DataSource): string | false => source.hasMetadata(Tide) && source.getMetadata(Tide).tableName;`,
  });
  expect(compile(project, "src")).toEqual([]);
});

test("a project with plain schemas and no such use is read without the compiler", () => {
  const project = testProject({
    "tsconfig.json": tsconfig(),
    "schemas.ts": `${IMPORT}\nexport const Tides = ${schemaOf("Tide")};`,
    "store.ts":
      'import { Tides } from "./schemas.js"; export const all = [Tides];',
    "trace.cjs":
      'process.on("exit", () => console.log("compiler:", Object.keys(require.cache).some((path) => path.includes("ts-morph"))));',
  });
  const run = () =>
    project.node([
      "--require",
      "./trace.cjs",
      cli,
      "entities",
      "schemas.ts",
      "--no-cache",
      "--out",
      "gen",
    ]).stdout;
  expect(run()).toContain("compiler: false");
  project.write({
    "store.ts": 'import { Tides } from "./schemas.js"; Tides.options;',
  });
  expect(run()).toContain("compiler: true");
});
