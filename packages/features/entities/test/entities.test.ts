import { expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const options = (name) =>
  `{ name: "${name}", columns: { id: { type: "bigint", primary: true }, label: { type: String } } }`;
const schema = (name) => `new EntitySchema(${options(name)})`;
const ESM = 'import { DataSource, EntitySchema } from "typeorm";';

test.runIf(isFull)(
  "it finds schemas in every kind of module and export",
  () => {
    const project = testProject({
      "db/a.ts": `${ESM} interface A { id: string } export const a: EntitySchema<A> = ${schema("A")};`,
      "db/b.mjs": `${ESM} export default [${schema("B")}]; export const unrelated = { name: "x" };`,
      "db/c.cjs": `const { EntitySchema } = require("typeorm"); module.exports = ${schema("C")};`,
      "db/d.js": `exports.all = { d: ${options("D")} };`,
      "db/e.json":
        '[{ "name": "E", "columns": { "id": { "type": { "$constructor": "Number" }, "default": { "$sql": "1" } } } }]',
      "db/index.ts": 'export * from "./a";',
    });
    project.mustRun("entities", "db", "--out", "db/out");
    expect(project.read("db/out/index.ts")).toContain(
      "export const entities = [A, B, C, D, E];",
    );
    expect(project.read("db/out/E.ts")).toContain(
      '@Column({ type: Number, default: () => "1" })\n  id!: number;',
    );
    expect(
      project.mustRun("entities", "db", "--out", "db/out").stderr,
    ).toContain("0 files written, 6 unchanged");
  },
);

test("a DataSource gives its schemas, globs and dialect without connecting", () => {
  const project = testProject({
    "source.ts": `${ESM} enum Role { Admin = "admin" }
      const user = new EntitySchema({ name: "User", columns: { role: { type: "simple-enum", enum: Role } } });
      export default new DataSource({ type: "sqljs", entities: [user, "more/*.mjs"] });`,
    "more/b.mjs": `${ESM} export const b = ${schema("B")};`,
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
  });
  project.mustRun(
    "entities",
    "source.ts",
    "--out",
    "out",
    "--layout",
    "type-folder",
  );
  expect(project.read("out/entity/User.ts")).toContain(
    'import { Role } from "../enum/Role.js";',
  );
  // This tsconfig emits no decorator metadata, so the type is written.
  expect(project.read("out/entity/B.ts")).toContain(
    "declare id: number;\n\n  @Column({ type: String })",
  );
});

test.each([
  ["export const a = 1;", "No EntitySchema is exported by a.ts"],
  [
    'throw new Error("no database URL");',
    "a.ts: error invalid-input: The module failed to load: no database URL",
  ],
  [
    'export default { name: "A", columns: { id: 1 } };',
    "A.columns.id: error invalid-entity",
  ],
])("%s stops the run", (source, message) => {
  expect(
    testProject({ "a.ts": source }).run("entities", "a.ts", "--out", "out"),
  ).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
