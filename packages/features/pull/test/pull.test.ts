import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { runSql } from "../../../dev/support/newDatabase";
import { onPulled, provePull, pullInto } from "../../../dev/support/pulled";
import { testProject } from "../../../dev/support/testProject";

const SHOP = `
  CREATE TABLE people ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, full_name text NOT NULL);
  CREATE TABLE orders (
    id integer NOT NULL PRIMARY KEY,
    buyer_id integer NOT NULL REFERENCES people,
    created_by integer REFERENCES people
  );
  INSERT INTO people (full_name) VALUES ('A');`;

const PULL = ["pull", "sqlite:shop.db", "--out", "src"];

async function shop(files, packages) {
  const project = testProject(files, packages);
  const address = `sqlite:${project.path("shop.db")}`;
  await runSql(address, SHOP);
  return { project, address };
}

const propertiesOf = (project, name) =>
  project.read(`src/${name}.ts`).match(/\w+(?=[!?]: )/g);

test("renamed classes and properties keep their tables, and derived names follow", async () => {
  const { project, address } = await shop();
  const renames = [
    "orders=Purchase",
    "people.full_name=name",
    "Purchase.createdBy=clerk",
  ];
  const warnings = pullInto(
    project,
    address,
    "entities",
    ...renames.flatMap((each) => ["--rename", each]),
  );
  expect(propertiesOf(project, "Purchase")).toEqual([
    "id",
    "buyerId",
    "createdById",
    "buyer",
    "clerk",
  ]);
  expect(propertiesOf(project, "Person")).toEqual([
    "id",
    "name",
    "buyerPurchases",
    "createdByPurchases",
  ]);
  expect(provePull(project, address, warnings)).toMatchObject({
    pending: [],
    unwarned: [],
    exempt: [],
    rows: 1,
  });
});

test.each([
  ["peple=A", 'the key "peple", which names nothing'],
  ["people=Order", "two things are called Order"],
  ["people=class", 'the name "class", which cannot be used'],
  ["Order.buyer=id", "two things are called Order.id"],
])("--rename %s is refused", async (pair, words) => {
  const { project } = await shop();
  const { status, stderr } = await runIn(project, ...PULL, "--rename", pair);
  expect([status, existsSync(project.path("src"))]).toEqual([2, false]);
  expect(stderr).toContain(words);
});

test("--check reports drift, --merge keeps edits, and a dropped table takes its file along", async () => {
  const { project, address } = await shop();
  await mustRunIn(project, ...PULL, "--merge");
  await mustRunIn(project, ...PULL, "--merge", "--check");
  const method = "\n  greet(): string {\n    return this.fullName;\n  }\n}\n";
  project.write({
    "src/Person.ts": project.read("src/Person.ts").replace(/}\n$/, method),
  });

  await runSql(address, "ALTER TABLE people ADD nick text; DROP TABLE orders");
  const drift = await runIn(project, ...PULL, "--merge", "--check");
  expect([drift.status, drift.stdout]).toEqual([
    1,
    expect.stringContaining("+  nick!"),
  ]);
  await mustRunIn(project, ...PULL, "--merge");
  expect(project.read("src/Person.ts")).toMatch(/nick![^]*greet\(\)/);
  expect(project.list("src")).not.toContain("Order.ts");
});

test("an empty database, or a glob that matches nothing, removes no file", async () => {
  const { project, address } = await shop();
  await mustRunIn(project, ...PULL);
  const before = project.contents("src");
  expect(
    (await runIn(project, ...PULL, "--include", "order")).stderr,
  ).toContain('Did you mean "orders"?');
  await runSql(address, "DROP TABLE orders; DROP TABLE people");
  expect((await runIn(project, ...PULL)).stderr).toContain(
    "The database has no tables.",
  );
  expect(project.contents("src")).toEqual(before);
});

test("--generated-keys has save() read a key back", async () => {
  const { project, address } = await shop();
  const warnings = pullInto(project, address, "entities", "--generated-keys");
  expect(warnings.join()).toContain(
    "orders (it misreads the generation of id)",
  );
  const script =
    "return (await (await open()).manager.save(classes.Order, { buyerId: 1 })).id";
  expect(onPulled(project, address, script)).toBe(1);
});

test("SQLite's quirks in a statement do not reach the classes", async () => {
  const { project, address } = await shop();
  await runSql(
    address,
    `CREATE TABLE teams (id integer PRIMARY KEY, code text NOT NULL UNIQUE);
    CREATE TABLE cards (
      name text NOT NULL PRIMARY KEY, kind text DEFAULT "plain", size text DEFAULT large,
      code text REFERENCES teams (code), team_id integer REFERENCES teams
    )`,
  );
  await mustRunIn(project, ...PULL);
  expect(project.read("src/Team.ts")).toContain("id!: number;");
  expect(project.read("src/Card.ts")).toMatch(
    /default: "plain"[^]*default: "large"/,
  );
  expect(project.read("src/Card.ts")).toMatch(/"team_id" }\)\n  team\?/);
  expect(propertiesOf(project, "Card")).toContain("teamByCode");
});

describe("finding the database", () => {
  test("DATABASE_URL is the default, but not for an input that is not set", async () => {
    const { project } = await shop({
      "schemawright.config.mjs":
        'export default { kind: "pull", input: process.env.NOT_SET, out: "a" };',
    });
    vi.stubEnv("DATABASE_URL", "sqlite:shop.db");
    onTestFinished(() => void vi.unstubAllEnvs());
    await mustRunIn(project, "pull", "--out", "src", "--to", "sdl");
    expect(project.read("src/schema.graphql")).toContain("type Person");
    expect((await runIn(project, "pull")).stderr).toContain(
      '"input" of the job is empty',
    );
  });

  test("a DataSource gives its settings, and none of its work is done", async () => {
    const { project } = await shop({
      "source.ts": `import { DataSource, DefaultNamingStrategy } from "typeorm";
        class Shouting extends DefaultNamingStrategy {
          columnName(property: string, given?: string) { return given ?? property.toUpperCase(); }
        }
        export const source = new DataSource({
          type: "sqljs", location: "shop.db", autoSave: true, dropSchema: true, synchronize: true,
          namingStrategy: new Shouting(), entityPrefix: "peo",
        });`,
    });
    const before = readFileSync(project.path("shop.db"));
    const { stderr } = project.mustRun("pull", "source.ts", "--out", "src");
    expect(readFileSync(project.path("shop.db"))).toEqual(before);
    expect(stderr).toContain("tables without the entityPrefix: orders.");
    expect(project.read("src/Ple.ts")).toMatch(/name: "ple"[^]*name: "id"/);
  });

  test("a missing file is not made, and one that is no database or is incomplete is refused", async () => {
    const { project } = await shop({
      "text.db": "words ".repeat(99),
      "shop.db-wal": "x",
    });
    const errorOf = async (file) =>
      (await runIn(project, "pull", `sqlite:${file}`, "--out", "src")).stderr;
    expect(await errorOf("no/such.db")).toBe(
      "no/such.db: error connection-failed: There is no such database file.\n\nStopped by 1 error.\n",
    );
    expect(existsSync(project.path("no"))).toBe(false);
    expect(await errorOf("text.db")).toContain("file is not a database");
    expect(await errorOf("shop.db")).toContain("its -wal file");
  });

  test.each(["postgres", "mysql"])(
    "a closed port of %s gets one line",
    async (scheme) => {
      const server = createServer();
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      const place = `127.0.0.1:${server.address().port}`;
      await new Promise((resolve) => server.close(resolve));
      const { stderr } = await runIn(
        testProject(),
        "pull",
        `${scheme}://me:hunter2@${place}/a`,
        "--out",
        "src",
      );
      expect(stderr).toBe(
        `error connection-failed: Cannot connect to ${place}: nothing listens there.\n\nStopped by 1 error.\n`,
      );
    },
  );

  test.each([
    "postgress://me:hunter2@127.0.0.1/a",
    "postgres://me:12/hunter2@127.0.0.1/a",
    "mysql://me:1#hunter2@127.0.0.1/a",
    "mysql://me:hunter2%@127.0.0.1/a",
    "host=127.0.0.1 password=hunter2",
    "me:hunter2@127.0.0.1/a",
  ])("%s is refused without being repeated", async (address) => {
    const { status, stdout, stderr } = await runIn(
      testProject(),
      "pull",
      address,
      "--out",
      "src",
      "--json",
    );
    expect(status).toBe(2);
    expect(stdout + stderr).not.toContain("hunter2");
  });

  test.each([
    ["typeorm", "sqlite:shop.db"],
    ["pg", "postgres://127.0.0.1:1/a"],
    ["mysql2", "mysql://127.0.0.1:1/a"],
    ["sql.js", "sqlite:shop.db"],
  ])("without %s, its install command is named", async (name, address) => {
    const { project } = await shop({}, ({ [name]: _, ...others }) => others);
    const { NODE_PATH: _, ...env } = process.env;
    const { stderr } = project.node(
      [
        project.path("node_modules/schemawright/dist/cli.mjs"),
        "pull",
        address,
        "--out",
        "src",
      ],
      { env },
    );
    expect(stderr).toContain(`npm install ${name}\``);
  });
});
