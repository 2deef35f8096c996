// What a schema takes from constants and from the environment has to compile, to load, and to give away no secret.
import { expect, test } from "vitest";
import { mustCompile } from "../../../dev/support/compile";
import { cli } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";
import { HEAD, ID, rendered, tsconfig } from "./application";

test("a constant is imported only where that compiles and closes no cycle", () => {
  const { project, warnings } = rendered({
    "src/limits.ts": `export const Rig = { Sloop: "sloop" } as const; export const Hull = Object.freeze({ Wood: "wood" });
      export const Flag = { Red: "red" } as const; export type Flag = keyof typeof Flag;
      export const STEPS = ["insert"]; export const MAYBE = 5 as number | null; export const FITS = 6;
      export const WEIGHT = { precision: 9, scale: 3 } as const;`,
    "src/dock.ts": `${HEAD} export const BERTHS = 4; export enum Tide { Low = "low" }
      export const dock = new EntitySchema({ name: "Dock", columns: { ${ID}, code: { type: "varchar", length: BERTHS }, tide: { type: "enum", enum: Tide } } });`,
    "src/harbour.ts": 'import "./dock.js"; export const PIERS = 3;',
    "src/schemas.ts": `import { EntitySchema, EntitySchema as Schema } from "typeorm"; import { PIERS } from "./harbour.js";
      import { FITS, Flag, Hull, MAYBE, Rig, STEPS, WEIGHT } from "./limits.js";
      export { dock } from "./dock.js";
      const make = () => new EntitySchema({ name: "Oar", columns: { ${ID} } }); export const oar = make();
      export const boat = new Schema({ name: "Boat", columns: { ${ID},
        // mast: { type: "int" },
        // keel: {
        //   type: "int"
        // },
        // Note: as registered.
        rig: { type: "enum", enum: Rig }, hull: { type: "enum", enum: Hull, nullable: true }, flag: { type: "enum", enum: Flag },
        a: { type: "varchar", length: MAYBE }, b: { type: "varchar", length: FITS }, c: { type: "varchar", length: PIERS },
        load: { type: "decimal", ...WEIGHT } },
        relations: { tender: { type: "many-to-one", target: "Boat", cascade: STEPS } } } as any);`,
    "src/first.ts":
      'import type { EntitySchema as Schema } from "typeorm"; export type First = Schema<{}>;',
    "src/second.ts": 'export type Second = import("typeorm").EntitySchema;',
  });
  expect(
    warnings
      .map((each) =>
        each.replace(/^\S+ | is written as the value of this run/g, ""),
      )
      .sort(),
  ).toEqual([
    "A class does not fit the type Schema<{}>.",
    'A class does not fit the type import("typeorm").EntitySchema.',
    "BERTHS, since BERTHS cannot be imported.",
    "MAYBE, since its type is wider than the decorator takes.",
    "PIERS, since PIERS cannot be imported.",
    "STEPS, since its type is wider than the decorator takes.",
    expect.stringContaining("The classes import Tide from a module that has"),
    "WEIGHT.",
  ]);
  const boat = project.read("src/gen/Boat.ts");
  for (const code of [
    "rig: (typeof Rig)[keyof typeof Rig];",
    "hull: (typeof Hull)[keyof typeof Hull] | null;",
    "flag: Flag;",
    "length: FITS",
    "/** Note: as registered. */",
  ])
    expect(boat).toContain(code);
  mustCompile(project, "src", "esm", { noUnusedLocals: false });
});

test("a secret is refused at each place, however it got there, and a plain value is reported", () => {
  const project = testProject({
    "tsconfig.json": tsconfig(),
    "schemas.cjs": `const { EntitySchema } = require("typeorm");
      const read = (name) => process.env["SEA_" + name];
      const columns = { ${ID}, stage: { type: String, default: read("STAGE") } };
      const checks = [];
      if (read("CODE")) {
        columns.code = { type: String, default: () => "'" + read("CODE").toUpperCase() + "'" };
        columns.login = { type: String, comment: new URL(read("URL")).password };
        checks.push({ expression: "code <> '" + read("CODE") + "'" });
      }
      module.exports = new EntitySchema({ name: "Safe", columns, checks });`,
  });
  const run = (env) =>
    project.node([cli, "entities", "schemas.cjs", "--out", "gen"], {
      env: { ...process.env, SEA_STAGE: "staging", ...env },
    });
  const placesIn = (text) =>
    [...text.matchAll(/^(.*): (error|warning) .* variable (\w+)/gm)]
      .map((match) => match.slice(1).join(" "))
      .sort();

  const refused = run({ SEA_CODE: "k7+x9q2", SEA_URL: "db://me:anchor@sea/a" });
  expect(placesIn(refused.stderr)).toEqual([
    "Safe error SEA_CODE",
    "Safe.columns.code error SEA_CODE",
    "Safe.columns.login error SEA_URL",
    "Safe.columns.stage warning SEA_STAGE",
  ]);
  expect(refused.stdout + refused.stderr).not.toMatch(/x9q2|anchor/i);
  expect(project.list(".").join()).not.toContain("Safe.ts");

  expect(placesIn(run({}).stderr)).toEqual([
    "Safe.columns.stage warning SEA_STAGE",
  ]);
  expect(project.read("gen/Safe.ts")).toContain('"staging"');
});
