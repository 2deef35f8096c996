// These reach the npm registry, through npm's cache where it can.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { compile } from "../../dev/support/compile";
import {
  copyOfRepository,
  emptyProject,
  packed,
  run,
} from "../../dev/support/installing";
import { repository, succeeded } from "../../dev/support/project";
import { startProgram } from "../../dev/support/runningServer";

test("the packed package works through its command, import, require and types, without typeorm", () => {
  const { manifest, tarball } = packed();
  run(
    repository,
    join(repository, "node_modules/.bin/publint"),
    "run",
    tarball,
    "--strict",
  );
  run(
    repository,
    join(repository, "node_modules/.bin/attw"),
    tarball,
    "--exclude-entrypoints",
    "model.schema.json",
  );

  // The two that work on a DataSource need typeorm, and one needs React.
  const entries = Object.keys(manifest.exports)
    .filter((path) => !/\.json$|crud|copy|react/.test(path))
    .map((path) => `schemawright${path.slice(1)}`);
  const usage = `import { defineConfig, schemaToJS, writeToTypeDef, type Model } from "schemawright";
    ${entries.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n")}
    const model: Model = schemaToJS("scalar A");
    export const config = defineConfig({ jobs: [{ input: "a", out: "b", presets: ["typeorm"], transform: (file) => void file.getClasses() }] });
    export const sdl: string = writeToTypeDef(model);`;
  const project = emptyProject({
    "src/esm.ts": usage,
    "src/package.json": '{ "type": "module" }',
    "src/old/cjs.ts": usage,
    "src/old/package.json": "{}",
  });
  run(project.root, "npm", "install", tarball);
  expect(
    Object.keys(manifest.peerDependenciesMeta).filter((name) =>
      existsSync(project.path(`node_modules/${name}`)),
    ),
  ).toEqual([]);

  run(
    project.root,
    "npx",
    "schemawright",
    "generate",
    "s.graphql",
    "--out",
    "out",
    "--verify",
  );
  expect(project.list("out")).toEqual(["A.ts", "index.ts"]);
  expect(
    compile(project, "src", "esm", {
      module: "NodeNext",
      moduleResolution: "NodeNext",
      skipLibCheck: false,
      lib: ["ESNext", "DOM"],
      noEmit: true,
    }),
  ).toEqual([]);
  for (const load of ["require", "await import"]) {
    const script = `(async () => { ${entries.map((entry) => `${load}("${entry}");`).join("")}
      const { jobs } = await (${load}("schemawright")).generate({ input: "s.graphql", out: "out" }); console.log(jobs[0].unchanged.length); })()`;
    expect(project.node(["--eval", script])).toMatchObject({
      stdout: "2\n",
      stderr: "",
    });
  }
});

// 16.2 is the oldest that graphql-relay takes, and it has no @oneOf.
test.each([
  ["16.2.0", "would not enforce @oneOf"],
  ["17.1.0", "exactly one"],
])(
  "it installs and works beside graphql %s",
  (version, oneOfRefusal) => {
    const sdl =
      "type Query {\n  a(page: Page = {}): Int\n}\n\ninput Page {\n  first: Int = 10\n}\n";
    const project = emptyProject({
      "s.graphql": sdl,
      "fragment.graphql": "fragment F($a:Int) on A {a}",
      "module.mjs": `import { buildSchema } from "graphql"; export default buildSchema(${JSON.stringify(sdl)});`,
    });
    run(project.root, "npm", "install", packed().tarball, `graphql@${version}`);
    const stdoutOf = (...args) =>
      run(project.root, "npx", "schemawright", ...args).stdout;
    expect([
      stdoutOf("sdl", "module.mjs"),
      stdoutOf("format", "fragment.graphql"),
    ]).toEqual([sdl, "fragment F($a: Int) on A {\n  a\n}\n"]);

    project.write({ "next.graphql": sdl.replace("Int = 10", "Int = 20") });
    expect([
      stdoutOf("sdl", "--api", "s.graphql"),
      stdoutOf("diff", "s.graphql", "next.graphql"),
    ]).toEqual([
      sdl,
      expect.stringContaining(
        "The default of Page.first changed from 10 to 20.",
      ),
    ]);

    project.write({ "tables.graphql": "type Note @Entity { id: ID! }" });
    expect(stdoutOf("migrate", "new", "start", "tables.graphql")).toContain(
      "[safe] Create the table note",
    );

    for (const load of ["require", "await import"]) {
      const script = `(async () => {
      const { graphql } = ${load}("graphql");
      const { schemaToJS } = ${load}("schemawright");
      const { executableSchema, GraysQL, Graylay } = ${load}("schemawright/executable");
      const ask = async (schema, source) => console.log(JSON.stringify(await graphql({ schema, source })));
      await ask(executableSchema(schemaToJS(${JSON.stringify(sdl)}), { Query: { a: (_, { page }) => page.first } }), "{ a }");
      const relay = new GraysQL();
      relay.use(Graylay);
      relay.registerType(() => ({ name: "U", interfaces: ["Node"], nodeId: () => ({}), isTypeOf: () => true, fields: { id: { type: "Int" } }, queries: { u: { type: "U", resolve: () => ({ id: 1 }) } } }));
      await ask(relay.generateSchema(), "{ u { id } }");
      try {
        await ask(executableSchema(schemaToJS("input By @oneOf { a: Int, b: Int } type Query { a(by: By): Int }")), "{ a(by: {}) }");
      } catch (error) { console.log(error.message); }
    })()`;
      const { stdout } = succeeded(project.node(["--eval", script]));
      expect(stdout).toContain(
        `{"data":{"a":10}}\n{"data":{"u":{"id":"${btoa("U:1")}"}}}\n`,
      );
      expect(stdout).toContain(oneOfRefusal);
    }

    // Nest's own scalar takes any day, and each version of graphql reads a variable through another of its members.
    project.write({
      "dated.graphql": "type Query { at(at: DateTime): DateTime }",
      "node_modules/@nestjs/graphql/index.js": `const { GraphQLScalarType } = require("graphql");
        exports.GraphQLISODateTime = new GraphQLScalarType({ name: "DateTime", parseValue: (text) => new Date(text) });`,
    });
    stdoutOf("generate", "dated.graphql", "--out", "m", "--preset", "nestjs");
    for (const name of ["DateTimeScalar", "strictDate"])
      project.write({
        [`m/${name}.js`]: ts.transpile(project.read(`m/${name}.ts`), {
          module: ts.ModuleKind.CommonJS,
          target: ts.ScriptTarget.ES2022,
        }),
        "m/package.json": "{}",
      });
    const dates = `const { coerceInputValue } = require("graphql");
      const { DateTimeScalar } = require("./m/DateTimeScalar.js");
      console.log(JSON.stringify(["2021-02-28", "2021-02-30"].map((day) => coerceInputValue(day, DateTimeScalar, () => {}))));`;
    expect(succeeded(project.node(["--eval", dates])).stdout).toBe(
      '["2021-02-28T00:00:00.000Z",null]\n',
    );
  },
  600_000,
);

function gitUrl() {
  const copy = copyOfRepository();
  run(copy.root, "git", "init", "--quiet");
  run(copy.root, "git", "add", ".");
  run(
    copy.root,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message",
    "copy",
  );
  return `git+${pathToFileURL(copy.root)}`;
}

test.each([
  ["a tarball", () => packed().tarball],
  ["a git URL", gitUrl],
])(
  "installed from %s, every command and entry point runs",
  async (_, source) => {
    const project = emptyProject({
      "s.graphql": "type A @crud { id: ID! }",
      "schemas.json":
        '[{ "name": "b", "columns": { "id": { "type": "int", "primary": true } } }]',
      "pages/index.md": "---\ntitle: Home\n---",
    });
    run(project.root, "npm", "install", source());
    const bin = project.path("node_modules/.bin/schemawright");
    const used = ["help"];
    const each = (...lines) => {
      for (const args of lines.map((line) => line.split(" "))) {
        run(project.root, bin, ...args);
        used.push(args[0]);
      }
    };
    each(
      "generate s.graphql --out classes",
      "entities schemas.json --out entities",
      "types s.graphql --resolvers --out types",
      "store s.graphql --out store",
      "operations s.graphql --out operations",
      "site s.graphql --pages pages --out site",
      "navigation pages --out site",
      "format --write s.graphql",
      "json s.graphql",
      "sdl s.graphql",
      "diff s.graphql s.graphql",
      "directives --preset typeorm",
      "init",
    );
    expect(project.read("s.graphql")).toBe("type A @crud {\n  id: ID!\n}\n");

    run(project.root, "npm", "install", "typeorm", "sql.js", "react");
    const api = await startProgram(project, [
      bin,
      ..."serve s.graphql --port 0 --database sqlite:a.db --synchronize".split(
        " ",
      ),
    ]);
    onTestFinished(api.stop);
    await api.data('mutation { createA(input: { id: "one" }) { id } }');
    expect((await fetch(`${api.url}/docs/reference/search.js`)).status).toBe(
      200,
    );
    await api.stop();
    each(
      "copy sqlite:a.db sqlite:b.db --create",
      "pull sqlite:b.db --out pulled",
      "migrate new start s.graphql --from sqlite:b.db",
    );
    expect(project.list("pulled")).toContain("A.ts");
    expect([...used, "serve"].sort()).toEqual(
      run(project.root, bin, "--help")
        .stdout.match(/(?<=^ {2})\w+/gm)
        .sort(),
    );

    const { exports } = JSON.parse(
      project.read("node_modules/schemawright/package.json"),
    );
    const entries = Object.keys(exports).filter(
      (path) => !path.endsWith(".json"),
    );
    for (const load of ["require", "await import"]) {
      const counts = entries.map(
        (path) => `Object.keys(${load}("schemawright${path.slice(1)}")).length`,
      );
      const job = '{ kind: "site", input: "s.graphql", out: "again" }';
      const script = `(async () => { await (${load}("schemawright")).generate(${job}); console.log(Math.min(${counts})); })()`;
      expect(project.node(["--eval", script])).toMatchObject({
        stdout: "1\n",
        stderr: "",
      });
    }
  },
  600_000,
);
