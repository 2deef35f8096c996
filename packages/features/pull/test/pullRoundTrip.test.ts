// From random SDL to a database, and back.
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { withTypeorm } from "../../../dev/support/equivalence";
import { newDatabase } from "../../../dev/support/newDatabase";
import { onPulled, provePull, pullInto } from "../../../dev/support/pulled";
import { DATABASES } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";
import { randomDatabase } from "./randomDatabase";

const CREATE = `const source = await open({ installExtensions: true });
  await source.synchronize();
  if (address.startsWith("sqlite:")) await source.sqljsManager.saveDatabase(address.slice(7));`;

async function createTables(project, dialect) {
  const address = await newDatabase(project, dialect);
  onPulled(project, address, CREATE);
  for (const folder of ["src", "esm"])
    rmSync(project.path(folder), { recursive: true });
  return address;
}

function generate(project, input, dialect) {
  const out = ["--out", "src", "--import-extension", "js"];
  project.mustRun(
    "generate",
    input,
    "--preset",
    "typeorm",
    "--dialect",
    dialect,
    ...out,
  );
}

test.each(
  DATABASES.map((each, at) => [...each, Number(process.env.SEED ?? 16) + at]),
)("on %s with TypeORM %s, from the seed %i", async (dialect, version, seed) => {
  const project = testProject(
    { "s.graphql": randomDatabase(seed) },
    withTypeorm(version),
  );
  generate(project, "s.graphql", dialect);
  const address = await createTables(project, dialect);

  for (const to of ["entities", "sdl"]) {
    rmSync(project.path("src"), { recursive: true, force: true });
    const warnings = pullInto(project, address, to);
    expect(
      warnings.filter(
        (each) => !/extensions|display widths|only some/.test(each),
      ),
    ).toEqual([]);
    expect(provePull(project, address, warnings)).toMatchObject({
      pending: [],
      unreadable: [],
      unwarned: [],
      exempt: [],
    });
  }

  const sdl = project.read("sdl/schema.graphql");
  pullInto(project, await createTables(project, dialect), "sdl");
  expect(project.read("sdl/schema.graphql")).toBe(sdl);
});

test.each(DATABASES)(
  "on %s with TypeORM %s, a view and a computed column that TypeORM made stay synchronized",
  async (dialect, version) => {
    const sdl = `type Square @Entity {
        id: Int! @PrimaryGeneratedColumn
        side: Int
        area: Int @Column(asExpression: "side * side", generatedType: STORED)
      }
      type Larger @ViewEntity(expression: "SELECT id FROM wide WHERE id > 9", dependsOn: ["Wide"]) { id: Int }
      type Wide @ViewEntity(expression: "SELECT id FROM square WHERE area > 9") { id: Int }`;
    const project = testProject({ "s.graphql": sdl }, withTypeorm(version));
    generate(project, "s.graphql", dialect);
    const address = await createTables(project, dialect);
    const warnings = pullInto(project, address, "entities");
    expect(warnings).toEqual([]);
    expect(project.list("src")).toEqual([
      "Larger.ts",
      "Square.ts",
      "Wide.ts",
      "index.ts",
    ]);
    expect(project.read("src/Larger.ts")).toContain('dependsOn: ["Wide"]');
    expect(provePull(project, address, warnings)).toMatchObject({
      pending: [],
      unwarned: [],
      exempt: [],
    });
  },
);
