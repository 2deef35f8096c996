// What the `T` of an `EntitySchema<T>` says about null.
import { expect, test } from "vitest";
import { compile } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";
import { HEAD, ID, rendered, tsconfig } from "./application";

test("a property has the null that a union or a mapped type gives it, and no other", () => {
  const { project, warnings } = rendered({
    "src/schemas.ts": `${HEAD} export interface Spot { x: number }
      export type Parcel =
        | { id: number; code: string; spot: Spot; weight: null; note: string }
        | { id: number; code: null; spot: null; weight: number; note: undefined };
      type Blank<T> = { [Key in keyof T]: T[Key] | null };
      type Filled<T> = { [Key in keyof T]: NonNullable<T[Key]> };
      const text = { type: "text", nullable: true } as const;
      export const parcel = new EntitySchema<Parcel>({ name: "Parcel", columns: { ${ID},
        code: text, spot: { type: "json", nullable: true }, weight: { type: "int", nullable: true }, note: { type: "text" } } });
      export const draft = new EntitySchema<Blank<{ id: number; title: string }>>({ name: "Draft", columns: { ${ID}, title: text } });
      export const final = new EntitySchema<Filled<{ id: number; title: string | null }>>({ name: "Final", columns: { ${ID}, title: { type: "text" } } });`,
  });
  const propertiesOf = (name) =>
    project.read(`src/gen/${name}.ts`).match(/(?<=declare )(?!id).*/g);
  expect(warnings).toEqual([]);
  expect(["Parcel", "Draft", "Final"].flatMap(propertiesOf)).toEqual([
    "code: string | null;",
    "spot: Spot | null;",
    "weight: number | null;",
    "note: string | undefined;",
    "title: string | null;",
    "title: string;",
  ]);
  expect(compile(project, "src", "esm", { noUnusedLocals: false })).toEqual([]);
});

test.each([
  [true, ["base.ts:3:3: warning declared-type"]],
  [false, []],
])(
  "with strictNullChecks %s, a shared property that lacks its null gives %j",
  (strictNullChecks, expected) => {
    const schemas = ["Cat", "Dog"].map(
      (name) =>
        `export const ${name}Schema = new EntitySchema<Pet & { is${name}?: true }>({ name: "${name}", columns: { ${ID}, chip: { type: "text", nullable: true } } });`,
    );
    const { stderr } = testProject({
      "tsconfig.json": tsconfig({ strictNullChecks }),
      "base.ts": "export interface Pet {\n  id: number;\n  chip?: string;\n}",
      "schemas.ts": `${HEAD} import type { Pet } from "./base.js"; ${schemas.join("\n")}`,
    }).mustRun("entities", "schemas.ts", "--out", "gen");
    expect(stderr.match(/\S+ warning [a-z-]+/g) ?? []).toEqual(expected);
  },
);
