import { rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cli, repository } from "../support/project";
import { githubDocuments } from "./githubDocuments";
import { installPeers } from "./installPeers";
import { printTable, race, runOnce, timeEdits } from "./measure";

const ours = (documents, out = "out") => ({
  args: [
    cli,
    "types",
    "schema.graphql",
    "--documents",
    documents,
    "--out",
    out,
  ],
});

export async function raceTypes(project, rounds) {
  const installed = installPeers("codegen");
  for (const name of [
    "@graphql-codegen",
    "@graphql-typed-document-node",
    "graphql",
  ])
    symlinkSync(installed(name), project.path(`node_modules/${name}`));
  const files = githubDocuments(project.read("schema.graphql"), 10);
  const config = (out) =>
    JSON.stringify({
      schema: "schema.graphql",
      documents: "src/0/*.ts",
      generates: {
        [`${out}/index.ts`]: {
          plugins: [
            "typescript",
            "typescript-operations",
            "typed-document-node",
          ],
        },
      },
    });
  project.write({
    ...files,
    "out.json": config("out"),
    "theirs.json": config("theirs"),
  });
  const theirs = (out) => ({
    args: [
      installed("@graphql-codegen/cli/cjs/bin.js"),
      "--config",
      `${out}.json`,
      "--silent",
    ],
  });

  const [cold, ...others] = race(
    project,
    {
      Schemawright: ours("src/0/*.ts"),
      "graphql-code-generator": theirs("out"),
      "Schemawright, with ten times the documents": ours("src/**/*.ts"),
    },
    rounds,
  );
  rmSync(project.path("out"), { recursive: true });
  const edited = "src/0/part0.ts";
  const ms = await timeEdits(
    project,
    ours("src/0/*.ts").args,
    rounds * 2,
    (edit) => ({
      [edited]: files[edited].replace(
        / on \w+ \{/,
        `$& edit${edit}: __typename`,
      ),
    }),
  );
  printTable("432 operations on GitHub's schema", [
    cold,
    ...others,
    { name: "Schemawright, an edited fragment under --watch", ms },
  ]);

  runOnce(project, ours("src/0/*.ts", "ours"));
  runOnce(project, theirs("theirs"));
  const tsc = (folder) => {
    const bytes = project
      .list(folder)
      .reduce(
        (sum, path) => sum + statSync(project.path(`${folder}/${path}`)).size,
        0,
      );
    const flags =
      "--noEmit --strict --skipLibCheck --module preserve --lib es2022".split(
        " ",
      );
    const compiler = join(repository, "node_modules/typescript/bin/tsc");
    return [
      `${folder}, ${(bytes / 1e6).toFixed(1)} MB`,
      { args: [compiler, ...flags, `${folder}/index.ts`] },
    ];
  };
  printTable(
    "tsc on the output",
    race(project, Object.fromEntries(["ours", "theirs"].map(tsc)), rounds),
  );
}
