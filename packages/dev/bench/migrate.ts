import { newDatabase, runSql } from "../support/newDatabase";
import { cli, succeeded } from "../support/project";
import { relatedTypes } from "./inputs";
import { printTable, race } from "./measure";
import { onPostgres } from "./onPostgres";

const TABLES = 500;
const THE_CHANGE = 'ALTER TABLE "table250" ADD "remark" text';

/** The entities are compiled beforehand, so that no contender's time includes TypeScript. */
function compileDataSource(project, url) {
  project.mustRun(
    ...["generate", "schema.graphql", "--out", "src/model"],
    ...["--preset", "typeorm"],
  );
  project.write({
    "src/dataSource.ts": `
      import { DataSource } from "typeorm";
      import { entities } from "./model/index.js";
      export default new DataSource({ type: "postgres", url: ${JSON.stringify(url)}, entities });`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        target: "ES2022",
        module: "NodeNext",
        experimentalDecorators: true,
        noCheck: true,
        rootDir: "src",
        outDir: "dist",
      },
      include: ["src"],
    }),
  });
  succeeded(project.node(["node_modules/typescript/bin/tsc"]));
}

/** Throws unless the run has written one migration, whose `up` is the one change. */
function verifyChange(project) {
  const statements = project
    .list("out")
    .filter((path) => path.endsWith("-remark.ts"))
    .map((path) => project.read(`out/${path}`).split("async down(")[0])
    .flatMap((up) => [...up.matchAll(/\.query\(\s*`([^`]*)`/g)])
    .map(([, sql]) => sql);
  if (statements.length !== 1 || statements[0] !== THE_CHANGE)
    throw new Error(
      `Expected only ${THE_CHANGE}, but found ${statements.length} statements:\n${statements.slice(0, 5).join("\n")}`,
    );
}

export const raceMigrate = (rounds) =>
  onPostgres(async (project) => {
    const before = relatedTypes(TABLES);
    project.write({ "schema.graphql": before });
    project.mustRun("migrate", "new", "start", "schema.graphql");
    const url = await newDatabase(project, "postgres");
    project.mustRun("migrate", "run", url);
    // The peer's queries of the catalogue would get poor plans without statistics.
    await runSql(url, "ANALYZE");

    project.write({
      "schema.graphql": before.replace(
        /^type Table250 .*{/m,
        "$& remark: String",
      ),
    });
    compileDataSource(project, url);

    // Each run finds `out` emptied, so ours gets the first migration and its snapshot back.
    const history = Object.fromEntries(
      Object.entries(project.contents("migrations")).map(([path, text]) => [
        `out/${path}`,
        text,
      ]),
    );
    const ours = (input) => ({
      args: [cli, "migrate", "new", "remark", input, "--dir", "out"],
      files: history,
      verify: verifyChange,
    });
    const contenders = {
      "Schemawright, from the SDL": ours("schema.graphql"),
      "Schemawright, from the DataSource": ours("dist/dataSource.js"),
      "typeorm migration:generate": {
        args: [
          "node_modules/typeorm/cli.js",
          ...["migration:generate", "out/remark", "-d", "dist/dataSource.js"],
        ],
        verify: verifyChange,
      },
    };
    printTable(
      `One change among ${TABLES} tables`,
      race(project, contenders, rounds),
    );
  });
