// An option that is written with a name keeps that name, or is reported. Its table is the same either way.
import { expect, test } from "vitest";
import { mustCompile, unformatted } from "../../../dev/support/compile";
import { compareMetadata } from "../../../dev/support/equivalence";
import { cli } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";
import { HEAD, ID, onSqlite, rendered, tsconfig } from "./application";

/** The text of a generated class on one line. */
const flat = (project, name) =>
  project
    .read(`src/gen/${name}.ts`)
    .replace(/\s+/g, " ")
    .replaceAll(", }", " }");

function expectSameTables(project, tables) {
  mustCompile(project, "src", "esm", { noUnusedLocals: false });
  expect(
    compareMetadata(project, [
      {
        schemas: "esm/schemas.js",
        classes: "esm/gen/index.js",
        dialect: "postgres",
      },
    ]),
  ).toEqual([{ differences: [], tables }]);
}

test("names that can be imported stay names, wherever a decorator takes them", async () => {
  const { project, warnings } = rendered({
    "src/limits.ts": `export const length = 12; export const SCALE = 2;
      export const RIGS = ["sloop", "ketch"] as const;
      export enum Hull { Wood = "wood", Steel = "steel" }
      export const KEY = "bigint"; export const ON_LOSS = "CASCADE";
      export const NAMES = { boat: "boats", owner: "owner_ref", crew: "crews" };
      export const prefixed = (name: string) => "sea_" + name;`,
    "src/schemas.ts": `${HEAD} import * as limits from "./limits.js";
      import { Hull, KEY, length, NAMES, ON_LOSS, prefixed, RIGS as KINDS } from "./limits.js";
      enum Flag { None = "none" }
      const named = { type: "varchar", length } as const;
      export const schemas = [
        new EntitySchema<any>({ name: "Sailor", columns: { id: { type: KEY, primary: true, generated: true } } }),
        new EntitySchema<any>({ name: "Boat", tableName: prefixed(NAMES.boat),
          columns: { ${ID}, default: named, long: { ...named, length: length * 2 },
            price: { type: "decimal", precision: 8, scale: limits.SCALE, default: () => \`round(1, \${limits.SCALE})\` },
            rig: { type: "enum", enum: [...KINDS], default: KINDS[0] },
            hull: { type: "enum", enum: Object.values(Hull), default: Hull.Wood, array: false },
            flag: { type: "enum", enum: Flag, default: Flag.None } },
          relations: {
            owner: { type: "many-to-one", target: "Sailor", onDelete: ON_LOSS, joinColumn: { name: NAMES.owner } },
            crew: { type: "many-to-many", target: "Sailor", joinTable: { name: NAMES.crew } } },
          indices: [{ name: prefixed("rig"), columns: ["rig"], where: \`hull = '\${Hull.Steel}'\` }],
          checks: [{ expression: \`price < \${length}\` }] }),
      ];`,
    "src/use.ts": `import { Boat } from "./gen/index.js"; import { Hull } from "./limits.js";
      export const hulls: Boat["hull"][] = [Hull.Wood, "steel"];`,
  });
  expect(warnings).toEqual([]);
  const boat = flat(project, "Boat");
  for (const code of [
    "@Entity({ name: prefixed(NAMES.boat) })",
    '@Index(prefixed("rig"), ["rig"], { where: `hull = \'${Hull.Steel}\'` })',
    "@Check(`price < ${length}`)",
    "length: length }) declare default",
    "length: length * 2",
    "scale: SCALE, default: () => `round(1, ${SCALE})`",
    "enum: [...RIGS], default: RIGS[0] }) declare rig: (typeof RIGS)[number];",
    "enum: Object.values(Hull), default: Hull.Wood",
    "declare hull: `${Hull}`;",
    "enum: Flag, default: Flag.None",
    "{ onDelete: ON_LOSS }) @JoinColumn({ name: NAMES.owner })",
    "@JoinTable({ name: NAMES.crew })",
  ])
    expect(boat).toContain(code);
  expect(flat(project, "Sailor")).toContain("@PrimaryColumn({ type: KEY })");
  expect(await unformatted(project, "src/gen")).toEqual([]);
  expectSameTables(project, 3);
});

test("any other name gives its value, and one warning that says why", () => {
  const { project, warnings } = rendered({
    "src/limits.ts": `export default 11; export let grown = 1; export const grow = () => grown++;
      export const PORTS = ["Kiel"]; export const SIZE = 5; export const IS_OPEN = true;
      export const WIDE: string = "text";
      export const varchar = (length: number) => ({ type: "varchar", length }) as const;`,
    "src/schemas.ts": `${HEAD} import type { EntitySchemaColumnOptions } from "typeorm";
      import ELEVEN, { grow, grown, IS_OPEN, PORTS, SIZE, varchar, WIDE } from "./limits.js";
      const PRIVATE = 7; export const BESIDE = 9; PORTS.push("Oslo");
      export class Dock { static MAX = 8 }
      const dock = new EntitySchema<any>({ name: "Dock", target: Dock, columns: { ${ID},
        kept: { type: "varchar", length: ELEVEN }, own: { type: "varchar", length: Dock.MAX },
        a: { type: "varchar", length: PRIVATE }, b: { type: "varchar", length: PRIVATE + 1 },
        c: { type: "varchar", length: BESIDE }, d: { type: "varchar", length: grown }, e: { type: "varchar", length: grow() },
        f: { type: "enum", enum: PORTS }, g: { type: "varchar", length: SIZE, nullable: IS_OPEN },
        h: { type: WIDE } as EntitySchemaColumnOptions, i: varchar(3), j: varchar(4) } });
      dock.options.columns.g!.length = 6;
      export const schemas = [dock];
      export default new DataSource({ type: "postgres", entities: schemas });`,
  });
  expect(
    warnings
      .map((each) =>
        each.replace(
          /^inexpressible: (.*) is written as the value of this run/,
          "$1",
        ),
      )
      .sort(),
  ).toEqual([
    "BESIDE, since BESIDE cannot be imported.",
    "Dock.MAX, since the class that replaces Dock may not have loaded yet.",
    "IS_OPEN.",
    "PORTS, since other code may change PORTS.",
    "PRIVATE, since PRIVATE cannot be imported.",
    "SIZE, since running it again does not give what the schema holds.",
    "WIDE, since its type is wider than the decorator takes.",
    "grow(), since running it again does not give what the schema holds.",
    "grown, since other code may change grown.",
    "inexpressible: dock will have no options once it is a class.",
    "varchar(…).",
  ]);
  expect(project.list("src/gen")).toEqual(["Dock.ts", "index.ts"]);
  expect(flat(project, "Dock")).toContain("length: ELEVEN");
  expectSameTables(project, 1);
});

test("a child is not warned of the names that its parent's class has", () => {
  const { project, warnings } = rendered({
    "src/limits.ts": 'export const MAX = 30; export const KIND = "tug";',
    "src/schemas.ts": `${HEAD} import { KIND, MAX } from "./limits.js";
      export class Ship {} export class Tug extends Ship {}
      export const ship = new EntitySchema<any>({ name: "Ship", target: Ship, inheritance: { pattern: "STI", column: { name: "kind", type: "varchar", length: MAX } },
        columns: { ${ID}, title: { type: "varchar", length: MAX } } });
      export const tug = new EntitySchema<any>({ name: "Tug", target: Tug, type: "entity-child", discriminatorValue: KIND, columns: { ...ship.options.columns } });`,
  });
  expect(warnings).toEqual([]);
  expect(flat(project, "Ship").match(/length: \w+/g)).toEqual([
    "length: MAX",
    "length: MAX",
  ]);
  expect(flat(project, "Tug")).toContain("@ChildEntity(KIND)");
});

test.each([
  [true, "length: MAX", []],
  [
    false,
    "length: 30",
    [expect.stringContaining("since MAX cannot be imported")],
  ],
])(
  "with allowJs %s, a name from JavaScript gives %s",
  (allowJs, code, expected) => {
    const { project, warnings } = rendered({
      "tsconfig.json": tsconfig({ allowJs }),
      "src/limits.mjs": "export const MAX = 30;",
      "src/schemas.mjs": `${HEAD} import { MAX } from "./limits.mjs";
      export const oar = new EntitySchema({ name: "Oar", columns: { ${ID}, mark: { type: "varchar", length: MAX } } });`,
    });
    expect(warnings).toEqual(expected);
    expect(flat(project, "Oar")).toContain(code);
  },
);

test("an option from the environment stays an expression or is reported, and a default never shows its value", () => {
  const project = testProject({
    "tsconfig.json": tsconfig(),
    "settings.ts":
      'const { PREFIX = "dev_" } = process.env; export const settings = { prefix: PREFIX };',
    "schemas.ts": `${HEAD} import { settings } from "./settings.js";
      const SPARE = process.env.FIRST_KEY; const SPACE = process.env.SPACE ?? "keys";
      export const key = new EntitySchema<any>({ name: "apiKey", tableName: settings.prefix + "key", schema: SPACE, columns: { ${ID},
        code: { type: "varchar", default: process.env.FIRST_KEY }, spare: { type: "varchar", default: SPARE } } });`,
  });
  const { stderr } = project.node(
    [cli, "entities", "schemas.ts", "--out", "src/gen"],
    {
      env: { ...process.env, FIRST_KEY: "s3cret" },
    },
  );
  expect(
    stderr.match(/^schemas.ts:\d+|\w+ comes from the environment/gm),
  ).toEqual(["schemas.ts:3", "SPACE comes from the environment"]);
  expect(stderr).toContain("apiKey is ApiKey");
  expect(flat(project, "ApiKey")).toMatch(
    /name: settings.prefix \+ "key".*default: process.env.FIRST_KEY.*default: SPARE/,
  );
  expect(Object.values(project.contents("src/gen")).join()).not.toContain(
    "s3cret",
  );
});

test("a transformer, an enum or an option that depends on the environment follows it in a later run", () => {
  const project = testProject({
    "tsconfig.json": tsconfig(),
    "src/node.d.ts":
      "declare const process: { env: Record<string, string | undefined> };",
    "src/codes.ts": `export const sealed = { to: (text: string) => "#" + text, from: (text: string) => text.slice(1) };
      export const plain = { to: (text: string) => text, from: (text: string) => text };
      export const chosen = process.env.IS_LIVE ? sealed : plain;
      export enum Trial { A = "a" } export enum Live { A = "a", B = "b" }
      export const Active = process.env.IS_LIVE ? Live : Trial;`,
    "src/schemas.ts": `${HEAD} import { Active, chosen, plain, sealed, Trial } from "./codes.js";
      const isLive = Boolean(process.env.IS_LIVE);
      export const safe = new EntitySchema<any>({ name: "Safe", schema: process.env.SPACE, columns: { ${ID},
        never: { type: "text", transformer: plain },
        alias: { type: "text", transformer: chosen },
        unset: { type: "text", transformer: process.env.IS_LIVE ? sealed : undefined },
        empty: { type: "text", transformer: process.env.IS_LIVE ? [sealed] : [] },
        copied: { type: "text", transformer: isLive ? sealed : plain },
        mode: { type: "text", default: () => (process.env.IS_LIVE ? "'live'" : "'trial'") },
        fixed: { type: "simple-enum", enum: Trial }, active: { type: "simple-enum", enum: Active } } });`,
  });
  expect(
    project.mustRun("entities", "src/schemas.ts", "--out", "src/gen").stderr,
  ).toContain(" 0 warnings");
  expect(flat(project, "Safe")).toMatch(
    /schema: process.env.SPACE.*enum: Trial/,
  );
  expect(
    onSqlite(
      project,
      `await manager.save(classes.Safe, { never: "x", alias: "x", unset: "x", empty: "x", copied: "x", fixed: "a", active: "b" });
      return manager.query("select * from safe");`,
      'process.env.IS_LIVE = "1";',
    ),
  ).toEqual([
    {
      id: 1,
      never: "x",
      alias: "#x",
      unset: "#x",
      empty: "#x",
      copied: "#x",
      mode: "live",
      fixed: "a",
      active: "b",
    },
  ]);
});

const PLAIN = "{ to: (value) => value, from: (value) => value }";

test("in JavaScript, such a choice is reported, and a plain transformer is not", () => {
  const { warnings } = rendered({
    "src/codes.cjs": `const a = ${PLAIN}; module.exports = { a, b: ${PLAIN} };`,
    "src/more.cjs": `exports.c = ${PLAIN};`,
    "src/whole.cjs": `module.exports = ${PLAIN};`,
    "src/schemas.cjs": `const { EntitySchema } = require("typeorm");
      const { a, b } = require("./codes.cjs"); const more = require("./more.cjs"); const d = require("./whole.cjs");
      const sealed = { to: (text) => "#" + text, from: (text) => text.slice(1) };
      exports.safe = new EntitySchema({ name: "Safe", columns: { ${ID},
        always: { type: "text", transformer: sealed },
        a: { type: "text", transformer: a }, b: { type: "text", transformer: b },
        c: { type: "text", transformer: more.c }, d: { type: "text", transformer: d },
        size: { type: "text", default() { return process.env.SIZE_OF_SAFE ?? "1"; } },
        unset: { type: "text", transformer: process.env.IS_LIVE ? sealed : undefined },
        mode: { type: "text", default: () => (process.env.IS_LIVE ? "'live'" : "'trial'") } } });`,
  });
  expect(warnings).toEqual([
    expect.stringMatching(/default\(\) .* comes from the environment/),
    expect.stringMatching(
      /IS_LIVE \? sealed : undefined comes from the environment/,
    ),
    expect.stringMatching(/\(\) => .* comes from the environment/),
  ]);
});

test("a table that depends on the order of its schemas is reported", () => {
  const tagged = (name, target) =>
    `new EntitySchema<any>({ name: "${name}", columns: { ${ID} }, relations: { all: { type: "many-to-many", target: "${target}", joinTable: { name: "pairs" } } } })`;
  const { warnings } = rendered({
    "src/schemas.ts": `${HEAD} export class Ship {} export class Tug extends Ship {}
      const columns = { ${ID}, tons: { type: Number }, note: { type: String, nullable: true } } as const;
      export const schemas = [
        new EntitySchema<any>({ name: "Tug", target: Tug, type: "entity-child", columns }),
        new EntitySchema<any>({ name: "Ship", target: Ship, inheritance: { pattern: "STI", column: "kind" }, columns }),
        ${tagged("Port", "Flag")}, ${tagged("Flag", "Port")} ];`,
  });
  expect(warnings).toEqual([
    expect.stringMatching(/lists Tug before Ship .*: tons\.$/),
    expect.stringContaining("Port.all has this join table too"),
  ]);
});
