import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { PACKAGES } from "../../dev/support/packages";

/** Each may import those before it. */
const CORE = [
  "diagnostics",
  "sql",
  "tables",
  "changes",
  "database",
  "schema",
  "sdl",
  "emit",
  "files",
  "engine",
];

/** The code that turns a model into text: it reads no file, and starts nothing. A feature's `job` folder is apart. */
const PURE = [
  "diagnostics",
  "sql",
  "tables",
  "changes",
  "schema",
  "sdl",
  "emit",
  "classes",
  "mapping",
  "validation",
  "api",
  "presets",
  "entities",
  "operations",
];
const HARMLESS_BUILT_INS = [
  "node:crypto",
  "node:path",
  "node:util",
  "node:module",
];

const namesIn = (...groups) =>
  PACKAGES.filter(({ group }) => groups.includes(group)).map(
    ({ name }) => name,
  );

const MAY_IMPORT = {
  core: (name) => CORE.slice(0, Math.max(0, CORE.indexOf(name))),
  runtime: () => ["diagnostics", "sql", "schema"],
  features: () => namesIn("core", "runtime", "features"),
  public: () => namesIn("core", "runtime", "features"),
  cli: () => namesIn("core", "public"),
};

/** Every import of a package's source: static, dynamic, for side effects, of types, or by `require`. */
function importsOf({ folder }) {
  const source = join(folder, "src");
  return readdirSync(source, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(source, file), "utf8"), true, true)
        .importedFiles.map(({ fileName: specifier }) => ({
          file: file.replaceAll(sep, "/"),
          specifier,
          sibling: /^@schemawright\/([^/]+)/.exec(specifier)?.[1],
          target: specifier.startsWith(".")
            ? resolve(source, dirname(file), specifier)
            : undefined,
        })),
    );
}

const imports = new Map(PACKAGES.map((each) => [each.name, importsOf(each)]));

describe.each(PACKAGES)("$name", ({ name, group, folder }) => {
  const those = (isWrong) =>
    imports
      .get(name)
      .filter(isWrong)
      .map(({ file, specifier }) => `${file}: ${specifier}`);

  test("imports only the layers below it, by their index", () => {
    const allowed = MAY_IMPORT[group](name)
      .filter((each) => each !== name)
      .map((each) => `@schemawright/${each}`);
    const isTheList = (file) => name === "public" && file === "features.ts";
    expect(
      those(({ file, specifier, sibling, target }) =>
        target
          ? relative(folder, target).startsWith("..") &&
            !target.endsWith("package.json")
          : sibling &&
            !allowed.includes(
              isTheList(file) ? specifier.replace(/\/feature$/, "") : specifier,
            ),
      ),
    ).toEqual([]);
  });

  test("declares the packages of ours that it imports", () => {
    const { dependencies = {} } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    );
    const siblings = imports
      .get(name)
      .flatMap(({ sibling }) => (sibling ? `@schemawright/${sibling}` : []));
    expect(new Set(Object.keys(dependencies))).toEqual(new Set(siblings));
  });

  test.runIf(PURE.includes(name))("touches nothing outside memory", () => {
    const isCommand = (file) =>
      /^(job\/|feature\.ts$|printDirectives\.ts$)/.test(file);
    expect(
      those(
        ({ file, specifier, sibling }) =>
          !isCommand(file) &&
          (["files", "engine"].includes(sibling) ||
            specifier === "fs-extra" ||
            (isBuiltin(specifier) && !HARMLESS_BUILT_INS.includes(specifier))),
      ),
    ).toEqual([]);
  });
});

test("no features import each other in a circle", () => {
  const visit = (name, above) => {
    expect(above).not.toContain(name);
    for (const sibling of new Set(
      imports.get(name).map((each) => each.sibling),
    ))
      if (namesIn("features").includes(sibling))
        visit(sibling, [...above, name]);
  };
  for (const name of namesIn("features")) visit(name, []);
});

test("the list names every feature that has a command", () => {
  const withCommand = PACKAGES.filter(
    ({ group, folder }) =>
      group === "features" &&
      readdirSync(join(folder, "src")).includes("feature.ts"),
  );
  const listed = imports
    .get("public")
    .filter(({ specifier }) => specifier.endsWith("/feature"));
  expect(listed.map(({ sibling }) => sibling).sort()).toEqual(
    withCommand.map(({ name }) => name).sort(),
  );
});

test("what stands on tables does not stand on the presets", () => {
  for (const name of ["copy", "pull", "site", "serve"])
    expect(imports.get(name).map(({ sibling }) => sibling)).not.toContain(
      "presets",
    );
});

test("at most ten files outside the dialects compare a dialect's name", () => {
  const comparison =
    /(?:[=!]==|case) "(?:postgres|mysql|mariadb|sqlite)"|[=!]== (?:postgres|mysql|mariadb|sqlite)\b|\bis(?:Postgres|Mysql|MariaDb|Sqlite)\b/;
  const comparing = PACKAGES.filter(({ name }) => name !== "sql").flatMap(
    ({ folder }) =>
      readdirSync(join(folder, "src"), { recursive: true })
        .map((file) => join(folder, "src", file))
        .filter(
          (path) =>
            path.endsWith(".ts") && comparison.test(readFileSync(path, "utf8")),
        ),
  );
  expect(comparing.length, comparing.join("\n")).toBeLessThanOrEqual(10);
});
