// pnpm bench [classes|types|format|entities|pull|migrate|copy|api|limits|reducers|store|site|watch|scale|startup]... [--rounds 5] [--chinook file]
import { readFileSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { cli, githubSchema, Project } from "../support/project";
import { raceApis } from "./api";
import { raceCopy } from "./copy";
import { entitySchemas, SHAPES } from "./inputs";
import { tryLimits } from "./limits";
import { median, printTable, race, timeEdits } from "./measure";
import { installPeers, peer } from "./installPeers";
import { raceMigrate } from "./migrate";
import { racePull } from "./pull";
import { raceReducers } from "./reducers";
import { measureStore } from "./store";
import { raceTypes } from "./types";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    chinook: { type: "string" },
  },
});
const rounds = Number(values.rounds);
const github = readFileSync(githubSchema, "utf8");
const generate = (input = "schema.graphql") => ({
  args: [cli, "generate", input, "--out", "out", "--preset", "type-graphql"],
});

const SUITES = {
  classes(project) {
    const installed = installPeers("");
    const plugin = installed(
      "@graphql-codegen/typescript-type-graphql/cjs/index.js",
    );
    project.write({
      "codegen.json": JSON.stringify({
        schema: "schema.graphql",
        config: { assumeValidSDL: true },
        generates: { "out/schema.ts": { plugins: [plugin] } },
      }),
    });
    const codegen = [
      installed("@graphql-codegen/cli/cjs/bin.js"),
      "--config",
      "codegen.json",
      "--silent",
    ];
    const contenders = {
      Schemawright: generate(),
      "Schemawright, with nothing changed": { ...generate(), isRepeat: true },
      "graphql-code-generator": { args: codegen },
      "graphql-code-generator, then Prettier": {
        args: codegen,
        next: [peer("formatCodegen.mjs")],
      },
      Nest: { args: [peer("nest.mjs")] },
      "the floor": { args: [peer("floor.mjs")] },
    };
    printTable("GitHub's schema to classes", race(project, contenders, rounds));
  },

  format(project) {
    const installed = installPeers("");
    const prettier = installed("prettier/bin/prettier.cjs");
    const name = "untidy.graphql";
    const files = { [name]: github.replace(/^ +/gm, "").replaceAll(": ", ":") };
    const biome = [
      installed("@biomejs/biome/bin/biome"),
      "format",
      "--files-max-size=9999999",
    ];
    const oxfmt = installed("oxfmt/bin/oxfmt");
    const modes = {
      "--write": {
        flags: ["--write"],
        oxfmt: [oxfmt, name],
        biome: [...biome, "--write", name],
      },
      "--check": {
        flags: ["--check"],
        oxfmt: [oxfmt, "--check", name],
        biome: [...biome, "--reporter=summary", name],
        status: 1,
      },
      "to stdout": {
        flags: [],
        oxfmt: [oxfmt, "--stdin-filepath", name],
        biome: [...biome, "--stdin-file-path", name],
        input: files[name],
      },
    };
    for (const [title, { flags, status, input, ...peers }] of Object.entries(
      modes,
    )) {
      const contenders = {
        Schemawright: { args: [cli, "format", ...flags, name], files, status },
        Prettier: { args: [prettier, ...flags, name], files, status },
        oxfmt: { args: peers.oxfmt, files, status, input },
        Biome: { args: peers.biome, files, status, input, isNative: true },
      };
      printTable(
        `Formatting GitHub's schema, ${title}`,
        race(project, contenders, rounds),
      );
    }
    project.write({ ".prettierrc.json": "{}", ".gitignore": "dist" });
    const configured = {
      Schemawright: { args: [cli, "format", "--write", name], files },
      Prettier: { args: [prettier, "--write", name], files },
    };
    printTable(
      "--write, with a Prettier config and a .gitignore",
      race(project, configured, rounds),
    );
  },

  entities(project) {
    installPeers("");
    project.write({ "entities.json": JSON.stringify(entitySchemas(1000)) });
    const contenders = {
      Schemawright: {
        args: [cli, "entities", "entities.json", "--out", "out"],
      },
      "typeorm-entity-schema-renderer, then Prettier": {
        args: [peer("renderEntities.mjs")],
      },
    };
    printTable("1,000 EntitySchemas", race(project, contenders, rounds));
  },

  types: (project) => raceTypes(project, rounds),

  pull: () => racePull(rounds),

  migrate: () => raceMigrate(rounds),

  copy: () => raceCopy(rounds),

  store: measureStore,

  reducers: () => raceReducers(rounds),

  api: () =>
    raceApis(
      rounds,
      values.chinook && resolve(process.env.INIT_CWD ?? ".", values.chinook),
    ),

  limits: tryLimits,

  site(project) {
    const site = { args: [cli, "site", "schema.graphql", "--out", "out"] };
    printTable(
      "GitHub's schema to a site",
      race(project, { "a cold generate": generate(), site }, rounds),
    );
    const sizes = project
      .list("out")
      .filter((path) => path.endsWith(".html"))
      .map((path) => statSync(project.path(`out/${path}`)).size / 1000);
    console.log(
      `\n${sizes.length} pages; the median has ${median(sizes).toFixed(1)} kB, and the largest ${Math.max(...sizes).toFixed(0)}.`,
    );
  },

  async watch(project) {
    const [cold] = race(project, { "a cold run": generate() }, rounds);
    const ms = await timeEdits(
      project,
      generate().args,
      rounds * 2,
      (edit) => ({
        "schema.graphql": github.replace(
          "  stargazerCount: Int!",
          `  stargazerCount${edit}: Int!\n  stargazerCount: Int!`,
        ),
      }),
    );
    printTable("One edited field under --watch", [
      { name: "the edit", ms },
      { ...cold, megabytes: undefined },
    ]);
  },

  scale(project) {
    for (const [name, [size, write]] of Object.entries(SHAPES)) {
      project.write({
        "small.graphql": `${write(size)}\ntype Query { a: ID }`,
        "large.graphql": `${write(size * 10)}\ntype Query { a: ID }`,
      });
      printTable(
        `Ten times the input: ${name}`,
        race(
          project,
          {
            [size]: generate("small.graphql"),
            [size * 10]: generate("large.graphql"),
          },
          rounds,
        ),
      );
    }
  },

  startup(project) {
    project.write({ "small.graphql": "type Query { a: ID }" });
    const contenders = {
      "an empty Node process": { args: ["--eval", ""] },
      "--help": { args: [cli, "--help"] },
      "a one-line schema": generate("small.graphql"),
    };
    printTable("Start-up", race(project, contenders, rounds));
  },
};

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${rounds} rounds`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const project = new Project({ "schema.graphql": github }, () => ({}));
  try {
    await SUITES[name](project);
  } finally {
    project.remove();
  }
}
