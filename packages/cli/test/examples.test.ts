import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { evaluate, proveOutput } from "../../dev/support/compile";
import {
  installEntityHelpers,
  withTypeorm,
} from "../../dev/support/equivalence";
import { newDatabase } from "../../dev/support/newDatabase";
import { cli, repository, succeeded } from "../../dev/support/project";
import { DATABASES, isFull } from "../../dev/support/suite";
import { testProject } from "../../dev/support/testProject";

function copyOfExample(name, packages) {
  const project = testProject({}, packages);
  cpSync(join(repository, "examples", name), project.root, {
    recursive: true,
    filter: (path) => !/(node_modules|dist)$/.test(path),
  });
  return project;
}

/** Deletes an example's committed output, and expects `regenerate` to bring the very same back. */
function expectCurrent(project, folder, regenerate) {
  const committed = project.contents(folder);
  rmSync(project.path(folder), { recursive: true });
  regenerate();
  expect(project.contents(folder)).toEqual(committed);
}

test("codegen-script writes its committed output, which compiles and loads", async () => {
  const project = copyOfExample("codegen-script");
  expectCurrent(project, "generated", () =>
    succeeded(project.node(["build.mjs"])),
  );
  await expect(proveOutput(project, "generated")).resolves.toBeUndefined();
});

test("format-sdl writes its committed output", () => {
  const project = copyOfExample("format-sdl");
  expectCurrent(project, "generated", () =>
    succeeded(project.node(["edit.mjs"])),
  );
  expect(project.read("generated/schema.graphql")).toContain(
    "id: ID! # assigned on import",
  );
});

/** Runs the first step of the example's own `start` script with the built command. */
function runGenerateScript(project) {
  project.mustRun(
    ...JSON.parse(project.read("package.json"))
      .scripts.start.split(" && ")[0]
      .split(" ")
      .slice(1),
  );
}

const TSC = "node_modules/typescript/bin/tsc";

test("typeorm-entities renders its committed classes, then saves and loads rows", () => {
  const project = copyOfExample("typeorm-entities");
  expectCurrent(project, "src/entities", () => runGenerateScript(project));
  succeeded(project.node([TSC]));
  expect(succeeded(project.node(["dist/main.js"])).stdout).toBe(
    "Field Notes (paperback) is in the Study.\n",
  );
});

test("typed-app writes its committed types, and its client gets an answer from its server", () => {
  const project = copyOfExample("typed-app");
  expectCurrent(project, "src/gql", () => runGenerateScript(project));
  succeeded(project.node([TSC]));
  expect(succeeded(project.node(["dist/main.js"])).stdout).toBe(
    "2030-06-01 Cliff path: 8.5 km\n2030-06-08 Lakes: 4 bikes left\n",
  );
});

test.runIf(isFull).each(DATABASES.filter(([dialect]) => dialect !== "sqlite"))(
  "bike-rental passes its type check and tests before and after the swap, on %s with TypeORM %s",
  (dialect, version) => {
    const project = copyOfExample("bike-rental", withTypeorm(version));
    installEntityHelpers(project);
    const url = evaluate(
      project,
      `const { openDatabase } = await import("./fixtures/database.mjs");
      return (await (await openDatabase("${dialect}"))([])).options.url;`,
    );
    const env = { ...process.env, DATABASE_URL: url };
    const node = (...args) => succeeded(project.node(args, { env }));
    const check = () => {
      rmSync(project.path("dist"), { recursive: true, force: true });
      node(TSC);
      return node("--require", "./aliases.cjs", "dist/rental.check.js").stdout;
    };

    expect(check()).toContain("# pass 4");
    const { stderr } = node(
      cli,
      "entities",
      "src/db/dataSource.ts",
      "--out",
      "src/db/entities",
    );
    expect(stderr.match(/warning .*/g)).toEqual([
      expect.stringContaining("need no rendering: AuditEntry"),
    ]);
    node("swap.cjs");
    expect(Object.values(project.contents("src")).join()).not.toContain(
      "EntitySchema",
    );
    expect(check()).toContain("# pass 4");
  },
);

/** Compiles it, and gives the address that it listens at. */
async function startExample(project) {
  succeeded(project.node([TSC]));
  const server = spawn(process.execPath, ["dist/server.js"], {
    cwd: project.root,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  const [said] = await Promise.race([
    once(server.stdout, "data"),
    once(server, "exit"),
  ]);
  return `http://127.0.0.1:${/\d{4,5}/.exec(said)[0]}`;
}

test("graphql-server serves its committed classes over HTTP", async () => {
  const project = copyOfExample("graphql-server");
  expectCurrent(project, "src/model", () => runGenerateScript(project));
  const url = await startExample(project);
  const send = async (query) =>
    (
      await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query }),
      })
    ).json();

  expect(
    await send(
      'mutation { createShelf(input: { label: "Maps", books: [{ title: "Atlas", pages: 90 }] }) { label } }',
    ),
  ).toEqual({ data: { createShelf: { label: "Maps" } } });
  const refused = await send(
    'mutation { createShelf(input: { label: "Bad", books: [{ title: "Empty", pages: 0 }] }) { id } }',
  );
  expect(refused.errors[0].extensions.code).toBe("BAD_USER_INPUT");
  expect(
    (await send("{ shelves { books { title addedAt shelf { label } } } }"))
      .data,
  ).toEqual({
    shelves: [
      {
        books: [
          {
            title: "Atlas",
            addedAt: expect.stringMatching(/^\d{4}-.*Z$/),
            shelf: { label: "Maps" },
          },
        ],
      },
    ],
  });
});

test("rest-api serves its committed classes, and keeps each reader to their notes", async () => {
  const project = copyOfExample("rest-api");
  expectCurrent(project, "src/model", () => runGenerateScript(project));
  const url = await startExample(project);
  const send = async (path, body, reader = "guest") => {
    const headers = { "content-type": "application/json", "x-reader": reader };
    const response = await fetch(url + path, {
      method: body ? "POST" : "GET",
      headers,
      body: JSON.stringify(body),
    });
    return response.ok ? response.json() : response.status;
  };

  expect(await send("/api/books", { title: "Atlas", pages: 0 })).toBe(400);
  const { notes } = await send("/api/books", { title: "Atlas", pages: 90 });
  await send("/api/books/1/notes", { text: "Torn", reader: "guest" });
  expect([notes, (await send("/api/notes")).items]).toEqual([
    [],
    [{ id: 1, text: "Torn", book: "/api/books/1" }],
  ]);
  expect((await send("/api/books/1", undefined, "other")).notes).toEqual([]);
  expect((await send("/api/books?title;startsWith=At")).items).toHaveLength(1);
  expect((await send("/openapi.json")).paths).toHaveProperty("/books/{id}");
});

const TRACKER_MIGRATIONS = ["--dir", "src/migrations"];

/** The values of `DATABASE_URL` to try: none, which means PGlite, and a PostgreSQL that has had the migrations. */
async function trackerDatabases(project) {
  if (!isFull) return [""];
  const url = await newDatabase(project, "postgres");
  project.mustRun("migrate", "run", url, ...TRACKER_MIGRATIONS);
  return ["", url];
}

test("issue-tracker has only its stubs edited, and passes its tests on PGlite and on PostgreSQL", async () => {
  const project = copyOfExample("issue-tracker");
  const committed = project.contents("src/model");
  runGenerateScript(project);
  expect(project.contents("src/model")).toEqual(committed);

  const stubs = "MutationResolver.ts";
  rmSync(project.path("src/model"), { recursive: true });
  runGenerateScript(project);
  project.write({ [`src/model/${stubs}`]: committed[stubs] });
  expect(project.contents("src/model")).toEqual(committed);

  succeeded(project.node([TSC]));
  const urls = await trackerDatabases(project);
  const runs = urls.map((DATABASE_URL) =>
    promisify(execFile)(
      process.execPath,
      ["--test-reporter=tap", "dist/tracker.check.js"],
      { cwd: project.root, env: { ...process.env, DATABASE_URL } },
    ).catch((failure) => failure),
  );
  for (const { stdout, stderr } of await Promise.all(runs))
    expect(stdout + stderr).toContain("# pass 13\n# fail 0\n");
});

test("issue-tracker's migrations leave TypeORM nothing to do", async () => {
  const project = copyOfExample("issue-tracker");
  project.write({
    "pending.js": `
      import { openDatabase } from "./dist/database.js";
      const database = await openDatabase(process.argv[2]);
      const { upQueries } = await database.driver.createSchemaBuilder().log();
      console.log(upQueries.map(({ query }) => query).join("\\n"));
      await database.destroy();`,
  });
  succeeded(project.node([TSC]));
  const pending = (url) =>
    succeeded(project.node(["pending.js", url])).stdout.trim();
  for (const url of await trackerDatabases(project))
    expect(pending(url)).toBe("");

  // A missing migration has to show, or something else makes the tables.
  const last = project.list("dist/migrations").at(-1);
  rmSync(project.path(`dist/migrations/${last}`));
  expect(pending("")).not.toBe("");
});

test("issue-tracker's check passes, and each of its steps fails when a field is removed", () => {
  const project = copyOfExample("issue-tracker");
  mkdirSync(project.path("node_modules/.bin"));
  symlinkSync(cli, project.path("node_modules/.bin/schemawright"));
  const check = () =>
    spawnSync("npm", ["run", "--silent", "check"], {
      cwd: project.root,
      encoding: "utf8",
    });
  function expectFailure(text) {
    const { status, stdout, stderr } = check();
    expect(stdout + stderr).toContain(text);
    expect(status).toBe(1);
  }
  succeeded(check());

  const schema = project
    .read("schema.graphql")
    .replace(/ +"Only admins read.*\n +budget: .*\n/, "");
  project.write({ "schema.graphql": schema });
  expectFailure("src/model/Issue.ts");
  runGenerateScript(project);
  expectFailure("the schema is 1 step ahead");
  project.mustRun(
    ...["migrate", "new", "drop-budget", "--drop", "Issue.budget"],
    ...TRACKER_MIGRATIONS,
  );
  expectFailure("Issue.budget was removed.");
  project.write({ "released.graphql": schema });
  succeeded(check());
});
