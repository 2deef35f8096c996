// Where TypeORM takes a schema otherwise than its types or its keys suggest.
import { expect, test } from "vitest";
import { evaluate, mustCompile } from "../../../dev/support/compile";
import {
  compareMetadata,
  TYPEORM_VERSIONS,
  withTypeorm,
} from "../../../dev/support/equivalence";
import { testProject } from "../../../dev/support/testProject";

function rendered(source, version = "1.x") {
  const project = testProject(
    {
      "schemas.mjs": `import { DataSource, DefaultNamingStrategy, EntitySchema } from "typeorm";
        const id = { type: "int", primary: true, generated: true };
        ${source}`,
    },
    withTypeorm(version),
  );
  const { stderr } = project.mustRun(
    "entities",
    "schemas.mjs",
    "--out",
    "src",
    "--import-extension",
    "js",
  );
  return { project, warnings: stderr.match(/[\w.]+: warning [a-z-]+/g) ?? [] };
}

test.each(Object.keys(TYPEORM_VERSIONS))(
  "ignored keys, loose values and embedded parts give the same tables on TypeORM %s",
  (version) => {
    const { project, warnings } = rendered(
      `export const size = new EntitySchema({ name: "Size", columns: { width: { type: "int" } } });
    export const schemas = [
      { name: "Shelf", columns: { id }, tree: { type: "materialized-path" } },
      { name: "Count", type: "view", materialized: true, expression: "SELECT 1", columns: [] },
      { name: "Jar", embeddeds: { size: { schema: size } },
        columns: { id, label: { type: "text", index: true, unique: 1 }, price: { type: "decimal", precision: "8" } },
        relations: {
          shelf: { type: "many-to-one", target: "Shelf", joinColumns: [{ name: "shelf_ref" }], onDelete: "cascade" },
          spare: { type: "many-to-one", target: "Shelf", onDelete: "SET DEFAULT" },
        } },
    ].map((options) => new EntitySchema(options));`,
      version,
    );
    expect(warnings.sort()).toEqual([
      "Count.materialized: warning ignored-option",
      "Jar.columns.label.index: warning ignored-option",
      "Jar.columns.label.unique: warning invalid-entity",
      "Jar.columns.price.precision: warning invalid-entity",
      "Jar.relations.shelf.joinColumns: warning ignored-option",
      "Jar.relations.shelf.onDelete: warning invalid-entity",
      "Jar.relations.spare.onDelete: warning invalid-entity",
      "Shelf.tree: warning ignored-option",
    ]);
    mustCompile(project, "src");
    project.write({ "listed.mjs": 'export { schemas } from "./schemas.mjs";' });
    expect(
      compareMetadata(project, [
        { schemas: "listed.mjs", classes: "esm/index.js", dialect: "postgres" },
      ]),
    ).toEqual([{ differences: [], tables: 3 }]);
  },
);

test("a renamed class keeps its table under the DataSource's naming strategy", () => {
  const { project } = rendered(
    `class KeepNames extends DefaultNamingStrategy { tableName(name, given) { return given ?? name; } }
    export default new DataSource({ type: "sqljs", namingStrategy: new KeepNames(), entities: [new EntitySchema({ name: "order_line", columns: { id } })] });`,
  );
  mustCompile(project, "src");
  expect(
    evaluate(
      project,
      `const { DataSource } = await import("typeorm");
      const { options } = (await import("./schemas.mjs")).default;
      const { entities } = await import("./esm/index.js");
      return (await new DataSource({ ...options, entities }).initialize()).entityMetadatas.map(({ tableName }) => tableName);`,
    ),
  ).toEqual(["order_line"]);
});

test("parseInt8 makes a number, and a default of the moment is not frozen", () => {
  const { project, warnings } = rendered(
    `const meter = new EntitySchema({ name: "Meter", columns: { id, total: { type: "bigint" }, at: { type: "timestamp", default: new Date() } } });
    export default new DataSource({ type: "postgres", parseInt8: true, entities: [meter] });`,
  );
  expect(warnings).toEqual([
    "Meter.columns.at.default: warning invalid-default",
  ]);
  expect(project.read("src/Meter.ts")).toMatch(
    /total!: number;[^]*default: new Date\(\) /,
  );
});

test("when the dialect is only assumed, every column type is written", () => {
  const { project, warnings } = rendered(
    'export const lamp = new EntitySchema({ name: "Lamp", columns: { id, code: { type: "varchar" }, title: { type: "nvarchar" } } });',
  );
  expect(warnings).toEqual(["Lamp.columns.title.type: warning invalid-entity"]);
  expect(project.read("src/Lamp.ts")).toContain('{ type: "varchar" }');
});
