import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGES } from "../../dev/support/packages";

/** Besides `diagnostics`, which every package may import. */
const MAY_IMPORT = {
  diagnostics: [],
  schema: [],
  sdl: ["schema"],
  emit: [],
  classes: ["schema", "emit"],
  entities: ["emit"],
  // A preset is handed the model and builds code, so it needs the two vocabularies of `classes`.
  presets: ["classes", "entities", "schema", "emit"],
  operations: ["schema"],
  executable: ["schema"],
  files: ["emit"],
  public: [
    "schema",
    "sdl",
    "emit",
    "classes",
    "entities",
    "presets",
    "operations",
    "executable",
    "files",
  ],
  cli: ["public"],
};

const PURE = [
  "diagnostics",
  "schema",
  "sdl",
  "emit",
  "classes",
  "entities",
  "presets",
  "operations",
];

function importsOf(name) {
  const folder = join(
    PACKAGES.find((each) => each.name === name).folder,
    "src",
  );
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) =>
      [
        ...readFileSync(join(folder, path), "utf8").matchAll(
          /(?:from |import\()"([^"]+)"/g,
        ),
      ].map((match) => match[1]),
    );
}

test.each(PACKAGES.map(({ name }) => name))(
  "%s imports only the layers below it",
  (name) => {
    const imports = importsOf(name);
    const siblings = imports.flatMap(
      (specifier) =>
        /^@schemawright\/(.+)/.exec(specifier)?.[1] ??
        /^\.\..*\/(\w+)\/src\b/.exec(specifier)?.[1] ??
        [],
    );
    expect(["diagnostics", ...MAY_IMPORT[name]]).toEqual(
      expect.arrayContaining(siblings),
    );
    expect(
      PURE.includes(name)
        ? imports.filter((specifier) => /^(node:)?fs\b/.test(specifier))
        : [],
    ).toEqual([]);
  },
);
