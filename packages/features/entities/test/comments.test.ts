// The owner deletes the schemas after the swap, so their comments have to be in the classes.
import { expect, test } from "vitest";
import { mustCompile, unformatted } from "../../../dev/support/compile";
import { saysMoreThanValues } from "../src/job/needsSource";
import { ID, rendered } from "./application";

const IMPORT = 'import { EntitySchema } from "typeorm";';

/** The lines of each doc comment in a class, by the name of what it stands on. */
function docsIn(project, name) {
  const found = project
    .read(`src/gen/${name}.ts`)
    .matchAll(/\/\*\*([^]*?)\*\/[^]*?(?:class|declare(?: readonly)?) (\w+)/g);
  return Object.fromEntries(
    [...found].map(([, text, owner]) => [
      owner,
      text
        .trim()
        .replace(/^\* /, "")
        .split(/\n *\* ?/),
    ]),
  );
}

test("each comment stands on the class or property that it was about, with its tags last", async () => {
  const { project, warnings } = rendered({
    "src/shared.ts": `/** Never reused. */
      export const id = { type: Number, primary: true } as const;
      export const stamps = {
        // Set by the database.
        madeAt: { type: Date, createDate: true },
      };`,
    "src/schemas.ts": `${IMPORT} import { id, stamps } from "./shared.js";
      /** A berth in the harbour. */
      export interface Berth {
        id: number; madeAt: Date; depth: number; width: number; code: string; next: Berth;
        /**
         * See {@link Berth.code}.
         * @deprecated Use the code.
         */
        label: string;
        // Not stored.
        isFree?: boolean;
      }
      /** @see https://example.com/berths */
      export const berth = new EntitySchema<Berth>({
        name: "Berth",
        columns: {
          id,
          ...stamps,
          label: { type: String }, // matches docs/*/ and @ts-ignore
          // eslint-disable-next-line no-magic-numbers
          depth: { type: Number }, /* In metres. */ width: { type: Number },
          code: {
            type: String,
            length: 4, // The signs have no more room.
            transformer: { /* Stays in place. */ to: (code: string) => code, from: (code: string) => code },
          },
        },
        relations: {
          // Towards the sea.
          // shape: { id, code }
          // last: { type: "many-to-one", target: "Berth" },
          next: { type: "many-to-one", target: "Berth" },
        },
        indices: [
          // For the harbour master's list.
          { columns: ["depth"] },
        ],
      });`,
  });
  expect(warnings).toEqual([]);
  expect(docsIn(project, "Berth")).toEqual({
    Berth: [
      "A berth in the harbour.",
      "For the harbour master's list.",
      "@see https://example.com/berths",
    ],
    id: ["Never reused."],
    madeAt: ["Set by the database."],
    label: [
      "See {@link Berth.code}.",
      String.raw`matches docs/*\/ and \@ts-ignore`,
      "@deprecated Use the code.",
    ],
    width: ["In metres."],
    code: ["The signs have no more room."],
    next: ["Towards the sea.", "shape: { id, code }"],
    isFree: ["Not stored."],
  });
  expect(project.read("src/gen/Berth.ts")).toContain("/* Stays in place. */");
  expect(await unformatted(project, "src/gen")).toEqual([]);
  mustCompile(project, "src");
});

test("comments come from JavaScript too, and from options that pass through a function", () => {
  const { project } = rendered({
    "src/schemas.cjs": `const { EntitySchema } = require("typeorm");
      module.exports = [
        // Floats.
        new EntitySchema({ name: "Buoy", columns: { ${ID} } }),
        ...[
          // Shines.
          { name: "Beacon", columns: {
            ${ID}, // Painted on its side.
          } },
        ].map((options) => new EntitySchema(options)),
      ];`,
  });
  expect([docsIn(project, "Buoy"), docsIn(project, "Beacon")]).toEqual([
    { Buoy: ["Floats."] },
    { Beacon: ["Shines."], id: ["Painted on its side."] },
  ]);
});

test.each([
  ['<any>({ name: "http://a", default: () => "now()", type: Date })', false],
  ["({ length: 80 }) // why", true],
  ["({ length: MAX })", true],
  ["({ length })", true],
  ["({ name: `${prefix}a` })", true],
  ["<{ at: Date }>({})", true],
])("new EntitySchema%s needs the compiler: %s", (rest, expected) => {
  expect(
    saysMoreThanValues(`${IMPORT}\nexport const a = new EntitySchema${rest};`),
  ).toBe(expected);
});
