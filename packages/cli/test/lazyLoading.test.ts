import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cli, succeeded } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const FILES = {
  "s.graphql": "type Query { a: Int }",
  "e.json": JSON.stringify({
    name: "A",
    columns: { id: { type: "int", primary: true } },
  }),
  ".prettierrc.json": '{ "semi": false }',
  "hooks.mjs": `import { appendFileSync } from "node:fs";
    export const load = (url, context, next) => (appendFileSync("loaded", url + "\\n"), next(url, context));`,
  // The hook sees what is imported, and the cache holds what was required.
  "trace.mjs": `import { appendFileSync, writeFileSync } from "node:fs";
    import { createRequire, register } from "node:module";
    writeFileSync("loaded", "");
    register("./hooks.mjs", import.meta.url);
    process.on("exit", () => appendFileSync("loaded", Object.keys(createRequire(import.meta.url).cache).join("\\n")));`,
};

/** The packages that a successful run loads. Prettier's parsers count apart from its core. */
function loadedBy(project, ...args) {
  succeeded(project.node(["--import", "./trace.mjs", ...args]));
  const paths = project.read("loaded").replaceAll("\\", "/");
  return [
    ...new Set(
      paths.match(/(?<=node_modules\/)(?!\.pnpm)(prettier\/plugins|[^/]+)/g),
    ),
  ].sort();
}

const GENERATE = "generate s.graphql --out out --preset type-graphql";

test.each([
  ["--help", ["commander"]],
  ["format s.graphql", ["commander", "prettier"]],
  [`${GENERATE} --dry-run`, ["commander", "graphql", "prettier"]],
  ["entities e.json --out out --dry-run", ["commander", "prettier"]],
])("%s loads only %j", (command, expected) => {
  expect(loadedBy(testProject(FILES), cli, ...command.split(" "))).toEqual(
    expected,
  );
});

test("fs-extra loads only when there are folders to make, and a cached run loads no tool", () => {
  const project = testProject(FILES);
  const nested = GENERATE.replace("--out out", "--out src/model").split(" ");
  const [first, second] = [1, 2].map(() =>
    loadedBy(project, cli, ...nested, "--no-cache"),
  );
  expect(loadedBy(project, cli, ...GENERATE.split(" "))).toContain("graphql");
  expect(loadedBy(project, cli, ...GENERATE.split(" "))).toEqual(["commander"]);
  expect(first.filter((name) => !second.includes(name))).toEqual([
    "fs-extra",
    "graceful-fs",
    "jsonfile",
    "universalify",
  ]);
});

test("a generate without tables loads neither the dialects nor the code for tables", () => {
  const project = testProject(FILES);
  const chunksOf = (presets) => {
    loadedBy(project, cli, ...`${GENERATE},${presets} --dry-run`.split(" "));
    return project
      .read("loaded")
      .match(/(?<=dist\/)(sql|entities|tables)(?=-)/g)
      ?.sort();
  };
  expect(chunksOf("class-validator")).toBeUndefined();
  expect(chunksOf("typeorm")).toEqual(["entities", "sql", "tables"]);
});

test("importing the library loads no command line, compiler or config checker", () => {
  const args = ["--input-type=module", "-e", 'import "schemawright"'];
  expect(loadedBy(testProject(FILES), ...args)).toEqual([
    "graphql",
    "prettier",
  ]);
});

test.each(["mjs", "cjs"])(
  "schemawright/crud as %s loads TypeORM, and nothing of the generator",
  (extension) => {
    const loading = (name) =>
      extension === "mjs" ? `import "${name}";` : `require("${name}");`;
    const project = testProject({
      ...FILES,
      [`crud.${extension}`]: loading("schemawright/crud"),
      [`orm.${extension}`]: loading("typeorm"),
    });
    expect(loadedBy(project, `orm.${extension}`)).toEqual(
      loadedBy(project, `crud.${extension}`),
    );
    const ours = project
      .read("loaded")
      .split("\n")
      .filter(
        (path) =>
          !path.includes("node_modules") && /dist.[\w-]+\.[cm]js$/.test(path),
      );
    // The bundler marks where each piece of a chunk came from.
    const origins = ours.flatMap(
      (path) =>
        readFileSync(
          path.startsWith("file:") ? new URL(path) : path,
          "utf8",
        ).match(/(?<=#region packages\/)\w+\/\w+/g) ?? [],
    );
    expect([...new Set(origins)].sort()).toEqual([
      "core/diagnostics",
      "core/sql",
      "runtime/crud",
    ]);
  },
);
