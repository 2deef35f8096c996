import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../../../test-fixtures/support/project";

/** Besides `diagnostics`, which every package may import. */
const MAY_IMPORT = {
  diagnostics: [],
  schema: [],
  sdl: ["schema"],
  emit: [],
  classes: ["schema", "emit"],
  typeorm: ["emit"],
  // A preset is handed the model and builds code, so it needs the two vocabularies of `classes`.
  presets: ["classes", "typeorm", "schema", "emit"],
  operations: ["schema"],
  executable: ["schema"],
  files: ["emit"],
  api: [
    "schema",
    "sdl",
    "emit",
    "classes",
    "typeorm",
    "presets",
    "operations",
    "executable",
    "files",
  ],
  cli: ["api"],
};

const PURE = [
  "diagnostics",
  "schema",
  "sdl",
  "emit",
  "classes",
  "typeorm",
  "presets",
  "operations",
];

function importsOf(name) {
  const folder = join(repository, "packages", name, "src");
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

test.each(readdirSync(join(repository, "packages")))(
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
